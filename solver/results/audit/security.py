"""Audit of N-1 security. Each outage is tried in each step, on a network that is built afresh without what is lost."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from solver.arrays import Floats
from solver.case import Line
from solver.results.audit import network
from solver.results.audit.evidence import Evidence, Violation
from solver.results.audit.redispatch import RemainingLines, Sources


@dataclass(frozen=True, eq=False)
class _Branch:
    """An AC line in service. `flow_mw` is its plan for each step of each scenario, in one row."""

    line: Line
    circuits: int
    emergency_mw_each: float
    x_pu_each: float
    flow_mw: Floats


def check(evidence: Evidence) -> Iterator[Violation]:
    case = evidence.case
    if case.settings.security == "none":
        return
    lines = _Lines(evidence)
    sources = Sources(evidence) if case.settings.security == "corrective" else None
    for lost, branch in enumerate(lines.branches):
        if branch.line.outage is not False:
            yield from _without_a_circuit(evidence, lines, lost, sources)
    if sources:
        for row in sources.rows_that_may_fail():
            short_mw = sources.least_imbalance_mw(lines.grid(), lost=row)
            yield from _must_balance(evidence, f"'{row.name}'", short_mw)


class _Lines:
    def __init__(self, evidence: Evidence) -> None:
        case, self.branches = evidence.case, list[_Branch]()
        for line, flow_mw in zip(case.lines, evidence.dispatch.flow_mw, strict=True):
            count, weakest_mw = network.circuits(line, evidence.plan.new_size[line.name])
            if count and line.kind == "ac" and case.settings.network != "transport":
                emergency_mw = weakest_mw * (line.emergency_rating or case.settings.emergency_rating)
                self.branches.append(
                    _Branch(line, count, emergency_mw, network.reactance_pu(evidence, line), flow_mw.ravel())
                )
        moments = len(evidence.timeline.scenarios) * evidence.timeline.steps
        self._flow_mw = np.array([each.flow_mw for each in self.branches]).reshape(-1, moments)
        self.peak_mw = np.abs(self._flow_mw).max(axis=1)
        leaves = sparse.lil_array((len(self.branches), len(case.buses)))
        for index, each in enumerate(self.branches):
            leaves[index, case.bus_index[each.line.from_bus]] = 1
            leaves[index, case.bus_index[each.line.to_bus]] = -1
        self._leaves = sparse.csr_array(leaves)

    def grid(self, lost: int | None = None) -> RemainingLines:
        """Without one circuit of a branch. Of several, the worst to lose is one that leaves the weakest in service."""
        before = np.array([each.circuits for each in self.branches], dtype=float)
        after = before - (np.arange(len(before)) == lost)
        return RemainingLines(
            leaves=self._leaves,
            susceptance=after / [each.x_pu_each for each in self.branches],
            limit_mw=after * [each.emergency_mw_each for each in self.branches],
            planned_mw=self._flow_mw,
            share_left=after / before,
        )


def _without_a_circuit(evidence: Evidence, lines: _Lines, lost: int, sources: Sources | None) -> Iterator[Violation]:
    branch, grid = lines.branches[lost], lines.grid(lost)
    name, shape = f"a circuit of '{branch.line.name}'", evidence.dispatch.flow_mw.shape[1:]
    interrupted_mw = branch.flow_mw / branch.circuits
    detour = _detour(grid, lost)
    if detour is None:
        is_upset = np.abs(interrupted_mw) > evidence.tolerance
        if not sources:
            what = f"The loss of {name} splits the network, and its flow"
            yield from evidence.equal("outage_islanding", what, interrupted_mw.reshape(shape), 0)
    else:
        is_upset = np.zeros(len(interrupted_mw), dtype=bool)
        highest_mw = lines.peak_mw * grid.share_left + np.abs(detour) * np.abs(interrupted_mw).max()
        for index in np.flatnonzero(highest_mw > grid.limit_mw).tolist():
            flow_mw = grid.planned_mw[index] * grid.share_left[index] + detour[index] * interrupted_mw
            limit_mw = grid.limit_mw[index]
            is_upset |= np.abs(flow_mw) > limit_mw + evidence.tolerance
            if not sources:
                what = f"After the loss of {name}, the flow on '{lines.branches[index].line.name}'"
                yield from evidence.within("outage_overload", what, flow_mw.reshape(shape), -limit_mw, limit_mw)
    if sources:
        yield from _must_balance(evidence, name, sources.least_imbalance_mw(grid, is_upset=is_upset))


def _detour(grid: RemainingLines, lost: int) -> Floats | None:
    """The flows by which 1 MW gets from one end of a branch to the other, or None if there is no way."""
    from scipy.sparse.csgraph import connected_components
    from scipy.sparse.linalg import spsolve

    admittance = sparse.csc_array(grid.leaves.T @ (grid.leaves * grid.susceptance[:, None]))
    admittance.eliminate_zeros()
    injection = grid.leaves[[lost]].toarray().ravel()
    _, island = connected_components(admittance, directed=False)
    start, end = injection.argmax(), injection.argmin()
    if island[start] != island[end]:
        return None
    others = np.flatnonzero((island == island[end]) & (np.arange(len(island)) != end))
    angle = np.zeros(len(island))
    angle[others] = spsolve(admittance[others][:, others], injection[others])
    return np.asarray(grid.susceptance * (grid.leaves @ angle))


def _must_balance(evidence: Evidence, name: str, short_mw: Floats) -> Iterator[Violation]:
    what = f"After the loss of {name}, the imbalance that no redispatch removes"
    return evidence.within("outage_redispatch", what, short_mw.reshape(evidence.dispatch.flow_mw.shape[1:]), 0, 0)
