"""The colour of each technology, the same in the window, the workbook and the report."""

# From the palettes of Okabe and Ito and of Paul Tol, which colour-blind eyes can tell apart.
POWER_COLOURS = {
    "hydro": "#0072b2",
    "inflow": "#3f9bd0",
    "wind": "#56b4e9",
    "solar": "#f0c419",
    "thermal": "#8c7a6b",
    "discharge": "#009e73",
    "charge": "#8fd3bf",
    "purchases": "#aa4499",
    "sales": "#dcaed5",
    "imports": "#aab2bd",
    "exports": "#ccd2da",
    "losses": "#5c6570",
    "unserved": "#d7191c",
}
UNMOVED_COLOUR = "#ee7733"
# Drawn faintly, behind the powers.
BLACKOUT_COLOUR = "#d7191c"
SERIES_COLOURS = ("#4477aa", "#ccbb44", "#228833", "#aa3377", "#66ccee", "#ee7733", "#888888", "#332288")
