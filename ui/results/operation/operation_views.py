"""Who holds the reserves, and how many units are online."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from solver.arrays import Floats
from solver.case import Case
from solver.messages import Message, Power
from solver.results.analysis import reserves, summary
from solver.results.plan import Plan
from solver.results.presentation.colours import POWER_COLOURS
from ui.charts.time_chart import Series, TimeChart
from ui.common import theme
from ui.common.language import tr
from ui.results.plan_view import PlanView, begin_time
from ui.results.time_choice import Span, TimeChoice

_MOST_HOLDERS = 6


class ReservesView(PlanView):
    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time, tr("Reserve"))
        self.chart = self.add_chart(TimeChart())

    def applies(self, case: Case, plan: Plan) -> bool:
        dispatch = plan.dispatch
        return any(map(len, (dispatch.generator_up_mw, dispatch.storage_up_mw, dispatch.market_up_mw)))

    def choices(self, case: Case, plan: Plan) -> list[str]:
        return [tr("Upward"), tr("Downward")]

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        kinds: dict[str, str] = {market.name: "purchases" for market in case.markets}
        kinds |= {unit.name: unit.technology for unit in case.generators}
        kinds |= {store.name: "discharge" for store in case.storage}
        layers, seen = [], Counter[str]()
        for name, held_mw in _few(reserves.holders(case, plan, ("up", "down")[chosen]), _MOST_HOLDERS).items():
            # Holders of one technology are shades of its colour.
            kind = kinds.get(name, "imports")
            layers.append(Series(name, theme.tint(POWER_COLOURS[kind], 0.66 ** seen[kind]), span.of(held_mw)))
            seen[kind] += 1
        self.note.setText(
            tr("The stack is the requirement. Room that costs nothing is shared out pro rata.")
            if layers
            else tr("None is required.")
        )
        begin_time(self.chart, span, tr("Reserve held"), "MW")
        self.chart.set_range(0, self.chart.add_stack(layers))
        return layers[::-1]


def _few(held_mw: Mapping[str, Floats], most: int) -> dict[str, Floats]:
    """The largest holders, and the rest as one."""
    names = sorted(held_mw, key=lambda name: -held_mw[name].sum())
    if len(names) <= most:
        return {name: held_mw[name] for name in names}
    rest = {
        tr("{count} others", count=len(names) - most + 1): np.sum([held_mw[name] for name in names[most - 1 :]], axis=0)
    }
    return {name: held_mw[name] for name in names[: most - 1]} | rest


class UnitsView(PlanView):
    nothing = nothing_this_year = Message("No committed generator is in service.")

    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time, tr("Generator"))
        self.chart = self.add_chart(TimeChart())

    def applies(self, case: Case, plan: Plan) -> bool:
        return bool(len(plan.dispatch.online_units))

    def choices(self, case: Case, plan: Plan) -> list[str]:
        self._members = [
            at for at, unit in enumerate(case.generators) if case.is_committed(unit) and summary.total_size(plan, unit)
        ]
        return [case.generators[at].name for at in self._members]

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        at = self._members[chosen]
        unit, online = case.generators[at], span.of(plan.dispatch.online_units[at])
        output = Series(tr("Output"), POWER_COLOURS[unit.technology], span.of(plan.dispatch.generation_mw[at]))
        limits = [
            Series(tr("Online capacity"), theme.accent(), online * (unit.unit_mw or 0)),
            Series(tr("Minimum"), theme.ink(), online * unit.unit_min_mw),
        ]
        size_mw = summary.total_size(plan, unit)
        self.note.setText(
            tr("{size}, the dashed line, in units of {unit}.", size=Power(size_mw), unit=Power(unit.unit_mw or 0))
        )
        begin_time(self.chart, span, tr("Power"), "MW")
        self.chart.add_stack([output])
        for each in limits:
            self.chart.add_steps(each)
        self.chart.add_limit(size_mw)
        self.chart.set_range(0, size_mw)
        return [limits[0], output, limits[1], Series(tr("Units online"), theme.accent(), online, "")]
