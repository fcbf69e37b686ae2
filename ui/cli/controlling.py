"""What `solve` does for `--controller` and `--ride-through`."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from solver.case import Case, Place, Problem
from solver.case.problems import EditError
from solver.messages import number
from solver.results.control import verdict
from solver.results.control.check import check_with_controller, checked_set_soc
from solver.results.control.ride_through import check_critical_share, ride_through
from solver.results.control.rules import Rule
from solver.results.control.year import checked_year
from solver.results.presentation import controller_table, survival
from solver.results.result import Result
from ui.cli import printing


@dataclass(frozen=True)
class ControlOptions:
    rule: Rule | None = None
    set_soc: float | None = None
    ride_through: bool = False
    critical_share: float | None = None
    year: int | None = None

    @property
    def rides_through(self) -> bool:
        return self.ride_through or self.critical_share is not None

    @property
    def asks_anything(self) -> bool:
        return self.rule is not None or self.rides_through

    def problems(self, case: Case) -> list[Problem]:
        """Found before the solve, which may be long. The case must have no errors."""
        checks: dict[str, Callable[[], object]] = {
            "--set-soc": lambda: checked_set_soc(self.rule or "load_following", self.set_soc),
            "--critical-share": lambda: check_critical_share(
                1.0 if self.critical_share is None else self.critical_share
            ),
            "--year": lambda: self._check_year(case),
        }
        found = []
        for flag, check in checks.items():
            try:
                check()
            except EditError as refusal:
                found.append(Problem("error", Place(flag), str(refusal), ""))
        return found

    def _check_year(self, case: Case) -> None:
        if self.year is not None and not self.asks_anything:
            raise EditError("It picks the year of --controller or --ride-through. Give one of those, or leave it out.")
        checked_year(case, self.year)


def with_checks(result: Result, options: ControlOptions) -> Result:
    """A check that cannot be run is explained, and the plan is kept."""
    case, plan = result.case, result.plan
    if plan and options.rule:
        try:
            check = check_with_controller(case, plan, options.rule, set_soc=options.set_soc, year=options.year)
            result = replace(result, controller=check)
        except EditError as refusal:
            printing.notes([f"No controller was run. {refusal}"])
    if plan and options.rides_through:
        try:
            found = ride_through(case, plan, critical_share=options.critical_share or 1.0, year=options.year)
            result = replace(result, ride_through=found)
        except EditError as refusal:
            printing.notes([f"No ride-through was worked out. {refusal}"])
    return result


def print_checks(result: Result) -> None:
    if check := result.controller:
        printing.lines("", verdict.verdict(check), *verdict.cautions(check))
        rows = [
            (row.label, number(row.optimum), number(row.controller), number(row.difference), row.unit)
            for row in (each.in_notation(printing.notation()) for each in controller_table.comparison(check))
        ]
        printing.table(("", ">Optimum", ">Controller", ">Difference", ""), rows)
        printing.lines(*controller_table.controller_notes(check))
    if found := result.shown_ride_through:
        printing.lines("", survival.ride_through_verdict(found))
        printing.table(("Ride-through", ""), survival.ride_through_rows(found))
        printing.lines(*found.notes)
