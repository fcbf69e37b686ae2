"""Edits a market's tariff as a utility publishes it, or imports one from a URDB file."""

from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QInputDialog,
    QPlainTextEdit,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from io_excel.exchange.urdb import tariff_from
from io_excel.exchange.urdb_file import UrdbRate, read_rates
from solver.case import Case, CaseError, TariffRecipe
from solver.case.problems import EditError
from solver.case.schema import About, Column
from solver.messages import Message, joined, message_of
from solver.profiles.synthesis.making import Made
from solver.profiles.tariffs import grids
from solver.profiles.tariffs.applying import make_tariff
from solver.profiles.tariffs.new_market import with_a_market
from solver.profiles.tariffs.recovery import present_tariff
from ui.common import file_dialogs, theme
from ui.common.cell_text import FieldText
from ui.common.language import localised, tr
from ui.common.quantity_edit import QuantityEdit
from ui.common.threads import Task, TaskRunner
from ui.common.widgets import Banner
from ui.document.document import Document
from ui.profiles.numbers_table import NumbersTable
from ui.profiles.periods_editor import PeriodsEditor
from ui.profiles.preview_dialog import PREVIEW_AFTER_MS
from ui.results.money.bill_charts import month_names

_SIZE_PX = (1280, 680)


def _price(unit: str, currency: str, help_text: str = "") -> FieldText:
    """Utilities publish their prices for each kWh and kW, so they are typed so whatever the display units."""
    return FieldText(Column("price", "number", None, (), About(help_text, unit, label="Price")), currency, "kW")


class TariffDialog(QDialog):
    """Raises `EditError` if the case's steps cannot take a tariff. `made` is the edit that OK will make."""

    def __init__(self, document: Document, parent: QWidget, market: str | None = None) -> None:
        case, self._market_notes = with_a_market(document.case)
        present = present_tariff(case, market or case.markets[0].name)
        super().__init__(parent)
        self.setWindowTitle(tr("Tariff"))
        self._document, self._case, self.runner = document, case, TaskRunner(self)
        self.made: Made | None = None
        self.series_name = ""
        self._source_notes: tuple[str, ...] = ()
        self._soon = QTimer(self, singleShot=True, interval=PREVIEW_AFTER_MS)
        self._soon.timeout.connect(self._start)
        currency = case.settings.currency
        self.market = QComboBox()
        self.market.addItems([each.name for each in case.markets])
        self.market.setCurrentText(market or "")
        self.market.currentTextChanged.connect(self._open_market)
        of_energy, of_demand = _price("$/MWh", currency), _price("$/MW/month", currency)
        headings = [tr("Buy\n{unit}", unit=of_energy.unit), tr("Sell\n{unit}", unit=of_energy.unit)]
        self.energy = PeriodsEditor(headings, of_energy, may_be_blank=False)
        self.demand = PeriodsEditor([tr("Each month\n{unit}", unit=f"{currency}/kW")], of_demand, may_be_blank=True)
        flat = _price("$/MW/month", currency, tr("Paid on the month's highest purchase."))
        self.flat = NumbersTable([flat], month_names())
        self.fixed = QuantityEdit(FieldText(TariffRecipe.column("fixed_charge_per_month"), currency))
        self.refusal, self.notes = Banner(), QPlainTextEdit(readOnly=True)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.ok = self.buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.tabs = QTabWidget()
        self._lay_out()
        for signal in (self.energy.edited, self.demand.edited, self.flat.edited, self.fixed.textEdited):
            signal.connect(self.refresh)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self._show(present.recipe, present.notes)

    def _lay_out(self) -> None:
        top, market_label = QHBoxLayout(), theme.label(tr("Market"))
        importing = QPushButton(tr("&Import from URDB…"), autoDefault=False)
        importing.setToolTip(tr("A rate of OpenEI's Utility Rate Database, as a JSON file"))
        importing.clicked.connect(lambda: self.import_file())
        self.market.setAccessibleName(market_label.text())
        for widget in (market_label, self.market):
            top.addWidget(widget)
        top.addStretch()
        top.addWidget(importing)
        self.tabs.addTab(self.energy, tr("&Energy"))
        self.tabs.addTab(self.demand, tr("&Demand by time of use"))
        self.tabs.addTab(self._monthly_tab(), tr("&Flat demand and fixed charge"))
        self.notes.setAccessibleName(tr("Notes"))
        self.notes.setFixedHeight(8 * self.fontMetrics().lineSpacing())
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.tabs, 1)
        for shown in (self.refusal, self.notes, self.buttons):
            layout.addWidget(shown)
        room = self.screen().availableSize()
        self.resize(min(_SIZE_PX[0], room.width()), min(_SIZE_PX[1], room.height() - 60))

    def _monthly_tab(self) -> QWidget:
        layout, form = QHBoxLayout(tab := QWidget()), QFormLayout()
        self.flat.setFixedWidth(220)
        self.fixed.setMaximumWidth(180)
        about_flat = tr("The flat demand charge is paid on each month's highest purchase, at any hour.")
        form.addRow(theme.label(about_flat + tr(" A value in Jan alone holds all year."), quiet=True, wrap=True))
        form.addRow(tr("Fi&xed charge"), self.fixed)
        layout.addWidget(self.flat)
        layout.addLayout(form, 1)
        return tab

    @property
    def is_busy(self) -> bool:
        return self._soon.isActive() or self.runner.task is not None

    def _open_market(self, name: str) -> None:
        """The grids stay as they are for a market with no tariff, so that nothing painted is lost to a wrong choice."""
        try:
            present = present_tariff(self._case, name)
            self.series_name = present.recipe.name
            if any(present.recipe.prices) or present.charges:
                self._show(present.recipe, present.notes)
        except EditError as failure:
            file_dialogs.tell(self, message_of(failure))
        self.refresh()

    def _show(self, recipe: TariffRecipe, notes: tuple[str, ...]) -> None:
        self.series_name, self._source_notes = recipe.name, notes
        prices = recipe.prices if any(recipe.prices) or len(recipe.prices) > 1 or recipe.demand_prices else ()
        self.energy.show_periods(grids.energy_names(recipe), [prices, recipe.sell_prices], grids.energy_grids(recipe))
        self.demand.show_periods(grids.demand_names(recipe), [recipe.demand_prices], grids.demand_grids(recipe))
        self.flat.show_values("price", recipe.flat_demand_prices)
        self.fixed.set_value(recipe.fixed_charge_per_month or None)
        self.refresh()

    def import_file(self, path: Path | None = None) -> None:
        if path := path or self._ask_file():
            try:
                if rate := self._chosen(read_rates(path)):
                    imported = tariff_from(rate, self._case)
                    source = Message("Imported from {title}.", title=imported.title)
                    self._show(imported.recipe.replace(name=self.series_name), (source, *imported.notes))
            except CaseError as failure:
                file_dialogs.tell(self, joined(failure.texts, "\n"))

    def _ask_file(self) -> Path | None:
        kinds = tr("{kinds};;All files (*)", kinds="URDB (*.json)")
        name, _ = QFileDialog.getOpenFileName(self, tr("Import a tariff"), str(file_dialogs.usual_folder()), kinds)
        return Path(name) if name else None

    def _chosen(self, rates: list[UrdbRate]) -> UrdbRate | None:
        if len(rates) == 1:
            return rates[0]
        titles = [f"{number}. {rate.title}" for number, rate in enumerate(rates, 1)]
        title, accepted = QInputDialog.getItem(self, tr("Import a tariff"), tr("Rate:"), titles, editable=False)
        return rates[titles.index(title)] if accepted else None

    def recipe(self) -> TariffRecipe:
        """Raises `EditError` for a cell that cannot be read."""
        sell_prices, has_demand_periods = self.energy.prices(2, is_required=False), bool(self.demand.names())
        return TariffRecipe.model_validate(
            {
                "name": self.series_name,
                "periods": grids.names_text(self.energy.names()),
                "prices": self.energy.prices(1, is_required=True),
                "sell_prices": [price or 0.0 for price in sell_prices] if set(sell_prices) != {None} else (),
                "weekday": grids.as_numbers(self.energy.weekday.cells),
                "weekend": grids.as_numbers(self.energy.weekend.cells),
                "demand_periods": grids.names_text(self.demand.names()),
                "demand_prices": self.demand.prices(1, is_required=True),
                "demand_weekday": grids.as_numbers(self.demand.weekday.cells) if has_demand_periods else (),
                "demand_weekend": grids.as_numbers(self.demand.weekend.cells) if has_demand_periods else (),
                "flat_demand_prices": self.flat.values()["price"],
                "fixed_charge_per_month": self.fixed.value(),
            }
        )

    def _own_notes(self) -> list[str]:
        notes: list[str] = []
        if names := [*self.energy.unpainted(), *self.demand.unpainted()]:
            notes.append(Message("No hour is painted with these periods: {names}.", names=", ".join(names)))
        sell_prices = self.energy.prices(2, is_required=False)
        if None in sell_prices and set(sell_prices) != {None}:
            notes.append(Message("Sales earn nothing in a period whose selling price is blank."))
        return notes

    def refresh(self, *_: object) -> None:
        self.made = None
        self.ok.setEnabled(False)
        self._soon.start()

    def _start(self) -> None:
        if self.runner.task:
            self._soon.start()
            return
        try:
            case, market, recipe = self._case, self.market.currentText(), self.recipe()
        except EditError as failure:
            self._refuse(failure)
        else:
            self.runner.start(Task(lambda: make_tariff(case, market, recipe)), self._take, self._refuse)

    def _take(self, made: Made) -> None:
        if not self._soon.isActive():
            self.made = made
            self.ok.setEnabled(True)
            self.refusal.say("")
            self._show_notes(*self._own_notes(), *made.notes)

    def _refuse(self, failure: Exception) -> None:
        if not isinstance(failure, EditError):
            raise failure
        self.refusal.say(message_of(failure))
        self._show_notes()

    def _show_notes(self, *notes: str) -> None:
        self.notes.setPlainText("\n".join(map(localised, (*self._source_notes, *self._market_notes, *notes))))

    def accept(self) -> None:
        if self.made and not self.is_busy:
            case: Case = self.made.case
            if self._document.edit(Message("Set the tariff"), lambda _: case):
                super().accept()

    def done(self, result: int) -> None:
        self._soon.start()
        self.runner.finish()
        self._soon.stop()
        super().done(result)


def open_tariff(document: Document, parent: QWidget, market: str | None = None) -> TariffDialog | None:
    """Show the editor, or say why the case cannot take a tariff."""
    try:
        dialog = TariffDialog(document, parent, market)
    except EditError as refusal:
        document.noticed.emit(message_of(refusal))
        return None
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
    return dialog
