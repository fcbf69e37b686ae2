"""Stages and settings that are valid under lifetime costing, but would mislead."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from solver.case.case import Case
from solver.case.editing import named_columns
from solver.case.horizon import Horizon
from solver.case.problems import Place, Problem, warning
from solver.case.profiles import FUEL_COLUMNS
from solver.case.settings import Settings
from solver.case.stages import CAPEX_COLUMNS, FACTORS, Stage
from solver.case.validation.features import is_candidate
from solver.case.validation.stages import sound_horizon
from solver.case.validation.traps import MOST_OVER_THE_MEAN, yearly_peaks_mw
from solver.messages import Message, Share, either

# Running each group at its highest year may add this share to the horizon's demand without a warning.
MOST_ADDED_BY_GROUPS = 0.1
# A factor from here on is more likely a percentage, or the value itself.
SUSPECT_FACTOR = 20

_REPEAT_IT = Message("A blank cell does not repeat the one above. Enter the value that is meant in each stage.")


def check(case: Case) -> Iterator[Problem]:
    if not (horizon := sound_horizon(case)):
        return
    if case.settings.discount_rate == 0:
        yield warning(
            Place(Settings.sheet, None, "discount_rate"),
            Message(
                "The discount_rate is 0, so money counts the same in every year, and waiting to build saves little."
            ),
            Message("Enter the real yearly rate, such as 0.08."),
        )
    yield from _chances_to_build(case, horizon)
    yield from _groups_too_long(case, horizon)
    yield from _suspect_factors(case)
    yield from _factors_that_lapse(case)
    yield from _policies_that_lapse(case, horizon)
    yield from _prices_of_nothing(case)


def _chances_to_build(case: Case, horizon: Horizon) -> Iterator[Problem]:
    if all(asset.sizing.way in ("none", "pinned") for asset in case.assets):
        return
    open_years = [year for stage, year in zip(horizon.stages, horizon.stage_years, strict=True) if stage.build]
    rows, peak_mw = yearly_peaks_mw(case)
    if not open_years:
        yield warning(
            Place(Stage.sheet, 0, "build"),
            Message("No stage may build, so the plan can choose none of the candidates."),
            Message("Set build to yes in at least one stage."),
        )
    elif len(open_years) == 1 and rows:
        total_mw = peak_mw.sum(axis=0)[open_years[0] - horizon.first_year :]
        if total_mw[-1] > MOST_OVER_THE_MEAN * total_mw.mean():
            yield warning(
                Place("Demands", max(rows, key=lambda index: case.demands[index].growth), "growth"),
                Message(
                    "All is built in year {year}, for a demand that is {factor:.3g} times as high by the end. "
                    "Building in steps may cost less.",
                    year=open_years[0],
                    factor=total_mw[-1] / total_mw[0],
                ),
                Message("Add stages that build, such as one every 5 years."),
            )


def _groups_too_long(case: Case, horizon: Horizon) -> Iterator[Problem]:
    rows, peak_mw = yearly_peaks_mw(case)
    if not rows:
        return
    as_run = sum(
        len(group.years) * peak_mw[:, group.start_t : group.end_t].max(axis=1).sum() for group in horizon.groups
    )
    if (added := as_run / np.sum(peak_mw) - 1) > MOST_ADDED_BY_GROUPS:
        yield warning(
            Place(Settings.sheet, None, "year_step"),
            Message(
                "Each group of years is run at the demand of its highest year, which adds {share:.2g} to the "
                "horizon's demand, and so to its running costs.",
                share=Share(added),
            ),
            Message("Lower year_step. With 1, each year has its own demand."),
        )


def _factors_of(stage: Stage) -> dict[str, float]:
    named = {
        kind.prefix + name: factor
        for kind in (FUEL_COLUMNS, CAPEX_COLUMNS)
        for name, factor in getattr(stage, kind.field)
    }
    return {name: getattr(stage, name) for name in FACTORS} | named


def _suspect_factors(case: Case) -> Iterator[Problem]:
    warned: set[str] = set()
    for index, stage in enumerate(case.stages):
        for column, factor in _factors_of(stage).items():
            if factor >= SUSPECT_FACTOR and column not in warned:
                warned.add(column)
                yield warning(
                    Place(Stage.sheet, index, column),
                    Message(
                        "In {year}, {column} multiplies by {factor:g}.",
                        year=stage.name,
                        column=Stage.column(column).mention,
                        factor=factor,
                    ),
                    Message("It is a factor, not a percentage or an amount: for 20% less, enter 0.8."),
                )


def _factors_that_lapse(case: Case) -> Iterator[Problem]:
    warned: set[str] = set()
    for index, (above, stage) in enumerate(pairwise(case.stages), 1):
        stated = _factors_of(stage)
        for column, factor in _factors_of(above).items():
            # A fuel's 1 is held as a blank, so only a capex is known to be blank.
            if column.startswith(CAPEX_COLUMNS.prefix) and factor != 1 and column not in {*stated, *warned}:
                warned.add(column)
                yield warning(
                    Place(Stage.sheet, index, column),
                    Message(
                        "The {column} of {year} is blank, so the factor of {factor:g} ends then.",
                        column=Stage.column(column).mention,
                        year=stage.name,
                        factor=factor,
                    ),
                    _REPEAT_IT,
                )


def _policies_that_lapse(case: Case, horizon: Horizon) -> Iterator[Problem]:
    """A budget for the first stage alone is common, but a cap on emissions that ends is not."""
    for column in ("co2_price", "co2_cap_t", "min_renewable_share", "max_unserved_share"):
        if case.settings.is_set(column):
            continue
        for index, (above, stage) in enumerate(pairwise(horizon.stages), 1):
            if getattr(stage, column) is None and getattr(above, column) not in (None, getattr(case.settings, column)):
                message = Message(
                    "The {column} of {year} is blank, so there is none from then on.",
                    column=Stage.column(column).mention,
                    year=stage.name,
                )
                yield warning(Place(Stage.sheet, index, column), message, _REPEAT_IT)
                break


def _prices_of_nothing(case: Case) -> Iterator[Problem]:
    named = dict.fromkeys(name for stage in case.stages for name, _ in stage.capex_factors)
    if not named:
        return
    rated = {name for stage in case.stages for name, _ in stage.power_pins}
    bought = [row for row in (*case.assets, *case.substations) if is_candidate(row) or row.name in rated]
    used = {row.name for row in bought} | {getattr(row, "technology", None) for row in bought}
    for name in (name for name in named_columns.owners(case, CAPEX_COLUMNS) if name in named and name not in used):
        yield warning(
            Place(Stage.sheet, None, CAPEX_COLUMNS.prefix + name),
            Message(
                "The column '{column}' is unused, because nothing of that name can be built.",
                column=either(workbook=CAPEX_COLUMNS.prefix + name, window=CAPEX_COLUMNS.column(name).label),
            ),
            Message("Name the candidate whose price changes, or its technology."),
        )
