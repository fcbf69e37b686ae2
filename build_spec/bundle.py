"""What goes into the Windows program, and what does not. PyInstaller calls it from gridwright.spec."""

import importlib.metadata
import re
import sys
from pathlib import Path

from resources import APPLICATION_ICON
from solver import __version__

ROOT = Path(__file__).parents[1]
# OR-Tools imports these from compiled code, where PyInstaller cannot see it.
UNSEEN = ["pybind11_abseil.status", "ortools.util.python.pybind_solve_interrupter"]
LEFT_OUT = ["dask", "distributed", "tkinter", "setuptools", "pytest", "PySide6.QtTest", "PySide6.QtNetwork"]
# Large parts of Qt that nothing draws with, its languages that we lack, and a part of Windows itself.
_UNUSED = re.compile(r"opengl32sw|bcryptprimitives|Qt6(Quick|Qml|Pdf|VirtualKeyboard)|translations[\\/]qt(?!base_es)")
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_BUILD_TOOLS = ("pip", "setuptools", "wheel", "altgraph", "pefile", "pyinstaller-hooks-contrib", "pywin32-ctypes")


def own_modules() -> list[str]:
    """All of them, since `solver` loads its names on first use."""
    paths = (path for top in ("solver", "io_excel", "ui") for path in sorted((ROOT / top).rglob("*.py")))
    return [".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__") for path in paths]


def own_data() -> list[tuple[str, str]]:
    # A workbook's Spanish headings are looked up in the .ts catalogue, with no Qt.
    patterns = (*(f"resources/*/*.{suffix}" for suffix in ("xlsx", "svg", "qm", "ts")), "docs/*.md", "docs/*.png")
    return [(str(path), str(path.parent.relative_to(ROOT))) for each in patterns for path in sorted(ROOT.glob(each))]


def is_needed(path_in_bundle: str) -> bool:
    return not _UNUSED.search(path_in_bundle)


def write_icon(path: Path) -> Path:
    from PySide6.QtGui import QImage, QPainter
    from PySide6.QtSvg import QSvgRenderer

    image = QImage(256, 256, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(APPLICATION_ICON)).render(painter)
    if not image.save(str(path)):
        raise OSError(f"Could not write {path}")
    return path


def write_licences(path: Path) -> None:
    """Those of Python and of every package of this environment, as each ships it; and those that Qt's lack."""
    parts = [each.read_text(encoding="utf-8") for each in sorted((ROOT / "build_spec" / "licences").iterdir())]
    parts += [each.read_text(encoding="utf-8", errors="replace") for each in Path(sys.base_prefix).glob("LICENSE*")]
    for package in sorted(importlib.metadata.distributions(), key=lambda each: each.name.casefold()):
        if package.name not in _BUILD_TOOLS:
            about = package.metadata
            stated = (about.get_all("License-Expression") or about.get_all("License") or [""])[0]
            files = [each for each in package.files or () if _LICENCE_FILE.search(each.name) and each.suffix != ".py"]
            texts = [each.read_binary().decode(errors="replace") for each in files if each.suffix != ".pyc"]
            parts.append("\n\n".join([f"{package.name} {package.version}", stated, *texts]))
    path.write_text(f"\n\n{'=' * 80}\n".join(parts).replace("\r", ""), encoding="utf-8")


def version_information(program: str) -> object:
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, re.findall(r"\d+", __version__)[:3]), 0)
    texts = {
        "ProductName": "Gridwright",
        "FileDescription": "Gridwright",
        "ProductVersion": __version__,
        "FileVersion": __version__,
        "OriginalFilename": f"{program}.exe",
    }
    english_in_unicode = info.StringTable("040904B0", [info.StringStruct(*each) for each in texts.items()])
    parts = [info.StringFileInfo([english_in_unicode]), info.VarFileInfo([info.VarStruct("Translation", [1033, 1200])])]
    return info.VSVersionInfo(info.FixedFileInfo(filevers=numbers, prodvers=numbers), parts)
