"""The least and the most that any plan within the share builds of a candidate or a technology.

Each trial is a least-cost solve with a floor or a ceiling on that size. A plan within the share shows that the size can
be reached, and a bound above the share proves that it cannot.
"""

import math
from collections.abc import Sequence
from fractions import Fraction

from solver.case import Asset, Case, Horizon, Storage, quantities
from solver.case.conditions import Purchase, Threshold, token_size
from solver.messages import Message, joined
from solver.run.protocol import WarmStart
from solver.studies.alternatives.asking import AlternativesAsked
from solver.studies.alternatives.choices import open_years, twins_of
from solver.studies.alternatives.found import RangeEnd, SizeRange, Verdict
from solver.studies.alternatives.narrowing import Narrowing
from solver.studies.alternatives.searching import Searcher
from solver.studies.compare import kinds

# An end is found to the first share of its size, or as far as the second where the solves' gap allows no better.
# Chosen, and not measured.
FINEST, COARSEST = 0.005, 0.05
# A search gives up at this many times the typical size, where solvers lose their accuracy. Chosen, and not measured.
FARTHEST = 1e4
TYPICAL_STORAGE_H = 4.0


def subjects_of(case: Case, asked: AlternativesAsked) -> list[tuple[str, tuple[Asset, ...]]]:
    """Each label and its candidates. Twins go together, since each alone could always give way to the other."""
    horizon = Horizon(case)
    groups = [each for each in twins_of(case) if asked.year is None or open_years(horizon, each[0])[0] <= asked.year]
    if asked.ranges == "candidate":
        return [
            (joined([each.name for each in twins], " + ") if twins[1:] else twins[0].name, twins) for twins in groups
        ]
    return [(kind.label, kind.assets) for kind in kinds.grouped(case, [each for twins in groups for each in twins])]


class RangeSearch:
    def __init__(self, searcher: Searcher, asked: AlternativesAsked, label: str, assets: Sequence[Asset]) -> None:
        self._searcher, self._label, self._assets = searcher, label, assets
        case, horizon = searcher.case, Horizon(searcher.case)
        self._years = [year for year in horizon.stage_years if asked.year is None or year <= asked.year]
        chosen = [(asset, year) for asset in assets for year in open_years(horizon, asset) if year in self._years]
        self._purchases = tuple(Purchase(asset.name, year) for asset, year in chosen)
        # The searches are of what the plan chooses. What is pinned is added to their answers.
        self._pinned = sum(horizon.size_pins(asset).get(year, 0.0) for asset in assets for year in self._years)
        self._typical = quantities.typical_mw(case) * (TYPICAL_STORAGE_H if isinstance(assets[0], Storage) else 1)
        self._token = token_size(case)
        self._planned = self._size_in(searcher.plans[0][0])
        room = searcher.ceiling - searcher.best.objective
        doubt = 2 * case.settings.mip_gap / asked.within if asked.within else 0.0
        limit = sum(_most_chosen(case, horizon, asset, self._years) for asset in assets)
        self._ends = {
            sign: Narrowing(
                sign * self._planned,
                room,
                furthest,
                step=_common_step(assets, self._token),
                precision=min(max(doubt, FINEST), COARSEST),
                typical=self._typical,
                token=self._token,
            )
            for sign, furthest in ((-1, 0.0), (1, limit))
        }

    def _size_in(self, plan: WarmStart) -> float:
        if not plan.vintages:
            return sum(plan.new_size[name] for name in dict.fromkeys(each.name for each in self._purchases))
        return sum(each.size for each in plan.vintages if Purchase(each.name, each.year) in self._purchases)

    def _furthest(self, sign: int) -> tuple[float, float]:
        """The size and the cost of the plan that goes furthest, of all that any search has found."""
        size, saving = max((sign * self._size_in(plan), -cost) for plan, cost in self._searcher.plans)
        self._ends[sign].reached = size
        return sign * size + 0.0, -saving

    def run(self) -> None:
        self._push(-1, Message("Finding the least of {name}", name=self._label))
        self._push(1, Message("Finding the most of {name}", name=self._label))

    def _push(self, sign: int, purpose: str) -> None:
        searcher, end = self._searcher, self._ends[sign]
        while self._furthest(sign)[0] < FARTHEST * self._typical or sign < 0:
            if (size := end.next_size()) is None:
                return
            threshold = Threshold(self._purchases, sign * size + 0.0, is_most=sign < 0)
            result = searcher.cheapest([(threshold,)], purpose)
            cost, is_ruled_out = result.objective, searcher.rules_out(result)
            is_within = cost is not None and searcher.is_within(cost)
            end.note(
                size, None if cost is None else cost - searcher.ceiling, is_within=is_within, is_ruled_out=is_ruled_out
            )
            if result.status not in ("optimal", "infeasible") and not (is_within or is_ruled_out):
                return  # Trials nearer to the end would only be harder.

    def so_far(self) -> SizeRange:
        least, most = self._end(-1), self._end(1)
        verdict: Verdict = "open"
        if self._pinned or (self._ends[-1].has_ruled_out and least.size > 0):
            verdict = "must"
        elif most.size > 0 and least.size == 0:
            verdict = "taste"
        elif most.size == 0 and most.bound < self._token:
            verdict = "never"
        return SizeRange(
            label=self._label,
            names=tuple(asset.name for asset in self._assets),
            unit=self._assets[0].size_unit,
            planned=self._pinned + self._planned,
            least=least,
            most=most,
            verdict=verdict,
        )

    def _end(self, sign: int) -> RangeEnd:
        (size, cost), end = self._furthest(sign), self._ends[sign]
        # A plan that passes a bound by more than rounding refutes it.
        is_refuted = end.reached > end.bound + self._token
        bound = size if end.bound - end.reached < self._token / 10 else sign * end.bound + 0.0
        return RangeEnd(
            size=self._pinned + size, cost=cost, bound=self._pinned + bound, is_proven=end.is_proven and not is_refuted
        )


def _most_chosen(case: Case, horizon: Horizon, asset: Asset, years: Sequence[int]) -> float:
    """`max_new` holds for what is in service at once. It can be bought again each time that it leaves."""
    times, leaves = 0, -math.inf
    for year in open_years(horizon, asset):
        if year in years and year >= leaves:
            times, leaves = times + 1, horizon.leaving_year(asset, year)
    return times * case.most_new(asset)


def _common_step(assets: Sequence[Asset], token: float) -> float:
    """The largest size of which all that can be built is a multiple, or 0 if there is none worth knowing."""
    if any(asset.sizing.way == "free" for asset in assets):
        return 0.0
    sizes = [size for asset in assets for size in asset.sizing.allowed_options or [asset.sizing.module]]
    fractions = [Fraction(str(size)) for size in sizes]
    denominator = math.lcm(*(each.denominator for each in fractions))
    step = math.gcd(*(int(each * denominator) for each in fractions)) / denominator
    return step if step > token else 0.0
