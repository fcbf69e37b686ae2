"""A plan's sizes, written into a case as pins: into the rows where that says it all, and else stage by stage."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from solver.case import Asset, Case, Horizon, Storage
from solver.case.editing import edits
from solver.case.limits import with_limits
from solver.case.problems import EditError
from solver.case.sizing import ROUNDING
from solver.messages import Message
from solver.results.plan import Plan, Vintage

# What a stage adds, by the stage's year.
ByYear = Mapping[int, float]


def pinned(case: Case, plan: Plan) -> Case:
    """The case with each candidate that the plan knows held at its size, and every other one forbidden.

    Under lifetime costing each purchase is held in its stage. Raises `EditError` if the case has no such stage.
    The budgets and `cvar_limit` are cleared, since nothing is left for them to steer.
    """
    return pinned_to(case, plan.new_size, plan.new_power_mw, plan.vintages)


def pinned_to(
    case: Case, new_size: Mapping[str, float], new_power_mw: Mapping[str, float], vintages: Sequence[Vintage] = ()
) -> Case:
    """With no `vintages`, all is built at the start."""
    horizon = Horizon(case)
    if horizon.is_lifetime:
        held = _pinned_by_stage(case, horizon, vintages or _at_the_start(horizon, new_size, new_power_mw))
    elif len({vintage.year for vintage in vintages}) > 1:
        raise EditError(
            Message("The plan builds in stages, and the case has none. Set costing to lifetime, or solve again.")
        )
    else:
        held = _pinned_at_once(case, new_size, new_power_mw)
    return with_limits(held, {"budget": None, "cvar_limit": None})


def purchases(case: Case, plan: Plan) -> Sequence[Vintage]:
    """The plan's vintages. Under annualised and horizon costing, all that is built is one purchase in year 0."""
    return plan.vintages or _at_the_start(Horizon(case), plan.new_size, plan.new_power_mw)


def _at_the_start(horizon: Horizon, new_size: Mapping[str, float], new_power_mw: Mapping[str, float]) -> list[Vintage]:
    return [
        Vintage(name=name, year=horizon.first_year, size=new_size.get(name, 0.0), power_mw=new_power_mw.get(name, 0.0))
        for name in {**new_size, **new_power_mw}
        if new_size.get(name) or new_power_mw.get(name)
    ]


def _pinned_at_once(case: Case, new_size: Mapping[str, float], new_power_mw: Mapping[str, float]) -> Case:
    rows = []
    for asset in case.assets:
        pins: dict[str, float] = {}
        if asset.sizing.way != "none" or new_size.get(asset.name):
            pins[asset.size_column("build")] = new_size.get(asset.name, 0.0)
        if isinstance(asset, Storage) and asset.sizes_power:
            pins["build_mw"] = new_power_mw.get(asset.name, 0.0)
        rows.append(asset.replace(**pins))
    return with_assets(case, rows)


def _pinned_by_stage(case: Case, horizon: Horizon, vintages: Sequence[Vintage]) -> Case:
    rows = []
    stage_sizes: dict[str, ByYear] = {}
    stage_powers_mw: dict[str, ByYear] = {}
    for asset in case.assets:
        own = [vintage for vintage in vintages if vintage.name == asset.name]
        _need_stages(horizon, own)
        sizes = {vintage.year: vintage.size for vintage in own if vintage.size > 0}
        powers_mw = {vintage.year: vintage.power_mw for vintage in own if vintage.power_mw > 0}
        # A row's own pins are all of one year.
        year = min(sizes or powers_mw, default=horizon.first_year)
        cells: dict[str, float | None] = {}
        if len(sizes) > 1:
            stage_sizes[asset.name] = dict.fromkeys(horizon.stage_years, 0.0) | sizes
            cells |= {asset.size_column("build"): None, **_room_for(horizon, asset, sizes)}
        elif sizes or asset.sizing.way != "none":
            cells[asset.size_column("build")] = sizes.get(year, 0.0)
        if isinstance(asset, Storage) and asset.discharge_rate is None:
            if len(sizes) > 1 or powers_mw.keys() - {year}:
                stage_powers_mw[asset.name] = dict.fromkeys(horizon.stage_years, 0.0) | powers_mw
                cells["build_mw"] = None
            elif own or asset.sizes_power or asset.build_mw:
                cells["build_mw"] = powers_mw.get(year, 0.0)
        is_built_later = len(sizes) < 2 and year != horizon.first_year and (sizes or cells.get("build_mw"))
        rows.append(asset.replace(**cells, build_year=year if is_built_later else None))
    unpinned = without_stage_pins(with_assets(case, rows), [asset.name for asset in rows])
    return with_stage_pins(unpinned, stage_sizes, stage_powers_mw)


def _need_stages(horizon: Horizon, vintages: Iterable[Vintage]) -> None:
    for vintage in vintages:
        if vintage.year not in horizon.stage_years:
            raise EditError(
                Message(
                    "The plan builds '{name}' in {year}, and no stage of the case begins then. "
                    "Add that year to Stages, or solve again.",
                    name=vintage.name,
                    year=vintage.year,
                )
            )


def _room_for(horizon: Horizon, asset: Asset, sizes: ByYear) -> dict[str, float]:
    """A row's own pin may pass `max_new`, but the stages' pins may not. So it is raised, in a case that allows less."""
    most = most_in_service(horizon, asset, sizes)
    has_room = most <= asset.replace(**{asset.size_column("build"): None}).sizing.most_new * (1 + ROUNDING)
    return {} if has_room else {asset.size_column("max_new"): most}


def most_in_service(horizon: Horizon, asset: Asset, added: ByYear) -> float:
    """The most of these additions that ever serves at once."""
    return max(
        sum(amount for year, amount in added.items() if horizon.serves(asset, year, group)) for group in horizon.groups
    )


def forbidden(asset: Asset) -> Asset:
    """The row with nothing new to be built. Its pins in Stages must go too."""
    cells = {asset.size_column("build"): 0.0, "build_year": None}
    return asset.replace(**cells | ({"build_mw": None} if isinstance(asset, Storage) else {}))


def with_assets(case: Case, assets: Iterable[Asset]) -> Case:
    """The case with these rows in place of those of the same names."""
    by_name = {asset.name: asset for asset in assets}
    tables = {edits.table_of(asset) for asset in by_name.values()}
    return case.replace(**{table: [by_name.get(row.name, row) for row in case.rows(table)] for table in tables})


def without_stage_pins(case: Case, names: Collection[str], fields: Collection[str] = ("pins", "power_pins")) -> Case:
    """The case with these assets' cells of the columns `build:NAME` and `power:NAME` cleared."""
    return case.replace(
        stages=[
            stage.replace(**{field: [pin for pin in getattr(stage, field) if pin[0] not in names] for field in fields})
            for stage in case.stages
        ]
    )


def with_stage_pins(case: Case, sizes: Mapping[str, ByYear], powers_mw: Mapping[str, ByYear]) -> Case:
    """The case with these cells of the columns `build:NAME` and `power:NAME` filled in."""

    def of_stage(pins: Mapping[str, ByYear], year: float | None) -> dict[str, float]:
        return {name: by_year[round(year or 0)] for name, by_year in pins.items() if year in by_year}

    return case.replace(
        stages=[
            stage.replace(
                pins=dict(stage.pins) | of_stage(sizes, stage.year),
                power_pins=dict(stage.power_pins) | of_stage(powers_mw, stage.year),
            )
            for stage in case.stages
        ]
    )
