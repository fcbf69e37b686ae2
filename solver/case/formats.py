"""Which format of the workbook a case needs.

A case is written in the oldest format that holds it, so that an older release refuses only what it would misread.
"""

from functools import cache
from typing import Any, TypeVar

from solver.case.case import TABLES, Case
from solver.case.schema import Column, Record, columns
from solver.case.settings import FORMAT_VERSION, Settings

R = TypeVar("R", bound=Record)

FIRST_FORMAT = 1
# The choices that are newer than their setting, each with its format.
LATER_CHOICES = {("costing", "lifetime"): 2}
# Likewise for the kinds of study.
LATER_STUDIES = {"compare": 2, "alternatives": 2}

# From this format on, the column `month` of Profiles gives each step's month. It never makes a case need that format,
# since only demand charges let it change a plan, and they need it themselves.
MONTH_FORMAT = 2


@cache
def columns_in(table: type[Record], version: int) -> dict[str, Column]:
    """The columns, or the settings, that a workbook of this format has."""
    return {name: column for name, column in columns(table).items() if column.about.since_format <= version}


@cache
def _later_columns(table: type[Record]) -> list[Column]:
    return [column for column in columns(table).values() if column.about.since_format > FIRST_FORMAT]


def needed_by(case: Case) -> int:
    """The oldest format that holds all of the case. Its own format_version is not asked."""
    settings = case.settings
    needs = {since for (name, choice), since in LATER_CHOICES.items() if getattr(settings, name) == choice}
    needs |= {column.about.since_format for column in _later_columns(Settings) if settings.is_set(column.name)}
    needs |= {LATER_STUDIES.get(study.kind, FIRST_FORMAT) for study in case.studies}
    for table, row_type in TABLES.items():
        if rows := case.rows(table):
            needs.add(row_type.since_format)
        for column in _later_columns(row_type):
            if any(getattr(row, column.name) != column.default for row in rows):
                needs.add(column.about.since_format)
    return max(needs, default=FIRST_FORMAT)


def format_of(case: Case) -> int:
    """The format that the case states, or the one that it needs if that is later."""
    return max(needed_by(case), int(case.settings.format_version))


def in_format(case: Case, version: float) -> Case:
    return case if case.settings.format_version == version else case.with_settings(format_version=version)


def in_oldest_format(case: Case) -> Case:
    """The case as a new workbook states it. A format that is newer than ours stays, so that it is still refused."""
    return case if case.settings.format_version > FORMAT_VERSION else in_format(case, needed_by(case))


def held_by(case: Case, version: int) -> Case:
    """As much of the case as this format holds, with that as its format_version."""

    def held(record: R) -> R:
        later = (column for column in _later_columns(type(record)) if column.about.since_format > version)
        return record.replace(**{column.name: column.default for column in later})

    settings = held(case.settings).replace(format_version=version)
    for (name, choice), since in LATER_CHOICES.items():
        if since > version and getattr(settings, name) == choice:
            settings = settings.replace(**{name: columns(Settings)[name].default})
    tables: dict[str, Any] = {
        table: [held(row) for row in case.rows(table) if row.since_format <= version] for table in TABLES
    }
    tables["studies"] = [each for each in tables["studies"] if LATER_STUDIES.get(each.kind, FIRST_FORMAT) <= version]
    return case.replace(settings=settings, **tables)
