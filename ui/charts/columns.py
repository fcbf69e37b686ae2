"""Stacked columns as plain data, such as one for each year. The window and the report draw them alike."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from solver.arrays import Floats
from solver.results.presentation.charts import Chart
from ui.common.language import shown_unit


@dataclass(frozen=True, eq=False)
class Layer:
    """A value for each column."""

    name: str
    values: Floats
    colour: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Columns(Chart):
    """`bars` stack upwards or downwards by their sign. `curves` run through the columns' middles."""

    names: Sequence[str]
    bars: Sequence[Layer] = ()
    curves: Sequence[Layer] = ()
    unit: str = ""

    def in_display_units(self) -> "Columns":
        """From a unit of the case, such as MW, to the one that is shown, which is added to the upright title."""
        unit, factor = shown_unit(self.unit)
        bars, curves = (
            [replace(layer, values=layer.values * factor) for layer in layers] for layers in (self.bars, self.curves)
        )
        return replace(self, up=f"{self.up} ({unit})" if unit else self.up, bars=bars, curves=curves, unit=unit)

    def stacked(self) -> list[tuple[Layer, Floats]]:
        """Each layer of bars, with the heights at which it starts."""
        top, bottom = np.zeros((2, len(self.names)))
        placed = []
        for layer in self.bars:
            placed.append((layer, np.where(layer.values < 0, bottom, top)))
            top, bottom = top + layer.values.clip(min=0), bottom + layer.values.clip(max=0)
        return placed

    @property
    def extremes(self) -> tuple[float, float]:
        """The lowest and the highest that anything reaches, with zero between them."""
        ends = [starts + layer.values for layer, starts in self.stacked()]
        heights = np.concatenate([np.zeros(1), *ends, *(curve.values for curve in self.curves)])
        return float(np.nanmin(heights)), float(np.nanmax(heights))
