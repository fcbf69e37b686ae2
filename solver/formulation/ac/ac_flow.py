"""AC lines under the linearised AC flow. With u a bus's voltage squared, and P and Q the flows at a circuit's middle:

    voltage_drop   u at from_bus / tap² - u at to_bus = 2 (r P + x Q)
    kvl            angle at from_bus - angle at to_bus = k (x P - r Q)            on loops only
    mva_rating     the power at each end is within a polygon inside its rating

Each end gives half of the losses, r / |z| and x / |z| of `loss`, and gets b u / 2 of charging.

The first is exact. The factor k and the loss come from the last solution: see `linearisation.py`. A circuit that is not
built carries nothing, and each law holds for it only to within a big-M.
"""

from typing import NamedTuple

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.case import quantities, topology
from solver.case.quantities import per_asset
from solver.engine.axes import ITEM, TIME, per_item
from solver.engine.builder import Term
from solver.engine.families import Axis, Family, each_step
from solver.formulation.ac.linearisation import Flows, LinearisationPoint
from solver.formulation.ac.polygon import APOTHEM, normal_of_side
from solver.formulation.ac.reactive import Reactive
from solver.formulation.model import Model
from solver.formulation.network.circuits import Circuits
from solver.formulation.tightening.declarations import BOUNDS_ONLY
from solver.tuning.model import EXCESS_LIMIT_FACTOR, FIRST_TANGENT_SHARES, LARGEST_SINE, LOSS_LIMIT_SHARE


class _End(NamedTuple):
    """One end of every circuit. It sees `u_share` of its bus's u, and gives the bus `sign` times the flow."""

    name: str
    buses: Ints
    u_share: Floats
    sign: int


class AcNetwork:
    """Impedances are in 1/MVA, which is per unit over the base, so that powers stay in MW and Mvar."""

    def __init__(self, model: Model, useful_mw: float, point: LinearisationPoint) -> None:
        self._model, self._point, case = model, point, model.case
        self._circuits = circuits = Circuits(model, useful_mw)
        self.expansions = circuits.expansions
        lines, parallel, base_mva = circuits.lines, circuits.parallel, case.settings.base_mva
        self._tap = per_asset([line.tap for line in lines])
        self._r = per_asset([quantities.resistance_pu(case, line) for line in lines]) / parallel / base_mva
        self._x = per_asset([quantities.reactance_pu(case, line) for line in lines]) / self._tap / (parallel * base_mva)
        self._z = np.hypot(self._r, self._x)
        self._half_b = per_asset([line.b_pu for line in lines]) * base_mva / 2 * parallel
        self._typical_z = float(np.median(self._z)) if lines else 1 / model.unit_mw
        # Each law's row is in MW of its circuit, or of the typical one if that is weaker.
        self._row_scale = 1 / np.maximum(self._z, self._typical_z)
        self._ends = (
            _End("from", circuits.starts, 1 / self._tap**2, -1),
            _End("to", circuits.ends, np.ones_like(self._tap), 1),
        )

        self.reactive = Reactive(model, point, 1 / (2 * self._typical_z))
        self._p = circuits.add_flow("flow")
        self._q = circuits.add_flow("flow_mvar")
        # A tangent is below 0 far from its point. Where it is the whole loss, that may be too, until the point moves.
        lower_mva = np.where(point.is_tangent_only, -np.inf, 0)
        self._loss_limit_mva = LOSS_LIMIT_SHARE * circuits.upper_mw
        self._loss = model.builder.operation(len(lines), lower_mva, self._loss_limit_mva, family=self._family("loss"))
        self._join_buses()
        if lines:
            self._add_voltage_drop()
            self._add_kvl()
            self._add_losses()
            self._add_ratings()

    @property
    def active_flows(self) -> tuple[Circuits, Ints]:
        return self._circuits, self._p

    def _family(self, name: str, *labels: Axis) -> Family:
        return each_step(name, self._circuits.labels, *labels, allows=BOUNDS_ONLY)

    def _join_buses(self) -> None:
        model, circuits, reactive, before = self._model, self._circuits, self.reactive, self._point.flows
        circuits.carry(self._p)
        was_in_service = np.where(circuits.is_candidate, 0 if before is None else before.in_service, 1)
        for end in self._ends:
            bus_names = [model.case.buses[bus].name for bus in end.buses]
            model.supply_as_planned(bus_names, -self._r / self._z / 2, self._loss, allows=BOUNDS_ONLY)
            reactive.supply(end.buses, (end.sign, self._q), (-self._x / self._z / 2, self._loss), allows=BOUNDS_ONLY)
            charging_mvar = self._half_b * end.u_share
            reactive.add_network_shunts(
                end.buses,
                certain_mvar=self._of_certain(charging_mvar),
                chosen=[(self._of_candidates(charging_mvar), circuits.built)],
                before_mvar=charging_mvar * was_in_service,
            )

    def _of_certain(self, values: Floats) -> Floats:
        return np.where(self._circuits.is_candidate, 0.0, values)

    def _of_candidates(self, values: Floats) -> Floats:
        return np.where(self._circuits.is_candidate, values, 0.0)

    def _u_terms(self, at_from: Floats, at_to: Floats) -> tuple[Floats, list[tuple[Floats, Ints]]]:
        """Coefficients times the u that each end sees: the constant part, and the terms."""
        from_end, to_end = self._ends
        from_constant, from_term = self.reactive.times_u(at_from * from_end.u_share, from_end.buses)
        to_constant, to_term = self.reactive.times_u(at_to * to_end.u_share, to_end.buses)
        return from_constant + to_constant, [from_term, to_term]

    def _add_voltage_drop(self) -> None:
        circuits, scale = self._circuits, self._row_scale
        lower_u, upper_u = self.reactive.u_range
        largest_drop = upper_u[circuits.starts] / self._tap**2 - lower_u[circuits.ends]
        largest_rise = upper_u[circuits.ends] - lower_u[circuits.starts] / self._tap**2
        constant, u_terms = self._u_terms(-scale / 2, scale / 2)
        circuits.add_disjunctive_kvl(
            "voltage_drop",
            [(self._r * scale, self._p), (self._x * scale, self._q), *u_terms],
            big_m=np.maximum(largest_drop, largest_rise) * scale / 2,
            value=-constant,
        )

    def _add_kvl(self) -> None:
        circuits, before, scale = self._circuits, self._point.flows, self._row_scale
        on_loop = per_item(topology.on_loops(circuits.starts.tolist(), circuits.ends.tolist()))
        k = self._tap if before is None else before.angle_factor * self._tap
        # Angles are measured in the MW that they drive through the typical circuit.
        angle = circuits.add_angles(on_loop)
        per_angle = self._typical_z * scale
        spans = k.max(axis=TIME, keepdims=True) * (self._x + self._r) * circuits.upper_mw / self._typical_z
        circuits.add_disjunctive_kvl(
            "kvl",
            [
                (k * self._x * scale, self._p),
                (-k * self._r * scale, self._q),
                (-per_angle, angle[circuits.starts]),
                (per_angle, angle[circuits.ends]),
            ],
            big_m=circuits.angle_bounds(spans, on_loop) * per_angle,
            where=on_loop,
        )

    def _tangent(self, at: Floats, flow: Ints, less_that_at: Floats | float = 0.0) -> tuple[Floats, list[Term]]:
        """The constant and the terms of |z| (2 s flow - s² u), the tangent to |z| flow² / u where flow / u = s."""
        before = self._point.flows
        per_u = -self._z * (at**2 - np.square(less_that_at))
        # The u at the middle is the mean of the ends', less this sag.
        sag = 0 if before is None else self._z * before.true_loss_mva / 4
        certain_per_u = self._of_certain(per_u)
        constant, u_terms = self._u_terms(certain_per_u / 2, certain_per_u / 2)
        # A candidate's u is held, so that all of its tangent goes when it is not built.
        held_u = 1 if before is None else before.mid_u
        if_built = (self._of_candidates(per_u) * held_u, self._circuits.built)
        return constant - certain_per_u * sag, [(2 * self._z * (at - less_that_at), flow), *u_terms, if_built]

    def _add_losses(self) -> None:
        """loss = tangent at the point + excess,   excess >= each other tangent - the tangent at the point."""
        builder, point, circuits = self._model.builder, self._point, self._circuits
        count = len(circuits.lines)
        p_excess = builder.operation(count, 0, np.inf, family=self._family("loss_excess", "p"))
        q_excess = builder.operation(count, 0, np.inf, family=self._family("loss_excess", "q"))
        p_slope, q_slope = point.slopes
        p_constant, p_terms = self._tangent(p_slope, self._p)
        q_constant, q_terms = self._tangent(q_slope, self._q)
        excess_share = np.where(point.is_tangent_only, 0.0, 1.0)
        builder.equal(
            -p_constant - q_constant,
            (-1, self._loss),
            *p_terms,
            *q_terms,
            (excess_share, p_excess),
            (excess_share, q_excess),
            family=self._family("loss_at_point"),
        )
        builder.at_most(
            0,
            (1, self._loss),
            (-self._loss_limit_mva, circuits.built),
            where=circuits.is_candidate,
            family=self._family("loss_if_built"),
        )
        for number, (p_at, q_at) in enumerate(self._other_tangents(), start=1):
            self._add_tangent(self._family("loss_tangent", "p", number), p_at, p_slope, self._p, p_excess)
            self._add_tangent(self._family("loss_tangent", "q", number), q_at, q_slope, self._q, q_excess)
        self._penalise([p_excess, q_excess])

    def _add_tangent(self, family: Family, at: Floats, slope: Floats, flow: Ints, excess: Ints) -> None:
        constant, terms = self._tangent(np.nan_to_num(at), flow, less_that_at=slope)
        self._model.builder.at_most(-constant, *terms, (-1, excess), where=~np.isnan(at), family=family)

    def _penalise(self, excesses: list[Ints]) -> None:
        """There is one priced variable a step, since many tiny prices would pass for the case's typical one."""
        builder = self._model.builder
        upper_mva = EXCESS_LIMIT_FACTOR * self._loss_limit_mva.sum()
        total = builder.operation(1, 0, upper_mva, family=each_step("total_excess", allows=BOUNDS_ONLY))
        rows = builder.at_most(0, (-1, total), family=each_step("excess_sum", allows=BOUNDS_ONLY))
        for excess in excesses:
            builder.add(rows, (1, excess), allows=BOUNDS_ONLY)
        self._model.pay_proximal_penalty(np.asarray(self._point.proximal_weight), total, allows=BOUNDS_ONLY)

    def _other_tangents(self) -> list[Floats]:
        """A candidate starts with a few, or it would look lossless until it has been tried."""
        peak_mw = self._model.demand_mw.sum(axis=ITEM).max() or np.inf
        largest_mw = np.where(self._circuits.is_candidate, np.minimum(self._circuits.upper_mw, peak_mw), np.nan)
        no_tangent = np.full_like(largest_mw, np.nan)
        first = [np.array([share * largest_mw, no_tangent]) for share in FIRST_TANGENT_SHARES]
        return first if self._point.tangents is None else [*first, *self._point.tangents]

    def _add_ratings(self) -> None:
        """Only the polygon's sides that a flow has come near are in the model."""
        if self._point.sides is None:
            return
        circuits = self._circuits
        usable_share = APOTHEM * (1 - self._point.headroom)
        for end, is_needed in zip(self._ends, self._point.sides, strict=True):
            charging_mvar = end.sign * self._half_b * end.u_share * self.reactive.u_before[end.buses]
            for side in range(len(is_needed)):
                if not is_needed[side].any():
                    continue
                per_mw, per_mvar = normal_of_side(side)
                self._model.builder.at_most(
                    usable_share * circuits.rating.existing - self._of_certain(per_mvar * charging_mvar),
                    (per_mw, self._p),
                    (per_mvar, self._q),
                    (-end.sign * (per_mw * self._r + per_mvar * self._x) / self._z / 2, self._loss),
                    (self._of_candidates(per_mvar * charging_mvar), circuits.built),
                    circuits.rating.term(-usable_share),
                    where=is_needed[side],
                    family=self._family("mva_rating", end.name, side),
                )

    def _can_vary(self) -> Bools:
        """Whether the plan has a say in a circuit's flow. It has none on a spur that leads to demands alone."""
        case, circuits = self._model.case, self._circuits
        tables = (case.generators, case.storage, case.markets, case.capacitors)
        controlled = [row.bus for table in tables for row in table]
        for line in case.lines:
            if not case.obeys_kirchhoff(line):
                controlled += [line.from_bus, line.to_bus]
        is_passive = np.ones(len(case.buses), dtype=bool)
        is_passive[quantities.bus_numbers(case, controlled)] = False

        # Prune passive leaves until there are none.
        ends = np.array([circuits.starts, circuits.ends])
        remains = np.ones(len(circuits.lines), dtype=bool)
        while True:
            degree = np.bincount(ends[:, remains].ravel(), minlength=len(case.buses))
            is_leaf = is_passive & (degree == 1)
            is_spur = remains & is_leaf[ends].any(axis=0)
            if not is_spur.any():
                return per_item(remains)
            remains &= ~is_spur

    def flows(self, x: Floats, capacitors_on_mvar: Floats) -> Flows:
        circuits, u = self._circuits, self.reactive.u(x)
        p, q, loss_mva = x[self._p], x[self._q], x[self._loss]
        in_service = np.where(circuits.is_candidate, np.rint(x[circuits.built]), 1.0)
        from_u, to_u = (end.u_share * u[end.buses] for end in self._ends)

        # The u at the middle solves: mid = mean of the ends - |z|² (P² + Q²) / mid / 4.
        mean_u = (from_u + to_u) / 2
        discriminant = mean_u**2 - self._z**2 * (p**2 + q**2)
        mid_u = (mean_u + np.sqrt(discriminant.clip(min=0))) / 2
        voltage_product = np.sqrt(from_u * to_u)
        sine = ((self._x * p - self._r * q) / voltage_product).clip(-LARGEST_SINE, LARGEST_SINE)
        angle_over_sine = 1 / np.sinc(np.arcsin(sine) / np.pi)

        p_at_ends, q_at_ends = [], []
        for end, end_u in zip(self._ends, (from_u, to_u), strict=True):
            half_loss = -end.sign * loss_mva / self._z / 2
            p_at_ends.append(p + half_loss * self._r)
            q_at_ends.append(q + half_loss * self._x + end.sign * self._half_b * end_u * in_service)
        return Flows(
            power=np.array([p, q]),
            at_ends=np.array([p_at_ends, q_at_ends]),
            loss_mva=loss_mva,
            mid_u=mid_u,
            bus_u=u,
            angle_factor=angle_over_sine / voltage_product / self._tap,
            rating_mva=circuits.rating.value(x),
            impedance=self._z,
            in_service=in_service,
            can_vary=self._can_vary(),
            banks_mvar=self.reactive.banks_mvar(x),
            capacitors_on_mvar=capacitors_on_mvar,
        )

    def flow_mw(self, x: Floats) -> Floats:
        return self._circuits.by_line(x[self._p])

    def by_line(self, x: Floats) -> dict[str, Floats]:
        """The dispatch's arrays, for the AC lines."""
        current_squared = x[self._loss] / self._z
        parts = {"flow_mvar": x[self._q], "loss_mw": current_squared * self._r, "loss_mvar": current_squared * self._x}
        return {name: self._circuits.by_line(values) for name, values in parts.items()}

    def of_circuits(self, by_line: Floats) -> Floats:
        """Values of the case's lines, for each circuit."""
        position = {line.name: index for index, line in enumerate(self._model.case.lines)}
        return by_line[[position[line.name] for line in self._circuits.lines]]
