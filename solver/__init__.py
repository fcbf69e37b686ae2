"""Gridwright's planning library. It knows neither Qt nor Excel, and loads OR-Tools only in a child process."""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from solver.case import (
        Bus,
        Capacitor,
        Case,
        CaseError,
        Demand,
        Generator,
        Line,
        Market,
        Period,
        Problem,
        Profiles,
        Scenario,
        Settings,
        Storage,
        Timeline,
        check,
    )
    from solver.results.audit import audit
    from solver.results.finance import CashFlow, cash_flow, sales
    from solver.results.plan import Plan
    from solver.results.result import Progress, Result
    from solver.run.process import solve
    from solver.studies.why import Why, why

__version__ = "0.1.0"

__all__ = [
    "Bus",
    "Capacitor",
    "Case",
    "CaseError",
    "CashFlow",
    "Demand",
    "Generator",
    "Line",
    "Market",
    "Period",
    "Plan",
    "Problem",
    "Profiles",
    "Progress",
    "Result",
    "Scenario",
    "Settings",
    "Storage",
    "Timeline",
    "Why",
    "audit",
    "cash_flow",
    "check",
    "sales",
    "solve",
    "why",
]  # fmt: skip

_HOMES = ("case", "results.audit", "results.plan", "results.result", "results.finance", "run.process", "studies.why")


def _load(name: str) -> object:
    """Names load when they are first used, so that a command can start its solving process without waiting for them."""
    for home in _HOMES if name in __all__ else ():
        if hasattr(module := importlib.import_module(f"solver.{home}"), name):
            return getattr(module, name)
    raise AttributeError(f"module 'solver' has no attribute '{name}'")


if not TYPE_CHECKING:
    __getattr__ = _load
