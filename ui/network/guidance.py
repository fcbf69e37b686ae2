"""Help with drawing: what a new item starts as, and what to do next."""

import math
from collections.abc import Sequence
from dataclasses import replace

from solver.case import Case, Demand, Generator, Line, Market, Storage
from solver.case.assets import Row
from solver.case.editing.catalogue import CATALOGUE, Technology
from solver.messages import Message
from ui.common.language import localised

# A largest size must not hold the plan back unnoticed, so it starts at no less than this many times the peak demand.
_HEADROOM = 2
_LIMITS = {Generator: "max_new_mw", Line: "max_new_mw", Storage: "max_new_mwh", Market: "max_buy_mw"}
_CATALOGUE_MW = 10
# What belongs to one corridor alone. Left blank in a copy, the user is asked for what is needed.
_OF_ONE_CORRIDOR = ("length_km", "x_pu", "r_pu", "b_pu", "build_mw", "build_year", "requires")
_OF_A_CIRCUIT = (
    "module_mw",
    "x_ohm_per_km",
    "r_ohm_per_km",
    "lifetime_years",
    "om_share",
    "capex_per_mw",
    "capex_per_mw_km",
    "fixed_capex",
    "fixed_capex_per_km",
)


def suited(technology: Technology, case: Case) -> Technology:
    """A catalogue's entry with its name in the user's language, and with a limit that suits the case's demand."""
    row, years = technology.row, case.settings.horizon_years
    peak_mw = sum((each.peak_mw or 0) * max(1 + each.growth, 1) ** years for each in case.demands)
    factor = _HEADROOM * peak_mw / _CATALOGUE_MW
    limit = _LIMITS.get(type(row))
    if limit and technology.source and getattr(row, limit) and not getattr(row, "module_mw", None) and factor > 1:
        decade = 10 ** math.floor(math.log10(factor))
        row = row.replace(
            **{limit: getattr(row, limit) * next(n * decade for n in (1, 2, 5, 10) if n * decade >= factor)}
        )
    if technology in CATALOGUE:
        row = _like_the_others(row, case)
    # A link is named after its buses.
    return replace(technology, row=row if isinstance(row, Line) else row.replace(name=str(localised(technology.title))))


def _like_the_others(row: Row, case: Case) -> Row:
    """A study's own figures, where all its demands or all its candidate circuits agree, come before a catalogue's."""
    others: Sequence[Row] = ()
    shared: Sequence[str] = ()
    if isinstance(row, Demand):
        others, shared = case.demands, ("growth", "unserved_cost")
    elif isinstance(row, Line) and row.kind == "ac" and row.module_mw:
        others, shared = [each for each in case.lines if each.kind == "ac" and each.module_mw], _OF_A_CIRCUIT
    figures = {tuple(getattr(other, name) for name in shared) for other in others}
    if len(figures) != 1:
        return row
    like_them = row.replace(**dict(zip(shared, figures.pop(), strict=True)))
    if isinstance(row, Line) and isinstance(like_them, Line) and like_them.module_mw:
        return like_them.replace(max_new_mw=row.sizing.most_modules * like_them.module_mw)
    return like_them


def like(line: Line) -> Technology:
    """Further links of the same rating, costs and conductor as one that the user has set up."""
    return Technology(line.replace(**{name: Line.model_fields[name].default for name in _OF_ONE_CORRIDOR}))


def next_step(case: Case) -> str:
    """What a drawing still lacks before it can be solved, or nothing."""
    if not case.buses:
        return ""
    if len(case.buses) > 1 and not case.lines:
        return Message("To link two buses, drag one onto the other, or choose a kind under Link.")
    if not (case.demands or case.markets):
        return Message("Choose a kind under Demand to add it at the selected bus. A double-click adds another bus.")
    if not (case.generators or case.markets):
        return Message("Now add supply: choose a kind under Generator, or a grid connection under Other.")
    return ""
