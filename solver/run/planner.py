"""One solve from start to end: search in rounds, then price the plan, or explain why there is none."""

import logging
import math
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from solver.arrays import Floats
from solver.case import Case, Horizon, Timeline
from solver.case.outages import outages_of
from solver.engine import method
from solver.engine.backends import Request, SolverName
from solver.engine.outcome import GRACE_S, Outcome, Unheard
from solver.formulation import Formulation
from solver.formulation.security.watchlist import Watchlist
from solver.formulation.system.policy import has_limit_on_a_year
from solver.messages import Message, joined
from solver.results.audit import audit
from solver.results.needed_sizes import with_needed_sizes
from solver.run.audit_check import AuditCheck
from solver.run.incumbent import Incumbent
from solver.run.limits_check import TrialLimitsCheck
from solver.run.power_flow_check import PowerFlowCheck
from solver.run.pricing import Pricing
from solver.run.protocol import OUT_OF_TIME, TRY_ANOTHER, SolveJob, Update
from solver.run.reasons import NO_PLAN, Reasons
from solver.run.rounds import Check, RoundSpec, fitted, formulated, solve_check_refine
from solver.run.security_check import SecurityCheck
from solver.run.side_searches import until_secure
from solver.run.solve_log import logged
from solver.tuning import run as tuning
from solver.version import __version__

log = logging.getLogger(__name__)

AUTO_SOLVER: SolverName = "highs"


def plan_case(job: SolveJob, tell: Callable[[Update], None], scratch: Path) -> None:
    """Solve a case that passes `check`, and tell of every better plan and bound. The last update has `end`."""

    def tell_with_needed_sizes(update: Update) -> None:
        # A condition may ask for more than is needed.
        plan = with_needed_sizes(job.case, update.plan) if update.plan and not job.conditions else update.plan
        tell(replace(update, plan=plan))

    with logged(tell_with_needed_sizes) as tell_and_log:
        _plan(job, tell_and_log, scratch)


def _plan(job: SolveJob, tell: Callable[[Update], None], scratch: Path) -> None:
    case, settings = job.case, job.case.settings
    solver = AUTO_SOLVER if settings.solver == "auto" else settings.solver
    request = Request(solver, gap=settings.mip_gap, deadline=time.monotonic() + (settings.time_limit_s or math.inf))
    _log_case(case)
    tell(Update(stage=Message("Building the model"), solver=solver))

    reasons = Reasons(case, request, scratch)
    if unbounded := reasons.of_unbounded_profit():
        tell(Update(unbounded=True, explanation=tuple(unbounded), end="finished"))
        return

    plan_check = PowerFlowCheck(case, request, tell, scratch) if settings.network == "ac" else AuditCheck(case, tell)
    first = RoundSpec(case=case, request=request, start=job.start, conditions=job.conditions)
    checks: list[Check] = [plan_check, TrialLimitsCheck(case, job.conditions)]
    security = SecurityCheck(tell)
    if outages_of(case):
        checks.insert(0, security)
    last = solve_check_refine(first, checks, scratch)
    outcome = last.outcome
    tell(Update(method=outcome.method, method_reason=outcome.method_reason))

    if outcome.status == "infeasible":
        if isinstance(plan_check, PowerFlowCheck):
            reasons.point = plan_check.final_point
        reasons.watchlist = security.watchlist
        tell(
            Update(
                stage=Message("Finding out why there is no plan"),
                infeasible=True,
                bound=-math.inf,
                explanation=(NO_PLAN,),
            )
        )
        tell(reasons.of_no_plan() if job.diagnose else Update(end="finished"))
        return

    explanation = list(last.explanation)
    if outcome.status == "failed":
        explanation.append(
            joined(
                [
                    Message("The solver {solver} failed: {detail}.", solver=outcome.solver, detail=outcome.detail),
                    TRY_ANOTHER,
                ]
            )
        )
    elif outcome.status == "out of time":
        explanation.append(OUT_OF_TIME)
    tell(Update(bound=outcome.bound, solver=outcome.solver, explanation=tuple(explanation)))
    if last.incumbent:
        _finish(job, last.incumbent, outcome, replace(request, deadline=request.deadline + GRACE_S), tell, scratch)
    tell(Update(end="out of time" if outcome.status == "out of time" else "finished"))


def _log_case(case: Case) -> None:
    settings, timeline = case.settings, Timeline(case)
    tables = ("buses", "demands", "generators", "storage", "lines", "markets", "capacitors")
    counts = [f"{table} {len(case.rows(table))}" for table in tables if case.rows(table)]
    counts += [
        f"scenarios {len(timeline.scenarios)}",
        f"periods {len(timeline.period_names)}",
        f"steps {timeline.steps}",
    ]
    if settings.costing == "lifetime":
        horizon = Horizon(case)
        counts += [f"stages {len(horizon.stages)}", f"groups of years {len(horizon.groups)}"]
    stated = ("network", "security", "unit_commitment", "solver", "method", "mip_gap", "time_limit_s")
    log.info("Gridwright %s. The case has %s.", __version__, ", ".join(counts))
    log.info("Settings: %s.", ", ".join(f"{name} {getattr(settings, name)}" for name in stated))


def _finish(
    job: SolveJob, found: Incumbent, outcome: Outcome, request: Request, tell: Callable[[Update], None], scratch: Path
) -> None:
    """The long-run prices can take as long as the search did, so the plan is handed over before them."""
    settings = job.case.settings
    has_yearly_limit = has_limit_on_a_year(found.formulation.model)
    if settings.cvar_weight >= tuning.ALL_RISK_WEIGHT and has_yearly_limit and settings.network != "ac":
        tell(Update(stage=Message("Running the other scenarios")))
        found = _cheapest_outside_the_tail(found, request, scratch)
        tell(Update(plan=found.plan))

    tell(Update(stage=Message("Working out prices")))
    pricing = Pricing(found, request.deadline, outcome.cuts)
    plan = replace(found.plan, shadow_prices=pricing.shadow_prices())
    if job.prices:
        plan = replace(plan, prices=pricing.short_run(outcome.block_duals if outcome.x is found.x else None))
    else:
        log.info("The buses' prices were not asked for.")
    tell(Update(plan=plan if plan.prices or plan.shadow_prices else None, is_final=True))

    if plan.prices and job.long_run:
        tell(Update(stage=Message("Working out long-run prices")))
        tell(Update(plan=replace(plan, prices=pricing.with_long_run(plan.prices))))


def _cheapest_outside_the_tail(found: Incumbent, request: Request, scratch: Path) -> Incumbent:
    """With the sizes and the CVaR held, share the yearly limits out for the least expected cost."""
    case, problem = found.formulation.model.case, found.problem
    held, conditions = found.formulation.contingencies.watchlist, found.formulation.conditions

    def attempt(watchlist: Watchlist) -> tuple[Formulation, Floats | None]:
        nonlocal problem
        formulation, problem = (
            (found.formulation, problem) if watchlist is held else formulated(case, None, watchlist, conditions)
        )
        least_mean = formulation.with_least_mean(problem, fitted(found.x, problem))
        return formulation, method.search(least_mean, request, Unheard(), scratch, "direct").x

    formulation, x = until_secure(attempt, held)
    if x is None:
        return found
    plan = formulation.plan(x)
    if audit(case, plan) or plan.costs.expected >= found.plan.costs.expected:
        return found
    return Incumbent(formulation, problem, x, plan)
