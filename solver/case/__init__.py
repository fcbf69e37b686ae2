"""The case: its tables and settings, their validation, and what its numbers come to."""

from solver.case.assets import Asset, Bus, Capacitor, Demand, Generator, Line, Market, Storage
from solver.case.case import TABLES, Case
from solver.case.problems import CaseError, Place, Problem
from solver.case.profiles import Period, Profiles, Scenario
from solver.case.settings import Settings
from solver.case.timeline import Timeline
from solver.case.validation import check

__all__ = [
    "TABLES", "Asset", "Bus", "Capacitor", "Case", "CaseError", "Demand", "Generator", "Line", "Market", "Period",
    "Place", "Problem", "Profiles", "Scenario", "Settings", "Storage", "Timeline", "check",
]  # fmt: skip
