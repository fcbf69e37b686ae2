"""What a study changes, in plain words."""

import re
from collections.abc import Sequence

from solver.case import MODEL_TABLES, Case, Generator, Study
from solver.case.problems import EditError
from solver.case.schema import table_label
from solver.messages import Message, Notation, Quantity, Share, capitalised, in_notation, joined, message_of
from solver.studies import views
from solver.studies.alternatives.asking import AlternativesAsked
from solver.studies.changes import Axis, Variant, number_of, split
from solver.studies.compare import kinds

VIEW_LABELS = {"scenario": Message("Scenario"), "period": Message("Period"), "resolution": Message("Time resolution")}
CALENDAR_LABELS = {
    "average": Message("One average step"),
    "blocks": Message("Night, daylight and evening of each month"),
    "12x1": Message("The mean day of each month"),
    "4x7": Message("4 mean weeks"),
    "6x7": Message("6 mean weeks"),
    "12x7": Message("12 mean weeks"),
}
# More rows than this are counted, and not named.
_MOST_NAMED = 4
_OF_ITS_KIND = {
    "storage_value": Message("The case is solved with and without storage, at six levels of detail."),
    "uncertainty": Message(
        "The plan for all the scenarios is set against a plan for their mean, and against one for each on its own."
    ),
    "risk_frontier": Message("The case is solved with more and more weight on its costliest scenarios."),
    "co2_frontier": Message("The case is solved under tighter and tighter caps on CO2."),
    "replay": Message("One plan's sizes are held, and run under other conditions."),
}


def resolution_label(name: str) -> str:
    if days := re.fullmatch(views.SOME_DAYS, name):
        return Message("{count} days", count=int(days[1]))
    return Message("Full year") if name == "full" else CALENDAR_LABELS.get(name, name)


def _listed(parts: Sequence[str]) -> str:
    if len(parts) < 2:
        return joined(parts)
    return Message("{others} and {last}", others=joined(parts[:-1], ", "), last=parts[-1])


def named(names: Sequence[str]) -> str:
    """The first few, and how many more there are."""
    listed, more = ", ".join(f"'{name}'" for name in names[:_MOST_NAMED]), len(names) - _MOST_NAMED
    return Message("{names} and {count} more", names=listed, count=more) if more > 0 else listed


class AxisWords:
    """An axis by its labels. Raises `EditError` if the case lacks what it names."""

    def __init__(self, case: Case, axis: Axis) -> None:
        self._case, self._axis = case, axis
        cell = axis.column_in(case)
        self._table, self._column = cell[0] if cell else None, cell[1] if cell else None
        self._rows, self._is_a_size = axis.rows_in(case), axis.is_a_size_in(case)

    @property
    def whose(self) -> str:
        if 0 < len(self._rows) <= _MOST_NAMED:
            return _listed([row.name for row in self._rows])
        table = table_label(MODEL_TABLES[self._table or ""])
        if self._axis.listed_rows is None:
            return Message("all of {table}", table=table)
        return Message(
            "{count} rows of {table} ({which})", count=len(self._rows), table=table, which=self._axis.listed_rows
        )

    @property
    def subject(self) -> str:
        if self._column is None:
            return VIEW_LABELS[self._axis.view or ""]
        if self._table is None:
            return self._column.label
        return Message("{field} of {rows}", field=self._column.label, rows=self.whose)

    def _own_unit(self) -> str:
        """With the currency still as $."""
        unit = self._column.about.unit if self._column else ""
        fuels = [self._case.fuel_of(row) if isinstance(row, Generator) else row for row in self._rows]
        own = {getattr(fuel, "unit", None) for fuel in fuels if fuel}
        if len(own) == 1 and (fuel_unit := own.pop()):
            return "/".join(fuel_unit if part in ("unit", "units") else part for part in unit.split("/"))
        return unit

    def unit(self, notation: Notation) -> tuple[str, float]:
        """The unit that its values are shown in, and the factor on them."""
        if self._axis.by_factors:
            return Message("factor"), 1.0
        if (own := self._own_unit()) in ("share", "years"):
            return ("%", 100.0) if own == "share" else (Message("years"), 1.0)
        unit, factor = in_notation(own, notation)
        return unit.replace("$", self._case.settings.currency), factor

    def heading(self, notation: Notation) -> str:
        unit = self.unit(notation)[0]
        return Message("{name} ({unit})", name=self.subject, unit=unit) if unit else self.subject

    def value(self, text: str) -> str:
        """One of its values, with its unit."""
        column, number = self._column, number_of(text)
        if self._axis.view == "resolution":
            return resolution_label(text)
        if column is None:
            return Message("the mean") if self._axis.view == "scenario" and text == views.MEAN else text
        if not text:
            return Message("blank")
        if column.kind in ("choice", "flag"):
            return column.choice_label(text.casefold() if column.choices else text.casefold() == "yes")
        if column.kind == "text" or number is None:
            return text
        if self._axis.by_factors:
            return Message("× {factor:g}", factor=number)  # noqa: RUF001
        return self._amount(number)

    def _amount(self, number: float) -> str:
        unit = self._own_unit()
        if unit == "share":
            return Message("{value:g}", value=Share(number))
        if unit == "years":
            return Message("{count:g} years", count=number) if number != 1 else Message("1 year")
        if not unit:
            return Message("{value:.10g}", value=number)
        return Message("{value:,.10g}", value=Quantity(number, unit, self._case.settings.currency))

    @property
    def left_out(self) -> list[str]:
        """What it forbids to build, if that is what it does."""
        if not self._is_a_size or self._axis.by_factors or list(map(number_of, self._axis.values)) != [0]:
            return []
        return [row.name for row in self._rows] if 0 < len(self._rows) <= _MOST_NAMED else [self.whose]

    @property
    def change(self) -> str:
        """The sentence for an axis of a variant, which has one value."""
        text = ",".join(self._axis.values)
        if self._column is None:
            return Message("{subject}: only {value}.", subject=self.subject, value=self.value(text))
        if self._axis.by_factors:
            return Message("{subject} is multiplied by {factor}.", subject=self.subject, factor=self._factor(text))
        if self._is_a_size and text:
            sentence = Message("The new size of {rows} is fixed at {size}.")
            sentence = Message("The new size of {rows} is fixed at {size} each.") if len(self._rows) > 1 else sentence
            return sentence.filled(rows=self.whose, size=self.value(text))
        if not text:
            return Message("{subject} is cleared.", subject=self.subject)
        return Message("{subject} is set to {value}.", subject=self.subject, value=self.value(text))

    @staticmethod
    def _factor(text: str) -> str:
        return text if (factor := number_of(text)) is None else Message("{factor:g}", factor=factor)

    @property
    def variation(self) -> str:
        """The sentence for an axis of a sweep or a tornado."""
        if self._axis.by_factors:
            factors = joined([self._factor(text) for text in self._axis.values], "; ")
            return Message("{subject} is multiplied by each of: {values}.", subject=self.subject, values=factors)
        values = joined([self.value(text) for text in self._axis.values], "; ")
        return Message("{subject} is set to each of: {values}.", subject=self.subject, values=values)


def of_variant(case: Case, variant: Variant) -> Message:
    """A sentence for each change. Raises `EditError` if the case lacks what one names."""
    said, left_out = list[str](), list[str]()
    for axis in variant.axes:
        words = AxisWords(case, axis)
        left_out += words.left_out
        if not words.left_out and not (axis.by_factors and list(map(number_of, axis.values)) == [1]):
            said.append(words.change)
        # A later change may name a row by the technology that this one gives it.
        case = axis.apply(case, ",".join(axis.values)) if axis.target.endswith("technology") else case
    if left_out:
        said.insert(0, Message("No new capacity is built for {rows}.", rows=_listed(list(dict.fromkeys(left_out)))))
    return joined(said) or Message("The case as it is.")


def of_ticks(ticks: kinds.Ticks) -> Message:
    lists = (
        (Message("Tried with and without: {kinds}."), ticks.compared),
        (Message("Always allowed: {kinds}."), ticks.always),
        (Message("Never built: {kinds}."), ticks.never),
    )
    return joined(said.filled(kinds=joined([kind.label for kind in each], ", ")) for said, each in lists if each)


def of_alternatives(asked: AlternativesAsked) -> Message:
    said, share = [], Share(asked.within)
    if asked.most > 1:
        listed = Message("Up to {count} plans within {share:g} of the least cost are listed, cheapest first.")
        said.append(listed.filled(count=asked.most, share=share))
        said.append(
            Message("They differ in which candidates with a whole-number choice they build.")
            if asked.distinct
            else Message(
                "They differ in a whole-number choice: an option, a number of modules, a fixed cost or a year."
            )
        )
        said.append(Message("A plan that only adds something unneeded to a cheaper one is left out."))
    if asked.ranges:
        ranges = Message("A range is the least and the most that any plan within {share:g} of the least cost builds.")
        said.append(ranges.filled(share=share))
    return joined(said)


def definitions(case: Case, study: Study) -> list[tuple[str, str]]:
    """Each variant's name and what it changes. A sentence that is of the whole study has no name."""
    parts = split(study.vary or "", "|")
    found: list[tuple[str, str]] = [("", _OF_ITS_KIND[study.kind])] if study.kind in _OF_ITS_KIND else []
    try:
        if study.kind == "compare":
            found.append(("", of_ticks(kinds.ticks_of(case, study.vary))))
        elif study.kind == "alternatives":
            found.append(("", of_alternatives(AlternativesAsked.parse(study.vary))))
        elif study.kind in ("sweep", "tornado"):
            found += [("", capitalised(AxisWords(case, axis).variation)) for axis in map(Axis.parse, parts)]
        elif study.kind in ("variants", "replay"):
            found += [(variant.name, of_variant(case, variant)) for variant in map(Variant.parse, parts)]
    except EditError as refusal:
        found.append(("", message_of(refusal)))
    return found


def definition_lines(case: Case, study: Study) -> list[str]:
    """The `definitions`, each on a line of its own."""
    return [joined([name, sentence], ": ") for name, sentence in definitions(case, study)]
