"""Reading and writing whole files, with failures in plain words."""

import contextlib
import errno
import os
import shutil
import uuid
from pathlib import Path

from io_excel import limits
from solver.case.problems import CaseError, Place, error


class SaveError(OSError):
    """A file was not saved. What was there before is whole."""


class LayoutError(SaveError):
    """The edits do not fit the workbook that the case came from. `write_case` can still save them."""


def read_file(path: Path, most_bytes: int | None = None) -> bytes:
    try:
        limits.check_bytes(path.stat().st_size, most_bytes or limits.MOST_FILE_BYTES)
        with path.open("rb") as file:
            return file.read(path.stat().st_size)
    except limits.TooLargeError as failure:
        raise CaseError([error(Place(), f"'{path}' {failure}.", "Keep only what the case needs in it.")]) from failure
    except OSError as failure:
        if path.is_dir():
            fault, remedy = "is a folder", "Choose a workbook (.xlsx) in it."
        elif isinstance(failure, FileNotFoundError):
            fault, remedy = "does not exist", "Check its name and folder."
        else:
            fault, remedy = (
                f"cannot be read: {failure.strerror}",
                "Close it in other programs, or copy it to a folder of yours.",
            )
        raise CaseError([error(Place(), f"'{path}' {fault}.", remedy)]) from failure


def check_target(path: Path, suffix: str) -> None:
    """Raise `SaveError` for a path that is sure to fail, before any time is spent on what goes there."""
    if path.suffix.casefold() != suffix:
        raise SaveError(f"'{path}' cannot be saved: the name must end in {suffix}.")
    if os.path.isdir(path):
        raise SaveError(f"'{path}' cannot be saved: it is a folder. Choose another name.")
    if not os.path.isdir(path.parent):
        raise SaveError(
            f"'{path}' cannot be saved: the folder '{path.parent}' does not exist. Create it, or choose another."
        )
    if not os.access(path if os.path.exists(path) else path.parent, os.W_OK):
        raise SaveError(f"'{path}' cannot be saved: it or its folder is read-only. Choose another name or folder.")


def seems_open_elsewhere(path: Path) -> bool:
    """Whether Excel or LibreOffice has left its mark beside the file. A crash leaves it there too."""
    return any(os.path.exists(path.with_name(name)) for name in (f"~${path.name}", f".~lock.{path.name}#"))


def write_file(path: Path, data: bytes) -> None:
    """Write beside the target and then swap, so that a failure or a kill leaves the old file or the new one."""
    target = path.resolve()
    draft = target.with_name(f"~gridwright-{uuid.uuid4().hex[:12]}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as failure:
        if isinstance(failure, PermissionError):
            why = "it is open in another program, or read-only. Close it in Excel, or choose another name"
        elif failure.errno == errno.ENOSPC:
            why = "the disk is full. Free some space, or choose another disk"
        else:
            why = f"{failure.strerror}. Choose another name or folder"
        raise SaveError(f"'{path}' was not saved: {why}.") from failure
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
