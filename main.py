"""Gridwright's entry point: the window, or a subcommand."""

import os
import sys


def main() -> None:
    from solver.run.child import AS_WORKER

    if sys.argv[1:] == [AS_WORKER]:
        from solver.run.worker import main as serve

        serve()
    # A windowed program on Windows has no standard streams.
    sys.stdout, sys.stderr = (stream or open(os.devnull, "w", encoding="utf-8") for stream in (sys.stdout, sys.stderr))  # noqa: SIM115

    from ui.cli import run

    run()


if __name__ == "__main__":
    main()
