"""What the guided start assumed for the open case, to read and to change."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from solver.case import Case, Period, Stage, TariffRecipe
from solver.case.editing import edits
from solver.case.provenance import Provenance, provenances
from solver.case.schema import table_label
from solver.guided.making import with_renewals_following, with_series_made_again
from solver.guided.refusals import bad_value
from solver.messages import Message, plural
from ui.common.cell_text import FieldText
from ui.common.language import localised, tr
from ui.common.threads import TaskRunner
from ui.document.document import Document
from ui.guided.assumption_list import AssumptionList, Listed
from ui.guided.form_dialog import FormDialog

_SIZE_PX = (1000, 620)


class AssumptionsDialog(FormDialog):
    def __init__(self, document: Document, parent: QWidget, runner: TaskRunner) -> None:
        super().__init__(parent, runner, tr("OK"), _SIZE_PX)
        self.setWindowTitle(tr("Assumptions"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document = document
        self._found = {f"{each.item}.{each.column.name}.{each.table}": each for each in provenances(document.case)}
        self.list = AssumptionList()
        self.list.list([_listed(key, each, document.case) for key, each in self._found.items()])
        layout = QVBoxLayout(self.body)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.list)
        self.hint.setText(
            tr("Type over any value. A change to the weather or the load makes its year and chooses the days again.")
        )

    def finish(self) -> None:
        case, refused = self._document.case, []
        for key, editor in self.list.editors.items():
            found, fault = self._found[key], ""
            if key in self.list.typed():
                fault = editor.fault() or next((each.text for each in bad_value(key, editor.value(), found.column)), "")
                case = case if fault else _with_value(case, found, editor.value())
            editor.refuse(fault)
            editor.fault_label.say(localised(fault))
            refused += [editor] * bool(fault)
        if refused:
            refused[0].setFocus()
            self.list.ensureWidgetVisible(refused[0])
        else:
            case = with_renewals_following(self._document.case, case)
            self.work_out(partial(with_series_made_again, self._document.case, case), partial(_take, self._document))


def _take(document: Document, case: Case) -> None:
    document.edit(Message("Change assumptions"), lambda _: case)


def _with_value(case: Case, found: Provenance, value: object) -> Case:
    if found.table is None:
        return case.with_settings(**{found.column.name: value})
    return edits.set_fields(case, found.table, {found.place.row or 0: {found.column.name: value}})


def _listed(key: str, found: Provenance, case: Case) -> Listed:
    record, field = found.records[0], FieldText.of(found.column, case, found.records)
    subject = found.item or localised(table_label(type(record)))
    source = (found.source or tr("Assumed")) if found.is_still_assumed else tr("Your own")
    value = getattr(record, found.column.name)
    if isinstance(record, Stage):
        said = tr("{years}. Change them in Plan > Stages.", years=", ".join(stage.name for stage in case.stages))
    elif isinstance(record, Period):
        count = plural("{count} period", "{count} periods", count=len(case.periods))
        said = tr("{periods}. Change them in Profiles > Periods.", periods=count)
    elif isinstance(record, TariffRecipe):
        said = tr("See the tariff, in the market's inspector.")
    elif found.column.name == "availability_profile":
        said = value or tr("The grid never fails. Add blackouts in Profiles.")
    else:
        return Listed(key, subject, field, value, source, tr("None"))
    return Listed(key, subject, field, None, source, said)
