"""The result sheets of a check with a controller, and of a ride-through."""

from collections.abc import Iterator, Sequence

import numpy as np

from io_excel.results.hourly_sheets import MOST_COLUMNS, MOST_ROWS
from io_excel.xlsx.sheet_writer import Table, Value
from io_excel.xlsx.styles import Style
from solver.arrays import Floats
from solver.case import Case, Timeline, quantities
from solver.messages import Notation
from solver.results.analysis.summary import total_size
from solver.results.control import verdict
from solver.results.control.check import ControllerCheck
from solver.results.control.ride_through import HORIZON_H, RideThrough
from solver.results.presentation import controller_table, survival
from solver.results.result import Result

CONTROLLER, CONTROLLER_STEPS = "Result controller", "Result controller steps"
RIDE_THROUGH, RIDE_THROUGH_MAP = "Result ride-through", "Result ride-through map"
RIDE_THROUGH_STEPS = "Result ride-through steps"
FIRST_HEADINGS = {
    CONTROLLER: ("item", "optimum", "controller"),
    CONTROLLER_STEPS: ("scenario", "period", "step"),
    RIDE_THROUGH: ("item", "value", "unit or note"),
    RIDE_THROUGH_MAP: ("mean hours, by the outage's start",),
    RIDE_THROUGH_STEPS: ("scenario", "period", "step"),
}


def control_tables(result: Result) -> Iterator[Table]:
    if check := result.controller:
        yield _comparison(check, result.case.settings.notation)
        yield from _by_step(CONTROLLER_STEPS, check.case, _operation(check))
    if found := result.shown_ride_through:
        yield _survival(found)
        yield _map(found)
        yield from _by_step(RIDE_THROUGH_STEPS, found.case, [(f"lasts (h, at most {HORIZON_H:g})", found.hours)])


def _comparison(check: ControllerCheck, notation: Notation) -> Table:
    def remark(kind: str, sentence: str) -> Sequence[Value]:
        return kind, None, None, None, sentence

    rows = [remark("Verdict", verdict.verdict(check)), *(remark("Warning", each) for each in verdict.cautions(check))]
    compared = (row.in_notation(notation) for row in controller_table.comparison(check))
    rows += [(row.label, row.optimum, row.controller, row.difference, row.unit) for row in compared]
    rows += [remark("Note", each) for each in controller_table.controller_notes(check)]
    header = (*FIRST_HEADINGS[CONTROLLER], "difference", "unit or note")
    return Table(CONTROLLER, header, rows, ("wrapped", "decimal", "decimal", "decimal", "wrapped"), widths={4: 90})


def _operation(check: ControllerCheck) -> list[tuple[str, Floats]]:
    """Each column's heading, and its [scenario, step] values."""
    case, dispatch = check.case, check.plan.dispatch
    named = (
        (case.demands, "demand (MW)", quantities.demand_mw(case, Timeline(case))),
        (case.demands, "unserved (MW)", dispatch.unserved_mw),
        (case.generators, "output (MW)", dispatch.generation_mw),
        (case.markets, "bought (MW)", dispatch.bought_mw),
        (case.markets, "sold (MW)", dispatch.sold_mw),
    )
    columns = [(f"{row.name} {what}", mw[at]) for rows, what, mw in named for at, row in enumerate(rows)]
    for at, unit in enumerate(case.generators):
        if case.is_committed(unit):
            columns.append((f"{unit.name} (units online)", dispatch.online_units[at]))
    for at, store in enumerate(case.storage):
        if size_mwh := total_size(check.plan, store):
            columns += [
                (f"{store.name} charge (MW)", dispatch.charge_mw[at]),
                (f"{store.name} discharge (MW)", dispatch.discharge_mw[at]),
                (f"{store.name} state of charge at step's end (%)", 100 * dispatch.energy_mwh[at] / size_mwh),
            ]
    return [*columns, ("dumped (MW)", check.dumped_mw.sum(axis=0))]


def _by_step(title: str, case: Case, columns: Sequence[tuple[str, Floats]]) -> Iterator[Table]:
    """What does not fit on one sheet goes on in `title 2` and so on."""
    timeline, stamps = Timeline(case), case.profiles.timestamp
    leading = [*FIRST_HEADINGS[title], *["timestamp"] * bool(stamps), "hours a year"]
    styles: list[Style] = ["plain" for _ in leading]
    periods = [timeline.period_names[period] for period in timeline.period_of_step]
    numbers = (np.arange(timeline.steps) - timeline.first_steps[timeline.period_of_step] + 1).tolist()
    moments = [
        [scenario, periods[step], numbers[step], *stamps[step : step + 1], hours]
        for scenario in timeline.scenario_names
        for step, hours in enumerate(timeline.yearly_hours.tolist())
    ]
    count = 0
    for first in range(0, len(columns), MOST_COLUMNS):
        headings, values = zip(*columns[first : first + MOST_COLUMNS], strict=True)
        cells = np.reshape(values, (len(values), -1)).T.tolist()
        rows = [[*moment, *each] for moment, each in zip(moments, cells, strict=True)]
        for start in range(0, len(rows), MOST_ROWS):
            count += 1
            numbered = f"{title} {count}" if count > 1 else title
            yield Table(numbered, [*leading, *headings], rows[start : start + MOST_ROWS], [*styles, "power"], 3)


def _survival(found: RideThrough) -> Table:
    def hours_row(label: str, hours: float, is_cut: bool) -> Sequence[Value]:
        return label, hours, f"h or more: outages are followed for {HORIZON_H:g} h" if is_cut else "h"

    rows: list[Sequence[Value]] = [
        ("Verdict", None, survival.ride_through_verdict(found)),
        ("Critical load", 100 * found.critical_share, "% of demand"),
        hours_row("Shortest", found.shortest_h, found.shortest_h >= HORIZON_H),
        hours_row("Mean", found.mean_h, found.longest_h >= HORIZON_H),
        hours_row("Longest", found.longest_h, found.longest_h >= HORIZON_H),
        *(("Note", None, each) for each in found.notes),
    ]
    durations_h = range(1, int(min(found.longest_h + 1, HORIZON_H)) + 1)
    rows += [(f"Outages of {each} h survived", 100 * found.surviving_share(each), "%") for each in durations_h]
    return Table(RIDE_THROUGH, FIRST_HEADINGS[RIDE_THROUGH], rows, ("wrapped", "decimal", "wrapped"), widths={2: 90})


def _map(found: RideThrough) -> Table:
    chart = survival.ride_through_map(found)
    header = (*FIRST_HEADINGS[RIDE_THROUGH_MAP], *(f"hour {hour}" for hour in chart.columns))
    rows = [
        (f"{chart.up}: {name}", *(None if np.isnan(each) else each for each in hours))
        for name, hours in zip(chart.rows, chart.values.tolist(), strict=True)
    ]
    return Table(RIDE_THROUGH_MAP, header, rows, ("plain", "decimal"))
