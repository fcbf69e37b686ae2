"""A PyPSA network that is being read, with what its readers share: the notes, the series and the stages."""

from collections.abc import Iterator

from io_excel.exchange.imported import Notes
from io_excel.exchange.pypsa.folder import Folder, Item
from io_excel.exchange.pypsa.periods import InvestmentPeriods
from io_excel.exchange.pypsa.stages import StageTable
from io_excel.exchange.pypsa.trends import Trend
from io_excel.exchange.pypsa.vintages import Fleet
from solver.arrays import Floats
from solver.case import Profiles
from solver.case.editing.profile_edits import free_name
from solver.messages import Message


class SourceNetwork:
    def __init__(self, folder: Folder) -> None:
        self.folder, self.notes, self.series = folder, Notes(), dict[str, Floats]()
        self.buses = {bus.name: bus for bus in folder.items("buses")}
        self.carriers = {carrier.name: carrier for carrier in folder.items("carriers")}
        self.periods = InvestmentPeriods(folder, self.notes)
        self.stages = StageTable(self.periods)
        self.fleet = Fleet(folder, self.periods, self.notes)

    def loads(self) -> Iterator[Item]:
        for load in self.folder.items("loads"):
            if load.flag("active", default=True):
                yield load
            else:
                self.notes.add(Message("Left out, not being active: {names}."), load.name)

    def of_carrier(self, item: Item, attribute: str) -> float:
        carrier = self.carriers.get(item.text("carrier"))
        return carrier.number(attribute) if carrier else 0.0

    def profile(self, name: str, values: Floats) -> str:
        key = free_name(name.replace("@", " at "), {*self.series, *Profiles.label_columns, "hours"})
        self.series[key] = values
        return key

    def check(self, name: str, column: str, trend: Trend) -> None:
        """Note a series that is only approximated."""
        if not trend.is_exact:
            self.notes.add(
                Message(
                    "Approximated, so the plan and its cost may differ from PyPSA's: every stage runs the same steps, "
                    "and {column} differs between the periods in a way that no growth or stage factor gives. "
                    "Its first period's series is used, and is off by up to this share in another: {names}.",
                    column=column,
                ),
                Message("{name} ({percent:.3g}%)", name=name, percent=100 * trend.deviation),
            )
