"""An opened workbook with the edits made to its case, and two functions for a case with no workbook behind it."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Self

from io_excel import files
from io_excel.case_sheets import case_tables
from io_excel.changes import Changes
from io_excel.files import LayoutError, SaveError
from io_excel.layout import located
from io_excel.package import Package, blank_workbook
from io_excel.reader import Reading, read_workbook
from io_excel.result_record import read_record, record_table
from io_excel.result_sheets import is_result_sheet, result_tables
from io_excel.sheet_writer import put_table
from solver.case import Case, CaseError, Place, Problem, Settings, check
from solver.case.problems import warning
from solver.results.result import Result

PathLike = str | os.PathLike[str]

_STALE_FORMULAS = warning(
    Place(),
    "Some of the case's cells are formulas, and they keep their values when the case is changed here.",
    "If any depends on what you changed, save, then open and save the workbook in Excel to bring it up to date.",
)


@dataclass(frozen=True, eq=False)
class CaseFile:
    """A workbook and its case. Saving writes only the cells that changed, and keeps all else that is the user's.

    Edits are always written into the workbook as it was opened, so an edit that is taken back after a
    save leaves no trace. `path` is None until a new case is saved.
    """

    path: Path | None
    case: Case = field(repr=False)
    _opened: bytes = field(repr=False)
    _reading: Reading = field(repr=False)
    _on_disk: bytes = field(repr=False)
    _retyped: frozenset[Place] = frozenset()
    _saved_result: Result | None = field(default=None, repr=False)

    @classmethod
    def open(cls, path: PathLike) -> Self:
        """Raises `CaseError` only if the file is no workbook. Faults within it are in `problems`."""
        data = files.read_file(Path(path))
        reading = read_workbook(data, Path(path).name)
        return cls(Path(path).absolute(), reading.case, data, reading, data)

    @classmethod
    def new(cls, case: Case) -> Self:
        """A case with no workbook yet."""
        data = _clean_package(case).to_bytes()
        return cls(None, case, data, read_workbook(data, ""), data)

    def with_case(self, case: Case, retyped: Iterable[Place] = ()) -> Self:
        """The same workbook with an edited case. A `retyped` cell that could not be read is no longer an error."""
        unread = {problem.place for problem in self._reading.problems if problem.is_error}
        changes = Changes(self._reading, case, ())
        mended = {changes.place_when_read(place) for place in retyped} & unread if unread else set()
        return replace(self, case=case, _retyped=self._retyped | {place for place in mended if place})

    def with_settings(self, **changes: object) -> Self:
        return self.with_case(
            self.case.with_settings(**changes), [Place(Settings.sheet, None, name) for name in changes]
        )

    def with_edits_of(self, other: "CaseFile") -> Self:
        """This file, wherever it has been saved since, with the case of an earlier or later state of itself."""
        return replace(self, case=other.case, _retyped=other._retyped)

    def has_edits_of(self, other: "CaseFile") -> bool:
        return self._retyped == other._retyped and self.case == other.case

    @cached_property
    def _changes(self) -> Changes:
        return Changes(self._reading, self.case, self._retyped)

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        """All errors, then all warnings, each with its cell. Solve the case only if there is no error."""
        places = ((problem, self._changes.place_if_unchanged(problem.place)) for problem in self._reading.problems)
        found = [replace(problem, place=place) for problem, place in places if place]
        unread = {problem.place for problem in found if problem.is_error}
        unread_rows = {(place.sheet, place.row) for place in unread if place.row is not None}
        layouts = self._changes.layouts if self.path else {}
        for problem in check(self.case):
            # A cell that could not be read holds its default, and what follows from that is no news.
            place = problem.place
            if place not in unread and (problem.is_error or (place.sheet, place.row) not in unread_rows):
                found.append(located(problem, layouts))
        if self._reading.has_formulas and not self.case.has_same_model(self._reading.case):
            found.append(_STALE_FORMULAS)
        return tuple(sorted(found, key=lambda problem: not problem.is_error))

    @property
    def has_errors(self) -> bool:
        return any(problem.is_error for problem in self.problems)

    @property
    def name(self) -> str:
        return self.path.name if self.path else "Untitled"

    @property
    def suffix(self) -> str:
        """What the name of a saved copy must end in."""
        return ".xlsm" if Package(self._opened).has_macros else ".xlsx"

    def saved_result(self) -> Result | None:
        """The result that the workbook holds. It is out of date unless its case `has_same_model` as this one.

        Raises `CaseError`, with a warning, if the result is damaged or fails the audit.
        """
        return read_record(self._on_disk, self.name)

    def has_changed_on_disk(self) -> bool:
        try:
            return self.path is not None and self.path.read_bytes() != self._on_disk
        except OSError:
            return False

    def save(self, path: PathLike, result: Result | None = None) -> Self:
        """Write the workbook, with `result` in place of any that it had, and return it as saved."""
        path, result = Path(path).absolute(), result or self._saved_result
        files.check_target(path, self.suffix)
        package = Package(self._opened)
        self._changes.write(package)
        if self.case != self._reading.case:
            self._confirm(package, path)
        if result:
            _put_result(package, result)
        data = package.to_bytes()
        if self.has_changed_on_disk() and os.path.exists(path) and path.samefile(self.path or path):
            raise SaveError(
                f"'{path}' was not saved: another program has changed it since it was opened. Choose another name."
            )
        files.write_file(path, data)
        return replace(self, path=path, _on_disk=data, _saved_result=result)

    def _confirm(self, package: Package, path: Path) -> None:
        """Read the changed workbook back. A layout such as merged cells may not be able to say what was edited."""
        written = read_workbook(package.to_bytes(), path.name).case.in_order()
        if written != self.case.in_order() and written != type(self).new(self.case)._reading.case.in_order():
            raise LayoutError(
                f"'{path}' was not saved: the workbook's layout, such as merged cells, cannot hold these edits."
            )


def read_case(path: PathLike) -> Case:
    """The case in a workbook, even a half-finished one. Raises `CaseError` if a cell cannot be read."""
    opened = CaseFile.open(path)
    if any(problem.is_error for problem in opened._reading.problems):
        raise CaseError(opened.problems)
    return opened.case


def write_case(case: Case, path: PathLike, result: Result | None = None) -> None:
    """Write a new workbook that holds the case, its result if given, and nothing else."""
    files.check_target(Path(path), ".xlsx")
    package = _clean_package(case)
    if result:
        _put_result(package, result)
    files.write_file(Path(path), package.to_bytes())


def _clean_package(case: Case) -> Package:
    package = Package(blank_workbook())
    package.remove_sheet(package.titles[0])
    for table in case_tables(case):
        put_table(package, table)
    return package


def _put_result(package: Package, result: Result) -> None:
    tables = [*result_tables(result), record_table(result)]
    current = {table.title.casefold() for table in tables}
    for title in filter(is_result_sheet, package.titles):
        if title.casefold() not in current:
            package.remove_sheet(title)
            package.recalculate_on_opening()
    for table in tables:
        put_table(package, table)
