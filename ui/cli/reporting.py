"""The `report` subcommand."""

import os
import sys
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from io_excel import CaseFile, SaveError
from solver.case import Case, CaseError
from solver.results.result import Result
from solver.run.process import Session, solve
from ui.cli import commands, printing, saving
from ui.cli.exit_status import BAD_INPUT, NO_PLAN

if TYPE_CHECKING:
    from ui.report.choices import ReportChoices


@dataclass(frozen=True, kw_only=True)
class ReportFlags:
    """None takes what the case or the window remembers, and a blank text leaves it out. No `sections` is all."""

    title: str | None = None
    client: str | None = None
    author: str | None = None
    logo: str | None = None
    sections: str | None = None
    units: Literal["kW", "MW"] | None = None
    numbers: Literal["point", "comma", "system"] | None = None
    ac_check: bool = True


def without_display() -> object:
    """A Qt application that opens no window. Keep it for as long as Qt is used."""
    from PySide6.QtWidgets import QApplication

    from ui.shell.application import apply_theme

    if existing := QApplication.instance():
        return existing
    if sys.platform == "linux":
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    apply_theme(application := QApplication(sys.argv[:1]))
    return application


def report(path: Path, target: Path, assignments: list[str], code: str | None, flags: ReportFlags | None = None) -> int:
    if (opened := commands.usable(path, assignments, as_json=False)) is None:
        return BAD_INPUT
    flags, case, application = flags or ReportFlags(), opened.case, without_display()
    from ui.common import language
    from ui.report import preparing
    from ui.report.choices import ReportChoiceError
    from ui.report.writing import write_report

    try:
        saving.check_first(target, ".pdf")
        chosen = _choices(case, flags)
        result = _current(opened)
        with commands.stop_on_interrupt() as stop:
            if result:
                with Session(stop) as session:
                    result = preparing.with_base_case(result, session)
            else:
                # Prices give the cost of congestion, and nothing else in the report needs them.
                result = solve(case, on_progress=printing.ProgressLines(), stop=stop, prices=len(case.lines) > 1)
        if result.status == "stopped" and target.exists():
            printing.notes([*result.explanation, f"There is no plan to report, so '{target}' is unchanged."])
            return NO_PLAN
        runs = commands.saved_studies(opened)
        printing.notes(
            f"The study '{run.study.name}' is out of date, and is left out." for run in runs if not run.is_of(case)
        )
        printing.notes([preparing.STALE_CHECKS] * preparing.has_stale_checks(result, case))
        language.use(code or language.chosen())
        language.use_power_unit(flags.units or case.settings.display_units)
        reported = preparing.as_reported(result, case).with_input_warnings(opened.problems)
        current_runs = [run for run in runs if run.is_of(case)]
        saving.save_or_copy(target, lambda pdf: write_report(pdf, reported, current_runs, path.stem, chosen))
        del application
    except ReportChoiceError as failure:
        print(f"error: {failure}", file=sys.stderr)
        return BAD_INPUT
    except SaveError as failure:
        return commands.refuse(failure, as_json=False)
    print(f"Saved to {target}")
    return 0 if result.plan else NO_PLAN


def _choices(case: Case, flags: ReportFlags) -> "ReportChoices":
    """Raises `ReportChoiceError` for a flag that cannot be used, before any time is spent on a solve."""
    from ui.report import choices

    usual = choices.remembered(case)
    logo = usual.logo if flags.logo is None else Path(flags.logo) if flags.logo else None
    try:
        if logo:
            choices.read_logo(logo)
    except choices.ReportChoiceError:
        if flags.logo:
            raise
        # A script that never asked for a logo must not fail for the window's.
        printing.notes([f"The window's logo, '{logo}', cannot be read and is left out. Give another with --logo."])
        logo = None
    return replace(
        usual,
        title=usual.title if flags.title is None else flags.title,
        client=usual.client if flags.client is None else flags.client,
        author=usual.author if flags.author is None else flags.author,
        logo=logo,
        numbers=flags.numbers or usual.numbers,
        with_ac_check=flags.ac_check,
        sections=frozenset(choices.SECTIONS) if flags.sections is None else choices.sections_named(flags.sections),
    )


def _current(opened: CaseFile) -> Result | None:
    try:
        saved = opened.saved_result()
    except CaseError as damaged:
        printing.problems(damaged.problems, sys.stderr)
        return None
    if saved and saved.outdated:
        printing.notes([" ".join(saved.outdated)])
    return saved if saved and saved.plan and saved.is_current_for(opened.case) else None
