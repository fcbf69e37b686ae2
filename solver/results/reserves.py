"""Who holds a plan's reserves."""

from solver.arrays import Floats
from solver.case import Case
from solver.results.plan import Plan


def holders(case: Case, plan: Plan, way: str) -> dict[str, Floats]:
    """[scenario, step] MW of `up` or `down` reserve, for each generator and store that ever holds any."""
    arrays = plan.dispatch.arrays()
    tables = ((case.generators, arrays[f"generator_{way}_mw"]), (case.storage, arrays[f"storage_{way}_mw"]))
    return {row.name: mw for rows, held_mw in tables for row, mw in zip(rows, held_mw, strict=False) if mw.max() > 1e-9}
