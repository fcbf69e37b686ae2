"""Cases from and for other tools: MATPOWER files, and PyPSA's CSV folders."""

import os
from pathlib import Path

from io_excel.exchange.imported import Imported
from io_excel.exchange.matpower import read_matpower
from io_excel.exchange.pypsa.exporting import write_pypsa
from io_excel.exchange.pypsa.importing import read_pypsa

__all__ = ["Imported", "import_case", "is_foreign", "read_matpower", "read_pypsa", "write_pypsa"]


def _pypsa_folder(path: Path) -> Path | None:
    """The folder itself, or that of its buses.csv or network.csv."""
    if os.path.isdir(path):
        return path
    return path.parent if path.name in ("buses.csv", "network.csv") else None


def is_foreign(path: Path) -> bool:
    return path.suffix.casefold() == ".m" or _pypsa_folder(path) is not None


def import_case(path: str | os.PathLike[str]) -> Imported:
    """A MATPOWER file or a PyPSA folder. Raises `CaseError` if it cannot be read."""
    folder = _pypsa_folder(Path(path))
    return read_pypsa(folder) if folder else read_matpower(Path(path))
