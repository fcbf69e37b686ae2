"""The kinds of asset that a comparison takes or leaves, and their spelling in `Study.vary`.

solar | wind | storage[LFP] | grid     each is tried with and without, and what is not listed is never built
thermal[diesel] = always               allowed in every combination
candidate[Line 4]                      one candidate on its own, apart from its kind
"""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from solver.case import Asset, Capacitor, Case, Generator, Line, Storage
from solver.case.problems import EditError
from solver.messages import Message, capitalised
from solver.studies.changes import split
from solver.studies.why import candidates

# Each kind doubles the combinations.
MOST_COMPARED = 8
_ALWAYS = re.compile(r"\s*=\s*always$", re.IGNORECASE)
_ALONE = re.compile(r"candidate\[(.*)\]", re.IGNORECASE | re.DOTALL)
_PLANTS = {
    "solar": Message("Solar"),
    "wind": Message("Wind"),
    "hydro": Message("Hydro"),
    "thermal": Message("Thermal"),
}


@dataclass(frozen=True)
class AssetKind:
    key: str
    label: str
    assets: tuple[Asset, ...]

    @property
    def names(self) -> frozenset[str]:
        return frozenset(asset.name for asset in self.assets)

    @property
    def is_in_base_case(self) -> bool:
        return all(asset.in_base_case for asset in self.assets)


@dataclass(frozen=True)
class Ticks:
    """The kinds that are tried with and without, those that every combination may build, and those that none may."""

    compared: tuple[AssetKind, ...]
    always: tuple[AssetKind, ...] = ()
    never: tuple[AssetKind, ...] = ()


def refusal_of(count: int) -> str:
    """Why this many kinds cannot be compared, or nothing if they can."""
    if count > MOST_COMPARED:
        return Message(
            "{count} kinds make too many combinations. Compare at most {limit}, and always allow the others or leave "
            "them out.",
            count=count,
            limit=MOST_COMPARED,
        )
    return "" if count else Message("Every combination would be the same. Choose a kind to try with and without.")


def spelt(compared: Iterable[str], always: Iterable[str] = ()) -> str:
    """The `vary` of a comparison, from the keys of kinds."""
    return " | ".join([*compared, *(f"{key} = always" for key in always)])


def is_committed_to(case: Case, asset: Asset) -> bool:
    """Whether a pin above 0 says that it will be built, whatever else is."""
    stages = case.stages if case.settings.costing == "lifetime" else ()
    in_stages = [size for stage in stages for name, size in (*stage.pins, *stage.power_pins) if name == asset.name]
    return bool(asset.sizing.build or (isinstance(asset, Storage) and asset.build_mw) or any(in_stages))


def kinds_of(case: Case, alone: Collection[str] = ()) -> list[AssetKind]:
    """Those among the case's candidates. Each candidate named in `alone` is a kind of its own."""
    return grouped(case, [asset for asset in candidates(case) if not is_committed_to(case, asset)], alone)


def grouped(case: Case, assets: Iterable[Asset], alone: Collection[str] = ()) -> list[AssetKind]:
    """The kinds are in the order of all the case's rows, and so in the same order whichever assets are given."""
    members: dict[tuple[str, str], list[Asset]] = {}
    grid_buses, names = _buses_of_the_grid(case), {asset.name for asset in assets}
    split_kinds = {_kind_of(asset, grid_buses) for asset in case.assets if asset.name in alone}
    for asset in case.assets:
        key, label = kind = _kind_of(asset, grid_buses)
        if asset.name in alone:
            kind = key_alone(asset), asset.name
        elif kind in split_kinds:
            kind = key, Message("{kind} (the others)", kind=label)
        members.setdefault(kind, []).extend([asset] * (asset.name in names))
    return [AssetKind(key, label, tuple(rows)) for (key, label), rows in members.items() if rows]


def key_alone(asset: Asset) -> str:
    return f"candidate[{asset.name}]"


def _buses_of_the_grid(case: Case) -> set[str]:
    """Those with a market that nothing but a new line can reach."""
    taken = {demand.bus for demand in case.demands}
    taken |= {end for line in case.lines if line.existing_mw for end in (line.from_bus, line.to_bus)}
    return {market.bus for market in case.markets} - taken


def _kind_of(asset: Asset, grid_buses: set[str]) -> tuple[str, str]:
    """Its key and its label."""
    if isinstance(asset, Generator):
        if asset.technology == "thermal" and asset.fuel:
            return f"thermal[{asset.fuel}]", capitalised(asset.fuel)
        return asset.technology, _PLANTS[asset.technology]
    if isinstance(asset, Storage):
        if asset.technology:
            return f"storage[{asset.technology}]", Message("{technology} storage", technology=asset.technology)
        return "storage", Message("Storage")
    if isinstance(asset, Capacitor):
        return "capacitors", Message("Capacitors")
    return _kind_of_line(asset, grid_buses)


def _kind_of_line(line: Line, grid_buses: set[str]) -> tuple[str, str]:
    if grid_buses & {line.from_bus, line.to_bus}:
        return "grid", Message("Grid connection")
    return ("dc_links", Message("DC links")) if line.kind == "dc" else ("lines", Message("Lines"))


def named_alone(vary: str | None) -> list[str]:
    parts = (_ALONE.fullmatch(_ALWAYS.sub("", part)) for part in split(vary or "", "|"))
    return [found[1] for found in parts if found]


def ticks_of(case: Case, vary: str | None) -> Ticks:
    """With no kind to compare named, all are compared but those of the base case. Raises `EditError`."""
    kinds = kinds_of(case, named_alone(vary))
    if not kinds:
        raise EditError(
            Message("The case has no candidate whose size is left to the plan. Add one, or clear a pinned size.")
        )
    compared: list[AssetKind] = []
    always: list[AssetKind] = []
    for part in split(vary or "", "|"):
        (always if _ALWAYS.search(part) else compared).extend(_meant_by(_ALWAYS.sub("", part), kinds))
    if not compared:
        rest = [kind for kind in kinds if kind not in always]
        compared = [kind for kind in rest if not kind.is_in_base_case] or rest
        always += [kind for kind in rest if kind not in compared]
    return Ticks(
        compared=tuple(kind for kind in kinds if kind in compared and kind not in always),
        always=tuple(kind for kind in kinds if kind in always),
        never=tuple(kind for kind in kinds if kind not in (*compared, *always)),
    )


def _meant_by(word: str, kinds: list[AssetKind]) -> list[AssetKind]:
    """`storage` and `thermal` stand for each kind of theirs, unless one has just that key."""
    found = [kind for kind in kinds if kind.key == word]
    found = found or [kind for kind in kinds if word.casefold() in (kind.key.casefold(), kind.key.partition("[")[0])]
    if not found:
        raise EditError(
            Message(
                "The case has no candidate of the kind '{kind}'. Choose from {names}.",
                kind=word,
                names=", ".join(kind.key for kind in kinds),
            )
        )
    return found
