"""How long Stop and the time limit take to end a solve, with each solver.

Run from the checkout: python -m tests.benchmarks.stopping CASE.xlsx [SECONDS]
"""

import sys
import threading
import time

from io_excel import read_case
from solver import solve
from tests.support.solving import SOLVERS


def main(path, seconds="6"):
    case, seconds = read_case(path), float(seconds)
    for solver in SOLVERS:
        stop = threading.Event()
        threading.Timer(seconds, stop.set).start()
        for what, settings, event in (("Stop", {}, stop), ("time limit", {"time_limit_s": seconds}, None)):
            began = time.monotonic()
            result = solve(case.with_settings(solver=solver, **settings), stop=event)
            print(f"{solver:6}{what:11}{time.monotonic() - began - seconds:+6.2f} s  {result.status}, gap {result.gap}")


if __name__ == "__main__":
    main(*sys.argv[1:])
