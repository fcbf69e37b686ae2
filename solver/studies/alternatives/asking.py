"""What a study of alternatives asks, and its spelling in `Study.vary`.

within = 0.1                 the share of the least cost; all else may be left out
most = 5                     how many plans to list
differ = candidates          only plans that build other candidates, and not just other numbers or years of the same
ranges = candidate           or technology: also the least and the most that is built of each
year = 2030                  the ranges count only what is bought up to this year
"""

from dataclasses import dataclass
from typing import Literal, Self, cast

from solver.case import Case, Horizon
from solver.case.problems import EditError
from solver.messages import Message
from solver.studies.changes import number_of, split
from solver.studies.why import candidates

RangesBy = Literal["candidate", "technology"]

USUAL_SHARE, USUAL_PLANS, MOST_PLANS = 0.1, 20, 200
_CHOICES = {"differ": ("numbers", "candidates"), "ranges": ("candidate", "technology")}


@dataclass(frozen=True, kw_only=True)
class AlternativesAsked:
    within: float = USUAL_SHARE
    most: int = USUAL_PLANS
    distinct: bool = False
    ranges: RangesBy | None = None
    year: int | None = None

    def __str__(self) -> str:
        parts = {
            "within": f"{self.within:.12g}",
            "most": self.most,
            "differ": "candidates" if self.distinct else None,
            "ranges": self.ranges,
            "year": self.year,
        }
        return " | ".join(f"{name} = {value}" for name, value in parts.items() if value is not None)

    @classmethod
    def parse(cls, vary: str | None) -> Self:
        """Raises `EditError`."""
        given = dict(map(_name_and_value, split(vary or "", "|")))
        within = number_of(given.get("within", str(USUAL_SHARE)))
        if within is None or not 0 <= within <= 1:
            sentence = Message("'{text}' is no share of the least cost. Give one from 0 to 1, such as 0.1 for 10%.")
            raise EditError(sentence.filled(text=given["within"]))
        most = number_of(given.get("most", str(USUAL_PLANS)))
        if most is None or most % 1 or not 1 <= most <= MOST_PLANS:
            sentence = Message("'{text}' is no number of plans to list. Give a whole number from 1 to {limit}.")
            raise EditError(sentence.filled(text=given["most"], limit=MOST_PLANS))
        year = number_of(given.get("year", ""))
        if "year" in given and (year is None or year % 1):
            raise EditError(Message("'{text}' is no year. Give the year of a stage.", text=given["year"]))
        return cls(
            within=within,
            most=int(most),
            distinct=given.get("differ") == "candidates",
            ranges=cast("RangesBy | None", given.get("ranges")),
            year=None if year is None else int(year),
        )

    def check_for(self, case: Case) -> None:
        """Raises `EditError` if it cannot be asked of the case."""
        if case.settings.network == "ac":
            raise EditError(
                Message(
                    "Alternatives rest on proven bounds, which the full AC model does not give. "
                    "Set network to dc to find them, and then check a plan with the full power flow."
                )
            )
        if not candidates(case):
            raise EditError(
                Message("The case has no candidate whose size is left to the plan. Add one, or clear a pinned size.")
            )
        horizon = Horizon(case)
        if self.year is not None and not (horizon.is_lifetime and self.year in horizon.stage_years):
            sentence = Message("No stage of the case begins in {year}. Give the year of a stage, or none.")
            raise EditError(sentence.filled(year=self.year))


def _name_and_value(part: str) -> tuple[str, str]:
    name, _, value = (each.strip().casefold() for each in part.partition("="))
    if name not in ("within", "most", "year") and value not in _CHOICES.get(name, ()):
        raise EditError(
            Message(
                "A study of alternatives does not know '{text}'. Write it as in {example}.",
                text=part,
                example=str(AlternativesAsked(distinct=True, ranges="technology")),
            )
        )
    return name, value
