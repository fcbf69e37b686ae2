"""Icons and example cases."""

from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).parent
APPLICATION_ICON = FOLDER / "icons" / "gridwright.svg"

EXAMPLES_NOTE = (
    "The examples' networks and costs are from H. V. Sumba Yanza's thesis (Universidad de Cuenca, 2021). "
    "Their hourly curves are made up, so their total costs differ from the thesis's."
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
    )
}
