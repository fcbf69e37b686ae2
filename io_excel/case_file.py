"""An opened workbook, and the two functions for a case with no workbook behind it."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Self

from io_excel import files
from io_excel.case_sheets import as_cell, case_tables, settings_table
from io_excel.files import SaveError
from io_excel.layout import located, reference
from io_excel.package import Package, blank_workbook
from io_excel.reader import Reading, read_workbook
from io_excel.result_record import read_record, record_table
from io_excel.result_sheets import is_result_sheet, result_tables
from io_excel.sheet_writer import Value, put_cells, put_table
from solver.case import Case, CaseError, Problem, Settings, check
from solver.results.result import Result

PathLike = str | os.PathLike[str]


@dataclass(frozen=True, eq=False)
class CaseFile:
    """A workbook as it was when opened. Saving it keeps all that is the user's, byte for byte."""

    path: Path
    _data: bytes = field(repr=False)
    _reading: Reading = field(repr=False)
    _changed_settings: Mapping[str, object] = field(default_factory=dict)

    @classmethod
    def open(cls, path: PathLike) -> Self:
        """Raises `CaseError` only if the file is no workbook. Faults within it are in `problems`."""
        data = files.read_file(Path(path))
        return cls(Path(path).absolute(), data, read_workbook(data, Path(path).name))

    def with_settings(self, **changes: object) -> Self:
        """The same workbook with some settings changed. They are written when it is saved."""
        self.case.with_settings(**changes)  # Refuses an unknown name or type here, not on first use.
        return replace(self, _changed_settings={**self._changed_settings, **changes})

    @cached_property
    def case(self) -> Case:
        return self._reading.case.with_settings(**self._changed_settings)

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        """All errors, then all warnings, each with its cell. Solve the case only if there is no error."""

        def is_changed(problem: Problem) -> bool:
            return problem.place.sheet == Settings.sheet and problem.place.column in self._changed_settings

        found = [problem for problem in self._reading.problems if not is_changed(problem)]
        unread = {problem.place for problem in found if problem.is_error}
        unread_rows = {(place.sheet, place.row) for place in unread if place.row is not None}
        for problem in check(self.case):
            # A cell that could not be read holds its default, and what follows from that is no news.
            place = problem.place
            if place not in unread and (problem.is_error or (place.sheet, place.row) not in unread_rows):
                found.append(problem if is_changed(problem) else located(problem, self._reading.layouts))
        return tuple(sorted(found, key=lambda problem: not problem.is_error))

    @property
    def has_errors(self) -> bool:
        return any(problem.is_error for problem in self.problems)

    @property
    def suffix(self) -> str:
        """What the name of a saved copy must end in."""
        return ".xlsm" if Package(self._data).has_macros else ".xlsx"

    def saved_result(self) -> Result | None:
        """The result that the workbook holds. It is out of date if its `case` differs from this one.

        Raises `CaseError`, with a warning, if the result is damaged or fails the audit.
        """
        return read_record(self._data, self.path.name)

    def has_changed_on_disk(self) -> bool:
        try:
            return self.path.read_bytes() != self._data
        except OSError:
            return False

    def save(self, path: PathLike, result: Result | None = None) -> Self:
        """Write the workbook, with `result` in place of any that it had, and return it as saved."""
        path = Path(path).absolute()
        files.check_target(path, self.suffix)
        package = Package(self._data)
        self._put_settings(package)
        if result:
            _put_result(package, result)
        data = package.to_bytes()
        if (
            os.path.exists(path)
            and os.path.exists(self.path)
            and path.samefile(self.path)
            and self.has_changed_on_disk()
        ):
            raise SaveError(
                f"'{path}' was not saved: another program has changed it since it was opened. Choose another name."
            )
        files.write_file(path, data)
        return type(self)(path, data, read_workbook(data, path.name) if self._changed_settings else self._reading)

    def _put_settings(self, package: Package) -> None:
        if not self._changed_settings:
            return
        layout = self._reading.layouts.get(Settings.sheet)
        if layout is None:
            put_table(package, settings_table(self.case.settings))
            return
        cells: dict[str, Value] = {}
        new_names = [name for name in self._changed_settings if name not in layout.setting_rows]
        rows = layout.setting_rows | {name: row for row, name in enumerate(new_names, layout.last_row + 1)}
        for name in self._changed_settings:
            if name in new_names:
                cells[reference(rows[name], layout.columns["setting"])] = name
            cells[reference(rows[name], layout.columns["value"])] = as_cell(getattr(self.case.settings, name))
        put_cells(package, layout.title, cells)


def read_case(path: PathLike) -> Case:
    """The case in a workbook, even a half-finished one. Raises `CaseError` if a cell cannot be read."""
    opened = CaseFile.open(path)
    if any(problem.is_error for problem in opened._reading.problems):
        raise CaseError(opened.problems)
    return opened.case


def write_case(case: Case, path: PathLike, result: Result | None = None) -> None:
    """Write a new workbook that holds the case, its result if given, and nothing else."""
    files.check_target(Path(path), ".xlsx")
    package = Package(blank_workbook())
    package.remove_sheet(package.titles[0])
    for table in case_tables(case):
        put_table(package, table)
    if result:
        _put_result(package, result)
    files.write_file(Path(path), package.to_bytes())


def _put_result(package: Package, result: Result) -> None:
    tables = [*result_tables(result), record_table(result)]
    current = {table.title.casefold() for table in tables}
    for title in filter(is_result_sheet, package.titles):
        if title.casefold() not in current:
            package.remove_sheet(title)
            package.recalculate_on_opening()
    for table in tables:
        put_table(package, table)
