"""The guided start: a few answers make a whole case, and all that had to be assumed is listed."""

from solver.guided.answers import Answers, Route, Site
from solver.guided.ledger import Assumption
from solver.guided.making import GuidedCase, assumptions_for, make_case
from solver.guided.refusals import AnswerError, Refusal, doubts, refusals

__all__ = [
    "AnswerError",
    "Answers",
    "Assumption",
    "GuidedCase",
    "Refusal",
    "Route",
    "Site",
    "assumptions_for",
    "doubts",
    "make_case",
    "refusals",
]  # fmt: skip
