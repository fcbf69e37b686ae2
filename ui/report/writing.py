"""Puts the report together from its sections."""

import datetime
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QDate, QLocale

from io_excel.persistence.files import write_file
from solver.profiles.origins import origins_of
from solver.results.analysis.finance import finance_of
from solver.results.result import Result
from solver.studies.points import StudyRun
from ui.common import language
from ui.common.language import tr
from ui.report import preparing
from ui.report.choices import NUMBER_MARKS, SECTIONS, ReportChoices, of_case, read_logo
from ui.report.pages import Pages
from ui.report.sections import (
    assumptions,
    bills,
    building,
    checks,
    finance,
    first_page,
    input_notes,
    operation,
    outages,
    studies,
    title_block,
    years,
)


def write_report(
    path: Path, result: Result, runs: Sequence[StudyRun] = (), title: str = "", choices: ReportChoices | None = None
) -> None:
    """In the language and the units that are in use. `title` is for a case with no name and no title of its own.

    Needs a `QGuiApplication`, and no display. Raises `SaveError`, and `ReportChoiceError` for a logo it cannot read.
    """
    choices = choices or of_case(result.case)
    title, date = choices.title or result.case.settings.name or title or tr("Plan"), _today()
    logo = read_logo(choices.logo) if choices.logo else None
    pages = Pages(title, choices.client, " · ".join(filter(None, (choices.author, date))))
    with language.with_marks(NUMBER_MARKS[choices.numbers]):
        try:
            title_block.write_title_block(pages, title, date, choices, logo)
            _write_sections(pages, result, runs, choices)
        finally:
            data = pages.finish()
    write_file(path, data)


def _today() -> str:
    if language.current() == "en":
        return QLocale("en").toString(QDate(datetime.date.today()), "d MMMM yyyy")
    return QLocale(language.current()).toString(QDate(datetime.date.today()), "d 'de' MMMM 'de' yyyy")


def _write_sections(pages: Pages, result: Result, runs: Sequence[StudyRun], choices: ReportChoices) -> None:
    hides_ac_check = not choices.with_ac_check and preparing.has_optional_ac_check(result)
    if hides_ac_check:
        result = preparing.without_ac_check(result)
    case, plan = result.case, result.plan
    found = finance_of(case, plan) if plan else None
    origins, notes = origins_of(case), input_notes.notes_of(result)
    writers: dict[str, Callable[[], None]] = {
        "studies": partial(studies.write_studies, pages, case, runs),
        "assumptions": partial(assumptions.write_assumptions, pages, case, origins),
    }
    if plan:
        writers |= {
            "build": partial(building.write_building, pages, case, plan),
            "network": partial(operation.write_network, pages, case, plan),
            "years": partial(years.write_years, pages, case, plan),
            "finance": partial(finance.write_finance, pages, case, plan, found),
            "bills": partial(bills.write_bills, pages, case, plan),
            "operation": partial(operation.write_operation, pages, case, plan),
            "outages": partial(outages.write_outages, pages, result, plan),
            "checks": partial(checks.write_checks, pages, result, plan, hides_ac_check=hides_ac_check),
        }
    first_page.write_first_page(pages, result, found, origins, notes, runs)
    for key in SECTIONS:
        if key in choices.sections and key in writers:
            writers[key]()
    input_notes.write_notes(pages, notes)
