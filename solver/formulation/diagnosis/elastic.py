"""Elastic relaxations of a case with no plan: they find what is missing, and the nearest value of a limit that works.

They relax the tightened model, which has a plan exactly when the case has one. A slack proves no cost, and none of the
other objectives rewards getting rid of energy, so all that is added here leaves the tightenings in force.
"""

from collections.abc import Callable, Collection
from dataclasses import replace

import numpy as np

from solver.arrays import Floats, Ints
from solver.case import Case
from solver.case.quantities import per_asset
from solver.engine.builder import Term
from solver.engine.families import each_step, once
from solver.engine.problem import Role, SparseProblem
from solver.formulation.ac.linearisation import LinearisationPoint
from solver.formulation.assemble import Formulation
from solver.formulation.model import Model
from solver.formulation.security.watchlist import Watchlist
from solver.formulation.tightening.declarations import ALL_THREE
from solver.tuning.model import WEIGHT_ELSEWHERE, WEIGHT_OF_REACTIVE, WEIGHT_OF_RESERVE, WIDEST_VOLTAGES_PU


class ElasticRelaxation:
    """Each bus may be short or in surplus, and reserve may be short, as little as can be."""

    def __init__(self, case: Case, point: LinearisationPoint | None = None) -> None:
        self.formulation = Formulation(case, point)
        self._model = model = self.formulation.model
        self._costs: list[Term] = []
        must_serve = {demand.bus for demand in case.demands if demand.unserved_cost is None}
        must_run = {unit.bus for unit in case.generators if unit.must_run}
        self._short = self._relax_balance("shortfall", 1, usual_buses=must_serve)
        self._surplus = self._relax_balance("surplus", -1, usual_buses=must_run)
        self._reserve = {direction: self._relax_reserve(direction) for direction in model.reserve_rows}
        self._reactive = []
        if self.formulation.network:
            self._reactive = [self._relax_reactive("shortfall_mvar", 1), self._relax_reactive("surplus_mvar", -1)]
        self.problem = in_every_scenario(model, [*self._costs, *model.proximal_terms])

    def _relax_balance(self, name: str, sign: int, usual_buses: Collection[str]) -> Ints:
        model, buses = self._model, list(self._model.case.bus_index)
        slack = _add_slack_at_buses(model, name)
        model.supply(buses, sign, slack, allows=ALL_THREE)
        weights = per_asset([1 if bus in usual_buses else WEIGHT_ELSEWHERE for bus in buses])
        self._costs.append((weights * model.timeline.hours, slack))
        return slack

    def _relax_reserve(self, direction: str) -> Ints:
        model, requirements = self._model, self._model.reserve_rows[direction]
        zones = range(1, len(requirements[0]) + 1)
        family = each_step(f"reserve_{direction}_shortfall", zones, allows=ALL_THREE)
        slack = model.builder.operation(len(zones), 0, np.inf, family=family)
        for rows in requirements:
            model.builder.add(rows, (-1, slack), allows=ALL_THREE)
        self._costs.append((WEIGHT_OF_RESERVE * model.timeline.hours, slack))
        return slack

    def _relax_reactive(self, name: str, sign: int) -> Ints:
        slack = _add_slack_at_buses(self._model, name)
        self.formulation.ac.reactive.supply(np.arange(len(slack)), (sign, slack), allows=ALL_THREE)
        self._costs.append((WEIGHT_OF_REACTIVE * self._model.timeline.hours, slack))
        return slack

    def short_mw(self, x: Floats) -> Floats:
        """[bus, scenario, step]; a surplus is negative."""
        return self._beyond_tolerance(x[self._short] - x[self._surplus])

    def is_balanced(self, x: Floats) -> bool:
        slacks = (self._short, self._surplus, *self._reactive, *self._reserve.values())
        return not any(self._beyond_tolerance(x[slack]).any() for slack in slacks)

    def short_mvar(self, x: Floats) -> Floats | None:
        if not self._reactive:
            return None
        short, surplus = self._reactive
        return self._beyond_tolerance(x[short] - x[surplus])

    def reserve_short_mw(self, x: Floats) -> dict[str, Floats]:
        """[reserve zone, scenario, step], for `up` and `down`."""
        return {direction: self._beyond_tolerance(x[slack]) for direction, slack in self._reserve.items()}

    def _beyond_tolerance(self, power_mw: Floats) -> Floats:
        return np.where(np.abs(power_mw) > self.problem.linear.tolerance, power_mw, 0.0)


def _add_slack_at_buses(model: Model, name: str) -> Ints:
    buses = model.case.buses
    return model.builder.operation(len(buses), 0, np.inf, family=each_step(name, buses, allows=ALL_THREE))


def in_every_scenario(model: Model, costs: list[Term]) -> SparseProblem:
    """All blocks weigh the same, because a scenario must be feasible however unlikely it is."""
    problem = model.problem_with_objective(costs, allows=ALL_THREE)
    return replace(problem, block_weights=np.ones_like(problem.block_weights))


def nearest_voltages(case: Case, point: LinearisationPoint) -> tuple[Formulation, SparseProblem]:
    """The problem of keeping the voltages as near to their limits as can be."""
    lower_pu, upper_pu = WIDEST_VOLTAGES_PU
    wide = case.replace(buses=[bus.replace(v_min_pu=lower_pu, v_max_pu=upper_pu) for bus in case.buses])
    formulation = Formulation(wide, replace(point, is_tangent_only=True, margins=(0.0, 0.0)))
    model, reactive = formulation.model, formulation.ac.reactive
    costs: list[Term] = []
    for sign, limit in ((-1, "v_min_pu"), (1, "v_max_pu")):
        violation = _add_slack_at_buses(model, f"{limit}_violation")
        rise_limit = (per_asset([getattr(bus, limit) for bus in case.buses]) ** 2 - 1) * reactive.mw_per_u
        family = each_step(limit, case.buses, allows=ALL_THREE)
        model.builder.at_most(sign * rise_limit, (sign, reactive.rise), (-1, violation), family=family)
        costs.append((1.0, violation))
    return formulation, in_every_scenario(model, costs)


# A problem with its formulation, and what its least cost means as a value of a setting.
_Loosest = tuple[Formulation, SparseProblem, Callable[[float], float]]


def loosest(
    case: Case, limit: str, point: LinearisationPoint | None = None, watchlist: Watchlist | None = None
) -> _Loosest:
    """A problem that gives up as little of a limit as the rest of the case allows. See `Horizon.limit_key`."""
    if limit == "cvar_limit":
        formulation = Formulation(case.with_settings(cvar_limit=None, cvar_weight=1), point, watchlist=watchlist)
        return formulation, formulation.model.problem(), float
    formulation = Formulation(case.with_settings(cvar_weight=0), point, watchlist=watchlist)
    model = formulation.model
    asked = model.timeline.horizon.limit(limit) or 0.0
    slopes = np.concatenate([np.ravel(slope) for _, slope in model.limits[limit]])
    # A floor, such as a reserve, tightens its rows as it rises. It can be given up only as far as 0.
    # But a renewable share of 0 has no row at all, and with losses its row may need less than 0.
    stops_at_zero = not limit.startswith("min_renewable_share")
    is_floor = bool((slopes < 0).any())
    # What is given up is in MW, like every other variable.
    mw_per_unit = float(np.abs(slopes).max(initial=0)) or 1.0
    upper_mw = asked * mw_per_unit if is_floor and stops_at_zero else np.inf
    given_up = model.builder.investment(0, upper_mw, role=Role.AUXILIARY, family=once("given_up", allows=ALL_THREE))
    for rows, slope in model.limits[limit]:
        model.builder.add(rows, (-np.abs(slope) / mw_per_unit, given_up), allows=ALL_THREE)
    problem = model.problem_with_objective([(1, given_up)], allows=ALL_THREE)
    return formulation, problem, lambda given_up_mw: asked + (-given_up_mw if is_floor else given_up_mw) / mw_per_unit
