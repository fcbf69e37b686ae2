"""A quick first try at a redispatch, with no LP: relieve the worst line by the best pair of buses, and repeat."""

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.tuning import outage_check as tuning


def is_relieved(
    flow_mw: Floats, limit_mw: Floats, ptdf: Floats, island_of_bus: Ints, up_mw: Floats, down_mw: Floats
) -> Bools:
    """[moment]: where a redispatch was found that keeps every line within its limit. Elsewhere there may still be one.

    `flow_mw` is [line, moment]. `up_mw` and `down_mw` are [bus, moment]: how far the sources of each bus can move.
    """
    flow_mw, up_mw, down_mw = flow_mw.T.copy(), up_mw.T.copy(), down_mw.T.copy()
    island_of_line = island_of_bus[np.abs(ptdf).argmax(axis=1)]
    moments = np.arange(len(flow_mw))
    for _ in range(tuning.MOST_PAIRINGS):
        excess_mw = np.abs(flow_mw[moments]) - limit_mw
        is_over = excess_mw.max(axis=1) > 0
        moments, excess_mw = moments[is_over], excess_mw[is_over]
        if not len(moments):
            break
        line = excess_mw.argmax(axis=1)
        loads_it = np.sign(flow_mw[moments, line])[:, None] * ptdf[line]
        is_near = island_of_bus == island_of_line[line, None]
        of_rising = np.where(is_near & (up_mw[moments] > 0), loads_it, np.inf)
        of_falling = np.where(is_near & (down_mw[moments] > 0), loads_it, -np.inf)
        rises, falls = of_rising.argmin(axis=1), of_falling.argmax(axis=1)
        relief = of_falling.max(axis=1) - of_rising.min(axis=1)
        wanted_mw = tuning.PAIRING_OVERSHOOT * excess_mw.max(axis=1) / np.where(relief > 1e-6, relief, np.inf)
        moved_mw = np.minimum(wanted_mw, np.minimum(up_mw[moments, rises], down_mw[moments, falls]))
        flow_mw[moments] += moved_mw[:, None] * (ptdf[:, rises] - ptdf[:, falls]).T
        for room_mw, sign in ((up_mw, -1), (down_mw, 1)):
            room_mw[moments, rises] += sign * moved_mw
            room_mw[moments, falls] -= sign * moved_mw
        moments = moments[moved_mw > 0]
    return np.asarray((np.abs(flow_mw) <= limit_mw).all(axis=1))
