"""The rows of N-1 security, for what a watchlist names. They add no cost, and their columns come after all others.

Where the circuits are fixed, preventive security needs only `flowgates.py`. Elsewhere, an outage gets a state of its
own in each watched moment: the network that it leaves, and for each bus

    outage_balance   preventive:   what flows out by AC lines is as planned
                     corrective:   all that is supplied = the demand that the plan serves
"""

import numpy as np

from solver.arrays import Bools, Ints
from solver.case.outages import Outage, distinct_outages
from solver.formulation.model import Model
from solver.formulation.network.circuits import Circuits
from solver.formulation.security import screening
from solver.formulation.security.corrective import CorrectiveActions
from solver.formulation.security.flowgates import fixed_networks
from solver.formulation.security.moments import Moments
from solver.formulation.security.outage_network import OutageNetworks
from solver.formulation.security.watchlist import Flowgate, Watchlist
from solver.results.plan import Plan


class Contingencies:
    """`watchlist` is what the model holds so far. `states` lists its states, each with its balance."""

    def __init__(self, model: Model, circuits: Circuits, flow: Ints, actions: CorrectiveActions) -> None:
        self._model, self._actions = model, actions
        self._is_corrective = model.case.settings.security == "corrective"
        self._networks = OutageNetworks(model, circuits, flow)
        self._fixed = [] if self._is_corrective else fixed_networks(model, circuits, flow)
        self._outages = list(filter(circuits.can_suffer, distinct_outages(model.case)))
        self._has_flowgates: Bools = np.zeros(model.timeline.steps, dtype=bool)
        for network in self._fixed:
            self._has_flowgates |= network.is_its_step
        self.states: list[tuple[Outage, Moments, Ints]] = []
        self.watchlist = Watchlist()

    def forgo_flowgates(self) -> None:
        self._fixed = []
        self._has_flowgates[:] = False

    def unmet(self, plan: Plan) -> Watchlist:
        """What the next model should hold as well. It is empty if the plan survives every outage that is not held."""
        return screening.unmet(self._model.case, plan, self._outages, self.watchlist, self._has_flowgates)

    def hold(self, watchlist: Watchlist) -> None:
        self.watchlist |= watchlist
        for gate in watchlist.flowgates:
            for network in self._fixed:
                network.limit(gate)
        for outage, moments in watchlist.states.items():
            self._add_state(outage, moments)

    def everything(self) -> Watchlist:
        """Every outage in every moment."""
        others = np.broadcast_to(~self._has_flowgates, self._model.blocks.shape)
        whole = Watchlist(states=dict.fromkeys(self._outages, others) if others.any() else {})
        for network in self._fixed:
            pairs = ((outage, line) for outage in self._outages for line in network.lines_moved_by(outage))
            gates = (Flowgate(outage, line, sign) for outage, line in pairs for sign in (1, -1))
            whole |= Watchlist(tuple(gates))
        return whole

    def _add_state(self, outage: Outage, moments: Bools) -> None:
        model, at = self._model, Moments(self._model, outage, moments)
        load_mw = at(model.load_mw) * self._is_corrective
        balance = model.builder.equal(load_mw, family=at.family("outage_balance", model.case.buses))
        self._networks.add(at, outage, balance)
        if self._is_corrective:
            self._actions.add(at, outage, balance)
            model.price_also(balance, at.scenarios, at.steps)
        else:
            self._networks.add_planned_outflow(at, balance)
        self.states.append((outage, at, balance))
