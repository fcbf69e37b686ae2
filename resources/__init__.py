"""Icons and example cases."""

from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).parent
APPLICATION_ICON = FOLDER / "icons" / "gridwright.svg"

EXAMPLES_NOTE = (
    "The examples' costs are from published studies, which each one names. "
    "Their hourly curves are made up, so their totals differ from those studies'."
)


@dataclass(frozen=True)
class Example:
    path: Path
    title: str
    sentence: str


EXAMPLES = {
    name: Example(FOLDER / "examples" / f"{name}.xlsx", title, sentence)
    for name, title, sentence in (
        (
            "four_microgrids",
            "Four microgrids",
            "Should four islanded microgrids be linked, by AC or DC, and what should they add in seven years?",
        ),
        (
            "four_microgrids_stochastic",
            "Four microgrids, stochastic",
            "The same system, with one plan for four futures of demand, sun and wind.",
        ),
        (
            "garver_microgrids",
            "Garver microgrids",
            "Six microgrids on Garver's meshed test network, with candidate lines, plants and batteries.",
        ),
        (
            "garver_microgrids_stochastic",
            "Garver microgrids, stochastic",
            "The same network, with one plan for four futures of demand, sun and wind.",
        ),
        (
            "national",
            "A national portfolio",
            "Coal, gas, sun, wind and pumped hydro, with unit commitment, reserves and the risk of dear fuel.",
        ),
        (
            "investor",
            "A solar investor",
            "Which sites, lines and markets earn the most, with the NPV, the IRR and the cash flow.",
        ),
        (
            "weak_ring",
            "A weak 60 kV ring",
            "Capacitors, batteries, sun or wind: what holds the voltage up, checked by a full AC power flow.",
        ),
    )
}
