"""The power transfer and line outage distribution factors (PTDF, LODF) of a network under the DC power flow.

A line is a row of Lines, with n equal circuits, and its flow is theirs together. With t(l) the share of a transfer
between the ends of line k that flows on line l, the loss of one of k's circuits adds LODF * (flow of k) to each flow:

    LODF(l, k) = t(l) / (n - t(k)),      LODF(k, k) = (t(k) - 1) / (n - t(k))
"""

from collections.abc import Sequence

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.case import Case, quantities, topology


class DistributionFactors:
    """`circuits` has the number in service for each of the case's lines, and 0 for a controlled one.

    `ptdf` is [line, bus], for power that is taken out at the first bus of the same island. `island_of_bus` numbers the
    groups of buses that circuits join.
    """

    def __init__(self, case: Case, circuits: Sequence[int]) -> None:
        self.circuits: Ints = np.array(circuits, dtype=np.int64)
        self._starts = starts = quantities.bus_numbers(case, [line.from_bus for line in case.lines])
        self._ends = ends = quantities.bus_numbers(case, [line.to_bus for line in case.lines])
        serving = np.flatnonzero(self.circuits)
        edges = starts[serving].tolist(), ends[serving].tolist()

        self.island_of_bus: Ints = np.zeros(len(case.buses), dtype=np.int64)
        is_free = np.ones(len(case.buses), dtype=bool)
        for number, island in enumerate(topology.islands(range(len(case.buses)), zip(*edges, strict=True))):
            self.island_of_bus[list(island)] = number
            is_free[min(island)] = False

        # Whether the loss of one circuit splits an island.
        self.is_radial: Bools = np.zeros(len(case.lines), dtype=bool)
        self.is_radial[serving] = ~topology.on_loops(*edges) & (self.circuits[serving] == 1)

        incidence = np.zeros((len(serving), len(case.buses)))
        incidence[np.arange(len(serving)), starts[serving]] = 1
        incidence[np.arange(len(serving)), ends[serving]] = -1
        incidence = incidence[:, is_free]
        x_pu = np.array([quantities.reactance_pu(case, case.lines[index]) for index in serving])
        flow_per_angle = (self.circuits[serving] / x_pu)[:, None] * incidence
        self.ptdf: Floats = np.zeros((len(case.lines), len(case.buses)))
        self.ptdf[np.ix_(serving, is_free)] = np.linalg.solve(incidence.T @ flow_per_angle, flow_per_angle.T).T

    def lodf(self, lost: int) -> Floats:
        """[line]. The flow of a radial line has no other way, so its factors are 0, and it must itself be 0."""
        if self.is_radial[lost]:
            return np.zeros(len(self.circuits))
        transfer = self.ptdf[:, self._starts[lost]] - self.ptdf[:, self._ends[lost]]
        denominator = self.circuits[lost] - transfer[lost]
        transfer[lost] -= 1
        return np.asarray(transfer / denominator)
