"""Makes a year of sun, wind, demand or blackouts from a recipe."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QPushButton, QTabWidget, QVBoxLayout, QWidget

from io_excel.series import weather
from solver.case import BlackoutRecipe, Case, DemandRecipe, SolarRecipe, WindRecipe
from solver.case.editing import profile_edits, shapes
from solver.case.problems import EditError
from solver.case.profiles import split_series_key
from solver.case.recipes import Recipe
from solver.case.schema import columns
from solver.messages import Message
from solver.profiles.synthesis.making import make_profile
from solver.profiles.year import MONTH_NAMES
from ui.common import file_dialogs, theme
from ui.common.cell_text import FieldText
from ui.common.language import known, localised, tr
from ui.common.threads import Task
from ui.data.inspector.field import Field
from ui.document.document import Document
from ui.profiles.numbers_table import NumbersTable
from ui.profiles.preview_dialog import Preview, PreviewDialog, hours_of
from ui.profiles.timetable import Timetable

_MONTHS, _HOURS = [name[:3] for name in MONTH_NAMES], [f"{hour}:00" for hour in range(24)]
# Each tab has single fields, and then lists of numbers with their rows' names.
_TABS: dict[type[Recipe], dict[str, tuple[str, str, Sequence[str]]]] = {
    SolarRecipe: {
        Message("Site"): (
            "latitude longitude",
            "insolation lowest_insolation highest_insolation night_temperature day_temperature albedo",
            _MONTHS,
        ),
        Message("Array"): ("tilt azimuth losses inverter_efficiency dc_ac_ratio temperature_coefficient noct", "", ()),
        Message("Measured"): ("measured_ghi measured_dni measured_dhi measured_temperature", "", ()),
        Message("Years"): ("years seed", "", ()),
    },
    WindRecipe: {
        Message("Wind"): ("height weibull_shape weibull_scale speed_deviation", "mean_speed", _MONTHS),
        Message("Site"): ("latitude longitude altitude shear daily_swing windiest_hour persistence", "", ()),
        Message("Turbine"): ("turbine hub_height losses", "curve_speeds curve_outputs", [""] * 30),
        Message("Measured"): ("measured_speed", "", ()),
        Message("Years"): ("years seed", "", ()),
    },
    DemandRecipe: {
        Message("Day"): ("shape", "weekday weekend", _HOURS),
        Message("Months"): ("daily_noise hourly_noise", "monthly_factors", _MONTHS),
        Message("Years"): ("years seed", "", ()),
    },
    BlackoutRecipe: {
        Message("At random"): ("outages_per_year mean_duration_h duration_spread", "", ()),
        Message("Months"): ("", "monthly_factors", _MONTHS),
        Message("Hours"): ("", "hourly_factors", _HOURS),
        Message("Timetable"): ("timetable_months", "", ()),
        Message("Years"): ("years seed", "", ()),
    },
}
KINDS: dict[type[Recipe], str] = {
    SolarRecipe: "solar",
    WindRecipe: "wind",
    DemandRecipe: "demand",
    BlackoutRecipe: "availability",
}
# The table and the field that take each kind of series. Any other kind is a generator's profile.
_USES: dict[type[Recipe], tuple[str, str]] = {
    DemandRecipe: ("demands", "profile"),
    BlackoutRecipe: ("markets", "availability_profile"),
}
_UNUSED = Message("No market has these blackouts until you choose this series as its availability_profile.")


def new_recipe(case: Case, kind: type[Recipe]) -> Recipe:
    """With a free name, at the first bus that has coordinates."""
    bus = next((bus for bus in case.buses if bus.latitude is not None and kind not in _USES), None)
    place = {"latitude": bus.latitude, "longitude": bus.longitude} if bus else {}
    return kind.model_validate({"name": profile_edits.free_name(KINDS[kind], case.profiles.series), **place})


class RecipeDialog(PreviewDialog):
    def __init__(self, document: Document, recipe: Recipe, parent: QWidget) -> None:
        kind = tr("blackouts") if isinstance(recipe, BlackoutRecipe) else known(KINDS[type(recipe)])
        super().__init__(
            document, tr("Make a year of {kind}", kind=kind), parent, 640 if isinstance(recipe, SolarRecipe) else 520
        )
        self._kind, self._case = type(recipe), document.case
        self._schema = columns(self._kind)
        self._import_notes: tuple[str, ...] = ()
        self.fields: dict[str, Field] = {}
        self.tables: dict[str, NumbersTable] = {}
        self.timetable: Timetable | None = None
        self.tabs = QTabWidget()
        self.form.addRow(self._field("name"))
        self.form.addRow(self.tabs)
        for title, (singles, lists, rows) in _TABS[self._kind].items():
            self.tabs.addTab(self._tab(singles.split(), lists.split(), rows), localised(title))
        waiting = self._waiting(document.case)
        names = ", ".join(waiting[:3]) + "…" * (len(waiting) > 3)
        self.assign = QCheckBox(tr("Use it for {names}", names=names).replace("&", "&&") if waiting else "")
        self.assign.setToolTip(tr("They have a typical shape, or no profile"))
        self.assign.setChecked(bool(waiting))
        self.assign.toggled.connect(self.refresh)
        self.form.addRow(self.assign)
        self.assign.setVisible(bool(waiting))
        self.show_recipe(recipe)

    def _field(self, name: str) -> Field:
        field = self.fields[name] = Field(self._schema[name], self._kind.sheet)
        field.entered.connect(self.refresh)
        return field

    def _tab(self, singles: list[str], lists: list[str], rows: Sequence[str]) -> QWidget:
        layout = QVBoxLayout(tab := QWidget())
        if "timetable_months" in singles:
            self.timetable = Timetable()
            self.timetable.painted.connect(self.refresh)
            hint = tr("Drag over the hours in which the grid is off.") + " " + tr("Drag from a painted cell to clear.")
            layout.addWidget(self.timetable)
            layout.addWidget(theme.label(hint, quiet=True, wrap=True))
        for name in singles:
            layout.addWidget(self._field(name))
            if not lists:
                layout.addWidget(theme.label(self.fields[name].help, quiet=True, wrap=True))
        if any(name.startswith("measured") for name in singles):
            layout.addWidget(button := QPushButton(tr("Take Them from a Weather &File…"), autoDefault=False))
            button.clicked.connect(lambda: self.take_weather())
        if lists:
            if not singles:
                layout.addWidget(theme.label(localised(self._schema[lists[0]].about.help), quiet=True, wrap=True))
            fields = [FieldText(self._schema[name]) for name in lists]
            layout.addWidget(table := NumbersTable(fields, list(map(known, rows))), 1)
            table.edited.connect(self.refresh)
            self.tables |= dict.fromkeys(lists, table)
            hint = tr("Paste from Excel, or type.") + tr(" A value in Jan alone holds all year.") * (rows is _MONTHS)
            layout.addWidget(theme.label(hint, quiet=True))
        layout.addStretch()
        return tab

    def show_recipe(self, recipe: Recipe) -> None:
        for name, field in self.fields.items():
            field.commit()
            field.show_values(self._case, {getattr(recipe, name)})
        for name, table in self.tables.items():
            table.show_values(name, getattr(recipe, name))
        if self.timetable:
            self.timetable.show_recipe(recipe)
        self.refresh()

    def recipe(self) -> Recipe:
        given = {name: field.value() for name, field in self.fields.items()}
        for table in dict.fromkeys(self.tables.values()):
            given |= {name: values for name, values in table.values().items() if values}
        if self.timetable:
            given |= self.timetable.values()
        return self._kind.model_validate(given)

    def take_weather(self, path: Path | None = None) -> None:
        if path := path or file_dialogs.ask_series(self):
            try:
                recipe = self.recipe()
            except EditError as failure:
                self.refuse(failure)
                return

            def take(found: tuple[Case, Recipe, tuple[str, ...]]) -> None:
                self._case, recipe, self._import_notes = found
                self.show_recipe(recipe)

            self.hold()
            self.runner.start(Task(lambda: weather.with_weather(self.document.case, recipe, path)), take, self.refuse)

    def _waiting(self, case: Case) -> list[str]:
        """Those that the series is for, and that have none of their own."""
        if self._kind is BlackoutRecipe:
            # Of several markets, not all need fail together.
            return [
                market.name for market in case.markets if not market.availability_profile and len(case.markets) == 1
            ]
        rows = [unit for unit in case.generators if unit.technology == KINDS[self._kind]]
        users = case.demands if self._kind is DemandRecipe else rows
        return [row.name for row in users if not row.profile or row.profile in shapes.TYPICAL]

    def work(self) -> Task:
        case, recipe, notes = self._case, self.recipe(), self._import_notes
        users = self._waiting(case) * self.assign.isChecked()

        def make() -> Preview:
            made = make_profile(case, recipe)
            edited = made.case
            table, field = _USES.get(self._kind, ("generators", "profile"))
            for name in users:
                edited = edited.with_row(table, name, **{field: recipe.name})
            unused = [_UNUSED] * (self._kind is BlackoutRecipe and recipe.name not in edited.profile_users())
            series = {
                key: each for key, each in edited.profiles.series.items() if split_series_key(key)[0] == recipe.name
            }
            return Preview(edited, series, hours_of(edited), (*made.notes, *unused, *notes), up=tr("Per unit"))

        return Task(make)
