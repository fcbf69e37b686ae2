"""Checks that an asset's sizing columns say one thing, and that it can be costed."""

from collections.abc import Iterator, Sequence
from functools import partial

from solver.case import economics
from solver.case.assets import Asset, Bus, Line, Storage
from solver.case.case import Case
from solver.case.problems import Place, Problem, error, warning
from solver.case.validation.labels import label, sentence_label
from solver.messages import Message, Quantity, Unit, joined

PIN_TOLERANCE = 1e-9
# Lifetime costing lists each renewal, and a shorter life would have too many.
SHORTEST_LIFE_YEARS = 0.1


def check(case: Case) -> Iterator[Problem]:
    tables: list[Sequence[Asset]] = [case.generators, case.storage, case.lines]
    for table in (*tables, case.capacitors if case.settings.network == "ac" else ()):
        for index in range(len(table)):
            yield from _way(table[index], index)
            yield from _pin(table[index], index)
            yield from _costs(case, table[index], index)
    if case.settings.costing == "horizon" and case.settings.horizon_years == 0:
        yield warning(
            Place("Settings", None, "horizon_years"),
            Message("Under horizon costing with horizon_years 0, running costs count for nothing."),
            Message("Set horizon_years to the years that the plan should pay for."),
        )


def _place(asset: Asset, index: int, stem: str) -> Place:
    return Place(asset.sheet, index, asset.size_column(stem))


def _way(asset: Asset, index: int) -> Iterator[Problem]:
    sizing, column, at = asset.sizing, asset.size_field, partial(_place, asset, index)
    who = sentence_label(asset)
    if sizing.options and sizing.module:
        yield error(
            at("module"),
            Message(
                "{who} has both {options} and {module}.",
                who=who,
                options=column("options").mention,
                module=column("module").mention,
            ),
            Message("Keep one of the two."),
        )
    elif sizing.build is not None or (sizing.max_new or 0) < 0:
        return
    elif sizing.module and sizing.max_new is None:
        yield error(
            at("max_new"),
            Message("{who} is built in modules, but has no {max_new}.", who=who, max_new=column("max_new").mention),
            Message("Enter the most that may be added."),
        )
    elif sizing.module and sizing.max_new and sizing.most_modules == 0:
        yield warning(
            at("max_new"),
            Message(
                "{who} cannot be built: not one module of {module:g} fits in {max_new:g}.",
                who=who,
                module=asset.size_field("module").as_entered(sizing.module),
                max_new=column("max_new").as_entered(sizing.max_new),
            ),
            Message(
                "{max_new} is a size in {size_unit}, not a number of modules.",
                max_new=column("max_new").mention,
                size_unit=Unit(asset.size_unit),
            ),
        )
    elif sizing.max_new and max(sizing.options, default=0) > sizing.max_new:
        yield warning(
            at("options"),
            Message(
                "The options of {item} above {max_new}, {limit:g}, are left out.",
                item=label(asset),
                max_new=column("max_new").mention,
                limit=column("max_new").as_entered(sizing.max_new),
            ),
            Message("Clear {max_new} to allow them all.", max_new=column("max_new").mention),
        )
    elif not sizing.options and sizing.max_new is None:
        remedy = Message(
            "To make it a candidate, enter {max_new} or {options}.",
            max_new=column("max_new").mention,
            options=column("options").mention,
        )
        is_condenser = getattr(asset, "q_max_mvar", None) or getattr(asset, "q_min_mvar", None)
        if sizing.existing == 0 and not is_condenser:
            yield warning(
                at("existing"),
                Message("{who} has no size, so it does nothing.", who=who),
                joined([Message("Enter {column}.", column=column("existing").mention), remedy]),
            )
        elif economics.capex_per_unit(asset) or economics.fixed_capex(asset):
            yield warning(
                at("capex_per"), Message("{who} cannot be enlarged, so its capex is unused.", who=who), remedy
            )


def is_whole_modules(size: float, module: float) -> bool:
    modules = size / module
    return abs(modules - round(max(min(modules, 1e15), 0))) <= PIN_TOLERANCE * modules


def _pin(asset: Asset, index: int) -> Iterator[Problem]:
    sizing, place = asset.sizing, _place(asset, index, "build")
    if not sizing.build or sizing.build < 0:
        return
    who, size = sentence_label(asset), Quantity(sizing.build, asset.size_unit)
    if sizing.module and not is_whole_modules(sizing.build, sizing.module):
        # A line's modules are circuits, each with an impedance and a fixed cost, so half of one means nothing.
        report = error if isinstance(asset, Line) else warning
        yield report(
            place,
            Message("{who} is pinned to {size:g}, which is no whole number of modules.", who=who, size=size),
            Message("Pin a multiple of {module:g}.", module=asset.size_field("module").as_entered(sizing.module)),
        )
    elif sizing.options and sizing.build not in sizing.options:
        yield warning(
            place,
            Message("{who} is pinned to {size:g}, which is none of its options.", who=who, size=size),
            Message("The pinned size is built. Clear it to choose."),
        )
    elif sizing.max_new is not None and sizing.build > sizing.max_new:
        yield warning(
            place,
            Message("{who} is pinned to {size:g}, above the most that may be added.", who=who, size=size),
            Message("The pinned size is built. Clear it to choose."),
        )


def pinned_rating_mw(case: Case, store: Storage) -> float:
    """All the rating that the row's own pin adds, or else those of the stages."""
    stages = case.stages if case.settings.costing == "lifetime" else ()
    return store.build_mw or sum(dict(stage.power_pins).get(store.name, 0.0) for stage in stages)


def no_life(row: Asset | Bus, index: int, who: str) -> Problem:
    """The error under lifetime costing."""
    return error(
        Place(row.sheet, index, "lifetime_years"),
        Message("{item} has no lifetime_years, so its renewals and its salvage cannot be worked out.", item=who),
        Message("Enter its life in years."),
    )


def too_short_a_life(case: Case, row: Asset | Bus, index: int) -> Iterator[Problem]:
    if case.settings.costing == "lifetime" and 0 < (row.lifetime_years or 0) < SHORTEST_LIFE_YEARS:
        yield error(
            Place(row.sheet, index, "lifetime_years"),
            Message("The life of {item} is only {years:g} years.", item=label(row), years=row.lifetime_years),
            Message("Enter {least:g} or more. What is used up faster is a running cost.", least=SHORTEST_LIFE_YEARS),
        )


def _costs(case: Case, asset: Asset, index: int) -> Iterator[Problem]:
    adds_power = isinstance(asset, Storage) and bool(asset.sizes_power or pinned_rating_mw(case, asset))
    if not (case.most_new(asset) > 0 or adds_power):
        return
    yield from too_short_a_life(case, asset, index)
    power_capex = asset.capex_per_mw if isinstance(asset, Storage) and adds_power else 0
    by_km = isinstance(asset, Line) and (asset.capex_per_mw_km or asset.fixed_capex_per_km)
    if economics.capex_per_unit(asset) or economics.fixed_capex(asset) or power_capex or by_km:
        if case.settings.costing == "annualised" and asset.lifetime_years is None:
            yield error(
                Place(asset.sheet, index, "lifetime_years"),
                Message("{item} has no lifetime_years, so its capex cannot be annualised.", item=sentence_label(asset)),
                Message("Enter its life in years, or set costing to horizon."),
            )
        elif case.settings.costing == "lifetime" and asset.lifetime_years is None:
            yield no_life(asset, index, sentence_label(asset))
    elif asset.sizing.build is None and not economics.fixed_om_per_unit(asset):
        yield warning(
            _place(asset, index, "capex_per"),
            Message(
                "{item} costs nothing to build, so the plan may build more of it than it needs.",
                item=sentence_label(asset),
            ),
            Message("Enter {capex_per} or fixed_capex.", capex_per=asset.size_field("capex_per").mention),
        )
