"""Inputs that are valid, but that the model does not take as their author is likely to mean them."""

from collections.abc import Iterator, Sequence

import numpy as np

from solver.arrays import Floats
from solver.case import economics
from solver.case.assets import Asset, Generator, Storage
from solver.case.case import Case
from solver.case.problems import Place, Problem, warning
from solver.case.validation.fields import LARGEST
from solver.case.validation.labels import label, sentence_label
from solver.messages import Message, Power, Share

# The last year's demand may be this many times the horizon's mean, or this share of today's, without a warning.
MOST_OVER_THE_MEAN = 1.25
LEAST_OF_TODAY = 0.98

_EACH_YEAR = Message("Set costing to lifetime to plan for each year at its own demand.")


def check(case: Case) -> Iterator[Problem]:
    yield from _only_the_last_year(case)
    yield from _reserve_below_the_largest_unit(case)
    tables: list[Sequence[Asset]] = [case.generators, case.storage, case.lines]
    for assets in tables:
        yield from _life_of_what_exists(case, assets)
        yield from _om_of_what_exists(case, assets)


def yearly_peaks_mw(case: Case) -> tuple[list[int], Floats]:
    """The rows of Demands whose growth can be worked out, and their peaks as [row, year of the horizon]."""
    years = case.settings.horizon_years
    rows = [
        index
        for index, demand in enumerate(case.demands)
        if 0 < (demand.peak_mw or 0) <= LARGEST and -1 < demand.growth <= 1
    ]
    if not rows or not 1 <= years <= 200:
        return [], np.zeros((0, 0))
    today_mw = np.array([case.demands[index].peak_mw for index in rows])
    growth = np.array([case.demands[index].growth for index in rows])
    return rows, today_mw[:, None] * (1 + growth[:, None]) ** np.linspace(1, years, round(years))


def _only_the_last_year(case: Case) -> Iterator[Problem]:
    years = case.settings.horizon_years
    rows, peak_mw = yearly_peaks_mw(case)
    if not rows or case.settings.costing == "lifetime":
        return
    today_mw = np.array([case.demands[index].peak_mw for index in rows])
    growth = np.array([case.demands[index].growth for index in rows])
    last_mw, mean_mw = peak_mw[:, -1].sum(), peak_mw.sum(axis=0).mean()
    if last_mw > MOST_OVER_THE_MEAN * mean_mw:
        yield warning(
            Place("Demands", rows[growth.argmax()], "growth"),
            Message(
                "Only year {years:g} is planned for, when demand is {factor:.3g} times today's. "
                "Every earlier year is costed at that demand too, so the plan may build too much too soon.",
                years=years,
                factor=last_mw / today_mw.sum(),
            ),
            _EACH_YEAR
            + " "
            + Message("To see what pays at first, solve again with a lower horizon_years, or run the study Horizons."),
        )
    share_left = peak_mw[:, -1] / today_mw
    if share_left.min() < LEAST_OF_TODAY:
        index = rows[share_left.argmin()]
        yield warning(
            Place("Demands", index, "growth"),
            Message(
                "Only year {years:g} is planned for, when {item} has fallen to {share:.3g} of today's. "
                "The plan may be too small to serve the years before.",
                years=years,
                item=label(case.demands[index]),
                share=Share(share_left.min()),
            ),
            _EACH_YEAR + " " + Message("To size the plan for today's demand, set growth to 0."),
        )


def _reserve_below_the_largest_unit(case: Case) -> Iterator[Problem]:
    reserve_mw = case.settings.reserve_largest_unit_mw
    units = [unit for unit in case.generators if case.is_committed(unit) and unit.existing_mw + case.most_new(unit) > 0]
    if not reserve_mw or not units:
        return
    largest = max(units, key=lambda unit: unit.unit_mw or 0)
    if reserve_mw < (largest.unit_mw or 0):
        yield warning(
            Place("Settings", None, "reserve_largest_unit_mw"),
            Message(
                "The reserve of {reserve:g} is smaller than one unit of {item}, {unit:g}. "
                "A unit may hold the reserve for its own loss, so the plan may not survive its trip.",
                reserve=Power(reserve_mw),
                item=label(largest),
                unit=Power(largest.unit_mw or 0),
            ),
            Message(
                "To cover the loss of any unit, set reserve_largest_unit_mw to {unit_mw:g}.",
                unit_mw=largest.as_entered("unit_mw"),
            ),
        )


def _life_of_what_exists(case: Case, assets: Sequence[Asset]) -> Iterator[Problem]:
    years = case.settings.horizon_years
    worn_out = (
        (index, asset)
        for index, asset in enumerate(assets)
        if asset.sizing.existing > 0 and 0 < (asset.lifetime_years or years) < years and not _retires(case, asset)
    )
    # One warning for a sheet, however many rows are alike.
    for index, asset in list(worn_out)[:1]:
        remedy = Message(
            "If it must be replaced, give it a row of its own, with its size in {build}.",
            build=asset.size_field("build").mention,
        )
        if isinstance(asset, Generator | Storage) and case.settings.costing == "lifetime":
            remedy = Message("If it wears out within the horizon, enter its retire_year.")
        elif isinstance(asset, Generator | Storage):
            remedy += " " + Message("Or set costing to lifetime, and enter its retire_year.")
        if isinstance(asset, Generator | Storage) and asset.om_share and not economics.fixed_om_per_unit(asset):
            remedy += " " + _om_remedy(asset)
        yield warning(
            Place(asset.sheet, index, "lifetime_years"),
            Message(
                "{item} has a life of {lifetime_years:g} years, which applies only to what is added. "
                "What exists serves all {years:g} years, is never bought again, and pays no om_share.",
                item=sentence_label(asset),
                lifetime_years=asset.lifetime_years,
                years=years,
            ),
            remedy,
        )


def _om_remedy(plant: Generator | Storage) -> Message:
    return Message("Enter the yearly cost of what exists as {column}.", column=plant.size_field("fixed_om_per").mention)


def _retires(case: Case, asset: Asset) -> bool:
    return case.settings.costing == "lifetime" and getattr(asset, "retire_year", None) is not None


def _om_of_what_exists(case: Case, assets: Sequence[Asset]) -> Iterator[Problem]:
    unpaid = (
        (index, asset)
        for index, asset in enumerate(assets)
        if asset.sizing.existing > 0 and asset.om_share and asset.sizing.way == "none" and asset.sizing.build is None
    )
    for index, asset in list(unpaid)[:1]:
        remedy = Message(
            "The fixed O&M of what exists changes no plan, but it is missing from the total cost. Add it to that."
        )
        if isinstance(asset, Generator | Storage):
            remedy = _om_remedy(asset)
        yield warning(
            Place(asset.sheet, index, "om_share"),
            Message("The om_share of {item} is unused, because it applies only to what is added.", item=label(asset)),
            remedy,
        )
