"""Gridwright's planning library. It knows neither Qt nor Excel, and loads OR-Tools only in a child process."""

import importlib
from typing import TYPE_CHECKING

from solver.version import __version__ as __version__

if TYPE_CHECKING:
    from solver.case import (
        BlackoutRecipe,
        Bus,
        Capacitor,
        Case,
        CaseError,
        Demand,
        DemandCharge,
        DemandRecipe,
        Fuel,
        Generator,
        Line,
        Market,
        Period,
        Problem,
        Profiles,
        Scenario,
        Settings,
        SolarRecipe,
        Stage,
        Storage,
        Study,
        TariffRecipe,
        Timeline,
        WindRecipe,
        check,
    )
    from solver.case.problems import EditError
    from solver.formulation.export import write_mps
    from solver.guided import Answers, Route, Site, make_case
    from solver.profiles.synthesis.making import make_price_scenarios, make_profile
    from solver.profiles.tariffs.applying import make_tariff
    from solver.profiles.tariffs.recovery import tariff_of
    from solver.results.analysis.bills import monthly_bills
    from solver.results.analysis.by_year import by_year
    from solver.results.analysis.finance import CashFlow, sales
    from solver.results.analysis.power_flow import power_flow
    from solver.results.analysis.schedule import schedule
    from solver.results.audit import audit
    from solver.results.control.check import ControllerCheck, check_with_controller
    from solver.results.control.ride_through import RideThrough, ride_through
    from solver.results.outages.check import check_outages
    from solver.results.outages.findings import OutageCheck
    from solver.results.plan import Plan
    from solver.results.result import Progress, Result
    from solver.results.years import in_year
    from solver.run.process import solve
    from solver.studies.finance import cash_flow
    from solver.studies.findings import storage_values, uncertainty_values
    from solver.studies.points import StudyRun
    from solver.studies.reduction import add_worst_days, reduce
    from solver.studies.replay import check_on_full_year, replay
    from solver.studies.running import alternatives, compare, run_study, sweep
    from solver.studies.timing import Timing, why_not_earlier, why_not_later
    from solver.studies.why import UnfinishedError, Why, why

__all__ = [
    "Answers",
    "BlackoutRecipe",
    "Bus",
    "Capacitor",
    "Case",
    "CaseError",
    "CashFlow",
    "ControllerCheck",
    "Demand",
    "DemandCharge",
    "DemandRecipe",
    "EditError",
    "Fuel",
    "Generator",
    "Line",
    "Market",
    "OutageCheck",
    "Period",
    "Plan",
    "Problem",
    "Profiles",
    "Progress",
    "Result",
    "RideThrough",
    "Route",
    "Scenario",
    "Settings",
    "Site",
    "SolarRecipe",
    "Stage",
    "Storage",
    "Study",
    "StudyRun",
    "TariffRecipe",
    "Timeline",
    "Timing",
    "UnfinishedError",
    "Why",
    "WindRecipe",
    "add_worst_days",
    "alternatives",
    "audit",
    "by_year",
    "cash_flow",
    "check",
    "check_on_full_year",
    "check_outages",
    "check_with_controller",
    "compare",
    "in_year",
    "make_case",
    "make_price_scenarios",
    "make_profile",
    "make_tariff",
    "monthly_bills",
    "power_flow",
    "reduce",
    "replay",
    "ride_through",
    "run_study",
    "sales",
    "schedule",
    "solve",
    "storage_values",
    "sweep",
    "tariff_of",
    "uncertainty_values",
    "why",
    "why_not_earlier",
    "why_not_later",
    "write_mps",
]

_HOMES = (
    "case", "case.problems", "results.audit", "results.plan", "results.result", "results.analysis.finance",
    "run.process", "results.analysis.power_flow", "studies.why", "studies.replay", "studies.reduction",
    "profiles.synthesis.making", "studies.points", "studies.running", "studies.findings", "studies.finance",
    "studies.timing", "formulation.export", "results.years", "results.analysis.by_year", "results.analysis.schedule",
    "results.analysis.bills", "profiles.tariffs.applying", "profiles.tariffs.recovery",
    "results.control.check", "results.control.ride_through", "results.outages.check",
    "guided",
)  # fmt: skip


def _load(name: str) -> object:
    """Names load when they are first used, so that a command can start its solving process without waiting for them."""
    for home in _HOMES if name in __all__ else ():
        if hasattr(module := importlib.import_module(f"solver.{home}"), name):
            return getattr(module, name)
    raise AttributeError(f"module 'solver' has no attribute '{name}'")


if not TYPE_CHECKING:
    __getattr__ = _load
