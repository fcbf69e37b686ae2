"""The dialog in which a generator's fuel use is entered from its data sheet."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QLineEdit,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from solver.case import Case, Generator
from solver.case.editing import catalogue, fuel_curves
from solver.case.editing.fuel_curves import FuelCurve
from solver.case.problems import EditError
from solver.case.schema import About, Column
from solver.case.tariffs import Fuel
from solver.case.validation.heat import heat_of
from solver.messages import Message, Power, Price, Quantity, Share, joined, message_of
from solver.results.presentation.charts import Curve, Lines
from ui.charts.painted import PaintedChart
from ui.common import cell_text, theme
from ui.common.cell_text import FieldText
from ui.common.language import localised, tr
from ui.common.quantity_edit import QuantityEdit
from ui.common.widgets import Banner
from ui.data.fuel_points_table import PointsTable
from ui.document.document import Document

_KWH_PER_MWH = 1000
# Data sheets are in kW, whatever the display units.
_RATED = FieldText(Column("rated", "number", None, (), About("", "MW", label="Rated power")), power_unit="kW")
_FUEL_FIELDS = ("unit", "price", "co2_kg_per_unit")
_HOW_IT_COUNTS = {
    None: Message("Fold it in at a typical load"),
    "relaxed": Message("Commit fractions of units"),
    "integer": Message("Commit whole units"),
}


class FuelCurveDialog(QDialog):
    def __init__(self, document: Document, index: int, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document, self._index = document, index
        case, unit = document.case, self._generator
        self.setWindowTitle(tr("Fuel curve of {name}", name=unit.name))

        rated_mw = unit.unit_mw or unit.module_mw or unit.existing_mw
        self.rated_kw = QuantityEdit(_RATED, rated_mw or None)
        self.points, self.chart = PointsTable(), PaintedChart()
        self.fuel = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.fuel.addItems([each.name for each in case.fuels] or [catalogue.DIESEL.name])
        self.fuel.setCurrentText(unit.fuel or self.fuel.itemText(0))
        self.fuel_fields = {name: QLineEdit() for name in _FUEL_FIELDS}
        self.counting = QComboBox()
        self._offer_ways(case)
        self.typical_load = QSpinBox(minimum=1, maximum=100, suffix=" %", value=round(100 * fuel_curves.TYPICAL_LOAD))
        self._least_percent = round(100 * unit.unit_min_mw / unit.unit_mw) if unit.unit_mw else None
        self.least_load = QSpinBox(maximum=100, suffix=" %", value=self._least_percent or 0)
        self.clears = QCheckBox()
        self.clears.setChecked(True)
        self.outcome, self.notes = theme.label(wrap=True), Banner()
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self._lay_out()

        self._show_fuel()
        self.fuel.currentTextChanged.connect(self._show_fuel)
        edited = [each.textEdited for each in (self.rated_kw, *self.fuel_fields.values())]
        edited += [self.points.itemChanged, self.counting.currentIndexChanged, self.clears.toggled]
        for signal in (*edited, self.typical_load.valueChanged, self.least_load.valueChanged):
            signal.connect(self._preview)
        (self.points if rated_mw else self.rated_kw).setFocus()

    @property
    def _generator(self) -> Generator:
        return self._document.case.generators[self._index]

    def _offer_ways(self, case: Case) -> None:
        for commitment, title in _HOW_IT_COUNTS.items():
            self.counting.addItem(localised(title), commitment)
        self.counting.setCurrentIndex(max(self.counting.findData(case.settings.unit_commitment), 0))

    def _lay_out(self) -> None:
        self._form = form = QFormLayout()
        form.setHorizontalSpacing(10)
        form.addRow(tr("&Rated power of one set"), self.rated_kw)
        form.addRow(self.points)
        form.addRow(tr("&Fuel"), self.fuel)
        for editor in self.fuel_fields.values():
            form.addRow(" ", editor)
        form.addRow(tr("&No-load fuel"), self.counting)
        form.addRow(tr("&Typical load"), self.typical_load)
        form.addRow(tr("&Lowest load"), self.least_load)
        self.outcome.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.outcome.setMinimumHeight(7 * self.fontMetrics().lineSpacing())
        self.chart.setMinimumSize(420, 200)
        right = QVBoxLayout()
        right.addWidget(self.chart, 1)
        right.addWidget(self.outcome)
        layout = QGridLayout(self)
        layout.setHorizontalSpacing(16)
        layout.setColumnStretch(1, 1)
        layout.addLayout(form, 0, 0)
        layout.addLayout(right, 0, 1)
        for row, widget in enumerate((self.clears, self.notes, self._buttons), 1):
            layout.addWidget(widget, row, 0, 1, 2)
        self.resize(940, 540)

    def _named_fuel(self) -> Fuel:
        """The case's own of that name; or else a new one, of which only diesel's unit and CO2 are known."""
        name = self.fuel.currentText().strip()
        is_diesel = name.casefold() == catalogue.DIESEL.name
        new = catalogue.DIESEL.replace(name=name, price=None) if is_diesel else Fuel(name=name, unit="l")
        return next((each for each in self._document.case.fuels if each.name.casefold() == name.casefold()), new)

    def _show_fuel(self) -> None:
        fuel = self._named_fuel()
        for name, editor in self.fuel_fields.items():
            editor.setText(cell_text.show(getattr(fuel, name)))
        self._preview()

    def _entered_fuel(self) -> Fuel:
        currency, unit = self._document.case.settings.currency, self.fuel_fields["unit"].text().strip()
        fields = {name: FieldText(Fuel.column(name), currency, fuel_unit=unit) for name in self.fuel_fields}
        return self._named_fuel().replace(
            **{name: field.read(self.fuel_fields[name].text()) for name, field in fields.items()}
        )

    def _curve(self) -> FuelCurve:
        return fuel_curves.fit_fuel_curve(self.rated_kw.value() or 0, self.points.points())

    def _changed(self, case: Case) -> Case:
        curve, fuel = self._curve(), self._entered_fuel()
        if (heat := heat_of(fuel)) and curve.fuel_per_mwh * heat.kwh < _KWH_PER_MWH:
            raise EditError(
                Message(
                    "That is an efficiency above 100%. Check that the rated power is in kW, and the fuel in {unit}/h.",
                    unit=fuel.unit,
                )
            )
        # The box rounds, so a minimum that is left alone keeps its digits.
        is_kept = self.least_load.value() == self._least_percent and curve.rated_mw == self._generator.unit_mw
        return fuel_curves.with_fuel_curve(
            case,
            self._index,
            curve,
            fuel,
            commitment=self.counting.currentData(),
            typical_load=self.typical_load.value() / 100,
            least_load=None if is_kept else self.least_load.value() / 100,
            clears_old_costs=self.clears.isChecked(),
        )

    def _preview(self) -> None:
        unit = self.fuel_fields["unit"].text().strip() or tr("units")
        self._label(unit)
        notes: list[str] = []
        self.chart.show_chart(None)
        self.outcome.clear()
        try:
            curve = self._curve()
            self.chart.show_chart(self._plot(curve, unit))
            notes += curve.notes
            self.outcome.setText(localised(self._fit_in_words(curve, self._entered_fuel(), unit)))
            notes += self._side_effects(self._changed(self._document.case))
            is_ready = True
        except EditError as refusal:
            notes, is_ready = [message_of(refusal)], False
        self.notes.say(joined(notes, "\n"))
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(is_ready)

    def _label(self, unit: str) -> None:
        case, is_folded = self._document.case, self.counting.currentData() is None
        self.points.setHorizontalHeaderLabels([tr("Load (%)"), tr("Fuel ({unit}/h)", unit=unit)])
        titles = {
            "unit": tr("Bought by the"),
            "price": tr("Price ({currency}/{unit})", currency=case.settings.currency, unit=unit),
            "co2_kg_per_unit": tr("CO2 (kg/{unit})", unit=unit),
        }
        for name, editor in self.fuel_fields.items():
            self._form.labelForField(editor).setProperty("text", titles[name])
            editor.setAccessibleName(titles[name])
        self._form.setRowVisible(self.typical_load, is_folded)
        self._form.setRowVisible(self.least_load, not is_folded)
        try:
            fields = fuel_curves.old_fuel_costs(self._generator, self._entered_fuel())
        except EditError:
            return
        stated = joined((cell_text.labelled_value(self._generator, name, case) for name in fields), "; ")
        self.clears.setText(tr("&Clear what stood for the fuel until now: {fields}", fields=stated))
        self.clears.setHidden(not fields)

    def _plot(self, curve: FuelCurve, unit: str) -> Lines:
        loads, burnt_per_h = np.array(curve.points).T
        ends = np.array([0, max(loads.max(), 1)])
        lines = [Curve(tr("Fitted line"), 100 * ends, np.array([curve.burnt_per_h(load) for load in ends]))]
        if self.counting.currentData() is None and curve.fuel_per_h:
            folded_per_h = ends * curve.rated_mw * curve.burnt_per_mwh(self.typical_load.value() / 100)
            lines.append(Curve(tr("What the plan counts"), 100 * ends, folded_per_h))
        return Lines(
            title="",
            across=tr("Load (%)"),
            up=tr("Fuel ({unit}/h)", unit=unit),
            curves=lines,
            points=[Curve(tr("Data sheet"), 100 * loads, burnt_per_h, theme.ink().name())],
            limits=[0],
        )

    def _fit_in_words(self, curve: FuelCurve, fuel: Fuel, unit: str) -> str:
        def per_mwh(amount: float) -> Quantity:
            return Quantity(amount, f"{unit}/MWh")

        load, miss = curve.worst_miss
        sentences = [
            Message(
                "The line is {no_load} at no load, and {slope} more.",
                no_load=Quantity(curve.fuel_per_h, f"{unit}/h"),
                slope=per_mwh(curve.fuel_per_mwh),
            )
        ]
        if round(miss, 3):
            sentences.append(
                Message("Its largest error is {miss:.1f}, at {load:g} load.", miss=Share(abs(miss)), load=Share(load))
            )
        if (heat := heat_of(fuel)) and not heat.is_a_bound:
            sentences.append(
                Message(
                    "The efficiency is {full:.1f} at full load and {half:.1f} at half load, with {heat:.3g}.",
                    full=Share(curve.efficiency(1, heat.kwh)),
                    half=Share(curve.efficiency(0.5, heat.kwh)),
                    heat=Quantity(heat.kwh, f"kWh/{unit}"),
                )
            )
        if fuel.price:
            cost = Price(fuel.price * curve.burnt_per_mwh(1), self._document.case.settings.currency)
            sentences.append(Message("At full load its fuel costs {cost}.", cost=cost))
        typical_load = self.typical_load.value() / 100
        how = {
            None: Message(
                "The plan counts {folded} at every load, which is right at {load:g}, too little below that and too "
                "much above.",
                folded=per_mwh(curve.burnt_per_mwh(typical_load)),
                load=Share(typical_load),
            ),
            "relaxed": Message(
                "The plan may run a fraction of a set at full load. That is quick to solve, but counts too little fuel "
                "where a real set would run part loaded."
            ),
            "integer": Message(
                "The plan runs whole sets of {size}, and counts the no-load fuel of each. That is exact, but slower.",
                size=Power(curve.rated_mw),
            ),
        }[self.counting.currentData()]
        return joined([joined(sentences), how], "\n")

    def _side_effects(self, changed: Case) -> list[str]:
        """What changes beyond this generator."""
        case, notes = self._document.case, list[str]()
        if (commitment := changed.settings.unit_commitment) != case.settings.unit_commitment:
            notes.append(
                Message(
                    "The setting unit_commitment becomes '{commitment}', for every generator that has a unit_mw.",
                    commitment=case.settings.column("unit_commitment").choice_label(commitment),
                )
            )
        fuel = self._entered_fuel()
        others = [unit for at, unit in enumerate(case.generators) if at != self._index and unit.fuel == fuel.name]
        if fuel not in case.fuels and any(map(case.fuel_of, others)):
            notes.append(Message("Other generators burn '{fuel}' too, and it changes for them.", fuel=fuel.name))
        return notes

    def accept(self) -> None:
        if self._document.edit(Message("Enter a fuel curve"), self._changed):
            super().accept()
