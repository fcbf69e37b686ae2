"""What a planner most often varies, so that a new change opens on it."""

from solver.case import Case
from solver.studies.why import candidates

# The fields of each table, the likeliest first.
_FIELDS = {
    "fuels": ("price",),
    "generators": ("capex_per_mw", "variable_cost"),
    "storage": ("capex_per_mwh",),
    "lines": ("capex_per_mw_km", "capex_per_mw", "fixed_capex_per_km", "fixed_capex"),
    "capacitors": ("capex_per_mvar",),
    "demands": ("peak_mw",),
    "markets": ("price",),
    "demand_charges": ("price_per_mw_month",),
    "scenarios": ("demand",),
    "stages": ("budget",),
    "settings": ("discount_rate",),
}


def likely_table(case: Case) -> str:
    """That of the fuel's price, or else of a capital cost, or else of the discount rate."""
    if any(fuel and fuel.price for fuel in map(case.fuel_of, case.generators)):
        return "fuels"
    offered = candidates(case)
    tables = (table for table in ("generators", "storage", "lines") if any(row in offered for row in case.rows(table)))
    return next(tables, "settings")


def likely_field(case: Case, table: str) -> str | None:
    """One that the table fills in, if there is any."""
    fields, rows = _FIELDS.get(table, ()), () if table == "settings" else case.rows(table)
    filled = (field for field in fields if any(getattr(row, field) for row in rows))
    return next(filled, next(iter(fields), None))
