"""The checks that follow from the schema alone: required fields, ranges, names and references."""

from collections.abc import Iterator

from solver.case.assets import Buildable, Row
from solver.case.case import MODEL_TABLES, TABLES, Case
from solver.case.problems import Place, Problem, did_you_mean, error
from solver.case.profiles import split_series_key
from solver.case.schema import About, Column, columns
from solver.case.settings import FORMAT_VERSION, Settings
from solver.case.stages import Stage
from solver.case.validation.labels import label, sentence_label
from solver.messages import Message, either, joined

# Solvers read numbers near 1e20 as infinite, and costs are multiplied by hours and years on the way.
LARGEST = 1e13
# Money is scaled before a solver sees it, and a national budget in pesos or rupiah is far above that.
LARGEST_MONEY = 1e18


def check(case: Case) -> Iterator[Problem]:
    if not case.buses:
        yield error(
            Place("Buses"), Message("The case has no bus."), Message("Add a row with a name to the Buses sheet.")
        )
    yield from _settings(case.settings)
    known = {"bus": set(case.bus_index), "profile": {split_series_key(key)[0] for key in case.profiles.series}}
    known["market"] = {market.name for market in case.markets}
    buildable = (*case.generators, *case.storage, *case.lines, *case.capacitors, *case.substations)
    known["candidate"] = {row.name for row in buildable}
    for table in MODEL_TABLES:
        for index, row in enumerate(case.rows(table)):
            yield from faults_of(row, index, known)
    yield from _duplicate_names(case)


def faults_of(row: Row, index: int = 0, known: dict[str, set[str]] | None = None) -> Iterator[Problem]:
    """`known` has the names that its fields may refer to, if those are to be checked."""
    for column in columns(type(row)).values():
        if getattr(row, column.name) != column.default or column.about.required:
            yield from _field(Place(row.sheet, index, column.name), row, column, known or {})
    for kind in row.named_columns:
        for name, value in getattr(row, kind.field):
            column = kind.column(name)
            yield from in_range(Place(row.sheet, index, column.name), row, column, value)


def range_in_words(about: About) -> str:
    column = Column("", "number", None, (), about)
    limits = (
        (Message("at least {limit:g}"), about.lower),
        (Message("above {limit:g}"), about.above),
        (Message("at most {limit:g}"), about.upper),
        (Message("below {limit:g}"), about.below),
    )
    found = [words.filled(limit=column.as_entered(limit)) for words, limit in limits if limit is not None]
    return Message("{first} and {second}", first=found[0], second=found[1]) if len(found) == 2 else joined(found)


def in_range(place: Place, row: Row | Settings, column: Column, value: float) -> Iterator[Problem]:
    about = column.about
    low = (about.lower is not None and value < about.lower) or (about.above is not None and value <= about.above)
    high = (about.upper is not None and value > about.upper) or (about.below is not None and value >= about.below)
    largest = LARGEST_MONEY if about.unit.startswith("$") else LARGEST
    if not (low or high or abs(value) > largest):
        return
    if isinstance(row, Settings):
        what = Message("setting {name}", name=column.mention)
    else:
        what = Message("{column} of {item}", column=column.mention, item=label(row))
    remedy = Message("Enter a number that is {allowed}.", allowed=range_in_words(about))
    if about.unit == "share" and 1 < value <= 100:
        hint = Message("Shares are fractions: for {value:g}%, enter {fraction:g}.", value=value, fraction=value / 100)
        remedy += either(workbook=" " + hint, window="")
    if low:
        message = Message("The {what} is {value:g}, which is too low.")
    elif high:
        message = Message("The {what} is {value:g}, which is too high.")
    else:
        message = Message("The {what} is {value:g}, too large to compute with.")
        remedy = Message("Enter at most {largest:g}.", largest=column.as_entered(largest))
    yield error(place, message.filled(what=what, value=column.as_entered(value)), remedy)


def _settings(settings: Settings) -> Iterator[Problem]:
    for name, column in columns(Settings).items():
        value = getattr(settings, name)
        if column.kind == "number" and value is not None:
            yield from in_range(Place(settings.sheet, None, name), settings, column, value)
    if settings.format_version > FORMAT_VERSION:
        yield error(
            Place(settings.sheet, None, "format_version"),
            Message(
                "The format_version is {format_version:g}, and this Gridwright reads {newest}.",
                format_version=settings.format_version,
                newest=FORMAT_VERSION,
            ),
            Message("Open the workbook in a newer Gridwright."),
        )
    elif settings.format_version > 1 and settings.format_version % 1:
        message = Message("There is no format {format_version:g}.", format_version=settings.format_version)
        yield error(Place(settings.sheet, None, "format_version"), message, Message("Enter 1 or 2."))


def _field(place: Place, row: Row, column: Column, known: dict[str, set[str]]) -> Iterator[Problem]:
    value, about = getattr(row, column.name), column.about
    if value is None or value == "":
        if about.required:
            yield error(
                place,
                Message("{item} has no {column}.", item=sentence_label(row), column=column.mention),
                Message("Fill in {column}, or delete the row.", column=column.mention),
            )
    elif column.kind in ("number", "numbers"):
        for number in value if column.kind == "numbers" else (value,):
            yield from in_range(place, row, column, number)
    elif about.refers_to and known and value not in known[about.refers_to]:
        if about.refers_to == "bus":
            message = Message("{who} refers to the unknown bus '{name}'.", who=sentence_label(row), name=value)
            remedy = Message("Use the name of a row of the Buses sheet, or add it there.")
        elif about.refers_to == "market":
            message = Message("{who} refers to the unknown market '{name}'.", who=sentence_label(row), name=value)
            remedy = Message("Use the name of a row of the Markets sheet, or add it there.")
        elif about.refers_to == "candidate":
            message = Message("{who} requires the unknown candidate '{name}'.", who=sentence_label(row), name=value)
            remedy = Message("Use the name of a generator, store, line or capacitor, or of a bus with a substation.")
        else:
            message = Message("{who} refers to the unknown profile '{name}'.", who=sentence_label(row), name=value)
            remedy = Message("Use the name of a column of the Profiles sheet, or add it there.")
        yield error(place, message, did_you_mean(value, known[about.refers_to]) + remedy)


def _duplicate_names(case: Case) -> Iterator[Problem]:
    buildable: dict[str, str] = {}
    for table, row_type in TABLES.items():
        if row_type is Stage:
            continue  # Its name is its year, which has checks of its own.
        sheet_of_name = buildable if issubclass(row_type, Buildable) else {}
        for index, row in enumerate(case.rows(table)):
            if row.name and row.name in sheet_of_name:
                yield error(
                    Place(row.sheet, index, "name"),
                    Message(
                        "The name '{name}' is a duplicate: it is already used in {sheet}.",
                        name=row.name,
                        sheet=Message(sheet_of_name[row.name]),
                    ),
                    Message("Give one of the two another name."),
                )
            sheet_of_name.setdefault(row.name, row.sheet)
