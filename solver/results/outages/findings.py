"""What an outage check finds. It is plain data, which is saved with a result."""

from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any, Literal

from solver.case import Case, Timeline
from solver.case.outages import Outage

SecurityRule = Literal["preventive", "corrective"]
CheckStatus = Literal["passed", "failed", "failed_power_flow", "no_outages"]


class Effect(StrEnum):
    """In the order in which they are ranked. The last two are of an outage that is survived."""

    LOST_LOAD = "lost_load"
    NO_SOLUTION = "ac_no_solution"
    INTERRUPTED = "interrupted_flow"
    OVERLOAD = "overload"
    AC_OVERLOAD = "ac_overload"
    LOW_VOLTAGE = "ac_low_voltage"
    HIGH_VOLTAGE = "ac_high_voltage"
    UNCOVERED_LOSSES = "ac_uncovered_losses"
    REDISPATCH = "survived_by_redispatch"
    SURVIVED = "survived"


BREAK_THE_RULE = (Effect.LOST_LOAD, Effect.INTERRUPTED, Effect.OVERLOAD)
ARE_SURVIVED = (Effect.REDISPATCH, Effect.SURVIVED)
_ORDER: dict[str, int] = {effect: place for place, effect in enumerate(Effect)}


@dataclass(frozen=True, kw_only=True)
class OutageFinding:
    """One effect of one outage, in a year of the group that starts in `year`. That is None without lifetime costing.

    The amounts are those of its worst `step` and `scenario`, which are positions. `mw` is what is lost, or else the
    flow of `line`, whose `loading` is a share of its emergency rating. In the full power flow, a flow is in MVA.
    `buses` lose load, or have the voltage. `cut_off` are those that the outage separates from the rest.

    `hours` are the expected hours a year in which the outage would have this effect, if it happened in them.
    `most_hours` are those of the scenario that has the most.
    """

    outage: Outage
    effect: str
    year: int | None
    scenario: int
    step: int
    hours: float
    most_hours: float
    mw: float | None = None
    line: str | None = None
    loading: float | None = None
    voltage_pu: float | None = None
    buses: tuple[str, ...] = ()
    cut_off: tuple[str, ...] = ()

    @property
    def is_failure(self) -> bool:
        return self.effect not in ARE_SURVIVED

    @property
    def is_of_power_flow(self) -> bool:
        return self.is_failure and self.effect not in BREAK_THE_RULE

    @property
    def rank(self) -> tuple[int, float, float, int]:
        """The worst sorts first. Rounding keeps the solvers' noise from deciding between equals."""
        if self.voltage_pu is not None:
            size = abs(self.voltage_pu - 1)
        else:
            size = (self.mw or 0.0) if self.loading is None else self.loading
        return _ORDER[self.effect], -float(f"{size:.6g}"), -round(self.hours, 6), self.year or 0


@dataclass(frozen=True, kw_only=True)
class OutageCheck:
    """`findings` are ranked, and have every outage that was tried, in each group of years in which it can happen.

    `steps` counts those of one year in all its scenarios. Under `ac`, each outage went through the full power flow in
    `power_flow_steps` of them. `exempt` are the AC lines in service whose `outage` is no, and `left_out` the marked
    rows that only the corrective rule tries.
    """

    rule: SecurityRule
    findings: tuple[OutageFinding, ...]
    steps: int
    power_flow_steps: int = 0
    exempt: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()

    @property
    def outages(self) -> int:
        return _count(self.findings)

    @property
    def failed_outages(self) -> int:
        """How many break the rule."""
        return _count(tuple(each for each in self.findings if each.effect in BREAK_THE_RULE))

    @property
    def failed_power_flows(self) -> int:
        """How many outages fail the full power flow."""
        return _count(tuple(each for each in self.findings if each.is_of_power_flow))

    @property
    def status(self) -> CheckStatus:
        if not self.findings:
            return "no_outages"
        if self.failed_outages:
            return "failed"
        return "failed_power_flow" if self.failed_power_flows else "passed"

    @property
    def has_passed(self) -> bool:
        """A check that tried no outage has not."""
        return self.status == "passed"

    def as_json(self, case: Case) -> dict[str, Any]:
        timeline = Timeline(case)
        return {
            "status": self.status,
            "rule": self.rule,
            "outages": self.outages,
            "failed_outages": self.failed_outages,
            "failed_power_flows": self.failed_power_flows,
            "steps": self.steps,
            "power_flow_steps": self.power_flow_steps,
            "exempt": list(self.exempt),
            "left_out": list(self.left_out),
            "findings": [_finding_json(each, timeline) for each in self.findings],
        }


def _count(findings: tuple[OutageFinding, ...]) -> int:
    return len({(each.outage.table, each.outage.name) for each in findings})


def _finding_json(finding: OutageFinding, timeline: Timeline) -> dict[str, Any]:
    outage = finding.outage
    return asdict(finding) | {
        "outage": outage.name,
        "table": outage.table,
        "circuit": outage.circuit,
        "effect": str(finding.effect),
        "scenario": timeline.scenario_names[finding.scenario],
        "period": timeline.period_names[timeline.period_of_step[finding.step]],
        "step": timeline.step_label(finding.step),
        "buses": list(finding.buses),
        "cut_off": list(finding.cut_off),
    }
