"""Icons and example cases."""

from dataclasses import dataclass
from pathlib import Path

from solver.messages import Message

FOLDER = Path(__file__).parent
APPLICATION_ICON = FOLDER / "icons" / "gridwright.svg"

EXAMPLES_NOTE = Message(
    "The village and the factory are made up. The other examples' costs are from published studies, which each one "
    "names. Their hourly curves are made up, so their totals differ from those studies'."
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
            "river_village",
            Message("A river village"),
            Message("More diesel, PV and batteries, or a long line to the grid, as demand grows for 20 years?"),
        ),
        (
            "weak_grid_factory",
            Message("A factory on a weak grid"),
            Message("PV, a battery or a standby set, against peak prices, demand charges and blackouts."),
        ),
        (
            "garver_secure",
            Message("A secure transmission grid"),
            Message("Which circuits to add to Garver's network, and when, so that any one may fail (N-1)."),
        ),
        (
            "four_microgrids",
            Message("Four microgrids"),
            Message("Should four islanded microgrids be linked, by AC or DC, and what should they add in seven years?"),
        ),
        (
            "four_microgrids_stochastic",
            Message("Four microgrids, stochastic"),
            Message("The same system, with one plan for four futures of demand, sun and wind."),
        ),
        (
            "garver_microgrids",
            Message("Garver microgrids"),
            Message("Six microgrids on Garver's meshed test network, with candidate lines, plants and batteries."),
        ),
        (
            "garver_microgrids_stochastic",
            Message("Garver microgrids, stochastic"),
            Message("The same network, with one plan for four futures of demand, sun and wind."),
        ),
        (
            "national",
            Message("A national portfolio"),
            Message("Coal, gas, sun, wind and pumped hydro, with unit commitment, reserves and the risk of dear fuel."),
        ),
        (
            "investor",
            Message("A solar investor"),
            Message("Which sites, lines and markets earn the most, with the NPV, the IRR and the cash flow."),
        ),
        (
            "weak_ring",
            Message("A weak 60 kV ring"),
            Message("Capacitors, batteries, sun or wind: what holds the voltage up, checked by a full AC power flow."),
        ),
    )
}
