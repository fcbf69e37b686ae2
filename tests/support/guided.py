"""A consultant's first job, as answers to the guided start."""

from solver.guided import Answers, Site

VILLAGE = Answers(
    name="Village",
    this_year=2026,
    sites=[Site(peak_mw=0.045, thermal_mw=0.06)],
    growth=0.04,
    fuel_per_mwh=300,
    fuel_price=1.3,
    candidates=("thermal", "solar", "battery", "line"),
    solar_capex_per_mw=900_000,
    battery_capex_per_mwh=350_000,
    line_km=38,
    line_capex_per_km=14_000,
    grid_price=110,
    horizon_years=20,
    discount_rate=0.1,
)
