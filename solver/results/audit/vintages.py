"""Audit of what each stage builds, and of what is then in service."""

import math
from collections.abc import Iterator

from solver.case import Asset, Bus, Line, Storage
from solver.results.audit import sizes
from solver.results.audit.evidence import Evidence, Violation
from solver.results.audit.years import Lifetime
from solver.results.plan import Vintage


def malformed(lifetime: Lifetime) -> Iterator[Violation]:
    seen = set()
    for vintage in lifetime.plan.vintages:
        is_known = vintage.name in lifetime.rows and vintage.year in lifetime.stages
        is_number = all(0 <= value < math.inf for value in (vintage.size, vintage.power_mw, vintage.capex))
        if not (is_known and is_number) or (vintage.name, vintage.year) in seen:
            yield Violation("shape", f"'{vintage.name}' of {vintage.year} is not one vintage of an asset and a stage.")
        seen.add((vintage.name, vintage.year))
    costs = lifetime.plan.costs
    scenarios_by_group = {account: list(map(len, yearly)) for account, yearly in costs.running_by_group.items()}
    if scenarios_by_group != dict.fromkeys(costs.running, [len(costs.probabilities)] * len(lifetime.groups)):
        yield Violation("shape", "The plan does not give each running cost for every group of years and scenario.")


def check(evidence: Evidence, lifetime: Lifetime) -> Iterator[Violation]:
    plan = evidence.plan
    for name, row in lifetime.rows.items():
        own = {vintage.year: vintage for vintage in plan.vintages if vintage.name == name}
        total, total_mw = sum(each.size for each in own.values()), sum(each.power_mw for each in own.values())
        what = f"Over all the stages, the new size of '{name}'"
        yield from evidence.equal("vintage_sum", what, plan.new_size[name], total)
        what = f"Over all the stages, the new rating of '{name}'"
        yield from evidence.equal("vintage_sum", what, plan.new_power_mw.get(name, 0.0), total_mw)
        for year in lifetime.stages:
            vintage = own.get(year, Vintage(name=name, year=year, size=0.0))
            yield from _size(evidence, lifetime, row, vintage)
            yield from _power(evidence, lifetime, row, vintage)
        if not isinstance(row, Bus):
            yield from _in_service(evidence, lifetime, row)


def _may_build(lifetime: Lifetime, row: Asset | Bus, year: int) -> bool:
    return lifetime.stages[year].build and (row.earliest_year is None or row.earliest_year <= year)


def _pin(lifetime: Lifetime, asset: Asset, year: int, of_the_row: float | None, field: str) -> float | None:
    """The row's own pin holds in its build_year, and leaves nothing for the other stages."""
    if of_the_row is None:
        return dict(getattr(lifetime.stages[year], field)).get(asset.name)
    return of_the_row if year == (lifetime.start if asset.build_year is None else asset.build_year) else 0.0


def _size(evidence: Evidence, lifetime: Lifetime, row: Asset | Bus, vintage: Vintage) -> Iterator[Violation]:
    what = f"The size that {vintage.year} adds to '{row.name}'"
    pin = None if isinstance(row, Bus) else _pin(lifetime, row, vintage.year, row.sizing.build, "pins")
    if pin is None and not _may_build(lifetime, row, vintage.year):
        yield from evidence.equal("stage_allowed", what, vintage.size, 0)
    elif not isinstance(row, Bus):
        yield from sizes.check_addition(evidence, row, what, vintage.size, pin)


def _power(evidence: Evidence, lifetime: Lifetime, row: Asset | Bus, vintage: Vintage) -> Iterator[Violation]:
    what = f"The rating that {vintage.year} adds to '{row.name}'"
    if not isinstance(row, Storage):
        yield from evidence.equal("power_size", what, vintage.power_mw, 0)
    elif row.discharge_rate is not None:
        yield from evidence.equal("power_size", what, vintage.power_mw, row.discharge_rate * vintage.size)
    elif (pin := _pin(lifetime, row, vintage.year, row.build_mw, "power_pins")) is not None:
        yield from evidence.equal("power_size", what, vintage.power_mw, pin)
    elif not (row.sizing.most_new and _may_build(lifetime, row, vintage.year)):
        yield from evidence.equal("power_size", what, vintage.power_mw, 0)


def _in_service(evidence: Evidence, lifetime: Lifetime, asset: Asset) -> Iterator[Violation]:
    stated, settings = asset.sizing, evidence.case.settings
    is_ac_line = isinstance(asset, Line) and asset.kind == "ac" and settings.network != "transport"
    is_one_circuit = is_ac_line and not (stated.module or (isinstance(asset, Line) and asset.uprate))
    for group in lifetime.groups:
        serving, when = lifetime.serving(asset.name, group), f"In {group.years[0]}"
        if stated.build is None and stated.max_new is not None:
            what, size = f"{when}, the new size of '{asset.name}' in service", sum(each.size for each in serving)
            yield from evidence.within("size_in_service", what, size, 0, stated.max_new)
        if (stated.options or is_one_circuit) and sum(each.size > 0 for each in serving) > 1:
            yield Violation("one_in_service", f"{when}, '{asset.name}' has several new options or circuits in service.")
        if isinstance(asset, Storage) and asset.max_power_mw is not None and asset.sizes_power:
            existing_mw = 0.0 if lifetime.has_retired(asset, group) else asset.existing_mw
            what, new_mw = f"{when}, the new rating of '{asset.name}'", sum(each.power_mw for each in serving)
            yield from evidence.within("power_size", what, new_mw, 0, max(asset.max_power_mw - existing_mw, 0))
