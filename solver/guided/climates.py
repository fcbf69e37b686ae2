"""Typical climates, for a place whose own weather is not at hand. Their figures are assumed, not measured."""

from dataclasses import dataclass

import numpy as np

from solver.arrays import Floats
from solver.guided.answers import ClimateName

_DAYS_IN_MONTH = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
_SOLAR_CONSTANT_KW_M2 = 1.366
# No month anywhere is clearer than this.
CLEAREST = 0.82


@dataclass(frozen=True)
class Climate:
    """`clearness` is the year's insolation as a share of that above the air. In winter it is `duller` by this share."""

    latitude: float
    clearness: float
    duller: float
    wind_m_s: float
    night_c: float
    day_c: float


CLIMATES: dict[ClimateName, Climate] = {
    "savanna": Climate(10, 0.55, 0, 3.5, 21, 32),
    "rainforest": Climate(3, 0.46, 0, 2, 22, 31),
    "desert": Climate(24, 0.68, 0, 4.5, 17, 33),
    "highland": Climate(12, 0.62, 0, 4, 5, 19),
    "mediterranean": Climate(37, 0.58, 0.1, 4.5, 12, 23),
    "temperate": Climate(50, 0.42, 0.15, 5, 6, 14),
}


def above_the_air_kwh_m2(latitude: float) -> Floats:
    """Each month's mean daily insolation on a horizontal surface outside the atmosphere."""
    day = np.arange(1, 366)
    latitude_rad = np.radians(np.clip(latitude, -89.99, 89.99))
    # Spencer's series (1971), as in pvlib, which takes too long to load for a form that follows each keystroke.
    turns_rad = np.outer(2 * np.pi * (day - 1) / 365, range(4))
    declination_rad = np.cos(turns_rad) @ (0.006918, -0.399912, -0.006758, -0.002697)
    declination_rad += np.sin(turns_rad) @ (0, 0.070257, 0.000907, 0.00148)
    sunset_rad = np.arccos(np.clip(-np.tan(latitude_rad) * np.tan(declination_rad), -1, 1))
    height = np.cos(latitude_rad) * np.cos(declination_rad) * np.sin(sunset_rad)
    height += sunset_rad * np.sin(latitude_rad) * np.sin(declination_rad)
    daily = 24 / np.pi * _SOLAR_CONSTANT_KW_M2 * (1 + 0.033 * np.cos(2 * np.pi * day / 365)) * height
    return np.asarray(np.bincount(np.repeat(np.arange(12), _DAYS_IN_MONTH), daily) / _DAYS_IN_MONTH)


def yearly_mean(monthly: Floats) -> float:
    return float(np.average(monthly, weights=_DAYS_IN_MONTH))


def typical_insolation(climate: Climate, latitude: float) -> float:
    return round(climate.clearness * yearly_mean(above_the_air_kwh_m2(latitude)), 1)


def by_month(insolation: tuple[float, ...], climate: Climate, latitude: float) -> tuple[float, ...]:
    """Twelve values as they are; or the year's mean, spread as the sun's height and the climate's winter spread it."""
    if len(insolation) != 1:
        return insolation
    above = above_the_air_kwh_m2(latitude)
    summer = (above - above.mean()) / above.mean()
    shape = above * (1 + climate.duller * summer.clip(-1, 1))
    return tuple((shape * insolation[0] / yearly_mean(shape)).round(2).tolist())
