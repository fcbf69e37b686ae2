"""Finds out what to change in a case that has no plan, and whether one earns without limit."""

import time
from dataclasses import replace
from pathlib import Path

from solver.arrays import Floats
from solver.case import Case
from solver.case.limits import limits_in_force, with_limits, without_limits
from solver.case.outages import Outage, outages_of
from solver.engine import method
from solver.engine.backends import Request
from solver.engine.outcome import Outcome, Unheard
from solver.engine.problem import SparseProblem
from solver.formulation import Formulation
from solver.formulation.ac.linearisation import LinearisationPoint
from solver.formulation.diagnosis.elastic import ElasticRelaxation, loosest, nearest_voltages
from solver.formulation.diagnosis.outage_shortfalls import OutageShortfalls
from solver.formulation.diagnosis.site_rules import without_each_rule
from solver.formulation.diagnosis.unboundedness import recession_case
from solver.formulation.security.watchlist import Watchlist
from solver.messages import Message, joined
from solver.results.presentation import diagnosis
from solver.run.protocol import TRY_ANOTHER, Update
from solver.run.rounds import formulated
from solver.run.side_searches import until_secure
from solver.tuning import run as tuning

NO_PLAN = Message("No plan can keep every limit of the case.")
_NO_TIME = Message(
    "There was no time to find out which limit is at fault. Raise time_limit_s, or clear limits one by one."
)


class Reasons:
    def __init__(self, case: Case, request: Request, scratch: Path) -> None:
        self._case, self._request, self._scratch = case, request, scratch
        self._ran_out = False
        # Under ac, that of the model which had no plan.
        self.point = LinearisationPoint()
        # The outages that that model held.
        self.watchlist = Watchlist()

    def _search(self, problem: SparseProblem) -> Outcome:
        request = replace(
            self._request,
            gap=tuning.DIAGNOSIS_GAP,
            deadline=min(self._request.deadline, time.monotonic() + tuning.DIAGNOSIS_SEARCH_S),
        )
        # These problems have another shape than the case's own, so a wish for decomposition does not carry over.
        is_direct = self._case.settings.method == "direct"
        outcome = method.search(problem, request, Unheard(), self._scratch, "direct" if is_direct else "auto")
        self._ran_out |= outcome.status in ("out of time", "failed")
        return outcome

    def of_unbounded_profit(self) -> list[str]:
        if (far := recession_case(self._case)) is None:
            return []

        def attempt(watchlist: Watchlist) -> tuple[Formulation, Floats | None]:
            formulation, problem = formulated(far, watchlist=watchlist)
            return formulation, self._search(problem).x

        formulation, x = until_secure(attempt, Watchlist())
        return [] if x is None else diagnosis.explain_endless(far, formulation.plan(x))

    def of_no_plan(self) -> Update:
        case = self._case
        limits = limits_in_force(case)
        free = without_limits(case).with_settings(cvar_weight=0)
        imbalance = ElasticRelaxation(free, self.point)
        outcome = self._search(imbalance.problem)
        if outcome.x is None:
            reasons = diagnosis.explain_storage(case) if outcome.status == "infeasible" else []
        else:
            reasons = diagnosis.explain_imbalance(case, imbalance.short_mw(outcome.x))
            if (short_mvar := imbalance.short_mvar(outcome.x)) is not None and short_mvar.any():
                reasons += self._of_voltages(free) + diagnosis.explain_reactive(case, short_mvar)
            reasons += self._of_site_rules(free) if reasons else []
            of_reserves = diagnosis.explain_reserves(case, imbalance.reserve_short_mw(outcome.x))
            if of_reserves and not reasons:
                asked = [
                    name
                    for name in ("reserve_largest_unit_mw", "reserve_demand_share", "reserve_down_share")
                    if getattr(case.settings, name)
                ]
                of_reserves += self._nearest_values(free, asked)
            reasons = (reasons + of_reserves) or self._of_outages(free) or self._nearest_values(case, limits)
        if self._ran_out:
            reasons.append(diagnosis.NOT_THE_LEAST if reasons else _NO_TIME)
        if reasons or outcome.x is None:
            return Update(explanation=(NO_PLAN, *reasons), end="finished")
        doubt = Message(
            "The solver {solver} called the case infeasible, but then kept every limit.", solver=self._request.solver
        )
        return Update(infeasible=False, explanation=(joined([doubt, TRY_ANOTHER]),), end="finished")

    def _of_outages(self, case: Case) -> list[str]:
        """Any shortfall under some outages is one under all, so what was found stands if the time runs out."""
        short_mw: dict[Outage, Floats] = {}
        deadline = time.monotonic() + tuning.DIAGNOSIS_SEARCH_S

        def attempt(watchlist: Watchlist) -> tuple[Formulation, Floats | None]:
            nonlocal short_mw
            elastic = OutageShortfalls(case, self.point, watchlist)
            if (x := self._search(elastic.problem).x) is not None:
                short_mw = elastic.short_mw(x)
            return elastic.formulation, None if short_mw and time.monotonic() > deadline else x

        if outages_of(case):
            until_secure(attempt, Watchlist(states=self.watchlist.states))
        return diagnosis.explain_outages(case, short_mw)

    def _of_site_rules(self, case: Case) -> list[str]:
        """Each of a microgrid's rules that is enough to lift on its own."""
        found, ran_out = [], self._ran_out
        for freed, sentence in without_each_rule(case):
            imbalance = ElasticRelaxation(freed, self.point)
            if (x := self._search(imbalance.problem).x) is not None and imbalance.is_balanced(x):
                found.append(sentence)
        # The amounts that were found before do not depend on these searches.
        self._ran_out = ran_out
        return found

    def _of_voltages(self, case: Case) -> list[str]:
        point, voltage_pu = self.point, None
        for _ in range(tuning.DIAGNOSIS_VOLTAGE_ROUNDS):
            formulation, problem = nearest_voltages(case, point)
            if (x := self._search(problem).x) is None:
                break
            flows = formulation.flows(x)
            point, voltage_pu = replace(point, flows=flows, sides=point.moved_to(flows, 1, 1).sides), flows.bus_u**0.5
        return [] if voltage_pu is None else diagnosis.explain_voltages(case, voltage_pu)

    def _nearest(self, case: Case, setting: str) -> float | None:
        """The value nearest to the user's that works, or None if none does or the user's own does."""
        reached = 0.0

        def attempt(watchlist: Watchlist) -> tuple[Formulation, Floats | None]:
            nonlocal reached
            formulation, problem, value_at = loosest(case, setting, self.point, watchlist)
            if (x := self._search(problem).x) is not None:
                reached = value_at(float(problem.weighted.cost @ x))
            return formulation, x

        _, x = until_secure(attempt, self.watchlist)
        return None if x is None else diagnosis.workable(case, setting, reached)

    def _nearest_values(self, case: Case, settings: list[str]) -> list[str]:
        """Each setting that is enough to change on its own; or else a set of changes that work together."""
        alone = {name: value for name in settings if (value := self._nearest(case, name)) is not None}
        if alone or len(settings) < 2:
            return diagnosis.explain_limits(case, alone, together=False)
        together: dict[str, float] = {}
        for at, name in enumerate(settings):
            later = dict.fromkeys(settings[at + 1 :])
            if (value := self._nearest(with_limits(case, {**together, **later}), name)) is not None:
                together[name] = value
        return diagnosis.explain_limits(case, together, together=True)
