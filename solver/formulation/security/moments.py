"""Columns and rows for only some steps of some scenarios, after one outage."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Bools, Ints
from solver.case.outages import Outage
from solver.engine.builder import Term
from solver.engine.families import Family, Label, once
from solver.formulation.model import Model
from solver.formulation.sizing import Capacities
from solver.formulation.subproblems import step_labels
from solver.formulation.tightening.declarations import BOUNDS_ONLY


class Moments:
    """All that it takes is [item, scenario, step], or broadcasts to that. All that it gives is [item, moment].

    A plant or a line can be needed only for an outage, so nothing here allows the flow inequalities. The flow bounds
    hold, since no more is drawn after an outage than could be before it.
    """

    def __init__(self, model: Model, outage: Outage, chosen: Bools) -> None:
        self._model, self._outage = model, outage
        self.scenarios, self.steps = np.nonzero(chosen)

    def __call__(self, values: ArrayLike) -> np.ndarray:
        array = np.asarray(values)
        items = len(array) if array.ndim == 3 else 1
        return np.broadcast_to(array, (items, *self._model.blocks.shape))[:, self.scenarios, self.steps]

    def term(self, term: Term) -> Term:
        coefficient, columns = term
        return self(coefficient), self(columns)

    def family(self, name: str, items: Sequence[Label]) -> Family:
        outage = self._outage
        return once(name, [(outage.name, outage.circuit or outage.table)], items, self._labels, allows=BOUNDS_ONLY)

    def _labels(self) -> list[Label]:
        timeline = self._model.timeline
        steps = step_labels(timeline)
        moments = zip(self.scenarios.tolist(), self.steps.tolist(), strict=True)
        return [(timeline.scenario_names[scenario], *steps[step]) for scenario, step in moments]

    def columns(self, name: str, items: Sequence[Label], lower: ArrayLike, upper: ArrayLike) -> Ints:
        return self._model.builder.operation_at(
            (self.scenarios, self.steps), len(items), self(lower), self(upper), family=self.family(name, items)
        )

    def limit(
        self, name: str, items: Sequence[Label], size: Capacities, share: ArrayLike, *terms: Term, where: ArrayLike
    ) -> Ints:
        """Rows `sum of terms <= share * size`. The terms are [item, moment] already."""
        added = self.term(size.term(np.negative(share)))
        existing = self(np.multiply(share, size.existing))
        return self._model.builder.at_most(existing, *terms, added, where=self(where), family=self.family(name, items))
