"""The questions of one kind of study, laid out on one page."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, Literal

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QVBoxLayout, QWidget

from solver.case.schema import Column, columns
from solver.guided import Answers, Site
from solver.guided.answers import DEMAND_FIELDS, USUAL_CANDIDATES, Candidate, Kind
from solver.guided.drafting import site_name
from solver.guided.recipes import USUAL_LOAD
from ui.common.cell_text import FieldText
from ui.common.language import localised, tr
from ui.common.widgets import Paper
from ui.guided.questions import AnswerEdit, FaultLabel, QuestionGroup, choice_box
from ui.guided.tables import Cells, LinksTable, SitesTable, demand_box, restate

_PRICE_OF: dict[Candidate, str] = {
    "thermal": "thermal_capex_per_mw",
    "solar": "solar_capex_per_mw",
    "battery": "battery_capex_per_mwh",
    "wind": "wind_capex_per_mw",
    "line": "line_capex_per_km",
}
# Room for a price in millions, and its unit.
_PRICE_PX = 140


def power_unit_of(kind: Kind) -> Literal["MW", "kW"]:
    return "MW" if kind == "transmission" else "kW"


class Questionnaire(Paper):
    """`fields` has an editor for each field of `Answers` that is asked, and `site` those of a lone site."""

    changed = Signal()

    def __init__(self, kind: Kind) -> None:
        super().__init__()
        self.kind = kind
        self.fields: dict[str, AnswerEdit] = {}
        self.site: Cells = {}
        self.ticks: dict[Candidate, QCheckBox] = {}
        self.sites: SitesTable | None = None
        self.links: LinksTable | None = None
        self.secure: QCheckBox | None = None
        self.no_supply = FaultLabel()
        self._order: list[QWidget | SitesTable | LinksTable] = []
        self._groups: dict[str, QuestionGroup] = {}
        grid = QGridLayout(self)
        grid.setSpacing(8)
        stacks = self._of_one_site() if kind in ("off_grid", "grid_tied") else self._of_many_sites(grid)
        for at, groups in enumerate(stacks):
            stack = QVBoxLayout()
            labels_px = max(group.labels_px for group in groups)
            for group in groups:
                group.grid.setColumnMinimumWidth(0, labels_px)
                stack.addWidget(group)
            stack.addStretch()
            grid.addLayout(stack, 1, at)
            grid.setColumnStretch(at, 1)
        grid.setRowStretch(1, 1)
        self._set_tab_order()
        self.changed.connect(self._follow)
        self._follow()

    def text_of(self, column: Column) -> FieldText:
        typed = self.fields["currency"].text().strip() if "currency" in self.fields else ""
        return FieldText(column, typed or "USD", power_unit_of(self.kind), "l")

    def _of_one_site(self) -> list[list[QuestionGroup]]:
        first = [self._demand(), self._existing(), self._fuel()]
        second = [self._tariff(), self._candidates()] if self.kind == "grid_tied" else [self._candidates()]
        return [first, second, [self._place(), self._project()]]

    def _of_many_sites(self, grid: QGridLayout) -> list[list[QuestionGroup]]:
        self.sites = sites = SitesTable(self.kind, self.text_of)
        for _ in range(2):
            sites.add_row()
        self.links = links = LinksTable(sites, self.text_of)
        links.add_row()
        for table in (sites, links):
            table.changed.connect(self.changed)
            table.reshaped.connect(self._set_tab_order)
        self._order += [sites, links]
        grid.addWidget(sites, 0, 0, 1, 3)
        is_large = self.kind == "transmission"
        first = [links, self._circuits()] if is_large else [links, self._fuel()]
        second = [self._growth(QuestionGroup(tr("Demand"))), self._candidates()]
        third = [self._water(), self._project(), self._place()] if is_large else [self._place(), self._project()]
        return [first, second, third]

    def _editor(self, column: Column) -> AnswerEdit:
        editor = AnswerEdit(self.text_of(column))
        editor.value_changed.connect(self.changed)
        return editor

    def _add(self, group: QuestionGroup, label: str | QWidget, editor: QWidget) -> None:
        group.add(label, editor)
        if isinstance(editor, AnswerEdit):
            editor.fault_label.subject = label if isinstance(label, str) else localised(editor.field.column.label)
        self._order += [editor] if isinstance(label, str) else [label, editor]

    def _ask(self, group: QuestionGroup, *names: str, label: QWidget | None = None) -> QuestionGroup:
        for name in names:
            column = columns(Answers)[name]
            self.fields[name], self._groups[name] = self._editor(column), group
            self._add(group, label or localised(column.label), self.fields[name])
        return group

    def _choice(self, group: QuestionGroup, column: Column, current: str) -> QComboBox:
        box = choice_box(column, current)
        box.currentIndexChanged.connect(self.changed)
        self._add(group, localised(column.label), box)
        return box

    def _demand(self) -> QuestionGroup:
        group, site = QuestionGroup(tr("Demand today")), columns(Site)
        self.given_as, demand = demand_box(), self._editor(site["peak_mw"])
        self.given_as.currentIndexChanged.connect(
            lambda _: restate(demand, self.text_of(site[self.given_as.currentData()]))
        )
        self.given_as.currentIndexChanged.connect(self.changed)
        self._add(group, self.given_as, demand)
        demand.fault_label.subject = tr("Demand today")
        self._growth(group)
        self.site |= {"demand": demand, "load": self._choice(group, site["load"], USUAL_LOAD[self.kind])}
        return group

    def _growth(self, group: QuestionGroup) -> QuestionGroup:
        self.growth_note = self._ask(group, "growth").add_note(lines=2)
        return group

    def _existing(self) -> QuestionGroup:
        group = QuestionGroup(tr("What exists"))
        for name in ("thermal_mw", "solar_mw", "battery_mwh"):
            self.site[name] = self._editor(columns(Site)[name])
            self._add(group, localised(columns(Site)[name].label), self.site[name])
        group.add_note(tr("Sets and batteries are assumed to last 10 more years."))
        return group

    def _fuel(self) -> QuestionGroup:
        group = self._ask(QuestionGroup(tr("Fuel")), "fuel_per_mwh", "fuel_price")
        group.add_note(tr("Sets may run at any load, and hold no reserve. The case's inspector can add both limits."))
        return group

    def _tariff(self) -> QuestionGroup:
        names = ("grid_price", "peak_price", "demand_charge", "sell_price", "outages_per_year", "outage_h")
        return self._ask(QuestionGroup(tr("Tariff and blackouts")), *names)

    def _candidates(self) -> QuestionGroup:
        group, kind = QuestionGroup(tr("What to consider, and its price")), self.kind
        titles: dict[Candidate, str] = {
            "thermal": tr("Gas plants") if kind == "transmission" else tr("Diesel sets"),
            "solar": tr("Solar PV"),
            "battery": tr("Battery"),
            "wind": tr("Wind turbines"),
        }
        if kind != "grid_tied":
            titles["line"] = tr("Line to the grid") if kind == "off_grid" else tr("New lines")
        for candidate, title in titles.items():
            self.ticks[candidate] = tick = QCheckBox(title)
            tick.setChecked(candidate in USUAL_CANDIDATES[kind])
            tick.toggled.connect(self.changed)
            self._ask(group, _PRICE_OF[candidate], label=tick)
            self.fields[_PRICE_OF[candidate]].setMinimumWidth(_PRICE_PX)
        of_the_line = ("line_km", "grid_price", "outages_per_year", "outage_h") if kind == "off_grid" else ()
        self._ask(group, *of_the_line)
        # To price something is to consider it.
        for name in (*_PRICE_OF.values(), *of_the_line):
            candidate = next((each for each, price in _PRICE_OF.items() if price == name), "line")
            if candidate in self.ticks:
                self.fields[name].textEdited.connect(
                    lambda text, tick=self.ticks[candidate]: text and tick.setChecked(True)
                )
        if kind == "transmission":
            self._ask(group, "most_thermal_mw", "most_solar_mw", "most_battery_mwh", "most_wind_mw")
        self.base_note = group.add_note(lines=3)
        return group

    def _circuits(self) -> QuestionGroup:
        group = self._ask(QuestionGroup(tr("Circuits")), "kv", "x_ohm_per_km", "circuit_mw", "most_circuits")
        self.secure = QCheckBox(localised(columns(Answers)["is_secure"].label))
        self.secure.setToolTip(localised(columns(Answers)["is_secure"].about.help))
        self.secure.toggled.connect(self.changed)
        self._order.append(self.secure)
        group.add_wide(self.secure)
        return group

    def _water(self) -> QuestionGroup:
        group = self._ask(QuestionGroup(tr("Hydro")), "hydro_share")
        group.add_note(tr("Hydro can give this share of its rating in every hour. No reservoir shifts its water."))
        return group

    def _place(self) -> QuestionGroup:
        group = QuestionGroup(tr("Place"))
        self.climate = self._choice(group, columns(Answers)["climate"], columns(Answers)["climate"].default)
        self._ask(group, "latitude", "longitude", "insolation", "wind_speed")
        note = tr("A climate's sun and wind are assumed, not measured. Enter the site's own if you have them.")
        group.add_note(note)
        return group

    def _project(self) -> QuestionGroup:
        group = self._ask(QuestionGroup(tr("Project")), "horizon_years", "discount_rate", "name", "currency", "per_usd")
        group.add_note(tr("Prices are today's, and stay so. There is no tax or debt."))
        return group

    def _set_tab_order(self) -> None:
        widgets = [
            widget
            for each in self._order
            for widget in (each.in_order() if isinstance(each, SitesTable | LinksTable) else [each])
        ]
        for first, second in pairwise(widgets):
            QWidget.setTabOrder(first, second)

    def _follow(self) -> None:
        currency = self.text_of(columns(Answers)["per_usd"]).currency
        for editor in self.editors().values():
            editor.use_currency(currency)
        self._groups["per_usd"].show_row(self.fields["per_usd"], not Answers(currency=currency).is_in_dollars)
        if "outage_h" in self.fields:
            self._groups["outage_h"].show_row(self.fields["outage_h"], bool(self.fields["outages_per_year"].text()))

    def fault_labels(self) -> list[FaultLabel]:
        """The form shows them below the questions, where they move no field from under the mouse."""
        of_tables = [table.fault_label for table in (self.sites, self.links) if table]
        of_fields = [editor.fault_label for editor in self.editors().values()]
        return list(dict.fromkeys([*of_tables, *of_fields, self.no_supply]))

    def _rows(self) -> Iterator[tuple[str, int, Cells]]:
        yield from (("sites", at, cells) for at, cells in enumerate(self.sites.rows if self.sites else [self.site]))
        yield from (("links", at, cells) for at, cells in enumerate(self.links.rows if self.links else []))

    @property
    def demand_field(self) -> str:
        return str((self.sites.given_as if self.sites else self.given_as).currentData())

    def editors(self) -> dict[str, AnswerEdit]:
        """By the key that a `Refusal` has. Whichever way the demand is given, its editor is also that of the peak."""
        found = {}
        for table, number, cells in self._rows():
            for name, editor in cells.items():
                if isinstance(editor, AnswerEdit):
                    for field in DEMAND_FIELDS if name == "demand" else (name,):
                        found[f"{table}.{number}.{field}"] = editor
        return found | self.fields

    def answers(self) -> Answers:
        """What cannot be read is left out, and so is what is hidden."""
        rows: dict[str, list[dict[str, Any]]] = {"sites": [], "links": []}
        for table, _, cells in self._rows():
            rows[table].append(_values({self.demand_field if key == "demand" else key: cells[key] for key in cells}))
        # As the form shows them, so that a name that is typed cannot clash with one that is not.
        for number, site in enumerate(rows["sites"]):
            site["name"] = site.get("name") or str.__str__(localised(site_name(self.kind, number)))
        return Answers.model_validate(
            {
                "kind": self.kind,
                "climate": self.climate.currentData(),
                "candidates": [candidate for candidate, tick in self.ticks.items() if tick.isChecked()],
                "is_secure": bool(self.secure and self.secure.isChecked()),
                **rows,
                **_values({name: editor for name, editor in self.fields.items() if not editor.isHidden()}),
            }
        )

    def take_over(self, other: "Questionnaire") -> None:
        """Start from what is typed for another kind of site, as far as it means the same here."""
        self.climate.setCurrentIndex(other.climate.currentIndex())
        if power_unit_of(self.kind) != power_unit_of(other.kind):
            return
        (self.sites or self).given_as.setCurrentIndex((other.sites or other).given_as.currentIndex())
        own = self.editors()
        for key, editor in other.editors().items():
            if key in own:
                own[key].setText(editor.text())


def _values(cells: dict[str, QWidget]) -> dict[str, Any]:
    found = {}
    for name, widget in cells.items():
        if isinstance(widget, QComboBox):
            found[name] = widget.currentData()
        elif isinstance(widget, QCheckBox):
            found[name] = widget.isChecked()
        elif isinstance(widget, AnswerEdit) and widget.text().strip() and not widget.fault():
            found[name] = widget.value()
    return found
