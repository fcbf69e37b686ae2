"""A controller's table and a ride-through's charts in the reader's language, for the window and the report."""

from dataclasses import replace
from typing import TypeVar

from solver.results.control.check import ControllerCheck
from solver.results.presentation.charts import Chart
from solver.results.presentation.controller_table import comparison
from ui.common.language import localised, notation, number, tr

Drawn = TypeVar("Drawn", bound=Chart)


def comparison_headings() -> list[str]:
    return ["", ">" + tr("Optimum"), ">" + tr("Controller"), ">" + tr("Difference"), tr("Unit")]


def comparison_rows(check: ControllerCheck) -> list[list[str]]:
    return [
        [
            localised(row.label),
            number(row.optimum),
            number(row.controller),
            "+" * (row.difference > 0) + number(row.difference),
            localised(row.unit),
        ]
        for row in (each.in_notation(notation()) for each in comparison(check))
    ]


def in_the_readers_language(chart: Drawn) -> Drawn:
    return replace(chart, title=localised(chart.title), across=localised(chart.across), up=localised(chart.up))
