"""What an asset is and how it is sized, as two questions. A row holds no answer: its filled fields give it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from solver.case.assets import Buildable, Capacitor, Storage
from solver.case.schema import columns
from solver.messages import Message

_CANDIDATE_FIELDS = (
    *("fixed_capex", "capex_per_mw_km", "fixed_capex_per_km", "lifetime_years", "om_share", "max_power_mw"),
    *("in_base_case", "earliest_year", "build_year", "renew", "requires", "uprate"),
)


@dataclass(frozen=True, eq=False)
class Question:
    label: Message
    help: Message
    answers: Mapping[str, Message]

    def answer_of(self, row: Buildable) -> str | None:
        """None if nothing in the row says."""
        raise NotImplementedError

    def fields_for(self, row: Buildable, answer: str | None) -> set[str]:
        """Of the fields that depend on this question, those that the answer asks for."""
        raise NotImplementedError

    def ruled_out(self, row: Buildable, answer: str | None) -> set[str]:
        """The fields that the answer has no use for."""
        asked = (self.fields_for(row, each) for each in self.answers)
        return set[str]().union(*asked) - self.fields_for(row, answer)

    def cleared_by(self, row: Buildable, answer: str) -> list[str]:
        """The filled fields that contradict the answer, in the order of the table."""
        unwanted = self.ruled_out(row, answer)
        return [name for name in columns(type(row)) if name in unwanted and row.is_set(name)]

    def changes(self, row: Buildable, answer: str, put_aside: Mapping[str, Any]) -> dict[str, Any]:
        """What to set in the row. A blank field that the answer asks for gets back what an earlier one put aside."""
        wanted = self.fields_for(row, answer)
        back = {name: value for name, value in put_aside.items() if name in wanted and not row.is_set(name)}
        return back | {name: row.column(name).default for name in self.cleared_by(row, answer)}


def _of_its_table(row: Buildable, names: set[str]) -> set[str]:
    return names & columns(type(row)).keys()


class _Role(Question):
    def answer_of(self, row: Buildable) -> str | None:
        exists = row.sizing.existing or (isinstance(row, Storage) and row.existing_mw)
        may_be_built = any(map(row.is_set, self._new_sizes(row)))
        return ("both" if may_be_built else "existing") if exists else "candidate" if may_be_built else None

    def fields_for(self, row: Buildable, answer: str | None) -> set[str]:
        names = set()
        if answer in ("existing", "both"):
            names |= {row.size_column("existing"), "existing_mw", "retire_year"}
        if answer in ("candidate", "both"):
            names |= {*self._new_sizes(row), *_CANDIDATE_FIELDS, row.size_column("capex_per"), "capex_per_mw"}
        # These two also say how what exists is run.
        if isinstance(row, Storage) and row.lifetime_cycles is not None:
            names.add("lifetime_years")
        if _has_steps(row):
            names.add("module_mvar")
        return _of_its_table(row, names)

    @staticmethod
    def _new_sizes(row: Buildable) -> set[str]:
        stems = ("options", "max_new", "build", *("module",) * (not _has_steps(row)))
        return _of_its_table(row, {*map(row.size_column, stems), "build_mw"})


def _has_steps(row: Buildable) -> bool:
    return isinstance(row, Capacitor) and row.switched and row.existing_mvar > 0


class _Way(Question):
    def answer_of(self, row: Buildable) -> str | None:
        sizing = row.sizing
        if sizing.build is not None:
            return "pinned"
        return "options" if sizing.options else "modules" if sizing.module is not None else "free"

    def fields_for(self, row: Buildable, answer: str | None) -> set[str]:
        stems = {"free": ("max_new",), "modules": ("module", "max_new"), "options": ("options",), "pinned": ("build",)}
        names = set(map(row.size_column, stems.get(answer or "", ())))
        if answer == "pinned":
            names |= {"build_year", "build_mw"}
        elif answer:
            names |= {"earliest_year", "max_power_mw"}
        return _of_its_table(row, names)

    def cleared_by(self, row: Buildable, answer: str) -> list[str]:
        """A pin overrides the other sizes and leaves them, since a line's modules are still its circuits."""
        return [] if answer == "pinned" else super().cleared_by(row, answer)


ROLE: Question = _Role(
    Message("What it is"),
    Message("What exists costs nothing to build. The plan decides how much of a candidate to build."),
    {"existing": Message("Existing"), "candidate": Message("Candidate"), "both": Message("Existing, and may grow")},
)
WAY: Question = _Way(
    Message("How it is sized"),
    Message("The plan chooses any size up to a limit, whole modules or one size from a list. A pinned size is yours."),
    {
        "free": Message("Any size"),
        "modules": Message("In modules"),
        "options": Message("From a list"),
        "pinned": Message("Pinned"),
    },
)


def missing_field(row: Buildable, role: str | None, way: str | None) -> str | None:
    """The first size that must still be entered for the row to be what the answers say."""
    stems = ["existing"] if role in ("existing", "both") and ROLE.answer_of(row) in ("candidate", None) else []
    if role in ("candidate", "both"):
        stems += {"modules": ["module", "max_new"], "options": ["options"], "pinned": ["build"]}.get(
            way or "", ["max_new"]
        )
    return next((name for name in map(row.size_column, stems) if not row.is_set(name)), None)
