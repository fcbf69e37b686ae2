"""What a case's stages do to a study: they may override what it varies, or lie beyond a horizon that it tries."""

from collections.abc import Sequence
from dataclasses import dataclass

from solver.case import TABLES, Case, Horizon, Stage
from solver.case.assets import Buildable, Row
from solver.case.editing.stage_edits import years_text
from solver.case.horizon import years_in
from solver.case.problems import EditError
from solver.case.schema import Column
from solver.case.stages import CAPEX_COLUMNS, STAGE_SETTINGS
from solver.messages import Message, either
from solver.studies.changes import Axis


def stages_beyond(case: Case) -> list[Stage]:
    """Those that begin when the horizon has ended. The first stage is never one."""
    if case.settings.costing != "lifetime" or not case.stages or any(stage.year is None for stage in case.stages):
        return []
    end_year = (case.stages[0].year or 0) + case.settings.horizon_years
    return [stage for stage in case.stages[1:] if (stage.year or 0) >= end_year]


def within_horizon(case: Case) -> Case:
    """The case without the stages, pins and hourly sheets that lie beyond its horizon, which a study has shortened."""
    if case.settings.costing != "lifetime":
        return case
    beyond = stages_beyond(case)
    stages = [stage for stage in case.stages if stage not in beyond]
    end_year = (stages[0].year or 0 if stages else 0) + case.settings.horizon_years

    def undated(row: Row) -> Row:
        """What is pinned for a later year is never built."""
        if not isinstance(row, Buildable) or (year := getattr(row, "build_year", None)) is None or year < end_year:
            return row
        pins = [column for column in (row.size_column("build"), "build_mw") if getattr(row, column, None) is not None]
        return row.replace(**dict.fromkeys(pins, 0.0), build_year=None)

    tables = {table: map(undated, case.rows(table)) for table, kind in TABLES.items() if issubclass(kind, Buildable)}
    hourly_years = years_text(year for year in years_in(case.settings.hourly_years) if year < end_year)
    return case.replace(stages=stages, **tables).with_settings(hourly_years=hourly_years)


@dataclass(frozen=True)
class _Override:
    """`sentence` says where a change has no effect. It `is_total` if that is everywhere."""

    sentence: str
    is_total: bool


def caution(axis: Axis, cases: Sequence[Case]) -> str | None:
    """A note if the stages override the axis in part. Raises `EditError` if it can change none of these cases."""
    overrides = [_override(axis, case) for case in cases]
    if overrides and all(each and each.is_total for each in overrides):
        raise EditError(next(each.sentence for each in overrides if each))
    return next((each.sentence for each in overrides if each and not each.is_total), None)


def _override(axis: Axis, case: Case) -> _Override | None:
    if (cell := axis.column_in(case)) is None:
        return None
    table, column = cell
    if case.settings.costing != "lifetime":
        if table != "stages" and column.about.feature != "lifetime":
            return None
        sentence = Message("{target} counts only under lifetime costing. Set costing to lifetime.")
        return _Override(sentence.filled(target=axis.mention(column)), is_total=True)
    if table is None and column.name in STAGE_SETTINGS:
        return _by_stages(case, column)
    if table == "stages" and column.name.startswith(CAPEX_COLUMNS.prefix):
        return _by_own_factors(case, column.name.removeprefix(CAPEX_COLUMNS.prefix))
    return None


def _by_stages(case: Case, column: Column) -> _Override | None:
    setting = column.name
    stages = [stage for stage in Horizon(case).stages if stage.build or setting != "budget"]
    own = [stage.name for stage in stages if getattr(stage, setting) is not None]
    if not own:
        return None
    if len(own) == len(stages):
        sentence = Message(
            "Every stage has a {setting} of its own, so the setting changes nothing. Vary {in_stages} instead."
        )
    else:
        sentence = Message(
            "The setting {setting} does not reach the stages with a value of their own: {years}. "
            "To change those too, vary {in_stages}.",
            years=", ".join(own),
        )
    in_stages = either(workbook=f"Stages.{setting}", window=Message("that field of Stages"))
    return _Override(sentence.filled(setting=column.mention, in_stages=in_stages), is_total=len(own) == len(stages))


def _by_own_factors(case: Case, technology: str) -> _Override | None:
    """An asset's own column comes before its technology's."""
    members = [asset.name for asset in case.assets if getattr(asset, "technology", None) == technology != asset.name]
    own = [name for name in members if any(name in dict(stage.capex_factors) for stage in case.stages)]
    if not own:
        return None
    sentence = Message(
        "The column capex:{technology} does not reach '{name}' in the stages where capex:{name} is filled in.",
        technology=technology,
        name=own[0],
    )
    return _Override(sentence, is_total=False)
