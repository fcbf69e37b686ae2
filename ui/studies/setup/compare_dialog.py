"""Sets up a comparison: a tick for each kind of asset to consider."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QGridLayout, QVBoxLayout, QWidget

from solver.case import Case, Study
from solver.case.problems import EditError
from solver.messages import Message, joined, message_of, plural
from solver.studies.compare import forcing, kinds
from solver.studies.compare.kinds import AssetKind, Ticks
from solver.studies.definitions import named
from solver.studies.why import candidates
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.widgets import Scrolling
from ui.studies.setup.named_dialog import NamedStudyDialog

_SIZE_PX = (760, 480)


def _check_box(text: str) -> QCheckBox:
    return QCheckBox(text.replace("&", "&&"))


class KindRow:
    """A kind's tick, how it is considered, and a tick for each of its candidates if they are tried one by one."""

    def __init__(self, kind: AssetKind) -> None:
        self.kind = kind
        self.tick, self.how = _check_box(localised(kind.label)), QComboBox()
        self.members = theme.label(localised(named([each.name for each in kind.assets])), quiet=True, wrap=True)
        self.how.setAccessibleName(localised(kind.label))
        self.how.addItem(tr("Try with and without"), "compared")
        self.how.addItem(tr("Always allow"), "always")
        if len(kind.assets) > 1:
            self.how.addItem(tr("Try some one by one"), "alone")
        self.candidates = QWidget()
        self.alone = {kinds.key_alone(asset): _check_box(asset.name) for asset in kind.assets}
        layout = QVBoxLayout(self.candidates)
        layout.setContentsMargins(24, 0, 0, 4)
        for widget in (*self.alone.values(), theme.label(tr("Those with no tick are always allowed."), quiet=True)):
            layout.addWidget(widget)

    def show(self, ticks: Ticks) -> None:
        compared, always = ({kind.key for kind in each} for each in (ticks.compared, ticks.always))
        for key, box in self.alone.items():
            box.setChecked(key in compared)
        is_split = not compared.isdisjoint(self.alone)
        how = "alone" if is_split else "always" if self.kind.key in always else "compared"
        self.tick.setChecked(is_split or self.kind.key in compared | always)
        self.how.setCurrentIndex(max(self.how.findData(how), 0))

    def follow(self) -> None:
        self.how.setEnabled(self.tick.isChecked())
        self.candidates.setVisible(self.tick.isChecked() and self.how.currentData() == "alone")

    def keys(self) -> tuple[list[str], list[str]]:
        """Those that are compared, and those that are always allowed."""
        how = self.how.currentData()
        if not self.tick.isChecked():
            return [], []
        if how != "alone":
            return ([self.kind.key], []) if how == "compared" else ([], [self.kind.key])
        ticked = [key for key, box in self.alone.items() if box.isChecked()]
        return ticked, [self.kind.key] * (len(ticked) < len(self.alone))


class CompareDialog(NamedStudyDialog):
    def __init__(self, case: Case, study: Study, parent: QWidget) -> None:
        super().__init__(case, study, parent)
        self.setWindowTitle(tr("Compare"))
        self.run.setText(tr("Compare"))
        self.rows = {kind.key: KindRow(kind) for kind in kinds.kinds_of(case)}
        self.count = theme.label(bold=True, wrap=True)
        advice = tr("Tick the kinds of asset to consider. Each combination gets its best plan, in one ranked table.")
        form = QFormLayout(self)
        form.addRow(theme.label(advice, wrap=True))
        form.addRow(self._list())
        form.addRow(theme.label(localised(self._what_stays()), quiet=True, wrap=True))
        form.addRow(self.count)
        form.addRow(tr("&Name"), self.name)
        form.addRow(self.refusal)
        form.addRow(self.buttons)
        self._show_ticks()
        self.resize(*_SIZE_PX)

    def _list(self) -> QWidget:
        grid = QGridLayout(inside := QWidget())
        grid.setHorizontalSpacing(18)
        for at, row in enumerate(self.rows.values()):
            for column, widget in enumerate((row.tick, row.how, row.members)):
                grid.addWidget(widget, 2 * at, column)
            grid.addWidget(row.candidates, 2 * at + 1, 0, 1, 3)
            for box in (row.tick, *row.alone.values()):
                box.toggled.connect(self._follow)
            row.how.currentIndexChanged.connect(self._follow)
        grid.setColumnStretch(2, 1)
        grid.setAlignment(Qt.AlignmentFlag.AlignTop)
        scrolling = Scrolling()
        scrolling.setWidget(inside)
        return scrolling

    def _what_stays(self) -> str:
        said = [Message("What exists is in every combination. A kind with no tick is never built.")]
        if pinned := [asset.name for asset in self.case.assets if kinds.is_committed_to(self.case, asset)]:
            said.append(Message("Every combination also builds what is pinned: {names}.", names=named(pinned)))
        if tied := [asset.name for asset in candidates(self.case) if asset.requires]:
            said.append(Message("These are built only with what they require: {names}.", names=named(tied)))
        return joined(said)

    def _show_ticks(self) -> None:
        """If the case has lost a kind that the study names, the ticks start afresh, and the dialog says why."""
        lost = ""
        for vary in (self.study.vary, None):
            try:
                ticks = kinds.ticks_of(self.case, vary)
            except EditError as refusal:
                lost = lost or message_of(refusal)
            else:
                for row in self.rows.values():
                    row.show(ticks)
                break
        self._follow()
        self.refusal.say(lost)

    def _keys(self) -> tuple[list[str], list[str]]:
        keys = [row.keys() for row in self.rows.values()]
        return [key for compared, _ in keys for key in compared], [key for _, always in keys for key in always]

    def _follow(self) -> None:
        for row in self.rows.values():
            row.follow()
        count = len(self._keys()[0])
        said = plural(
            "{count} kind makes {combinations} combinations. Each takes one solve, unless a wider one has settled it.",
            "{count} kinds make {combinations} combinations. Each takes one solve, unless a wider one has settled it.",
            count=count,
            combinations=1 << count,
        )
        compared = [row.kind for row in self.rows.values() if row.keys()[0]]
        if whole := forcing.all_or_nothing(self.case, compared):
            forced = Message("These also get a row where they do not pay, for a solve more: {kinds}.")
            said = joined([said, forced.filled(kinds=joined([kind.label for kind in whole], ", "))])
        self.count.setText(localised(kinds.refusal_of(count) or said) if self.rows else "")
        self.run.setEnabled(not kinds.refusal_of(count))
        self.refusal.say("")

    def entered(self) -> Study:
        compared, always = self._keys()
        if refusal := kinds.refusal_of(len(compared)):
            raise EditError(refusal)
        vary = kinds.spelt(compared, always)
        kinds.ticks_of(self.case, vary)
        return self.study.replace(vary=vary)
