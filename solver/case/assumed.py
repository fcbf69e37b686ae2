"""The record of which values of a case were assumed for its author. No plan depends on it."""

from typing import Annotated, ClassVar

from solver.case.assets import Name, Row
from solver.case.schema import About


class AssumedValue(Row):
    """A value that the guided start filled in. Once the case holds another there, it is the user's own."""

    sheet: ClassVar[str] = "Assumed values"
    since_format: ClassVar[int] = 2

    name: Name = ""
    in_sheet: Annotated[str, About("The sheet that holds the value.", label="Sheet")] = ""
    item: Annotated[
        str, About("The name of the row that holds the value. Blank is a setting, or all the rows.", label="Row")
    ] = ""
    field: Annotated[str, About("The column or the setting that holds the value.", label="Column")] = ""
    value: Annotated[str, About("The value as it was assumed, in the unit of its column.", label="Assumed value")] = ""
    source: Annotated[
        str, About("Where the value comes from. Blank means that no source gives it.", label="Source")
    ] = ""
