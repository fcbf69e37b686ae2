"""An opened workbook with the edits made to its case, and two functions for a case with no workbook behind it."""

import contextlib
import os
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Self

from io_excel.persistence import files
from io_excel.persistence.files import LayoutError, SaveError
from io_excel.reading.layout import located
from io_excel.reading.own_units.first_format import with_unused_prices_converted
from io_excel.reading.own_units.quoting import in_own_units
from io_excel.reading.reader import Reading, read_workbook
from io_excel.results.result_record import read_record
from io_excel.results.result_sheets import is_result_sheet
from io_excel.results.writing import put_result
from io_excel.saving import consequences, long_texts, upgrade
from io_excel.saving.case_sheets import new_package
from io_excel.saving.changes import Changes
from io_excel.saving.original import NewOriginal, Original
from io_excel.xlsx import stale_values
from io_excel.xlsx.formulas import is_single
from io_excel.xlsx.package import Package
from io_excel.xlsx.sheet_xml import Cell, reference
from solver.case import MODEL_TABLES, TABLES, Case, CaseError, Place, Problem, Settings, Stage, check, formats
from solver.case.digits import restored_rows
from solver.case.editing.differences import merge
from solver.case.profiles import MONTH, split_series_key
from solver.case.settings import FORMAT_VERSION
from solver.messages import Message
from solver.results import corrections
from solver.results.result import Result

if TYPE_CHECKING:
    from solver.studies.points import StudyRun

PathLike = str | os.PathLike[str]

_FORMAT_CELL = Place(Settings.sheet, None, "format_version")


@dataclass(frozen=True, eq=False)
class CaseFile:
    """A workbook and its case. Saving writes only the cells that changed, and keeps all else that is the user's.

    Edits are always written into the workbook as it was opened, so an edit that is taken back after a
    save leaves no trace. `path` is None until a new case is saved.

    The case's format_version follows its edits. Where that makes a format 1 workbook one of format 2, the user's own
    sheets and columns that would change their meaning are renamed, as `losses` and `problems` say beforehand.
    """

    path: Path | None
    case: Case = field(repr=False)
    _original: Original = field(repr=False)
    _on_disk: bytes = field(repr=False)
    _retyped: frozenset[Place] = frozenset()
    _saved_result: Result | None = field(default=None, repr=False)
    _saved_studies: "Sequence[StudyRun] | None" = field(default=None, repr=False)
    _saved_losses: frozenset[str] = frozenset()
    # The format_version that the user typed, and whether it has made them read what was their own.
    _asked_format: float | None = None
    _is_switched_on: bool = False

    @classmethod
    def open(cls, path: PathLike) -> Self:
        """Raises `CaseError` only if the file is no workbook. Faults within it are in `problems`."""
        data = files.read_file(Path(path))
        original = Original(data, Path(path).name)
        return cls(Path(path).absolute(), original.reading.case, original, data)

    @classmethod
    def new(cls, case: Case, notes: Sequence[str] = ()) -> Self:
        """A case with no workbook yet. The `notes` of an import get a sheet of their own."""
        case = formats.in_oldest_format(case)
        if formats.format_of(case) >= formats.MONTH_FORMAT:
            case = upgrade.with_months_settled(case)
        original = NewOriginal(case, notes)
        return cls(None, case, original, original.data)

    @property
    def _as_read(self) -> Original:
        return self._original.switched_on if self._is_switched_on else self._original

    @cached_property
    def _base(self) -> Original:
        """What the edits are written into."""
        version = min(formats.format_of(self.case), FORMAT_VERSION)
        return self._as_read.in_format(version, self.case.settings.display_units)

    @property
    def _reading(self) -> Reading:
        return self._base.reading

    def with_case(self, case: Case, retyped: Iterable[Place] = ()) -> Self:
        """The same workbook with an edited case. A `retyped` cell that could not be read is no longer an error.

        A format_version of 2 that is retyped, or is the only change, has the names of that format read.
        """
        retyped, version = list(retyped), case.settings.format_version
        is_asked = _FORMAT_CELL in retyped or (
            version != self.case.settings.format_version and formats.in_format(self.case, version) == case
        )
        edited = self._asked_for_format(case) if is_asked else replace(self, case=case)
        reading = edited._as_read.reading
        unread = {problem.place for problem in reading.problems if problem.is_error}
        changes = Changes(reading, edited.case, ())
        mended = {changes.place_when_read(place) for place in retyped} & unread if unread else set()
        return replace(
            edited, case=edited._in_its_format(), _retyped=self._retyped | {place for place in mended if place}
        )

    def _asked_for_format(self, case: Case) -> Self:
        version, reading = case.settings.format_version, self._as_read.reading
        asked = replace(
            self, case=case, _asked_format=None if version == reading.case.settings.format_version else version
        )
        if version < FORMAT_VERSION or reading.version == FORMAT_VERSION or isinstance(self._original, NewOriginal):
            return asked
        return replace(
            asked, case=merge(reading.case, case, self._original.switched_on.reading.case), _is_switched_on=True
        )

    def _in_its_format(self) -> Case:
        """The case with the format_version that a save writes."""
        original, needed = self._as_read, formats.needed_by(self.case)
        version = original.reading.case.settings.format_version
        is_all_read = version <= FORMAT_VERSION and not any(problem.is_error for problem in original.reading.problems)
        if self._asked_format is not None:
            version = self._asked_format
        elif is_all_read and needed < original.needed_format and not self._keeps_its_format():
            version = needed
        # A format below 1 stays, for `check` to report.
        case = formats.in_format(self.case, max(version, needed) if needed > formats.FIRST_FORMAT else version)
        if case.settings.format_version < formats.MONTH_FORMAT:
            return case
        return upgrade.with_months_settled(case, None if isinstance(original, NewOriginal) else original.reading)

    def _keeps_its_format(self) -> bool:
        """Whether format 1 would misread its months, or a heading in kW. A new workbook is made again with none."""
        original = self._as_read
        has_new_headings = not isinstance(original, NewOriginal) and original.reading.needs_new_headings(self.case)
        return has_new_headings or MONTH in self.case.profiles.series

    def with_settings(self, **changes: object) -> Self:
        return self.with_case(
            self.case.with_settings(**changes), [Place(Settings.sheet, None, name) for name in changes]
        )

    def with_edits_of(self, other: "CaseFile") -> Self:
        """This file, wherever it has been saved since, with the case of an earlier or later state of itself."""
        return replace(
            self,
            case=other.case,
            _retyped=other._retyped,
            _asked_format=other._asked_format,
            _is_switched_on=other._is_switched_on,
        )

    def has_edits_of(self, other: "CaseFile") -> bool:
        def typed(file: CaseFile) -> tuple[object, ...]:
            return file._retyped, file.case.settings.format_version, file._is_switched_on

        return typed(self) == typed(other) and self.case == other.case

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
                found.append(in_own_units(located(problem, layouts), layouts, self.case.settings.currency))
        found += [renamed.problem for renamed in self._base.renamed]
        found += [located(problem, layouts) for problem in long_texts.problems(self.case)]
        if self._reading.has_formulas:
            found += consequences.stale_problems(self._stale(), self._changes.layouts, self.case)
        return tuple(sorted(found, key=lambda problem: not problem.is_error))

    def _stale(self, replaced_sheets: Collection[str] = ()) -> dict[str, set[Cell]]:
        """The formulas whose values no longer follow from the cells, after this save or an earlier one."""
        changed, stale = self._changes.cells, {}
        if changed or replaced_sheets:
            stale = self._base.formulas.stale_after(changed, replaced_sheets)
        for title, cells in self._reading.stale.items():
            stale[title] = stale.get(title, set()) | (cells - changed.get(title, set()))
        return stale

    @cached_property
    def _lost(self) -> dict[Message, list[str]]:
        """The places that lose something, by the sentence that says what."""
        package, changes, layouts = Package(self._base.data), self._changes, self._reading.layouts
        formulas = []
        if self._reading.has_formulas and changes.cells:
            formulas = consequences.lost_formulas(self._base.formulas, changes.cells, package.titles)
        rows = changes.emptied_rows.items()
        kind = self._original.converted_from
        return {
            Message("Your edits replace the formulas in {names}."): formulas,
            Message("Your own cells and comments go with the deleted {names}."): [
                place
                for name, emptied in rows
                for place in consequences.lost_with_rows(package, layouts[name], emptied)
            ],
            Message("The stages move down, so your own cells and comments in {names} now stand beside another."): (
                consequences.lost_with_rows(package, layouts[Stage.sheet], changes.reused_rows)
                if changes.reused_rows
                else []
            ),
            Message("Only the values of the {names} file are carried over, without formulas, formats or charts."): [
                kind
            ]
            if kind
            else [],
            Message("The workbook's {names} will no longer be valid."): [Message("digital signature")]
            * package.is_signed,
        }

    @property
    def losses(self) -> tuple[str, ...]:
        """What the next save cannot keep of the user's own work, in sentences. The file on disk still has it."""
        new = {text: [each for each in places if each not in self._saved_losses] for text, places in self._lost.items()}
        sentences = [text.filled(names=consequences.listed(places)) for text, places in new.items() if places]
        renamed = [each for each in self._base.renamed if each.new_name not in self._saved_losses]
        return (*upgrade.notices(renamed), *sentences)

    @property
    def can_be_saved_in_place(self) -> bool:
        return self.path is not None and self.path.suffix.casefold() == self.suffix

    @property
    def has_sheets(self) -> bool:
        """Whether the workbook has any sheet of a case."""
        return bool(self._original.reading.layouts)

    @property
    def has_errors(self) -> bool:
        return any(problem.is_error for problem in self.problems)

    @property
    def name(self) -> str:
        return self.path.name if self.path else Message("Untitled")

    @property
    def suffix(self) -> str:
        """What the name of a saved copy must end in."""
        return ".xlsm" if Package(self._original.data).has_macros else ".xlsx"

    def saved_result(self) -> Result | None:
        """The result that the workbook holds. It is out of date unless it `is_current_for` this case.

        Raises `CaseError`, with a warning, if the result is damaged or fails the audit.
        """
        result = read_record(self._latest, self.name)
        if result and self._reading.version == formats.FIRST_FORMAT:
            result = with_unused_prices_converted(result, self._reading.case, self._reading.layouts)
        if result and not self._reading.states_step:
            return corrections.with_stamped_steps(result, self._reading.case)
        return result

    def saved_studies(self) -> "list[StudyRun]":
        """The studies' results that the workbook holds. Raises as `saved_result` does."""
        from io_excel.results.study_sheets import read_studies

        return read_studies(self._latest, self.name)

    @property
    def _latest(self) -> bytes:
        return self._on_disk if self._on_disk.startswith(b"PK") and self.can_be_saved_in_place else self._original.data

    @property
    def disk_mark(self) -> tuple[int, int] | None:
        """Changes whenever the file does, and costs no reading."""
        try:
            return (self.path.stat().st_mtime_ns, self.path.stat().st_size) if self.path else None
        except OSError:
            return None

    def has_changed_on_disk(self) -> bool:
        try:
            return self.path is not None and (
                self.path.stat().st_size != len(self._on_disk) or self.path.read_bytes() != self._on_disk
            )
        except OSError:
            return False

    def save(self, path: PathLike, result: Result | None = None, studies: "Sequence[StudyRun] | None" = None) -> Self:
        """Write the workbook, with `result` and `studies` in place of any that it had, and return it as saved."""
        studies = self._saved_studies if studies is None else studies
        studies = self._studies_to_show_anew() if studies is None else studies
        path, result = Path(path).absolute(), result or self._saved_result or self._result_to_show_anew()
        files.check_target(path, self.suffix)
        long_texts.refuse(self.case, path)
        package = Package(self._base.data)
        self._refuse_parts_of_arrays(path)
        self._changes.write(package)
        if self.case != self._reading.case:
            self._confirm(package, path)
        old_titles = [title.casefold() for title in package.titles]
        replaced = [title for title in old_titles if result and is_result_sheet(title)]
        if result:
            put_result(package, result, self.case)
        if studies is not None:
            from io_excel.results import study_sheets

            study_sheets.put_studies(package, studies, self.case)
            replaced += [title for title in old_titles if title == study_sheets.TITLE.casefold()]
        stale_values.put_away(package, self._stale(replaced))
        data = package.to_bytes()
        if self.has_changed_on_disk() and os.path.exists(path) and path.samefile(self.path or path):
            raise SaveError(
                Message(
                    "'{path}' was not saved: another program has changed it since it was opened. Choose another name.",
                    path=path,
                )
            )
        files.write_file(path, data)
        lost = frozenset(place for places in self._lost.values() for place in places)
        lost |= {renamed.new_name for renamed in self._base.renamed}
        return replace(self, path=path, _on_disk=data, _saved_result=result, _saved_studies=studies, _saved_losses=lost)

    def _result_to_show_anew(self) -> Result | None:
        """The workbook's own result, if its sheets must be written in other years or units. A damaged one is left."""
        if self._has_changed("hourly_years") or self._has_changed("display_units"):
            with contextlib.suppress(CaseError):
                return self.saved_result()
        return None

    def _studies_to_show_anew(self) -> "list[StudyRun] | None":
        if self._has_changed("display_units"):
            with contextlib.suppress(CaseError):
                return self.saved_studies() or None
        return None

    def _has_changed(self, setting: str) -> bool:
        return bool(getattr(self.case.settings, setting) != getattr(self._reading.case.settings, setting))

    def _refuse_parts_of_arrays(self, path: Path) -> None:
        """Excel would fill the whole range again, and so undo the edit."""
        changed = self._changes.cells
        for title, box in self._base.formulas.among(changed) if self._reading.has_formulas and changed else ():
            if not is_single(box):
                cells = Message(
                    "{top}:{bottom} of sheet '{title}'",
                    top=reference(box.top, box.left),
                    bottom=reference(box.bottom, box.right),
                    title=title,
                )
                raise LayoutError(
                    Message(
                        "'{path}' was not saved: one formula fills {cells}, and only Excel can change those.",
                        path=path,
                        cells=cells,
                    )
                )

    def _confirm(self, package: Package, path: Path) -> None:
        """Read the changed workbook back. A layout such as merged cells may not be able to say what was edited."""
        series = [split_series_key(key)[0] for key in self.case.profiles.series]
        read = read_workbook(package.to_bytes(), path.name, series=series).case
        if not _says(read, self.case) and not _says(read, type(self).new(self.case)._reading.case):
            raise LayoutError(
                Message(
                    "'{path}' was not saved: the workbook's layout, such as merged cells, cannot hold these edits.",
                    path=path,
                )
            )


def _says(read: Case, edited: Case) -> bool:
    """Whether a workbook's case is the edited one. A number of 17 digits may lose its last as it is converted."""

    def held(case: Case) -> tuple[object, ...]:
        return formats.in_oldest_format(case).in_order(), case.stages

    if held(read) == held(edited):
        return True
    others = {table: restored_rows(read.rows(table), edited.rows(table)) for table in TABLES.keys() - MODEL_TABLES}
    return held(read.with_digits_of(edited).replace(**others)) == held(edited)


def read_case(path: PathLike) -> Case:
    """The case in a workbook, even a half-finished one. Raises `CaseError` if a cell cannot be read."""
    opened = CaseFile.open(path)
    if any(problem.is_error for problem in opened._reading.problems):
        raise CaseError(opened.problems)
    return opened.case


def write_case(case: Case, path: PathLike, result: Result | None = None) -> None:
    """Write a new workbook that holds the case, its result if given, and nothing else."""
    files.check_target(Path(path), ".xlsx")
    long_texts.refuse(case, Path(path))
    case = formats.in_oldest_format(case)
    if formats.format_of(case) >= formats.MONTH_FORMAT and (keys := upgrade.misspelt_months(case)):
        raise SaveError(
            Message(
                "'{path}' was not saved: the case needs format 2, where '{name}' cannot be the name of a series. "
                "Rename the series.",
                path=path,
                name=keys[0],
            )
        )
    # A simple reader would take a setting that is listed for one that is on.
    package = new_package(case, every_setting=False)
    if result:
        put_result(package, result, case)
    files.write_file(Path(path), package.to_bytes())
