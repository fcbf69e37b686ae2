"""A study's charts, as plain data."""

import math
from collections.abc import Sequence

import numpy as np

from solver.arrays import Floats
from solver.messages import Message, Notation, joined
from solver.messages.notation import ENGLISH
from solver.results.presentation.charts import Bars, Chart, Curve, Heat, Lines
from solver.studies.findings import ranking
from solver.studies.findings.differences import storage_values
from solver.studies.findings.labels import axis_titles, axis_value, place_of
from solver.studies.findings.measures import Measure, measures, risks, unit_of_money
from solver.studies.findings.tables import shown_points
from solver.studies.points import Point, StudyRun


def charts(run: StudyRun, measure_key: str | None = None, notation: Notation = ENGLISH) -> list[Chart]:
    """Of one of the `measures`; if none is named, of the one that leads the table."""
    known, kind = measures(run, notation), run.study.kind
    leading = ranking.shown_measures(run, notation)[0] if kind == "compare" else known["cost"]
    measure = known.get(measure_key or "", leading)
    if kind == "storage_value" and measure.key == "cost":
        rows = [(level, [("", value.amount if value else math.nan)]) for level, value in storage_values(run).items()]
        return [Bars(title=Message("The value of storage"), across=unit_of_money(run), rows=rows)]
    if kind == "risk_frontier" and measure.key == "cost":
        expected, cvar = risks(run)
        return [_frontier(run, Message("{up} against {across}", up=expected.name, across=cvar.name), cvar, expected)]
    if kind == "co2_frontier" and (emitted := known.get("all co2") or known.get("co2")):
        return [_frontier(run, measure.heading, emitted, measure)]
    if kind == "tornado":
        return [_tornado(run, measure)]
    if kind in ("sweep", "risk_frontier"):
        return _sweep(run, measure, notation)
    shown = shown_points(run)
    values = _values(measure, [point for _, point in shown]).tolist()
    rows = [(label, [("", value)]) for (label, _), value in zip(shown, values, strict=True)]
    return [Bars(title=measure.heading, across=measure.heading, rows=rows)]


def _values(measure: Measure, points: Sequence[Point]) -> Floats:
    cells = (measure.cell(point.figures) for point in points)
    return np.array([np.nan if cell is None or isinstance(cell, str) else cell for cell in cells], dtype=float)


def _frontier(run: StudyRun, title: str, across: Measure, up: Measure) -> Chart:
    curve = Curve("", _values(across, run.points), _values(up, run.points))
    return Lines(title=title, across=across.heading, up=up.heading, curves=[curve], has_dots=True)


def _tornado(run: StudyRun, measure: Measure) -> Chart:
    first, *values = _values(measure, run.points).tolist()
    rows: dict[str, list[tuple[str, float]]] = {}
    for point, value in zip(run.points[1:], values, strict=True):
        change, to = place_of(run, point)
        rows.setdefault(change, []).append((to, value))
    start = first if math.isfinite(first) else 0.0
    widest = sorted(
        rows.items(), key=lambda row: -np.ptp(np.nan_to_num([start, *(value for _, value in row[1])], nan=start))
    )
    return Bars(title=measure.heading, across=measure.heading, rows=widest, start=start)


def _sweep(run: StudyRun, measure: Measure, notation: Notation) -> list[Chart]:
    name, titles = measure.heading, axis_titles(run)
    width = len({point.place[1:] for point in run.points})
    width = width if len(run.points) % width == 0 else 1
    grid = _values(measure, run.points).reshape(-1, width).T
    columns = [place_of(run, point)[0] for point in run.points[::width]]
    rows = [joined(place_of(run, point)[1:], ", ") for point in run.points[:width]]
    numbers = [axis_value(run, 0, point.place[0], notation) for point in run.points[::width]]
    is_numeric = None not in numbers
    across = np.array(numbers if is_numeric else range(len(columns)), dtype=float)
    order = np.argsort(across, kind="stable")
    curves = [
        Curve(joined([titles[-1], row], ": ") if row else "", across[order], each[order])
        for row, each in zip(rows, grid, strict=True)
    ]
    ticks = [] if is_numeric else [(float(at), each or Message("blank")) for at, each in enumerate(columns)]
    title = axis_titles(run, notation)[0] if is_numeric else titles[0]
    lines = Lines(title=name, across=title, up=name, curves=curves, ticks=ticks, has_dots=True)
    heat = Heat(title=name, across=titles[0], up=titles[-1], columns=columns, rows=rows, values=grid)
    return [lines, heat] if width > 1 else [lines]
