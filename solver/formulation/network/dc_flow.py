"""AC lines under the DC power flow, with the disjunctive form of Kirchhoff's voltage law. For each circuit:

flow_upper, flow_lower   |flow| <= rating
kvl                      flow = (angle at from_bus - angle at to_bus) / reactance       if it is certain
kvl_upper, kvl_lower     |flow - angle difference / reactance| <= M * (1 - built)       if it is a candidate
"""

import numpy as np

from solver.arrays import Floats, Ints
from solver.case import quantities
from solver.case.quantities import per_asset
from solver.formulation.model import Model
from solver.formulation.network.circuits import Circuits


class DcPowerFlow:
    def __init__(self, model: Model, useful_mw: float) -> None:
        self._circuits = circuits = Circuits(model, useful_mw)
        self.expansions = circuits.expansions
        self._flow = circuits.add_flow("flow")
        circuits.carry(self._flow)
        if not circuits.lines:
            return
        x_pu = per_asset([quantities.reactance_pu(model.case, line) for line in circuits.lines]) / circuits.parallel
        # Angles are measured in the MW that they drive through the median circuit.
        reactance = x_pu / np.median(x_pu)
        angle = circuits.add_angles()
        # Each row is in MW of its own circuit, so that its tolerance is one of flow.
        circuits.add_disjunctive_kvl(
            "kvl",
            [
                (np.ones_like(reactance), self._flow),
                (-1 / reactance, angle[circuits.starts]),
                (1 / reactance, angle[circuits.ends]),
            ],
            big_m=circuits.angle_bounds(circuits.upper_mw * reactance) / reactance,
        )

    @property
    def active_flows(self) -> tuple[Circuits, Ints]:
        return self._circuits, self._flow

    def flow_mw(self, x: Floats) -> Floats:
        return self._circuits.by_line(x[self._flow])
