"""The transport model, for lines whose flow the plan controls: DC links, and every line under `transport`.

    two_way_limit         forward + backward <= size, at the sending end;   the other end receives (1 - loss) of it
    forward_or_backward   either forward or backward

A one-way line has no backward flow. Nor has a lossless one, whose forward flow may be negative:

    forward_upper, forward_lower   |forward| <= size
"""

from collections.abc import Mapping

import numpy as np

from solver.arrays import Floats
from solver.case.quantities import per_asset
from solver.engine.axes import per_item
from solver.engine.families import each_step
from solver.formulation import sizing
from solver.formulation.model import ExclusiveFlows, Link, Model
from solver.formulation.tightening.declarations import ALL_THREE
from solver.results.plan import InvestmentAccount


class ControlledLines:
    def __init__(self, model: Model, useful_mw: Mapping[str, float]) -> None:
        """`useful_mw` has, for each line, the size above which nothing is gained."""
        builder, account = model.builder, InvestmentAccount.LINES
        self.lines = lines = [line for line in model.case.lines if not model.case.obeys_kirchhoff(line)]
        self.expansions = [sizing.add_expansion(model, line, account, useful_mw[line.name]) for line in lines]
        self.built = {
            line.name: sizing.pay_fixed(model, account, line, expansion)
            for line, expansion in zip(lines, self.expansions, strict=True)
        }
        existing_mw = per_asset([line.existing_mw for line in lines])
        self.size = size = sizing.capacities_of(model, self.expansions, existing_mw)
        is_two_way = np.array([not line.one_way for line in lines], dtype=bool)
        is_signed = is_two_way & np.array([1 - line.loss == 1 for line in lines], dtype=bool)
        self._is_paired = is_paired = is_two_way & ~is_signed

        lower_mw = np.where(per_item(is_signed), -size.upper, 0)
        family = each_step("forward", lines, allows=ALL_THREE)
        self.forward = forward = builder.operation(len(lines), lower_mw, size.upper, family=family)
        links = [
            Link((line, "forward"), line.from_bus, line.to_bus, 1 - line.loss, flow, signed)
            for line, flow, signed in zip(lines, forward, is_signed.tolist(), strict=True)
        ]
        model.carry(links, allows=ALL_THREE)
        family = each_step("forward_upper", lines, allows=ALL_THREE)
        size.limit(model, 1, (1, forward), where=size.is_candidate & ~per_item(is_paired), family=family)
        family = each_step("forward_lower", lines, allows=ALL_THREE)
        size.limit(model, 1, (-1, forward), where=size.is_candidate & per_item(is_signed), family=family)

        paired = [lines[index] for index in np.flatnonzero(is_paired)]
        family = each_step("backward", paired, allows=ALL_THREE)
        self._backward = backward = builder.operation(len(paired), 0, size[is_paired].upper, family=family)
        links = [
            Link((line, "backward"), line.to_bus, line.from_bus, 1 - line.loss, flow, is_signed=False)
            for line, flow in zip(paired, backward, strict=True)
        ]
        model.carry(links, allows=ALL_THREE)
        family = each_step("two_way_limit", paired, allows=ALL_THREE)
        size[is_paired].limit(model, 1, (1, forward[is_paired]), (1, backward), family=family)
        sides = {"forward": forward[is_paired], "backward": backward}
        model.exclude(ExclusiveFlows("forward_or_backward", paired, sides, 0.0, ALL_THREE))

    def flow_mw(self, x: Floats) -> Floats:
        flow_mw = x[self.forward]
        flow_mw[self._is_paired] -= x[self._backward]
        return flow_mw
