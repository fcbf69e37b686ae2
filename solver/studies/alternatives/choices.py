"""A case's whole-number choices, as counts of what is in service.

One plan holds all that another does if none of its counts is lower. So a larger option, a further module and an earlier
purchase are each "more". Twins, which are rows that differ only in their names, are counted together.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from solver.case import Asset, Case, Horizon, Line, Storage, economics
from solver.case.conditions import Condition, Measured, Purchase, Threshold, token_size
from solver.case.sizing import ROUNDING
from solver.results.plan import Plan
from solver.studies.pinning import purchases
from solver.studies.why import candidates

Count = tuple[Purchase, ...]


def open_years(horizon: Horizon, asset: Asset) -> list[int]:
    """The stages that choose how much to add."""
    stages = zip(horizon.stages, horizon.stage_years, strict=True)
    return [year for stage, year in stages if horizon.may_build(asset, stage) and year not in horizon.size_pins(asset)]


def twins_of(case: Case) -> list[tuple[Asset, ...]]:
    """The candidates, in groups whose members can stand in for each other."""
    horizon, groups = Horizon(case), dict[str, list[Asset]]()
    required = {row.requires for row in (*case.assets, *case.substations)}
    for asset in candidates(case):
        fields = asset.model_dump(exclude={"name", "in_base_case"})
        if isinstance(asset, Line) and not asset.one_way:
            fields["from_bus"], fields["to_bus"] = sorted((asset.from_bus, asset.to_bus))
        by_name = (
            asset.name if asset.name in required else None,
            [stage.capex_factor(asset) for stage in horizon.stages],
            horizon.size_pins(asset),
            horizon.power_pins(asset) if isinstance(asset, Storage) else None,
        )
        groups.setdefault(repr((asset.sheet, fields, by_name)), []).append(asset)
    return [tuple(group) for group in groups.values() if open_years(horizon, group[0])]


def is_a_whole_number(case: Case, asset: Asset) -> bool:
    """A free size is a choice of yes or no too, if it has a fixed cost or is a further circuit."""
    is_a_circuit = isinstance(asset, Line) and case.adds_circuits(asset)
    return asset.sizing.way != "free" or bool(economics.fixed_capex(asset)) or is_a_circuit


@dataclass(frozen=True)
class Design:
    """A plan's value of each count, and the groups of twins of which it builds any, by their numbers."""

    counts: tuple[int, ...]
    built: frozenset[int]

    def holds_all_of(self, other: "Design") -> bool:
        return all(ours >= theirs for ours, theirs in zip(self.counts, other.counts, strict=True))


class Choices:
    def __init__(self, case: Case) -> None:
        self._case, self._horizon = case, Horizon(case)
        self._assets = {asset.name: asset for asset in case.assets}
        self.groups = [twins for twins in twins_of(case) if is_a_whole_number(case, twins[0])]
        self._counts = list(dict.fromkeys(count for twins in self.groups for count in self._counts_of(twins)))
        self._totals = [self._count(twins, open_years(self._horizon, twins[0])) for twins in self.groups]

    def _counts_of(self, twins: Sequence[Asset]) -> Iterator[Count]:
        horizon, asset = self._horizon, twins[0]
        for group in horizon.groups:
            if serving := [year for year in open_years(horizon, asset) if horizon.serves(asset, year, group)]:
                for smallest in asset.sizing.allowed_options[1:]:
                    yield self._count(twins, serving, smallest)
                yield self._count(twins, serving)

    def _count(self, twins: Sequence[Asset], years: Sequence[int], smallest: float = 0.0) -> Count:
        way = twins[0].sizing.way
        measure: Measured = "option" if way == "options" else "modules" if way == "modules" else "built"
        return tuple(Purchase(asset.name, year, measure, smallest) for asset in twins for year in years)

    def design_of(self, plan: Plan) -> Design:
        bought = {(each.name, each.year): each for each in purchases(self._case, plan)}

        def value(purchase: Purchase) -> int:
            if (vintage := bought.get((purchase.name, purchase.year))) is None:
                return 0
            if purchase.measure == "modules":
                return round(vintage.size / (self._assets[purchase.name].sizing.module or 1))
            if purchase.measure == "option":
                return int(vintage.size > purchase.smallest * (1 - ROUNDING))
            return 1

        built = frozenset(number for number, total in enumerate(self._totals) if any(map(value, total)))
        return Design(tuple(sum(map(value, count)) for count in self._counts), built)

    def fewer_than(self, design: Design) -> Condition:
        """At some time, less of something is in service."""
        pairs = zip(self._counts, design.counts, strict=True)
        return tuple(Threshold(count, value - 1, is_most=True) for count, value in pairs if value)

    def without_one_of(self, design: Design) -> Condition:
        """One of its candidates is not built at all."""
        return tuple(Threshold(self._totals[number], 0, is_most=True) for number in sorted(design.built))

    def with_another_than(self, design: Design) -> Condition:
        """A candidate is built that it lacks."""
        return tuple(self._is_built(total) for number, total in enumerate(self._totals) if number not in design.built)

    def _is_built(self, total: Count) -> Threshold:
        """The binary of a free size may be 1 with nothing built, so it is the size that counts."""
        if total[0].measure != "built":
            return Threshold(total, 1, is_most=False)
        return Threshold(tuple(Purchase(each.name, each.year) for each in total), token_size(self._case), is_most=False)
