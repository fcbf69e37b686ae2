"""Security in a search that is not for the least cost, such as a diagnosis, and so has no rounds of its own."""

from collections.abc import Callable

from solver.arrays import Floats
from solver.formulation import Formulation
from solver.formulation.security.watchlist import Watchlist

Attempt = Callable[[Watchlist], tuple[Formulation, Floats | None]]


def until_secure(attempt: Attempt, watchlist: Watchlist) -> tuple[Formulation, Floats | None]:
    """Repeat a search, each time with the outages that its last point failed, until it has a secure point or none."""
    while True:
        formulation, x = attempt(watchlist)
        if x is None or formulation.model.case.settings.security == "none":
            return formulation, x
        if not (missing := formulation.contingencies.unmet(formulation.plan(x))):
            return formulation, x
        watchlist |= missing
