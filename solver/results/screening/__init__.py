"""Contingency screening: what each single outage does to a plan, by distribution factors and small LPs."""

from solver.results.screening.outage_screen import OutageScreen

__all__ = ["OutageScreen"]
