"""A study's conditions on what is built. Each is a choice of thresholds, of which a binary `kept` picks one or more:

    threshold   sum of purchases <= value + (upper - value) * (1 - kept),   or   sum of purchases >= value * kept
    condition   sum of its thresholds' kept >= 1

A condition with one threshold is just that row.
"""

from collections.abc import Sequence

import numpy as np

from solver.arrays import Ints
from solver.case import Bus
from solver.case.conditions import Condition, Purchase, Threshold, token_size
from solver.engine.families import Allows, once
from solver.formulation.model import Model
from solver.formulation.tightening.declarations import ALL_THREE, BOUNDS_ONLY, Tightening
from solver.formulation.vintages import Expansion


def add_conditions(model: Model, expansions: Sequence[Expansion], conditions: Sequence[Condition]) -> None:
    by_name = {expansion.asset.name: expansion for expansion in expansions}
    kept: dict[Threshold, Ints] = {}
    for number, condition in enumerate(conditions, 1):
        if len(condition) == 1:
            _add_threshold(model, by_name, condition[0], f"of condition {number}", is_optional=False)
            continue
        row = model.builder.at_least(1, family=once("condition", number, allows=ALL_THREE))
        for threshold in condition:
            if threshold not in kept:
                kept[threshold] = _add_threshold(model, by_name, threshold, str(len(kept) + 1), is_optional=True)
            model.builder.add(row, (1, kept[threshold]), allows=ALL_THREE)


def _add_threshold(
    model: Model, expansions: dict[str, Expansion], threshold: Threshold, label: str, *, is_optional: bool
) -> Ints:
    """Returns its binary, which is fixed at 1 unless it `is_optional`."""
    builder, allows = model.builder, _allowed_by(model, threshold)
    columns = np.concatenate([_columns(model, expansions[each.name], each) for each in threshold.purchases])
    family = once("threshold", label, allows=allows)
    kept = builder.investment(not is_optional, 1, integer=is_optional, family=once("kept", label, allows=allows))
    if threshold.is_most:
        room = max(float(builder.bounds_of(columns)[1].sum()) - threshold.value, 0.0) * is_optional
        row = builder.at_most(threshold.value + room, (room, kept), family=family)
    else:
        row = builder.at_least(0, (-threshold.value, kept), family=family)
    builder.add(row, (1, columns), allows=allows)
    return kept


def _allowed_by(model: Model, threshold: Threshold) -> Allows:
    """A ceiling is like a budget. A floor needs plants that may stand idle, and sizes above any flow through them.

    Trial limits stay sound under either, since the cost is still what is minimised, and they prove themselves.
    """
    if threshold.is_most:
        return ALL_THREE
    is_a_token = threshold.value <= token_size(model.case)
    return BOUNDS_ONLY if is_a_token else frozenset({Tightening.TRIAL_LIMITS})


def _columns(model: Model, expansion: Expansion, purchase: Purchase) -> Ints:
    """None for a choice that the model has ruled out, such as a line that no flow can reach."""
    vintages = model.built.get(purchase.name, []) if purchase.measure == "built" else expansion.vintages
    vintage = next((each for each in vintages if each.year == purchase.year), None)
    if vintage and purchase.measure in ("size", "built"):
        return np.atleast_1d(vintage.new)
    if vintage is None or vintage.integers is None or isinstance(expansion.asset, Bus):
        return np.zeros(0, dtype=np.int64)
    if purchase.measure == "modules":
        return vintage.integers
    return np.asarray(vintage.integers[np.array(expansion.asset.sizing.allowed_options) >= purchase.smallest])
