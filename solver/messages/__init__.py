"""Texts for users. Each is an English string that keeps its template and its arguments, so it can be written again."""

from solver.messages.message import Message, as_message, capitalised, either, joined, message_of, plural, render
from solver.messages.notation import Notation, in_notation
from solver.messages.numbers import gap_percent, gap_share, number
from solver.messages.quantities import ApparentPower, Energy, Money, Power, Price, Quantity, ReactivePower, Share, Unit

__all__ = [
    "ApparentPower",
    "Energy",
    "Message",
    "Money",
    "Notation",
    "Power",
    "Price",
    "Quantity",
    "ReactivePower",
    "Share",
    "Unit",
    "as_message",
    "capitalised",
    "either",
    "gap_percent",
    "gap_share",
    "in_notation",
    "joined",
    "message_of",
    "number",
    "plural",
    "render",
]
