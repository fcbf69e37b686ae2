"""The solving process. It reads one case from standard input and writes updates to standard output."""

import gc
import os
import pickle
import signal
import threading
from pathlib import Path
from typing import BinaryIO


def main() -> None:
    # Ctrl+C reaches every process of a console, and it is the owner who decides what to keep.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Solvers print, so the pipes move off the standard descriptors before any is loaded.
    inbox, outbox = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)

    gc.disable()  # Collecting while modules load is a fifth of that time.
    from solver.run.messages import Update
    from solver.run.planner import plan_case

    gc.freeze()
    gc.enable()

    def tell(update: Update) -> None:
        pickle.dump(update, outbox)
        outbox.flush()

    case, prices, start = pickle.load(inbox)
    threading.Thread(target=_end_with_owner, args=(inbox,), daemon=True).start()
    plan_case(case, tell, Path(), prices=prices, start=start)
    os._exit(0)


def _end_with_owner(inbox: BinaryIO) -> None:
    """The pipe closes when the owner ends, however it ends."""
    inbox.read()
    os._exit(0)
