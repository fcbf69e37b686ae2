"""What a case keeps for its report: the title, the client, and where its series and its periods came from.

No plan depends on them. They have a sheet of their own, which a release that does not know it leaves alone.
"""

from typing import Annotated, ClassVar

from solver.case.assets import Row
from solver.case.schema import About

TITLE, CLIENT, PERIODS = "title", "client", "periods"
SERIES_PREFIX = "series:"


class ReportNote(Row):
    """The report's title or client, or the source of a series or of the representative periods."""

    sheet: ClassVar[str] = "Report notes"

    name: Annotated[
        str,
        About(
            "What the note is about: title, client, periods, or series:NAME for a series' source.",
            required=True,
            label="Subject",
        ),
    ] = ""
    text: Annotated[str, About("The report quotes this text.", label="Text")] = ""
    mark: Annotated[
        float | None,
        About(
            "Gridwright's mark of the values that it imported or chose. Leave it blank in a note of your own.",
            label="Mark of the values",
        ),
    ] = None
