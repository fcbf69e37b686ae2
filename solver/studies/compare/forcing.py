"""Making a combination build a kind that is bought whole or not at all, to learn what the plan with it costs."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from solver.case import Asset, Case, Horizon, check
from solver.case.conditions import Condition, Purchase, Threshold, token_size
from solver.results.plan import Plan, Vintage
from solver.results.result import Result
from solver.studies import pinning
from solver.studies.alternatives.choices import is_a_whole_number, open_years
from solver.studies.compare.kinds import AssetKind

# A free size within this factor of the least that counts as built was bought only because it had to be.
_TOKEN_ROOM = 1.01


@dataclass(frozen=True)
class MustBuild:
    """At least one of these purchases is made. Each is a candidate's name and a stage's year."""

    purchases: frozenset[tuple[str, int]]

    @classmethod
    def of(cls, case: Case, kind: AssetKind) -> "MustBuild":
        horizon = Horizon(case)
        return cls(frozenset((asset.name, year) for asset in kind.assets for year in open_years(horizon, asset)))

    def in_year(self, year: int) -> "MustBuild":
        return MustBuild(frozenset(each for each in self.purchases if each[1] == year))

    def is_kept_by(self, case: Case, plan: Plan) -> bool:
        return any((each.name, each.year) in self.purchases for each in pinning.purchases(case, plan) if each.size > 0)

    def condition(self, case: Case) -> Condition:
        ways = {asset.name: asset.sizing.way for asset in case.assets}
        counted, sized = list[Purchase](), list[Purchase]()
        for name, year in sorted(self.purchases):
            if ways[name] == "free":
                sized.append(Purchase(name, year))
            else:
                counted.append(Purchase(name, year, "option" if ways[name] == "options" else "modules"))
        floors = ((counted, 1.0), (sized, token_size(case)))
        return tuple(Threshold(tuple(purchases), least, is_most=False) for purchases, least in floors if purchases)


def all_or_nothing(case: Case, compared: Iterable[AssetKind]) -> list[AssetKind]:
    """The kinds of which even the least has a real cost: options, modules, circuits, and sizes with a fixed cost."""
    return [
        kind
        for kind in compared
        if all(is_a_whole_number(case, asset) for asset in kind.assets) and MustBuild.of(case, kind).purchases
    ]


def is_a_token(case: Case, plan: Plan, kind: AssetKind) -> bool:
    """Whether the plan pays the kind's fixed cost for a sliver that it has no use for."""
    built = [asset for asset in kind.assets if plan.new_size[asset.name] > 0]
    is_free = bool(built) and all(asset.sizing.way == "free" for asset in built)
    return is_free and sum(plan.new_size[asset.name] for asset in built) <= _TOKEN_ROOM * token_size(case)


def as_pinned(result: Result, case: Case, musts: Sequence[MustBuild]) -> Result:
    """A forced result is not the best plan of the combination's `case`, and must never be taken for that.

    So it gets a case that pins what was forced. Its bound, or its lack of a plan, holds there too.
    """
    pinned = pinned_case(case, musts, result.plan)
    return replace(result, case=pinned).with_input_warnings(each for each in check(pinned) if not each.is_error)


def pinned_case(case: Case, musts: Sequence[MustBuild], plan: Plan | None) -> Case:
    """Its description says what was forced, which tells it from a case that a user has pinned alike."""
    assets = {asset.name: asset for asset in case.assets}
    names = {name for must in musts for name, _ in must.purchases}
    held = pinning.pinned(case, plan) if plan else _with_one_of_each(case, musts, assets)
    rows = [row for row in held.assets if row.name in names]
    pinned = pinning.without_stage_pins(pinning.with_assets(case, rows), names)
    if Horizon(case).is_lifetime:
        stages = [
            ours.replace(
                pins=[*ours.pins, *(pin for pin in theirs.pins if pin[0] in names)],
                power_pins=[*ours.power_pins, *(pin for pin in theirs.power_pins if pin[0] in names)],
            )
            for ours, theirs in zip(pinned.stages, held.stages, strict=True)
        ]
        pinned = pinned.replace(stages=stages)
    return pinned.with_settings(description=description_of(musts))


def _with_one_of_each(case: Case, musts: Sequence[MustBuild], assets: dict[str, Asset]) -> Case:
    firsts = [min(must.purchases) for must in musts]
    bought = [Vintage(name=name, year=year, size=assets[name].sizing.most_new) for name, year in firsts]
    return pinning.pinned_to(case, {each.name: each.size for each in bought}, {}, bought)


def description_of(musts: Sequence[MustBuild]) -> str:
    """As in `+ Spur (2045)`. A case's description is never translated, so it has no words of ours."""

    def listed(must: MustBuild) -> str:
        return "+ " + " / ".join(f"{name} ({year})" if year else name for name, year in sorted(must.purchases))

    return "; ".join(map(listed, musts))
