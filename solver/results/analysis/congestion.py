"""The lines that reach their limits, and what those limits cost.

A limit's shadow price is what one more MW of it would save in a step. It follows from the nodal prices:

    a controlled line, or an AC line on no loop    (1 - loss) * price where it arrives - price where it leaves
    AC lines on loops, with susceptances b         at each bus, sum of b * (price difference - shadow price) = 0

On a loop, one full line sets prices apart across lines that are not full, too. So the difference of prices across it
is less than its shadow price, and would rank it wrongly. Only a full line has a shadow price, in its flow's direction.

Where several limits bind at once, many sets of prices fit the plan, and a shadow price is only the most that one more
MW could save. The commonest such case is put right: a line out of an area whose cheap plants are at their limits too.

A line's rent is its shadow price times its flow. Without losses, those of all the lines add up to what demand would pay
at the nodal prices, less what supply would earn. It is no cost, and may be far more than ending the congestion saves.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solver.arrays import Bools, Floats
from solver.case import Asset, Case, Line, Timeline, YearGroup, quantities, topology
from solver.case.outages import outages_of
from solver.results.analysis import flows
from solver.results.analysis.headroom import Headroom, islands_in_service
from solver.results.analysis.summary import drawn_mw, place_of, total_size
from solver.results.plan import Plan
from solver.results.screening import OutageScreen
from solver.results.years import each_year

# Shadow prices are approximate if they leave more than this share of the price differences unexplained.
_UNEXPLAINED = 0.01
# A difference below this share of the highest price is rounding.
_PRICE_NOISE = 1e-6
# A bus is dark when this share of its demand is unserved.
_ALL = 0.999999
_FULL_AFTER_OUTAGE = 0.999


@dataclass(frozen=True, kw_only=True)
class CongestedLine:
    """Expected values for one year of `group`, in that year's money. Without prices, both amounts are None.

    `worth_per_mw` is the most that one more MW of limit would save in the year, with the line's reactance unchanged.
    It `is_approximate` where losses, voltages, outages or a substation's limit also set the prices apart.
    With `after_outage`, the limit and the hours are those after that loss, and prices cannot value them.
    """

    name: str
    where: str
    group: YearGroup
    limit_mw: float
    is_in_mva: bool
    hours: float
    worth_per_mw: float | None
    rent: float | None
    is_approximate: bool = False
    after_outage: str = ""


def congested_lines(case: Case, plan: Plan) -> list[CongestedLine]:
    """One for each line and group of years in which it is ever full, by their rents and then their hours."""
    # Long-run prices let these grow, so they are never at a limit.
    is_long_run = plan.prices is not None and plan.prices.is_long_run
    growing = [asset for asset in case.assets if is_long_run and asset.sizing.way == "free"]
    years = each_year(case, plan) if case.lines else []
    found = [row for year in years for row in (*_of_year(*year, growing), *_after_outages(*year))]
    return sorted(found, key=lambda row: (-(row.rent or 0.0), -row.hours))


def _of_year(group: YearGroup, case: Case, plan: Plan, growing: Sequence[Asset]) -> list[CongestedLine]:
    timeline, is_full = Timeline(case), flows.is_full(case, flows.loading(case, plan))
    hours = timeline.yearly_mean(is_full.astype(float))
    if not hours.any():
        return []
    worth_per_mw, doubtful = None, set[int]()
    if plan.prices:
        shadow_per_mwh, doubtful = _shadow_prices(case, plan, plan.prices.per_mwh, is_full)
        most_per_mwh = _most_saved_per_mwh(case, plan, plan.prices.per_mwh, shadow_per_mwh, growing)
        worth_per_mw = timeline.yearly_mean(np.minimum(shadow_per_mwh, most_per_mwh)).tolist()
    substations, rows = {bus.name for bus in case.substations}, []
    for index in np.flatnonzero(hours).tolist():
        line, limit_mw = case.lines[index], flows.transfer_limit_mw(case, plan, case.lines[index])
        is_in_mva, worth = flows.is_in_mva(case, line), worth_per_mw[index] if worth_per_mw else None
        is_approximate = is_in_mva or index in doubtful or bool(substations & {line.from_bus, line.to_bus})
        is_approximate |= case.settings.security != "none"
        rows.append(
            CongestedLine(
                name=line.name,
                where=place_of(line),
                group=group,
                limit_mw=limit_mw,
                is_in_mva=is_in_mva,
                hours=float(hours[index]),
                worth_per_mw=worth,
                rent=None if worth is None else worth * limit_mw,
                is_approximate=bool(worth) and is_approximate,
            )
        )
    return rows


def _after_outages(group: YearGroup, case: Case, plan: Plan) -> list[CongestedLine]:
    """Under N-1 security these are what hold the flows back. Each line has the outage that fills it for longest."""
    if not (outages := [outage for outage in outages_of(case) if outage.circuit]):
        return []
    timeline, screen = Timeline(case), OutageScreen(case, plan, tolerance_mw=0.0)
    moment_h, worst = np.outer(timeline.probabilities, timeline.yearly_hours).ravel(), dict[int, CongestedLine]()
    for outage in filter(screen.can_happen, outages):
        limits_mw, lines = screen.limits_mw(outage), screen.stressed_lines(outage, _FULL_AFTER_OUTAGE)
        lines = lines[limits_mw[lines] > 0]
        is_full = np.abs(screen.flows_mw(outage, lines)) >= _FULL_AFTER_OUTAGE * limits_mw[lines, None]
        for index, hours in zip(lines.tolist(), (is_full @ moment_h).tolist(), strict=True):
            if hours > (worst[index].hours if index in worst else 0.0):
                worst[index] = CongestedLine(
                    name=case.lines[index].name,
                    where=place_of(case.lines[index]),
                    group=group,
                    limit_mw=float(limits_mw[index]),
                    is_in_mva=False,
                    hours=hours,
                    worth_per_mw=None,
                    rent=None,
                    after_outage=outage.in_words,
                )
    return list(worst.values())


def _shadow_prices(case: Case, plan: Plan, price_per_mwh: Floats, is_full: Bools) -> tuple[Floats, set[int]]:
    """[line, scenario, step], and the lines whose shadow prices do not explain the nodal prices."""
    start_per_mwh = price_per_mwh[quantities.bus_numbers(case, [line.from_bus for line in case.lines])]
    end_per_mwh = price_per_mwh[quantities.bus_numbers(case, [line.to_bus for line in case.lines])]
    arriving = quantities.per_asset([1.0 if case.obeys_kirchhoff(line) else 1 - line.loss for line in case.lines])
    is_forward, noise = plan.dispatch.flow_mw > 0, _PRICE_NOISE * float(np.abs(price_per_mwh).max())
    shadow = np.where(is_forward, arriving * end_per_mwh - start_per_mwh, arriving * start_per_mwh - end_per_mwh)

    doubtful = set[int]()
    if looped := _on_loops(case, plan):
        by_moment = (len(looped), -1)
        direction = (np.where(is_forward, 1.0, -1.0) * is_full)[looped].reshape(by_moment)
        rise_per_mwh = (end_per_mwh - start_per_mwh)[looped].reshape(by_moment)
        of_loops, is_doubtful = _of_loops(case, plan, looped, rise_per_mwh, direction)
        shadow[looped] = of_loops.reshape(-1, *shadow.shape[1:])
        doubtful = {index for index, is_so in zip(looped, is_doubtful.tolist(), strict=True) if is_so}
    return np.where(is_full & (shadow > noise), shadow, 0.0), doubtful


def _most_saved_per_mwh(
    case: Case, plan: Plan, price_per_mwh: Floats, shadow_per_mwh: Floats, growing: Sequence[Asset]
) -> Floats:
    """[line, scenario, step]. More over an area's only line must come from its spare plant, or from its demand."""
    most_per_mwh, headroom = np.full(shadow_per_mwh.shape, np.inf), Headroom(case, plan)
    # With any of these, an area may find power in another step or in a new plant.
    elastic = {store.bus for store in case.storage if total_size(plan, store) > 0}
    elastic |= {demand.bus for demand in case.demands if demand.flexible_share}
    for asset in growing:
        elastic |= {asset.from_bus, asset.to_bus} if isinstance(asset, Line) else {asset.bus}
    for index in np.flatnonzero(shadow_per_mwh.any(axis=(1, 2))).tolist():
        line, islands = case.lines[index], islands_in_service(case, plan, without=index)
        arriving = 1.0 if case.obeys_kirchhoff(line) else 1 - line.loss
        for start, end, sign in ((line.from_bus, line.to_bus, 1), (line.to_bus, line.from_bus, -1)):
            area = next(island for island in islands if start in island)
            if end in area or area & elastic:
                continue
            shedding = [
                each.unserved_cost for each in case.demands if each.bus in area and each.unserved_cost is not None
            ]
            cost_per_mwh = np.minimum(headroom.least_cost_per_mwh(area), min(shedding, default=np.inf))
            saved_per_mwh = (arriving * price_per_mwh[case.bus_index[end]] - cost_per_mwh).clip(min=0)
            is_sent = sign * plan.dispatch.flow_mw[index] > 0
            most_per_mwh[index, is_sent] = saved_per_mwh[is_sent]
    return most_per_mwh


def _on_loops(case: Case, plan: Plan) -> list[int]:
    """The AC lines in service that lie on a loop of such lines."""
    lines = {
        at: line for at, line in enumerate(case.lines) if case.obeys_kirchhoff(line) and flows.circuits(plan, line)
    }
    if len(lines) < 2:
        return []
    is_looped = topology.on_loops([line.from_bus for line in lines.values()], [line.to_bus for line in lines.values()])
    return [at for at, is_so in zip(lines, is_looped.tolist(), strict=True) if is_so]


def _of_loops(
    case: Case, plan: Plan, looped: list[int], rise_per_mwh: Floats, direction: Floats
) -> tuple[Floats, Bools]:
    """Both arrays are [line, moment]. `direction` is 1 or -1 where a line is full, and else 0."""
    from scipy.optimize import nnls  # Slow to load, and seldom needed.

    # [bus, line]: 1 at a line's end and -1 at its start, and then that times its susceptance.
    incidence, lines = np.zeros((len(case.buses), len(looped))), [case.lines[at] for at in looped]
    for column, line in enumerate(lines):
        incidence[[case.bus_index[line.from_bus], case.bus_index[line.to_bus]], column] = -1, 1
    weighted = incidence * [flows.circuits(plan, line) / quantities.reactance_pu(case, line) for line in lines]
    of_a_dearer_bus, is_dark = -weighted @ incidence.T, _is_dark(case, plan).reshape(len(case.buses), -1)

    shadow, (unexplained, to_explain) = np.zeros(direction.shape), np.zeros((2, len(looped)))
    # Moments in which the same lines are full, and the same buses dark, share their equations.
    alike: dict[bytes, list[int]] = {}
    for moment in np.flatnonzero(direction.any(axis=0) & rise_per_mwh.any(axis=0)).tolist():
        key = direction[:, moment].astype(np.int8).tobytes() + is_dark[:, moment].tobytes()
        alike.setdefault(key, []).append(moment)
    for moments in alike.values():
        full, targets = np.flatnonzero(direction[:, moments[0]]), weighted @ rise_per_mwh[:, moments]
        matrix = np.hstack(
            [weighted[:, full] * direction[full, moments[0]], of_a_dearer_bus[:, is_dark[:, moments[0]]]]
        )
        # The least-norm answer shares a price equally among like circuits that fill together.
        found = np.linalg.lstsq(matrix, targets, rcond=None)[0]
        for at in np.flatnonzero(found.min(axis=0) < -_PRICE_NOISE * np.abs(found).max(axis=0)).tolist():
            found[:, at] = nnls(matrix, targets[:, at])[0]
        shadow[np.ix_(full, np.array(moments))] = found[: len(full)]
        unexplained[full] += np.abs(targets - matrix @ found).max(axis=0).sum()
        to_explain[full] += np.abs(targets).max(axis=0).sum()
    return shadow, unexplained > _UNEXPLAINED * to_explain


def _is_dark(case: Case, plan: Plan) -> Bools:
    """[bus, scenario, step]: where none of a bus's demand is served.

    Its price is then that of leaving more unserved. Power fed in there may be worth more, by an amount to be found.
    """
    buses = quantities.bus_numbers(case, [demand.bus for demand in case.demands])
    asked_mw, short_mw = (
        topology.sum_by_zone(mw, buses, len(case.buses)) for mw in (drawn_mw(case, plan), plan.dispatch.unserved_mw)
    )
    return (short_mw > 0) & (short_mw >= _ALL * asked_mw)
