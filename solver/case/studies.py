"""A study, as the case keeps it. No plan of the case itself depends on it."""

from typing import Annotated, ClassVar, Literal

from solver.case.assets import Name, Row
from solver.case.schema import About

StudyKind = Literal[
    "sweep",
    "tornado",
    "variants",
    "storage_value",
    "uncertainty",
    "risk_frontier",
    "co2_frontier",
    "replay",
    "compare",
    "alternatives",
]


class Study(Row):
    """Many solves of the case, compared."""

    sheet: ClassVar[str] = "Study list"

    name: Name = ""
    kind: Annotated[
        StudyKind,
        About(
            "The kind of study decides which solves are compared. A comparison and alternatives need format 2.",
            label="Kind",
            choices={
                "sweep": "What if (sensitivity)",
                "tornado": "Tornado",
                "variants": "Variants",
                "storage_value": "The value of storage",
                "uncertainty": "The value of planning for uncertainty",
                "risk_frontier": "Expected cost against CVaR",
                "co2_frontier": "Cost against CO2",
                "replay": "A pinned plan",
                "compare": "Comparison",
                "alternatives": "Alternatives",
            },
        ),
    ] = "sweep"
    vary: Annotated[
        str | None,
        About(
            "What changes, with | between axes or variants, as in budget = 1e6; 2e6 | Storage.capex_per_mwh *= 0.5; 1.",
            label="What changes",
        ),
    ] = None
    plan: Annotated[
        str | None,
        About("For a replay: the pinned sizes, in JSON. Blank is the case's best plan.", label="Pinned plan"),
    ] = None
