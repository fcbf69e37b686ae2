"""A workbook as it was opened, into which the edits of its case are written, in whichever format they need."""

from collections.abc import Sequence
from functools import cached_property

from io_excel.reading.reader import read_workbook
from io_excel.saving import upgrade
from io_excel.saving.case_sheets import new_package
from io_excel.xlsx import stale_values
from io_excel.xlsx.formulas import Formulas
from io_excel.xlsx.grids import as_xlsx, plain_failures
from io_excel.xlsx.sheet_writer import Table, put_table
from solver.case import Case, formats
from solver.case.settings import FORMAT_VERSION


class Original:
    """All later states of a case share this. It is read in the format `version`, or else in its own."""

    def __init__(self, data: bytes, name: str, version: int | None = None) -> None:
        self.name = name
        self.data, self.converted_from = as_xlsx(data, name)
        with plain_failures(data, name):
            self.data = stale_values.brought_back(self.data)
        self.reading = read_workbook(self.data, name, version)
        self.renamed: Sequence[upgrade.Renamed] = ()

    @cached_property
    def formulas(self) -> Formulas:
        with plain_failures(self.data, self.name):
            return Formulas(self.data)

    @cached_property
    def needed_format(self) -> int:
        return formats.needed_by(self.reading.case)

    def in_format(self, version: int, display_units: str) -> "Original":
        """What a case of this format, which is shown in these units, is written into."""
        return self._upgraded if version > self.reading.version else self

    @cached_property
    def switched_on(self) -> "Original":
        """The same cells, with each name of format 2 taken to mean what it says."""
        return Original(self.data, self.name, FORMAT_VERSION)

    @cached_property
    def _upgraded(self) -> "Original":
        with plain_failures(self.data, self.name):
            data, renamed = upgrade.with_own_names_set_aside(self.data, self.reading)
        upgraded = Original(data, self.name, FORMAT_VERSION)
        upgraded.renamed = renamed
        return upgraded


class NewOriginal(Original):
    """The workbook of a case that came from none. It has nothing of the user's, so it is made anew as needed."""

    def __init__(self, case: Case, notes: Sequence[str]) -> None:
        package = new_package(case)
        if notes:
            heading, rows = ("What the import changed or left out",), [(note,) for note in notes]
            put_table(package, Table("Import notes", heading, rows, ("wrapped",), 0, widths={0: 140}))
        super().__init__(package.to_bytes(), "")
        self._notes = notes
        self._made: dict[tuple[int, str], Original] = {(self.reading.version, case.settings.display_units): self}

    def in_format(self, version: int, display_units: str) -> Original:
        if (version, display_units) not in self._made:
            case = formats.held_by(self.reading.case.with_settings(display_units=display_units), version)
            self._made[version, display_units] = NewOriginal(case, self._notes)
        return self._made[version, display_units]
