"""Marks each input that was filled in with a typical value, and says below its table where that came from."""

from solver.case import Case
from solver.case.assets import Row
from solver.case.provenance import assumed_sources
from solver.case.schema import Column, Record
from ui.common.language import known, tr

_ASSUMED = "[a]"


class AssumedMarks:
    """A source keeps its number through the whole report."""

    def __init__(self, case: Case) -> None:
        self._sources = assumed_sources(case)
        self._numbers: dict[str, int] = {}
        self._since_the_key: dict[str, str] = {}

    def _source(self, record: Record, column: Column) -> str | None:
        return self._sources.get((record.sheet, record.name if isinstance(record, Row) else "", column.name))

    def is_assumed(self, record: Record, column: Column) -> bool:
        return self._source(record, column) is not None

    def of(self, record: Record, column: Column) -> str:
        """What follows the value, which is nothing for one of the user's own."""
        if (source := self._source(record, column)) is None:
            return ""
        mark = f"[{self._numbers.setdefault(source, len(self._numbers) + 1)}]" if source else _ASSUMED
        self._since_the_key[mark] = tr("From {source}.", source=known(source)) if source else tr("Assumed.")
        return f" {mark}"

    def key(self) -> str:
        """Explains the marks that were given since the last key."""
        marks, self._since_the_key = self._since_the_key, {}
        return "  ".join(f"{mark}\u00a0{meaning}" for mark, meaning in sorted(marks.items()))
