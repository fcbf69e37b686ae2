"""What a plan has in service in the year that is shown, what it builds later, and what is gone."""

from collections import defaultdict

from solver.case import Bus, Generator, Storage
from solver.case.assets import Asset, Buildable, Row
from solver.results.plan import Vintage
from ui.document.shown_year import ShownYear
from ui.network.styles import State


class Service:
    """Sizes are those on the nameplate. Without lifetime costing, all that is built is in service."""

    def __init__(self, year: ShownYear) -> None:
        self.year, plan = year, year.whole_plan
        self._vintages: dict[str, list[Vintage]] = defaultdict(list)
        at_once = (
            Vintage(name=name, year=year.horizon.first_year, size=size, power_mw=plan.new_power_mw.get(name, 0.0))
            for name, size in plan.new_size.items()
        )
        for vintage in plan.vintages or at_once:
            if vintage.size > 0 or vintage.power_mw > 0:
                self._vintages[vintage.name].append(vintage)

    def vintages(self, row: Row) -> list[Vintage]:
        """All that the plan adds to it, earliest first. A demand or a market may share an asset's name."""
        if row.name not in self._vintages:
            return []
        is_sized = isinstance(row, Buildable) or (isinstance(row, Bus) and row.substation_capex_per_mw)
        return sorted(self._vintages[row.name], key=lambda vintage: vintage.year) if is_sized else []

    def serving(self, row: Asset | Bus) -> list[Vintage]:
        return [each for each in self.vintages(row) if self.year.horizon.serves(row, each.year, self.year.group)]

    def later(self, row: Row) -> list[Vintage]:
        return [each for each in self.vintages(row) if each.year > self.year.group.first_year]

    def is_retired(self, row: Row) -> bool:
        """Whether what exists today is gone."""
        return isinstance(row, Generator | Storage) and self.year.horizon.is_retired(row, self.year.group)

    def has_existing(self, row: Asset) -> bool:
        return row.sizing.existing > 0 and not self.is_retired(row)

    def new_state(self, row: Asset | Bus) -> State:
        """That of what may be added to it."""
        if row.name not in self._vintages:
            return State.PASSED_OVER
        return State.BUILT if self.serving(row) else State.LATER if self.later(row) else State.GONE


def state_of(row: Row, service: Service | None) -> State:
    if not isinstance(row, Asset):
        return State.EXISTING
    exists = getattr(row, row.size_column("existing")) > 0
    if service is None:
        return State.EXISTING if exists else State.CANDIDATE
    new = service.new_state(row)
    if new is State.BUILT:
        return new
    if exists and not service.is_retired(row):
        return State.EXISTING
    return State.GONE if exists and new is State.PASSED_OVER else new
