"""What the plan rests on: the basis of the study, each thing's inputs, and the series."""

from collections.abc import Sequence

from solver.case import Case, Horizon, Settings
from solver.case.schema import Column, columns
from solver.case.validation.features import is_on
from solver.messages import Share
from solver.profiles.origins import SeriesOrigin
from ui.common.cell_text import shown_value
from ui.common.language import description, localised, tr
from ui.report.pages import Pages
from ui.report.sections import first_page, inputs, series, tariffs
from ui.report.sections.assumed_marks import AssumedMarks
from ui.report.tables import write_table

_ALWAYS_STATED = ("costing", "horizon_years", "discount_rate", "salvage")
# They say how the case is shown or stored, or are told elsewhere in words.
_NEVER_STATED = ("display_units", "step_hours", "utc_offset_h", "year_step")


def write_assumptions(pages: Pages, case: Case, origins: Sequence[SeriesOrigin]) -> None:
    pages.heading(tr("Assumptions"))
    if len(about := description(case.settings.description)) > first_page.LONGEST_DESCRIPTION:
        pages.text(about)
    pages.heading(tr("Basis of the study"), is_minor=True)
    marks = AssumedMarks(case)
    rows = [
        (
            localised(column.label),
            shown_value(getattr(case.settings, name), column, case) + marks.of(case.settings, column),
        )
        for name, column in columns(Settings).items()
        if _is_stated(case, column)
    ]
    write_table(pages, ["", ""], rows, note=marks.key())
    if case.settings.costing == "lifetime":
        _write_lifetime(pages, case)
    inputs.write_inputs(pages, case, marks)
    tariffs.write_tariffs(pages, case)
    series.write_series(pages, case, origins)
    series.write_periods(pages, case)


def _is_stated(case: Case, column: Column) -> bool:
    settings, about = case.settings, column.about
    if column.kind == "text" or about.group == "Solving" or column.name in _NEVER_STATED:
        return False
    if about.feature and not is_on(settings, about.feature):
        return False
    is_needed = {
        "horizon_years": settings.horizon_years > 0,
        "network": bool(case.lines),
        "base_mva": settings.network != "transport" and any(line.x_pu for line in case.lines),
        "cvar_alpha": bool(settings.cvar_weight) or settings.cvar_limit is not None,
    }
    return is_needed.get(column.name, column.name in _ALWAYS_STATED or settings.is_set(column.name))


def _write_lifetime(pages: Pages, case: Case) -> None:
    horizon, settings = Horizon(case), case.settings
    salvage = {
        "linear": tr("When a purchase leaves, or the horizon ends, the unused share of its life is credited."),
        "annuity": tr("When a purchase leaves, or the horizon ends, the annuities of its unused life are credited."),
        "none": tr("Nothing is credited for the unused life of a purchase."),
    }
    sentences = [
        tr("Purchases are paid at the start of their stage, and a year's running and O&M at that year's end."),
        tr("All are discounted at the real rate of {rate:g}.", rate=Share(settings.discount_rate)),
        tr("What wears out is bought again, at the prices of that date, unless its inputs say otherwise."),
        salvage[settings.salvage],
    ]
    if years := ", ".join(stage.name for stage in case.stages if stage.build):
        sentences.insert(0, tr("Purchases may be made in these years: {years}.", years=years))
    if any(demand.growth for demand in case.demands):
        sentences.append(tr("The peaks below are today's, so the first year already has one year's growth."))
    if len(case.scenarios) > 1:
        sentences.append(tr("Every stage's purchases are chosen now, and are the same in all scenarios."))
    if any(len(group.years) > 1 for group in horizon.groups):
        groups = ", ".join(group.label for group in horizon.groups)
        sentences.append(
            tr("Each of these groups of years is run once, at its highest demand: {groups}.", groups=groups)
        )
    pages.text(" ".join(sentences))
