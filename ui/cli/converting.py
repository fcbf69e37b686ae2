"""The `convert` subcommand."""

import os
import sys
from dataclasses import dataclass, field
from pathlib import Path

from io_excel import CaseFile, SaveError, exchange
from io_excel.reading.settings_reader import parse_assignments
from io_excel.series import Fill, Hints, add_series, read_series
from io_excel.series.table import WORKBOOKS
from solver.case import Bus, Case, CaseError
from solver.case.problems import EditError
from ui.cli import printing, saving
from ui.cli.converting_tariffs import with_tariff
from ui.cli.exit_status import BAD_INPUT


@dataclass(frozen=True)
class SeriesOptions:
    hints: Hints = field(default_factory=Hints)
    into: Path | None = None
    columns: list[str] | None = None
    fill: Fill = "blank"
    year: int | None = None
    step_hours: float | None = None
    market: str | None = None
    rate: str | None = None


def convert(source: Path, target: Path, assignments: list[str], series: SeriesOptions) -> int:
    """A half-finished case is written too, and its problems are listed."""
    printing.use_units_of(None)
    try:
        opened = _read(source, parse_assignments(assignments), series)
        printing.use_units_of(opened.case)
        if target.suffix and not os.path.isdir(target):
            saving.check_first(target, opened.suffix)
            write_workbook(opened, target)
        elif opened.has_errors:
            raise CaseError(opened.problems)
        else:
            printing.notes(exchange.write_pypsa(opened.case, target))
    except CaseError as failure:
        printing.problems(failure.problems, sys.stderr)
        return BAD_INPUT
    except (SaveError, EditError) as failure:
        print(f"error: {failure}", file=sys.stderr)
        return BAD_INPUT
    print(f"Saved to {target}")
    return 0


def write_workbook(opened: CaseFile, target: Path) -> None:
    printing.notes(opened.losses)
    if opened.losses and opened.path and target.exists() and target.samefile(opened.path):
        raise SaveError(f"'{target}' was not saved, since that would lose what the notes name. Choose another name.")
    printing.problems(saving.save_workbook(opened, target).problems, sys.stderr)


def _read(source: Path, settings: dict[str, object], options: SeriesOptions) -> CaseFile:
    if source.suffix.casefold() == ".json":
        return with_tariff(source, options.into, settings, options.market, options.rate)
    if options.market or options.rate:
        raise EditError("--market and --rate are for a tariff in a URDB .json file. Leave them out.")
    if exchange.is_foreign(source):
        imported = exchange.import_case(source)
        printing.notes(imported.notes)
        return CaseFile.new(imported.case.with_settings(**settings), imported.notes)
    if source.suffix.casefold() in WORKBOOKS and options == SeriesOptions():
        opened = CaseFile.open(source)
        if opened.has_sheets:
            return opened.with_settings(**settings)
    file, home = read_series(source, options.hints), CaseFile.open(options.into) if options.into else None
    case = (home.case if home else Case(buses=(Bus(name="Bus 1"),))).with_settings(**settings)
    pairs = (
        (each, each) if each in file.columns else (each.rpartition("=")[0] or each, each.rpartition("=")[2])
        for each in options.columns or file.columns
    )
    fitted = add_series(case, file, dict(pairs), fill=options.fill, year=options.year, step_hours=options.step_hours)
    notes = (*[f"The file is an export of {file.source}."] * bool(file.source), *fitted.notes)
    printing.notes(notes)
    return home.with_case(fitted.case) if home else CaseFile.new(fitted.case, notes)
