"""What the families share: the builder, the balance at each bus, and the cost accounts."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Floats, Ints
from solver.case import Asset, Case, Timeline, quantities
from solver.engine.builder import Builder, Term
from solver.engine.problem import SparseProblem
from solver.results.plan import Costs, InvestmentAccount, Prices, RunningAccount

# The typical power is brought between these, in the solver's units.
_HANDY_RANGE = (4.0, 512.0)


def _unit_mw(case: Case) -> float:
    typical_mw = quantities.typical_mw(case)
    return float(2.0 ** np.rint(np.log2(typical_mw / np.clip(typical_mw, *_HANDY_RANGE))))


class Model:
    """The problem under construction.

    Balance, for each bus, scenario and step:  all that is supplied to the bus = its demand.
    """

    def __init__(self, case: Case) -> None:
        self.case = case
        self.timeline = timeline = Timeline(case)
        self.unit_mw = _unit_mw(case)
        self._years = quantities.running_years(case.settings)
        periods = len(timeline.period_names)
        blocks = periods * np.arange(len(timeline.scenarios))[:, None] + timeline.period_of_step
        self._block_weights = self._years * np.outer(timeline.probabilities, timeline.weights).ravel()
        self.builder = Builder(blocks, self._block_weights, self.unit_mw)

        self.demand_mw = quantities.demand_mw(case, timeline)
        load_mw = np.zeros((len(case.buses), *blocks.shape))
        np.add.at(load_mw, quantities.bus_numbers(case, [demand.bus for demand in case.demands]), self.demand_mw)
        self._balance = self.builder.equal(load_mw)
        self._capex: list[tuple[InvestmentAccount, Asset, Term]] = []
        self._running: list[tuple[RunningAccount, Term]] = []

    def supply(self, buses: Sequence[str], share: ArrayLike, power: Ints) -> None:
        """Each item puts `share` of its power into its bus; a negative share draws from it."""
        self.builder.add(self._balance[quantities.bus_numbers(self.case, buses)], (share, power))

    def pay_capex(self, account: InvestmentAccount, asset: Asset, capex: float, amount: Ints) -> None:
        """Pay `capex` overnight for each unit of an investment variable."""
        if capex:
            self._capex.append((account, asset, (capex, amount)))

    def pay_per_mwh(self, account: RunningAccount, price: ArrayLike, power: Ints) -> None:
        self._running.append((account, (np.multiply(price, self.timeline.hours), power)))

    def problem(self) -> SparseProblem:
        investing: list[Term] = [
            (np.multiply(capex, sum(self._capex_factors(asset))), amount) for _, asset, (capex, amount) in self._capex
        ]
        return self.builder.finish(investing + [term for _, term in self._running])

    def costs(self, x: Floats) -> Costs:
        """Read the accounts at a point. They are the objective's own terms, so they sum to it."""
        timeline = self.timeline
        capex_by_asset = dict.fromkeys((asset.name for asset in self.case.assets), 0.0)
        investment = dict.fromkeys(InvestmentAccount, 0.0)
        for account, asset, (capex, amount) in self._capex:
            paid = float(np.sum(np.multiply(capex, x[amount])))
            capital, upkeep = self._capex_factors(asset)
            capex_by_asset[asset.name] += paid
            investment[account] += paid * capital
            investment[InvestmentAccount.UPKEEP] += paid * upkeep
        running = {account: np.zeros(len(timeline.scenarios)) for account in RunningAccount}
        times = self._years * timeline.weights[timeline.period_of_step]
        for running_account, (price, power) in self._running:
            running[running_account] += np.multiply(price, x[power]).sum(axis=0) @ times
        return Costs.of(capex_by_asset, investment, running, timeline.probabilities)

    def prices(self, duals: Floats) -> Prices:
        """A block's costs carry no weight, probability or horizon, so only the step's length is left to divide out."""
        return Prices(duals[self._balance] / self.timeline.hours + 0.0)

    def _capex_factors(self, asset: Asset) -> tuple[float, float]:
        """What one unit of capex adds to the objective: as capital, and as O&M."""
        return quantities.capital_factor(self.case.settings, asset), asset.om_share * self._years
