"""The cases of a comparison, and the one base case that all their plans are measured against."""

import itertools
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from solver.case import Asset, Case, Horizon, base_case
from solver.case.problems import EditError
from solver.case.validation.stages import is_pinned
from solver.messages import Message, joined
from solver.results.analysis import finance
from solver.results.plan import BaseCase
from solver.results.result import Result
from solver.studies import pinning, requirements
from solver.studies.compare.forcing import MustBuild, all_or_nothing
from solver.studies.compare.kinds import AssetKind, Ticks, is_committed_to, refusal_of
from solver.studies.jobs import Job

BASE_CASE, NOTHING_NEW = Message("Base case"), Message("Nothing new")
_FORCED = Message("{allowed}, which must build {forced}")


def label_of(kinds: Iterable[AssetKind]) -> str:
    return joined([kind.label for kind in kinds], " + ") or NOTHING_NEW


def is_forced(place: tuple[str, ...]) -> bool:
    """Whether a point is a combination's second solve, in which it must build what it was only allowed."""
    return isinstance(place[0], Message) and place[0].template == _FORCED.template


def jobs_of(case: Case, ticks: Ticks) -> list[Job]:
    """The base case comes first, whether or not it is a combination. The others follow from the widest down.

    Last come those that are forced to build. They need a solve only where the combination's best plan does not.
    """
    if refusal := refusal_of(len(ticks.compared)):
        raise EditError(refusal)
    jobs = list(_combinations(case, ticks))
    base = next((job for job in jobs if _is_the_base(case, ticks, job)), None)
    base = base or _job(BASE_CASE, _as_base(case), None)
    return [base, *(job for job in jobs if job is not base), *_forced(case, ticks, jobs)]


def _forced(case: Case, ticks: Ticks, combinations: Sequence[Job]) -> Iterator[Job]:
    """Each combination with its all-or-nothing kinds built in any stage, and the widest with each built at once."""

    def forced(job: Job, what: str, musts: Iterable[MustBuild]) -> Job:
        return replace(job, place=(_FORCED.filled(allowed=job.place[0], forced=what),), must_build=tuple(musts))

    musts = {kind: MustBuild.of(case, kind) for kind in all_or_nothing(case, ticks.compared)}
    for job in combinations:
        allowed = [kind for kind in musts if kind.names.isdisjoint(job.left_out or ())]
        if allowed and not job.answer:
            yield forced(job, label_of(allowed), map(musts.__getitem__, allowed))
    first_year = Horizon(case).first_year
    for kind, must in musts.items():
        at_once = must.in_year(first_year)
        if at_once.purchases and at_once != must and not combinations[0].answer:
            yield forced(combinations[0], Message("{name} in {year}", name=kind.label, year=first_year), [at_once])


def _combinations(case: Case, ticks: Ticks) -> Iterator[Job]:
    for count in range(len(ticks.compared), -1, -1):
        for allowed in itertools.combinations(ticks.compared, count):
            left_out = [*ticks.never, *(kind for kind in ticks.compared if kind not in allowed)]
            names = frozenset(name for kind in left_out for name in kind.names)
            yield _job(label_of([*ticks.always, *allowed]), _without(case, names), names)


def _job(label: str, case: Case, left_out: frozenset[str] | None) -> Job:
    """A pinned row that requires what is left out rules out every plan, with no solve."""
    reasons = tuple(requirements.unmet(case))
    answer = Result(case=case, status="infeasible", explanation=reasons) if reasons else None
    return Job((label,), case, left_out=left_out, answer=answer)


def _without(case: Case, names: Collection[str]) -> Case:
    rows = [pinning.forbidden(asset) for asset in case.assets if asset.name in names]
    return pinning.without_stage_pins(pinning.with_assets(case, rows), names)


def _is_the_base(case: Case, ticks: Ticks, job: Job) -> bool:
    offered = {name for kind in (*ticks.compared, *ticks.always, *ticks.never) for name in kind.names}
    in_the_base = base_case.candidates(case)
    if any(base_case.is_pinned_in_the_plan_only(case, asset) for asset in in_the_base):
        return False
    allowed = offered - set(job.left_out or ()) | {row.name for row in case.assets if is_committed_to(case, row)}
    return allowed == {asset.name for asset in in_the_base}


def _as_base(case: Case) -> Case:
    """The base case with all the case's rows, so that it opens like any other plan."""
    unbuilt = base_case.with_nothing_built(case)
    kept = {asset.name: asset for asset in unbuilt.assets if asset.in_base_case}

    def in_the_base(asset: Asset) -> Asset:
        row = kept.get(asset.name) or pinning.forbidden(asset)
        return row if is_pinned(row) else row.replace(build_year=None)

    return pinning.with_assets(case.replace(stages=unbuilt.stages), map(in_the_base, case.assets))


def base_of(results: Sequence[Result | None]) -> Result | None:
    """The first point's; or within its gap, a cheaper plan that the base case could build as well."""
    first = results[0]
    if first is None or first.plan is None:
        return first
    others = {id(each): each for each in results[1:]}.values()
    alike = [each for each in others if each and each.plan and finance.is_its_own_base(each.case, each.plan)]
    return min([first, *alike], key=lambda each: each.objective or 0.0)


class SharedBase:
    """Gives every plan of a comparison the same base case, as soon as that is known."""

    def __init__(self) -> None:
        self._source: Result | None = None
        self._base: BaseCase | None = None

    def given_to(self, results: Sequence[Result | None]) -> list[Result | None]:
        """Points that shared a result still do."""
        self._follow(results)
        measured = {
            id(each): replace(each, plan=replace(each.plan, base_case=self._base))
            for each in results
            if each and each.plan and each.plan.base_case is not self._base
        }
        return [measured.get(id(each), each) for each in results]

    def _follow(self, results: Sequence[Result | None]) -> None:
        source, first = base_of(results), results[0]
        if source is None or first is None or (self._source and self._source.is_of_same_solve(source)):
            return
        self._source = source
        if source.plan and first.bound is not None:
            doubt = max(source.plan.objective - first.bound, 0.0)
            self._base = finance.as_base(source.case, source.plan, doubt)
        elif source.status == "infeasible":
            self._base = BaseCase(costs=None)
