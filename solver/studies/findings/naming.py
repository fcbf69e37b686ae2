"""What each plan of a comparison is called, and which plans share a row."""

from collections.abc import Sequence

from solver.case import Case, Horizon
from solver.messages import Message, joined
from solver.results.result import Result
from solver.studies import pinning
from solver.studies.compare import combinations, forcing, kinds
from solver.studies.compare.kinds import AssetKind
from solver.studies.points import Point, StudyRun

# The key of each kind that is built. One that can be forced also says whether it is built at the start.
_Layout = frozenset[tuple[str, bool | None]]


class Naming:
    def __init__(self, run: StudyRun) -> None:
        self.case, self.alone = run.case or Case(), kinds.named_alone(run.study.vary)
        self._start = Horizon(self.case).first_year
        self._kinds = kinds.kinds_of(self.case, self.alone)
        self._forced = forcing.all_or_nothing(self.case, kinds.ticks_of(self.case, run.study.vary).compared)

    def first_years(self, result: Result) -> dict[AssetKind, int]:
        """When each kind is first bought. What the case pins is of no kind."""
        bought = pinning.purchases(result.case, result.plan) if result.plan else ()
        years = {kind: [each.year for each in bought if each.name in kind.names] for kind in self._kinds}
        return {kind: min(each) for kind, each in years.items() if each}

    def label(self, result: Result) -> str:
        parts = [
            kind.label if year == self._start else Message("{kind} (new in {year})", kind=kind.label, year=year)
            for kind, year in self.first_years(result).items()
        ]
        return joined(parts, " + ") or combinations.NOTHING_NEW

    def grouped(self, points: Sequence[Point]) -> list[list[Point]]:
        """Points with plans, as rows. Both the rows and the points of each are in the order of their costs."""
        groups: dict[_Layout, list[Point]] = {}
        layouts: dict[int, _Layout] = {}
        for point in sorted(points, key=lambda point: point.plan.objective if point.plan else 0.0):
            if (result := point.result) is None or self._is_forced_in_vain(point):
                continue
            if id(result) not in layouts:
                layouts[id(result)] = self._layout(result)
            own = layouts[id(result)]
            # Within its gap a solve may buy what is of no use. A cheaper plan that it could have chosen stands for it.
            cheaper = (each for each in groups if each <= own and all(at_start is None for _, at_start in own - each))
            groups.setdefault(next(cheaper, own) if result.status == "optimal" else own, []).append(point)
        return list(groups.values())

    def _layout(self, result: Result) -> _Layout:
        first_years = self.first_years(result).items()
        return frozenset(
            (kind.key, year == self._start if kind in self._forced else None) for kind, year in first_years
        )

    def _is_forced_in_vain(self, point: Point) -> bool:
        plan = point.plan if combinations.is_forced(point.place) else None
        return plan is not None and any(forcing.is_a_token(self.case, plan, kind) for kind in self._forced)
