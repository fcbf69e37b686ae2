"""What corrective security may move after an outage, free of charge. What is lost gives and takes nothing.

outage_generation   0 <= it <= available * size,   or available * MW online if it is committed
outage_purchase     -available * max_sell <= it <= available * max_buy
outage_forward      0 <= it <= size,   and likewise outage_backward unless the line is one way
outage_discharge    -planned charge <= it <= rating,
                    h * it / discharge_efficiency <= energy before the step - min_soc * size + h * inflow
"""

from collections.abc import Sequence
from dataclasses import dataclass

from numpy.typing import ArrayLike

from solver.arrays import Floats, Ints
from solver.case import quantities
from solver.case.assets import Row
from solver.case.outages import Outage, OutageTable
from solver.case.quantities import per_asset
from solver.engine.axes import per_item
from solver.formulation.assets.commitment import Commitment
from solver.formulation.assets.generation import Generators
from solver.formulation.assets.markets import Markets
from solver.formulation.assets.storage import Stores
from solver.formulation.model import Model
from solver.formulation.network.transport import ControlledLines
from solver.formulation.security.moments import Moments
from solver.formulation.tightening.declarations import BOUNDS_ONLY


@dataclass(frozen=True, eq=False)
class CorrectiveActions:
    model: Model
    generators: Generators
    commitment: Commitment
    stores: Stores
    markets: Markets
    links: ControlledLines

    def add(self, at: Moments, outage: Outage, balance: Ints) -> None:
        for buses, term in self.model.supplies_as_planned:
            self._supply(balance, buses, *at.term(term))
        self._add_generators(at, outage, balance)
        self._add_stores(at, outage, balance)
        self._add_markets(at, outage, balance)
        self._add_links(at, outage, balance)

    def _supply(self, balance: Ints, buses: Sequence[str], share: ArrayLike, power: Ints) -> None:
        rows = balance[quantities.bus_numbers(self.model.case, buses)]
        self.model.builder.add(rows, (share, power), allows=BOUNDS_ONLY)

    def _add_generators(self, at: Moments, outage: Outage, balance: Ints) -> None:
        units, size, commitment = self.model.case.generators, self.generators.size, self.commitment
        available = self.generators.available * _remains(outage, "generators", units)
        output = at.columns("outage_generation", units, 0, available * size.upper)
        is_limited = size.is_candidate & (available > 0) & ~per_item(self.generators.is_committed)
        at.limit("outage_generation_limit", units, size, available, (1, output), where=is_limited)
        self.model.builder.at_most(
            0,
            (1, output[commitment.members]),
            at.term(commitment.online(-available[commitment.members])),
            family=at.family("outage_online_limit", [units[index] for index in commitment.members]),
        )
        self._supply(balance, [unit.bus for unit in units], 1, output)

    def _add_stores(self, at: Moments, outage: Outage, balance: Ints) -> None:
        builder, rows, stores = self.model.builder, self.model.case.storage, self.stores
        remains = _remains(outage, "storage", rows)
        net = at.columns("outage_discharge", rows, -remains * stores.charge_limit.upper, remains * stores.rating.upper)
        builder.at_least(0, (1, net), (1, at(stores.charge)), family=at.family("outage_charge_limit", rows))
        at.limit("outage_power_limit", rows, stores.rating, 1, (1, net), where=stores.rating.is_candidate)

        hours, min_soc = self.model.timeline.hours, per_asset([store.min_soc for store in rows])
        inflow_h = stores.inflow * hours
        builder.at_most(
            at(inflow_h * stores.rating.existing - min_soc * stores.size.existing),
            (at(hours / per_asset([store.discharge_efficiency for store in rows])), net),
            (-1, at(stores.energy_before)),
            at.term(stores.size.term(min_soc)),
            at.term(stores.rating.term(-inflow_h)),
            family=at.family("outage_energy_limit", rows),
        )
        self._supply(balance, [store.bus for store in rows], 1, net)

    def _add_markets(self, at: Moments, outage: Outage, balance: Ints) -> None:
        rows = self.model.case.markets
        remains = _remains(outage, "markets", rows)
        net = at.columns("outage_purchase", rows, -remains * self.markets.sell_mw, remains * self.markets.buy_mw)
        self._supply(balance, [market.bus for market in rows], 1, net)

    def _add_links(self, at: Moments, outage: Outage, balance: Ints) -> None:
        lines, size = self.links.lines, self.links.size
        remains = _remains(outage, "lines", lines)
        starts, ends = [line.from_bus for line in lines], [line.to_bus for line in lines]
        arriving = at(per_asset([1 - line.loss for line in lines]))
        for way, is_open, senders, receivers in (
            ("forward", remains, starts, ends),
            ("backward", remains * per_asset([not line.one_way for line in lines]), ends, starts),
        ):
            flow = at.columns(f"outage_{way}", lines, 0, is_open * size.upper)
            at.limit(f"outage_{way}_limit", lines, size, 1, (1, flow), where=size.is_candidate & (is_open > 0))
            self._supply(balance, senders, -1, flow)
            self._supply(balance, receivers, arriving, flow)


def _remains(outage: Outage, table: OutageTable, rows: Sequence[Row]) -> Floats:
    """0 for the row that is lost, and 1 for the others."""
    return per_asset([(table, row.name) != (outage.table, outage.name) for row in rows])
