"""The year of a plan that the diagram and the hourly charts show."""

from dataclasses import dataclass
from functools import cached_property

from solver.case import Case, Horizon, YearGroup
from solver.messages import Message
from solver.results.plan import Plan
from solver.results.presentation.decision import year_in_words as year_in_words
from solver.results.years import in_year


@dataclass(frozen=True, eq=False)
class ShownYear:
    """One group of years of a whole plan. Under annualised and horizon costing it is the plan itself, with no name."""

    whole_case: Case
    whole_plan: Plan
    horizon: Horizon
    group: YearGroup

    @classmethod
    def nearest(cls, case: Case, plan: Plan, year: int | None) -> "ShownYear":
        """The first, if none is given."""
        horizon = Horizon(case)
        within = horizon.first_year if year is None else min(max(year, horizon.first_year), horizon.years[-1])
        return cls(case, plan, horizon, horizon.group_of(within))

    @cached_property
    def solved(self) -> tuple[Case, Plan]:
        """The year as a case and a plan of its own."""
        return in_year(self.whole_case, self.whole_plan, self.group.first_year)

    @property
    def name(self) -> str:
        if not self.horizon.is_lifetime:
            return ""
        if len(self.group.years) > 1:
            return Message("Each year of {years}", years=self.group.label)
        return Message("Year {year}", year=self.group.label)
