"""Sets up a study: its kind, and its axes or its variants."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QPushButton, QVBoxLayout, QWidget

from solver.case import Case, Study
from solver.case.problems import EditError
from solver.case.schema import columns
from solver.messages import Message, message_of
from solver.studies import points
from solver.studies.changes import Axis, Variant, split
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.widgets import Scrolling
from ui.studies.setup.change_lists import ChangeList, VariantCard
from ui.studies.setup.named_dialog import NamedStudyDialog

_OF_AXES, _OF_VARIANTS = ("sweep", "tornado"), ("variants", "replay")
_SIZE_PX = (1040, 560)
_HINTS = {
    "sweep": Message("The case is solved at each value. Add a second change for a grid."),
    "tornado": Message("Each row is changed on its own. Give a low and a high value for each."),
    "variants": Message("Each variant is the case with some changes, and gets its own best plan."),
    "storage_value": Message("With and without storage, at six levels of detail."),
    "uncertainty": Message("The value of the stochastic solution, and of perfect information."),
    "risk_frontier": Message("The values are weights of CVaR. Blank is from 0 to 0.99."),
    "co2_frontier": Message("The values are shares of the uncapped emissions. Blank is from 0.8 to 0.1."),
    "replay": Message("With no variant, it runs in each scenario."),
}


def title_of(kind: str) -> str:
    return localised(columns(Study)["kind"].choice_label(kind))


class StudyDialog(NamedStudyDialog):
    def __init__(self, case: Case, study: Study, parent: QWidget) -> None:
        super().__init__(case, study, parent)
        self.setWindowTitle(tr("Set up the study"))
        self.kind, self.values, self.hint = QComboBox(), QLineEdit(), theme.label(quiet=True, wrap=True)
        for kind in _HINTS:
            self.kind.addItem(title_of(kind), kind)
        self.axes, self.variants = ChangeList(case), list[VariantCard]()
        self.add_variant = QPushButton(theme.icon("plus"), tr("Add a Variant"), autoDefault=False)
        self.add_variant.clicked.connect(self._add_new_variant)
        self._cards = QVBoxLayout(inside := QWidget())
        self._cards.setContentsMargins(0, 0, 0, 0)
        self._cards.addWidget(self.axes)
        self._cards.addWidget(self.add_variant, alignment=Qt.AlignmentFlag.AlignLeft)
        self._cards.addStretch()
        self._scrolling = Scrolling()
        self._scrolling.setWidget(inside)
        self._form = QFormLayout(self)
        self._form.addRow(tr("&Name"), self.name)
        self._form.addRow(tr("&Kind"), self.kind)
        self._form.addRow(tr("&Values"), self.values)
        for widget in (self.hint, self._scrolling, self.refusal, self.buttons):
            self._form.addRow(widget)
        self.kind.setCurrentIndex(self.kind.findData(study.kind))
        self.kind.currentIndexChanged.connect(self._show_kind)
        self.axes.changed.connect(self._limit_axes)
        self._show_parts(split(study.vary or "", "|"))
        self._show_kind()
        self.resize(*_SIZE_PX)

    def _show_parts(self, parts: list[str]) -> None:
        """A part that cannot be read is named, and the others still show."""
        for part in parts:
            try:
                if self.study.kind in _OF_AXES:
                    self.axes.add_row(Axis.parse(part))
                elif self.study.kind in _OF_VARIANTS:
                    self._add_card(Variant.parse(part))
                else:
                    self.values.setText(part)
            except EditError as failure:
                self.refusal.say(message_of(failure))

    def _add_card(self, variant: Variant) -> VariantCard:
        card = VariantCard(self.case, variant, len(self.variants) + 1)
        card.remove.clicked.connect(lambda: self._remove_card(card))
        self.variants.append(card)
        self._cards.insertWidget(len(self.variants), card)
        return card

    def _add_new_variant(self) -> None:
        card = self._add_card(Variant(""))
        card.add_row()
        card.show()
        card.name.setFocus()
        bar = self._scrolling.verticalScrollBar()
        bar.rangeChanged.connect(lambda _, end: bar.setValue(end), Qt.ConnectionType.SingleShotConnection)

    def _remove_card(self, card: VariantCard) -> None:
        self.variants.remove(card)
        self._cards.removeWidget(card)
        card.hide()
        card.deleteLater()

    def _show_kind(self) -> None:
        kind = self.kind.currentData()
        if kind in _OF_AXES and not self.axes.rows:
            self.axes.add_row()
        if kind == "variants" and not self.variants:
            self._add_card(Variant(""))
            self._add_card(Variant("")).add_row()
        self.hint.setText(localised(_HINTS[kind]))
        self.axes.setVisible(kind in _OF_AXES)
        for widget in (*self.variants, self.add_variant):
            widget.setVisible(kind in _OF_VARIANTS)
        self._form.setRowVisible(self.values, kind.endswith("frontier"))
        self.axes.follow()

    def _limit_axes(self) -> None:
        self.axes.add.setEnabled(self.kind.currentData() != "sweep" or len(self.axes.rows) < 2)

    def _parts(self, kind: str) -> list[str]:
        if kind in _OF_AXES:
            return list(map(str, self.axes.axes()))
        if kind not in _OF_VARIANTS:
            return [self.values.text().strip()] * kind.endswith("frontier")
        variants = [card.variant() for card in self.variants]
        names = [variant.name for variant in variants]
        if twice := next((name for name in names if names.count(name) > 1), None):
            raise EditError(Message("Two variants are called '{name}'. Give each a name of its own.", name=twice))
        return list(map(str, variants))

    def entered(self) -> Study:
        kind = self.kind.currentData()
        study = self.study.replace(kind=kind, vary=" | ".join(filter(None, self._parts(kind))) or None)
        points.jobs_of(self.case, study)
        return study
