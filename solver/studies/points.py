"""A study as the cases to solve, and its results."""

import hashlib
import itertools
import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

from solver.arrays import FrozenMap
from solver.case import MODEL_TABLES, Case, CaseError, Horizon, Study, Timeline, check, quantities
from solver.case.case import DRAWING
from solver.case.limits import with_limits
from solver.case.problems import EditError
from solver.case.validation import faults
from solver.messages import Message, joined
from solver.results.plan import Plan, Vintage
from solver.results.result import Result
from solver.studies import stage_effects, views
from solver.studies.alternatives.asking import AlternativesAsked
from solver.studies.alternatives.found import Neighbourhood
from solver.studies.changes import Axis, Variant, number_of, split
from solver.studies.compare import combinations, kinds
from solver.studies.figures import PlanFigures, co2_t
from solver.studies.jobs import Job
from solver.studies.pinning import pinned_to
from solver.version import __version__

MOST_POINTS = 2000
RISK_WEIGHTS = "0; 0.2; 0.4; 0.6; 0.8; 0.99"
CO2_SHARES = "0.8; 0.6; 0.4; 0.2; 0.1"
AS_IT_IS, WITH, WITHOUT = Message("As it is"), Message("with storage"), Message("without storage")
STOCHASTIC = Message("Stochastic plan")
ON_THE_MEAN = Message("Plan for the mean")
MEAN_PLAN = Message("That plan in all scenarios")
FORESEEN = Message("Foreseen: {scenario}")


@dataclass(frozen=True)
class Point:
    """With no `result`, `failure` says why, or is empty for a point that has not run."""

    place: tuple[str, ...]
    result: Result | None = field(default=None, repr=False)
    failure: str = ""

    @property
    def label(self) -> str:
        return joined([each or Message("blank") for each in self.place], ", ")

    @property
    def plan(self) -> Plan | None:
        return self.result.plan if self.result else None

    @cached_property
    def figures(self) -> PlanFigures | None:
        return PlanFigures(self.result.case, self.result.plan) if self.result and self.result.plan else None


@dataclass(frozen=True)
class StudyRun:
    """`key` is the `fingerprint` of the case and the study that it is of. Those of the first release lack that `case`.

    `notes` say what the case's stages do to the study. Only a study of alternatives has a `neighbourhood`.
    """

    study: Study
    key: str
    axes: tuple[str, ...]
    points: tuple[Point, ...]
    case: Case | None = field(default=None, repr=False, compare=False)
    notes: tuple[str, ...] = ()
    neighbourhood: Neighbourhood | None = None

    @property
    def is_finished(self) -> bool:
        if self.neighbourhood:
            return self.neighbourhood.is_finished
        return all(point.result or point.failure for point in self.points)

    @property
    def outdated(self) -> tuple[str, ...]:
        """Why points that an earlier release saved must be solved again."""
        return tuple(dict.fromkeys(reason for point in self.points if point.result for reason in point.result.outdated))

    def work_out_figures(self) -> None:
        """Each point keeps them, so a thread can do this before the window shows them."""
        for figures in {id(point.result): point.figures for point in reversed(self.points)}.values():
            if figures:
                figures.work_out()

    def shares_its_result(self, index: int) -> bool:
        """Whether a combination of a comparison has the result of a wider one, and so took no solve."""
        result = self.points[index].result
        is_shared = result is not None and sum(point.result is result for point in self.points) > 1
        return is_shared and self.study.kind == "compare"

    def is_of(self, case: Case) -> bool:
        return not self.outdated and self.as_run(case) is not None

    def as_run(self, case: Case) -> Case | None:
        """The case with any digits that a spreadsheet has dropped since the run, or None if it differs by more."""
        studies = [each for each in case.studies if each.name == self.study.name]
        if any(fingerprint(case, study) == self.key for study in studies):
            return case
        for exact in self._exact_cases():
            case = case.with_digits_of(exact)
        return case if any(fingerprint(case, study) == self.key for study in studies) else None

    def _exact_cases(self) -> list[Case]:
        if self.case is not None:
            return [self.case]
        # Each point holds the numbers that it did not vary.
        solved = [point.result.case for point in self.points if point.result]
        return solved[:1] + solved[1:][-1:]


def fingerprint(case: Case, study: Study | None = None) -> str:
    """The same for cases that must solve alike, whatever their drawing and titles."""
    tables = {
        table: [row.model_dump(exclude_defaults=True, exclude=set(DRAWING)) for row in case.rows(table)]
        # A table of a later format counts only once it has rows, so that a study saved without it stays current.
        for table, row_type in MODEL_TABLES.items()
        if case.rows(table) or row_type.since_format == 1
    }
    no_model = {"name", "description", "format_version", "hourly_years", "display_units"}
    settings = case.settings.model_dump(exclude_defaults=True, exclude=no_model)
    digest = hashlib.sha256(json.dumps([__version__, tables, settings, study and study.model_dump()]).encode())
    for steps in (case.profiles, case.full_year):
        digest.update(json.dumps([steps.period, list(steps.series)]).encode())
        for values in (steps.hours, *steps.series.values()):
            digest.update(values.tobytes())
    return digest.hexdigest()[:32]


def sizes_as_text(plan: Plan) -> str:
    """A plan's sizes, for `Study.plan`. A staged plan has each purchase's year too."""
    powers = {name: mw for name, mw in plan.new_power_mw.items() if mw}
    sizes: dict[str, object] = {"size": plan.build, "power_mw": powers}
    if plan.vintages:
        sizes["vintages"] = [[each.name, each.year, each.size, each.power_mw] for each in plan.vintages]
    return json.dumps(sizes, ensure_ascii=False)


def jobs_of(case: Case, study: Study) -> tuple[tuple[str, ...], list[Job]]:
    """The axes' titles and the jobs. Raises `CaseError` or `EditError` before anything is solved."""
    axes, jobs, _ = spelt_out(case, study)
    return axes, jobs


def spelt_out(case: Case, study: Study) -> tuple[tuple[str, ...], list[Job], tuple[str, ...]]:
    """What `jobs_of` gives, and the notes on what the case's stages do to the study."""
    if errors := [problem for problem in check(case) if problem.is_error]:
        raise CaseError(errors)
    case, parts = case.replace(studies=()), split(study.vary or "", "|")
    if study.kind in ("sweep", "tornado", "variants") and not parts:
        raise EditError(Message("The study changes nothing. Say what to vary."))
    axes, jobs = _KINDS[study.kind](case, parts, study)
    found = list(itertools.islice(jobs, MOST_POINTS + 1))
    if len(found) > MOST_POINTS:
        raise EditError(Message("The study has over {limit:,} points. Give fewer values.", limit=MOST_POINTS))
    found, notes = _within_horizons(case, found)
    for job in found:
        if job.answer:
            continue
        # A pinned lifetime is run a year at a time, so it need not fit in memory whole.
        is_run_by_year = study.kind == "replay" and job.case.settings.costing == "lifetime"
        problems = faults(job.case) if is_run_by_year else check(job.case)
        if fault := next((problem for problem in problems if problem.is_error), None):
            raise EditError(Message("At {point}: {problem}", point=joined(job.place, ", "), problem=fault.text))
    return axes, found, tuple(dict.fromkeys([*_cautions(study, parts, found), *notes]))


def _within_horizons(case: Case, jobs: list[Job]) -> tuple[list[Job], list[str]]:
    """A point with a shorter horizon than the case's does without the stages that it cuts off."""
    fitted, notes = [], list[str]()
    for job in jobs:
        horizon_years = job.case.settings.horizon_years
        is_shorter = horizon_years < case.settings.horizon_years
        if is_shorter and (beyond := stage_effects.stages_beyond(job.case)):
            note = Message("With horizon_years {count:g}, the stages from {year} on are left out.")
            notes.append(note.filled(count=horizon_years, year=beyond[0].name))
        fitted.append(replace(job, case=stage_effects.within_horizon(job.case)) if is_shorter else job)
    return fitted, notes


def _cautions(study: Study, parts: list[str], jobs: list[Job]) -> list[str]:
    reach: list[tuple[Axis, list[Case]]] = []
    if study.kind == "sweep":
        reach = [(axis, [job.case for job in jobs]) for axis in map(Axis.parse, parts)]
    elif study.kind == "tornado":
        reach = [(axis, [jobs[0].case]) for axis in map(Axis.parse, parts)]
    elif study.kind in ("variants", "replay"):
        for variant in map(Variant.parse, parts):
            reach += [(axis, [job.case for job in jobs if job.place == (variant.name,)]) for axis in variant.axes]
    return [note for axis, cases in reach if (note := stage_effects.caution(axis, cases))]


_Expanded = tuple[tuple[str, ...], Iterator[Job]]


def _sweep(case: Case, parts: list[str], _: Study) -> _Expanded:
    axes = list(map(Axis.parse, parts))
    if len(axes) > 2 or len({axis.target for axis in axes}) < len(axes):
        raise EditError(Message("A sweep has one axis, or two different ones. For more, use a tornado or variants."))

    def at(values: tuple[str, ...]) -> Job:
        changed = case
        for axis, value in zip(axes, values, strict=True):
            changed = axis.apply(changed, value)
        return Job(values, changed)

    return tuple(axis.title for axis in axes), map(at, itertools.product(*(axis.values for axis in axes)))


def _tornado(case: Case, parts: list[str], _: Study) -> _Expanded:
    others = (
        Job((axis.title, value), axis.apply(case, value)) for axis in map(Axis.parse, parts) for value in axis.values
    )
    return (Message("Change"), Message("Value")), itertools.chain([Job((AS_IT_IS, "-"), case)], others)


def _variants(case: Case, parts: list[str], _: Study) -> _Expanded:
    return (Message("Variant"),), (Job((each.name,), each.apply(case)) for each in map(Variant.parse, parts))


def _compare(case: Case, _: list[str], study: Study) -> _Expanded:
    return (Message("May build"),), iter(combinations.jobs_of(case, kinds.ticks_of(case, study.vary)))


def _alternatives(case: Case, _: list[str], study: Study) -> _Expanded:
    """Only its first solve is known beforehand."""
    AlternativesAsked.parse(study.vary).check_for(case)
    return (Message("Plan"),), iter([Job((Message("Plan {number}", number=1),), case)])


def _storage_value(case: Case, _: list[str], __: Study) -> _Expanded:
    if views.without_storage(case) == case:
        raise EditError(Message("The case has no storage but reservoirs, so there is none to value. Add a store."))
    levels = views.levels_of_detail(case).items()
    pairs = (
        (name, how, each)
        for name, level in levels
        for how, each in ((WITHOUT, views.without_storage(level)), (WITH, level))
    )
    return (Message("Level of detail"), Message("Storage")), (Job((name, how), each) for name, how, each in pairs)


def _need_scenarios(case: Case) -> None:
    if len(case.scenarios) < 2:
        raise EditError(Message("This study needs two scenarios or more. Add them in the Scenarios sheet."))


def _uncertainty(case: Case, _: list[str], __: Study) -> _Expanded:
    _need_scenarios(case)
    neutral = case.with_settings(cvar_weight=0, cvar_limit=None)
    jobs = [Job((STOCHASTIC,), neutral), Job((ON_THE_MEAN,), views.in_scenario(neutral, views.MEAN))]
    jobs.append(Job((MEAN_PLAN,), neutral, after=1))
    jobs += [
        Job((FORESEEN.filled(scenario=each.name),), views.in_scenario(neutral, each.name)) for each in case.scenarios
    ]
    return (Message("Plan"),), iter(jobs)


def _risk_frontier(case: Case, parts: list[str], study: Study) -> _Expanded:
    _need_scenarios(case)
    return _sweep(case.with_settings(cvar_limit=None), [f"cvar_weight = {parts[0] if parts else RISK_WEIGHTS}"], study)


def _capped(share: float, case: Case, plan: Plan) -> Case:
    """Each stage's cap is a share of its own highest year, since demand and the plants differ from stage to stage."""
    horizon, emitted_t = Horizon(case), co2_t(case, plan)
    caps_t = {}
    for stage in horizon.stages:
        highest_t = max(float(emitted_t[group.index]) for group in horizon.groups_of(stage))
        caps_t[horizon.limit_key("co2_cap_t", stage)] = max(share * highest_t, 0.0)
    return with_limits(case, caps_t)


def _co2_frontier(case: Case, parts: list[str], _: Study) -> _Expanded:
    if not quantities.has_emissions(case):
        raise EditError(
            Message("Nothing emits, so there is nothing to cap. Enter a co2_t_per_mwh, or a fuel's co2_kg_per_unit.")
        )
    free, jobs = with_limits(case, {"co2_cap_t": None}), []
    for text in Axis.parse(f"share = {parts[0] if parts else CO2_SHARES}").values:
        if (share := number_of(text)) is None or not 0 <= share <= 1:
            raise EditError(
                Message("'{text}' is no share of the uncapped emissions. Give shares from 0 to 1.", text=text)
            )
        jobs.append(Job((text,), free, 0, partial(_capped, share)))
    return (Message("Share of uncapped CO2"),), iter([Job(("1",), free), *jobs])


def _replay(case: Case, parts: list[str], study: Study) -> _Expanded:
    others = {each.name: each.apply(case) for each in map(Variant.parse, parts)}
    if not parts:
        others = {name: views.in_scenario(case, name) for name in Timeline(case).scenario_names if case.scenarios}
        others |= {Message("Full year"): views.at_resolution(case, "full")} if len(case.full_year) else {}
    if not others:
        raise EditError(
            Message("The case has no scenarios to run the plan in. Add variants, such as Dry: Demands.peak_mw *= 1.1.")
        )
    if study.plan is None:
        return (Message("Run in"),), iter(
            [Job((AS_IT_IS,), case), *(Job((name,), each, 0, _pinned_within) for name, each in others.items())]
        )
    try:
        sizes, powers = (
            FrozenMap({name: float(size) for name, size in json.loads(study.plan)[part].items()})
            for part in ("size", "power_mw")
        )
        vintages = [
            Vintage(name=str(name), year=int(year), size=float(size), power_mw=float(power_mw))
            for name, year, size, power_mw in json.loads(study.plan).get("vintages", ())
        ]
    except (ValueError, KeyError, TypeError, AttributeError):
        raise EditError(Message("The study's plan cannot be read. Clear it, or pin a plan again.")) from None
    if unknown := {*sizes, *(each.name for each in vintages)} - {row.name for row in (*case.assets, *case.substations)}:
        raise EditError(
            Message(
                "The pinned plan builds '{name}', which the case no longer has. Pin a plan again.", name=min(unknown)
            )
        )
    # The case itself must have every stage of the plan, though a variant may cut some off.
    jobs = [Job((AS_IT_IS,), pinned_to(case, sizes, powers, vintages))]
    jobs += [Job((name,), _pinned_up_to_the_end(each, sizes, powers, vintages)) for name, each in others.items()]
    return (Message("Run in"),), iter(jobs)


def _pinned_within(case: Case, plan: Plan) -> Case:
    return _pinned_up_to_the_end(case, plan.new_size, plan.new_power_mw, plan.vintages)


def _pinned_up_to_the_end(
    case: Case, sizes: Mapping[str, float], powers_mw: Mapping[str, float], vintages: Sequence[Vintage]
) -> Case:
    """What the plan buys after the case's horizon is left out."""
    horizon = Horizon(case)
    if not (horizon.is_lifetime and vintages):
        return pinned_to(case, sizes, powers_mw, vintages)
    return pinned_to(case, {}, {}, [each for each in vintages if each.year < horizon.end_year])


_KINDS: dict[str, Callable[[Case, list[str], Study], _Expanded]] = {
    "sweep": _sweep,
    "tornado": _tornado,
    "variants": _variants,
    "storage_value": _storage_value,
    "uncertainty": _uncertainty,
    "risk_frontier": _risk_frontier,
    "co2_frontier": _co2_frontier,
    "replay": _replay,
    "compare": _compare,
    "alternatives": _alternatives,
}
