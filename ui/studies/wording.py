"""A study's findings in the window's language, for the tab and the report. Users' own words stay as they are."""

from collections.abc import Sequence
from dataclasses import replace

from solver.results.presentation.charts import Bars, Chart, Heat, Lines, Spans
from solver.studies import findings
from solver.studies.findings import alternatives
from solver.studies.points import AS_IT_IS, StudyRun
from ui.common.language import known, localised, notation, number
from ui.studies.difference_diagram import differs

# The kinds whose points we name ourselves.
_NAMED_BY_US = ("storage_value", "uncertainty")


def _text(cell: findings.Cell) -> str:
    return "" if cell is None else localised(cell) if isinstance(cell, str) else number(cell)


def _place(run: StudyRun, text: findings.Cell) -> str:
    """A run that the first release saved has our names as plain strings."""
    is_ours = run.study.kind in _NAMED_BY_US or text == AS_IT_IS
    return known(text) if is_ours and isinstance(text, str) else _text(text)


def points_table(run: StudyRun, *, brief: bool = False) -> tuple[list[str], list[list[str]]]:
    """A comparison's ranking, or a row for each point. A heading that starts with `>` is of numbers."""
    (headings, rows), named = findings.table(run, notation(), brief=brief), len(run.axes)
    texts = [[*(_place(run, cell) for cell in row[:named]), *map(_text, row[named:])] for row in rows]
    return [">" * (at > named) + known(each) for at, each in enumerate(headings)], texts


def builds_table(run: StudyRun) -> tuple[list[str], list[list[str]]]:
    headings, rows = findings.builds(run, notation())
    labels = [localised(label) for label in headings[2:]]
    if run.study.kind in _NAMED_BY_US:
        labels = [", ".join(map(known, point.place)) for point in run.points]
    texts = [[_text(row[0]), str(row[1]), *map(_text, row[2:])] for row in rows]
    return [*map(localised, headings[:2]), *(f">{each}" for each in labels)], texts


def differences_table(run: StudyRun) -> tuple[list[str], list[list[str]]]:
    """What each plan builds, with a mark on each size that is above or below the first plan's."""
    headings, rows = findings.builds(run, notation())

    def marked(size: findings.Cell, first: findings.Cell) -> str:
        if isinstance(size, float) and isinstance(first, float) and differs(size, first):
            return f"{'▲' if size > first else '▼'} {_text(size)}"
        return _text(size)

    texts = [[f"{_text(name)} ({unit})", *(marked(size, sizes[0]) for size in sizes)] for name, unit, *sizes in rows]
    return [localised(headings[0]), *(f">{localised(each)}" for each in headings[2:])], texts


def ranges_table(run: StudyRun) -> tuple[list[str], list[list[str]]]:
    headings, rows = alternatives.ranges_table(run, notation())
    return [">" * (at > 2) + localised(each) for at, each in enumerate(headings)], [
        list(map(_text, row)) for row in rows
    ]


def ranges_chart(run: StudyRun) -> Spans:
    chart = alternatives.ranges_chart(run)
    rows = [replace(row, name=localised(row.name), sentence=localised(row.sentence)) for row in chart.rows]
    return replace(chart, title=localised(chart.title), rows=rows, key=list(map(localised, chart.key)))


def _named(bars: Sequence[tuple[str, float]]) -> list[tuple[str, float]]:
    return [(localised(name), value) for name, value in bars]


def charts(run: StudyRun, measure: str | None = None) -> list[Chart]:
    found = []
    for chart in findings.charts(run, measure, notation()):
        if isinstance(chart, Bars):
            chart = replace(chart, rows=[(_place(run, name), _named(bars)) for name, bars in chart.rows])
        elif isinstance(chart, Heat):
            chart = replace(chart, columns=list(map(localised, chart.columns)), rows=list(map(localised, chart.rows)))
        elif isinstance(chart, Lines):
            curves = [replace(curve, name=localised(curve.name)) for curve in chart.curves]
            chart = replace(chart, curves=curves, ticks=[(at, localised(text)) for at, text in chart.ticks])
        found.append(replace(chart, title=localised(chart.title), across=known(chart.across), up=known(chart.up)))
    return found
