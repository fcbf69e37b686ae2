"""A size that costs nothing can be anything above what the plan uses. It is reported as the least that serves."""

import bisect
import math
from dataclasses import dataclass, replace

import numpy as np

from solver.arrays import Floats, FrozenMap
from solver.case import Asset, Case, Generator, Horizon, Line, Storage, Timeline, economics, quantities
from solver.case.outages import outages_of
from solver.case.vintages import charges
from solver.results.analysis import flows, summary
from solver.results.analysis.power_flow import power_flow
from solver.results.audit import audit
from solver.results.plan import Plan, Vintage
from solver.results.screening import OutageScreen
from solver.results.years import each_year

# Under `ac` a rating keeps the room that the model's polygon gives up, which also covers the full flow's difference.
AC_ROOM = 1.01
# Each size that is found by bisection takes a dozen audits.
MOST_SIZES_TO_BISECT = 6


def with_needed_sizes(case: Case, plan: Plan) -> Plan:
    """The same operation at the same cost. A smaller size is taken only if the audit accepts it."""
    oversized = [asset for asset in case.assets if plan.new_size[asset.name] > 0 and _free_years(case, asset)]
    if not oversized:
        return plan
    trimmed = plan
    for asset in oversized:
        trimmed = _trimmed(case, trimmed, asset)
    if trimmed is not plan and audit(case, trimmed):
        trimmed = plan
        refused = []
        for asset in oversized:
            if audit(case, tried := _trimmed(case, trimmed, asset)):
                refused.append(asset)
            else:
                trimmed = tried
        if case.settings.security == "corrective":
            for asset in refused[:MOST_SIZES_TO_BISECT]:
                trimmed = _bisected(case, trimmed, asset)
    if trimmed is not plan and plan.ac_check:
        check = replace(power_flow(case, trimmed), is_settled=plan.ac_check.is_settled)
        trimmed = replace(trimmed, ac_check=check)
    return trimmed


def _free_years(case: Case, asset: Asset) -> list[int]:
    """The stages in which a smaller size would cost the same, and leave the network's physics alone."""
    is_circuits = isinstance(asset, Line) and asset.module_mw and case.adds_circuits(asset)
    if is_circuits or economics.fixed_om_per_unit(asset) or not isinstance(asset, Generator | Storage | Line):
        return []
    pays_by_module = isinstance(asset, Line) and asset.module_mw and economics.fixed_capex(asset)
    pays_by_size = bool(economics.capex_per_unit(asset) or pays_by_module)
    if pays_by_size and not any(stage.capex_factor(asset) == 0 for stage in case.stages):
        return []
    horizon = Horizon(case)
    chosen = (year for year in horizon.stage_years if year not in horizon.size_pins(asset))
    return [year for year in chosen if not pays_by_size or _is_a_gift(case, horizon, asset, year)]


def _is_a_gift(case: Case, horizon: Horizon, asset: Asset, year: int) -> bool:
    """Whether capex factors of 0 make a vintage free, with its renewals."""
    return horizon.is_lifetime and charges(case, horizon, asset, year).total == 0


def _bisected(case: Case, plan: Plan, asset: Asset) -> Plan:
    """What a redispatch needs has no formula. This is the least size of three digits that the audit accepts."""
    planned = plan.new_size[asset.name]
    decades = 10.0 ** (math.floor(math.log10(planned)) + np.arange(-6, -1))
    sizes = [float(f"{size:.3g}") for size in np.outer(decades, np.arange(100, 1000)).ravel() if size < planned]
    least = bisect.bisect_left(sizes, True, key=lambda size: not audit(case, _trimmed(case, plan, asset, size)))
    return plan if least == len(sizes) else _trimmed(case, plan, asset, sizes[least])


def _trimmed(case: Case, plan: Plan, asset: Asset, at_least: float = -math.inf) -> Plan:
    years = [(year_case, year_plan) for _, year_case, year_plan in each_year(case, plan)]
    if isinstance(asset, Storage):
        return _trimmed_store(case, plan, asset, years, at_least)
    if isinstance(asset, Generator):
        needed = [_generator_need_mw(*year, case.generators.index(asset)) for year in years]
    elif isinstance(asset, Line):
        needed = [_line_need_mw(*year, asset) for year in years]
    else:
        return plan
    return _resized(case, plan, asset, [max(size, at_least) for size in needed])


def _resized(case: Case, plan: Plan, asset: Asset, needed: list[float]) -> Plan:
    """With the smallest sizes that give each group of years the new size that it needs. The earliest is cut first."""
    horizon = Horizon(case)
    before = {each.year: each.size for each in plan.vintages if each.name == asset.name}
    before = before or {horizon.first_year: plan.new_size[asset.name]}
    sizes = dict(before)
    for year in (year for year in before if year in _free_years(case, asset)):
        least = 0.0
        for group in (group for group in horizon.groups if horizon.serves(asset, year, group)):
            shares = {each: horizon.working_share(asset, each, group) for each in sizes}
            others = [each for each in sizes if each != year and horizon.serves(asset, each, group)]
            least = max(
                least, (needed[group.index] - sum(sizes[each] * shares[each] for each in others)) / shares[year]
            )
        # To build nothing would save a fixed cost, and that is the search's to decide.
        must_stay = bool(economics.fixed_capex(asset)) and not _is_a_gift(case, horizon, asset, year)
        sizes[year] = _smallest_allowed(case, asset, least, sizes[year], must_stay=must_stay)
    if sizes == before:
        return plan

    rate = asset.discharge_rate if isinstance(asset, Storage) else None

    def resized(vintage: Vintage) -> Vintage:
        size = sizes[vintage.year]
        return replace(vintage, size=size, power_mw=vintage.power_mw if rate is None else rate * size)

    vintages = [resized(each) if each.name == asset.name else each for each in plan.vintages]
    new_size = sum(sizes.values())
    return replace(
        plan,
        new_size=FrozenMap({**plan.new_size, asset.name: new_size}),
        new_power_mw=FrozenMap({**plan.new_power_mw, **({} if rate is None else {asset.name: rate * new_size})}),
        vintages=tuple(each for each in vintages if each.size > 0 or each.power_mw > 0),
    )


def _smallest_allowed(case: Case, asset: Asset, needed: float, planned: float, *, must_stay: bool) -> float:
    """The smallest size that the asset allows and that is at least `needed`, if that is less than `planned`."""
    sizing, noise = asset.sizing, 1e-7 * quantities.typical_mw(case)
    if needed <= noise:
        size = planned if must_stay else 0.0
    elif sizing.options:
        size = min((option for option in sizing.allowed_options if option >= needed - noise), default=math.inf)
    elif sizing.module:
        size = math.ceil((needed - noise) / sizing.module) * sizing.module
    else:
        size = needed
    return planned if size >= planned - noise else float(size)


def _line_need_mw(case: Case, plan: Plan, line: Line) -> float:
    index, dispatch = case.lines.index(line), plan.dispatch
    peak_mw = float(np.abs(dispatch.flow_mw[index]).max())
    if not case.obeys_kirchhoff(line):
        return peak_mw - line.existing_mw
    if not plan.new_size[line.name]:
        return 0.0
    if plan.ac_check:
        if not np.isfinite(plan.ac_check.loading[index]).all():
            return math.inf
        checked_mva = float(plan.ac_check.loading[index].max()) * flows.rating_mva(plan, line)
        peak_mw = AC_ROOM * max(checked_mva, float(np.hypot(dispatch.flow_mw[index], dispatch.flow_mvar[index]).max()))
    each_mw = peak_mw / flows.circuits(plan, line)
    if case.settings.security == "preventive":
        each_mw = max(each_mw, _highest_after_outages_mw(case, plan, index) / case.emergency_rating(line))
    return each_mw - line.existing_mw * line.uprate


def _highest_after_outages_mw(case: Case, plan: Plan, index: int) -> float:
    """On one circuit of a line."""
    screen, highest_mw = OutageScreen(case, plan, tolerance_mw=0.0), 0.0
    for outage in filter(screen.can_happen, outages_of(case)):
        if remaining := screen.factors.circuits[index] - (outage.index == index):
            highest_mw = max(highest_mw, float(np.abs(screen.flows_mw(outage, np.array([index]))).max() / remaining))
    return highest_mw


def _generator_need_mw(case: Case, plan: Plan, index: int) -> float:
    """Beyond what exists."""
    unit, dispatch, timeline = case.generators[index], plan.dispatch, Timeline(case)
    if case.is_committed(unit):
        return float(dispatch.online_units[index].max()) * (unit.unit_mw or 0) - unit.existing_mw
    used_mw = dispatch.generation_mw[index] + _row_or_zero(dispatch.generator_up_mw, index)
    available = quantities.availability(case, timeline)[index]
    needed_mw = float((used_mw / np.where(available > 0, available, np.inf)).max())
    if len(dispatch.generation_mvar):
        needed_mw = max(
            needed_mw, float(np.hypot(dispatch.generation_mw[index], dispatch.generation_mvar[index]).max())
        )
    return needed_mw - unit.existing_mw


def _trimmed_store(case: Case, plan: Plan, store: Storage, years: list[tuple[Case, Plan]], at_least: float) -> Plan:
    """The level at which a store cycles is arbitrary too, so each period is lowered as far as it can go."""
    index = case.storage.index(store)
    needs = [_store_need(*year, index) for year in years]
    if (smaller := _resized(case, plan, store, [max(need.new_mwh, at_least) for need in needs])) is plan:
        return plan
    shifts_mwh = [
        need.base_soc * summary.total_size(year_plan, year_case.storage[index]) - need.base_mwh
        for need, (_, year_case, year_plan) in zip(needs, each_year(case, smaller), strict=True)
    ]
    energies_mwh = plan.dispatch.energy_mwh.copy()
    energies_mwh[index] += np.concatenate(shifts_mwh, axis=-1)
    return replace(smaller, dispatch=replace(plan.dispatch, energy_mwh=energies_mwh))


@dataclass(frozen=True, eq=False)
class _StoreNeed:
    """`base_mwh` is the level that sits at the share `base_soc` of the size, whatever the size."""

    new_mwh: float
    base_mwh: Floats
    base_soc: float


def _store_need(case: Case, plan: Plan, index: int) -> _StoreNeed:
    store, dispatch, timeline = case.storage[index], plan.dispatch, Timeline(case)
    up_mw, down_mw = _row_or_zero(dispatch.storage_up_mw, index), _row_or_zero(dispatch.storage_down_mw, index)
    energy_mwh, net_mw = dispatch.energy_mwh[index], dispatch.discharge_mw[index] - dispatch.charge_mw[index]
    lowest_mwh = energy_mwh - up_mw * timeline.hours / store.discharge_efficiency
    highest_mwh = energy_mwh + down_mw * timeline.hours * store.charge_efficiency

    if store.self_discharge:
        base_mwh, base_soc = np.zeros_like(energy_mwh), 0.0
    elif store.initial_soc is not None:
        base_mwh, base_soc = energy_mwh[:, timeline.last_steps][:, timeline.period_of_step], store.initial_soc
    else:
        base_mwh = np.minimum.reduceat(lowest_mwh, timeline.first_steps, axis=1)[:, timeline.period_of_step]
        base_soc = store.min_soc
    charge_rate = store.discharge_rate if store.charge_rate is None else store.charge_rate
    needs_and_shares = (
        (highest_mwh - base_mwh, 1 - base_soc),
        (base_mwh - lowest_mwh, base_soc - store.min_soc),
        (np.maximum(net_mw + up_mw, dispatch.discharge_mw[index]), store.discharge_rate or 0),
        (np.maximum(down_mw - net_mw, dispatch.charge_mw[index]), charge_rate or 0),
    )
    needed_mwh = max((float(need.max()) / share for need, share in needs_and_shares if share > 0), default=math.inf)
    return _StoreNeed(needed_mwh - store.existing_mwh, base_mwh, base_soc)


def _row_or_zero(values: Floats, index: int) -> Floats:
    """A case without reserves has no rows of them."""
    return values[index] if len(values) else np.zeros(1)
