"""Which outages a plan does not survive, and which of those the next model should hold."""

from collections.abc import Sequence

import numpy as np

from solver.arrays import Bools, Floats
from solver.case import Case, quantities
from solver.case.outages import Outage
from solver.formulation.security.watchlist import Flowgate, Watchlist
from solver.results.plan import Plan
from solver.results.screening import OutageScreen
from solver.results.years import each_year
from solver.tuning import run as tuning


def unmet(case: Case, plan: Plan, outages: Sequence[Outage], held: Watchlist, has_flowgates: Bools) -> Watchlist:
    """What to add to the watchlist of the plan's model. It is empty if the plan survives all that is not yet `held`."""
    tolerance_mw = tuning.SCREENING_TOLERANCE * quantities.typical_mw(case)
    found, nearly_full = Watchlist(), Watchlist()
    for group, year_case, year_plan in each_year(case, plan):
        year = _Year(OutageScreen(year_case, year_plan, tolerance_mw), plan, year_plan, group.index, tolerance_mw)
        possible = list(filter(year.screen.can_happen, outages))
        if has_flowgates[year.steps.start]:
            gates = tuple(gate for gate in year.worst_flowgates(possible) if gate not in held.flowgates)
            found |= Watchlist(tuple(filter(year.breaks, gates)))
            nearly_full |= Watchlist(gates)
        else:
            found |= year.states(possible, held, is_corrective=case.settings.security == "corrective")
    # A row is cheap and a round is not. So if there must be another, it also gets the flowgates that may break next.
    return found | nearly_full if found else found


class _Year:
    """One group of years. Its screen has moments, where a watchlist has [scenario, step] of all the groups."""

    def __init__(self, screen: OutageScreen, plan: Plan, year_plan: Plan, group: int, tolerance_mw: float) -> None:
        self.screen, self._tolerance_mw = screen, tolerance_mw
        self._shape, steps = plan.dispatch.flow_mw.shape[1:], year_plan.dispatch.flow_mw.shape[-1]
        self.steps = slice(group * steps, (group + 1) * steps)

    def _spread(self, moments: Bools) -> Bools:
        chosen = np.zeros(self._shape, dtype=bool)
        chosen[:, self.steps] = moments.reshape(len(chosen), -1)
        return chosen

    def _is_new(self, held: Bools | None) -> Bools:
        return np.ones(self.screen.moments, dtype=bool) if held is None else ~held[:, self.steps].ravel()

    def states(self, outages: Sequence[Outage], held: Watchlist, *, is_corrective: bool) -> Watchlist:
        """A state is large, so each moment gets only its worst few. Surviving those often mends the others."""
        excess_mw = np.zeros((len(outages), self.screen.moments))
        for number, outage in enumerate(outages):
            is_new = self._is_new(held.states.get(outage))
            if is_corrective:
                excess_mw[number] = self.screen.excess_after_redispatch_mw(outage, is_new)
            else:
                excess_mw[number] = self.screen.overload_mw(outage) * is_new
        rank = np.argsort(np.argsort(-excess_mw, axis=0, kind="stable"), axis=0)
        chosen = (excess_mw > self._tolerance_mw) & (rank < tuning.STATES_A_MOMENT)
        return Watchlist(states={each: self._spread(at) for each, at in zip(outages, chosen, strict=True) if at.any()})

    def breaks(self, gate: Flowgate) -> bool:
        flow_mw = gate.sign * self.screen.flows_mw(gate.outage, np.array([gate.line]))
        return bool(flow_mw.max() > self.screen.limits_mw(gate.outage)[gate.line] + self._tolerance_mw)

    def worst_flowgates(self, outages: Sequence[Outage]) -> list[Flowgate]:
        """Those that are nearly full in some moment, and are then the worst for their line."""
        screen = self.screen
        shape = len(screen.factors.circuits), screen.moments
        worst_mw, culprit = np.full(shape, -np.inf), np.zeros(shape, dtype=np.int64)
        for number, outage in enumerate(outages):
            lines = screen.stressed_lines(outage, tuning.WATCHED_FROM_LOADING)
            flow_mw, limit_mw = screen.flows_mw(outage, lines), screen.limits_mw(outage)[lines, None]
            excess_mw: Floats = np.abs(flow_mw) - limit_mw
            is_worse = (excess_mw > worst_mw[lines]) & (np.abs(flow_mw) > tuning.WATCHED_FROM_LOADING * limit_mw)
            worst_mw[lines] = np.where(is_worse, excess_mw, worst_mw[lines])
            # One number holds both the outage and the direction.
            culprit[lines] = np.where(is_worse, (number + 1) * np.sign(flow_mw), culprit[lines])
        return [
            Flowgate(outages[abs(code) - 1], line, 1 if code > 0 else -1)
            for line, codes in enumerate(culprit)
            for code in np.unique(codes[codes != 0]).tolist()
        ]
