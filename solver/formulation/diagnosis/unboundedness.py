"""Unboundedness: whether profit has no limit. Every size and trade has one, but users type 1e9 for "none"."""

from typing import Any

from solver.case import Asset, Bus, Case, Horizon, Line, Stage, Storage
from solver.case.required_rows import needed_by
from solver.case.sizing import NO_LIMIT


def recession_case(case: Case) -> Case | None:
    """The directions in which a plan can grow for ever: what has no limit gets 1 MW, and all else is nothing.

    If this case earns, the original is unbounded. It is None if every market has a limit.
    """
    if all(max(market.max_sell_mw, market.max_buy_mw) < NO_LIMIT for market in case.markets):
        return None
    settings, horizon = case.settings, Horizon(case)
    is_budgeted = all(horizon.setting(stage, "budget") is not None for stage in horizon.stages)

    def scaled_stage(stage: Stage) -> Stage:
        return stage.replace(
            build=stage.build and horizon.setting(stage, "budget") is None,
            budget=None,
            co2_cap_t=None if stage.co2_cap_t is None else 0,
            pins={name: 0 for name, _ in stage.pins},
            power_pins={name: 0 for name, _ in stage.power_pins},
        )

    def one_if_unlimited(value: float | None) -> float:
        return float((value or 0) >= NO_LIMIT)

    def can_be_built(row: Asset | Bus) -> bool:
        has_a_stage = any(horizon.may_build(row, stage) for stage in horizon.stages)
        if isinstance(row, Bus):
            return has_a_stage
        return (has_a_stage and case.most_new(row) > 0) or any(horizon.size_pins(row).values())

    def is_allowed(row: Asset | Bus) -> bool:
        """What it requires has a finite cost, so all that matters is whether that can be built."""
        return all(map(can_be_built, needed_by(case, row)))

    def scaled(asset: Asset, **fields: Any) -> Asset:
        sizing, column = asset.sizing, asset.size_column
        may_grow = case.most_new(asset) >= NO_LIMIT and sizing.way in ("free", "modules") and not is_budgeted
        sizes = {column(stem): None for stem in ("module", "build")} | {column("options"): ()}
        if isinstance(asset, Storage):
            fields |= {"existing_mw": one_if_unlimited(asset.existing_mw), "build_mw": None, "min_power_mw": 0}
            fields["max_power_mw"] = None if asset.max_power_mw is None else one_if_unlimited(asset.max_power_mw)
        return asset.replace(
            **sizes,
            **{
                column("existing"): one_if_unlimited(sizing.existing),
                column("max_new"): float(may_grow and is_allowed(asset)),
            },
            fixed_capex=0,
            requires=None,
            **fields,
        )

    # A circuit with a limit holds back all that run beside it, so AC lines then count for nothing.
    is_held = any(case.obeys_kirchhoff(line) and 0 < line.existing_mw < NO_LIMIT for line in case.lines)

    def scaled_line(line: Line) -> Asset:
        pays_by_module = line.module_mw and (line.fixed_capex or line.fixed_capex_per_km)
        if pays_by_module or (is_held and case.obeys_kirchhoff(line)):
            line = line.replace(existing_mw=0, build_mw=0)
        return scaled(line, fixed_capex_per_km=0, uprate=line.uprate and line.existing_mw >= NO_LIMIT)

    # Demands and lines of no size stay, since they mark out the reserve zones.
    return case.replace(
        demands=[demand.replace(peak_mw=0) for demand in case.demands],
        buses=[bus.replace(requires=None) if is_allowed(bus) else bus for bus in case.buses],
        capacitors=(),
        stages=list(map(scaled_stage, case.stages)),
        generators=[scaled(unit) for unit in case.generators],
        storage=[scaled(store) for store in case.storage],
        lines=list(map(scaled_line, case.lines)),
        markets=[
            each.replace(
                max_sell_mw=one_if_unlimited(each.max_sell_mw),
                max_buy_mw=one_if_unlimited(each.max_buy_mw),
                fixed_charge=0,
            )
            for each in case.markets
        ],
    ).with_settings(
        unit_commitment="off" if settings.unit_commitment == "off" else "relaxed",
        network="dc" if settings.network == "ac" else settings.network,
        reserve_largest_unit_mw=None,
        budget=None,
        **{name: 0 for name in ("co2_cap_t", "cvar_limit") if getattr(settings, name) is not None},
    )
