"""Builds the Windows installer into dist/. It needs only Python, and on Windows also NSIS.

python build_spec/windows.py            on Windows, with Python 3.11 to 3.13
python3 build_spec/windows.py --trial   on Debian: build under Wine, install, test and uninstall
"""

import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from solver import __version__  # noqa: E402

MADE = ROOT / "build" / "windows"
INSTALLER = ROOT / "dist" / f"Gridwright-{__version__}-setup.exe"
MOST_MB = 150


def run(*command: object) -> None:
    words = [str(word) for word in command]
    if status := subprocess.call(words, cwd=ROOT, stdin=subprocess.DEVNULL):
        sys.exit(f"Failed, with status {status}: {' '.join(words)}")


def pins(name: str) -> dict[str, str]:
    lines = (ROOT / "build_spec" / name).read_text(encoding="utf-8").splitlines()
    return {line.partition("==")[0]: line for line in lines if "==" in line and not line.startswith("#")}


def requirements() -> list[str]:
    """Arguments of `pip install`: the program's packages and the tools, at the tested versions."""
    for_windows = pins("windows-pins.txt")
    (constraints := MADE / "pins.txt").write_text("\n".join((pins("pins.txt") | for_windows).values()))
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return ["--quiet", "--constraint", str(constraints.relative_to(ROOT)), *project["dependencies"], *for_windows]


def freeze(*python: object) -> None:
    places = ("--distpath", "build/windows/dist", "--workpath", "build/windows/work")
    run(*python, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", *places, "build_spec/gridwright.spec")


def pack() -> float:
    """Make the installer, and return its size in MB."""
    usual_place = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    if not (makensis := shutil.which("makensis") or shutil.which("makensis", path=usual_place)):
        sys.exit("NSIS is missing. Install it, as with 'winget install NSIS.NSIS', and run this again.")
    INSTALLER.parent.mkdir(exist_ok=True)
    given = (f"-DVERSION={__version__}", f"-DMADE={MADE}", f"-DOUT={INSTALLER}")
    run(makensis, "-V2", "-INPUTCHARSET", "UTF8", *given, ROOT / "build_spec" / "installer.nsi")
    if (size_mb := INSTALLER.stat().st_size / 1e6) >= MOST_MB:
        sys.exit(f"The installer has {size_mb:.0f} MB, and must stay under {MOST_MB}.")
    return size_mb


def build_on_windows() -> None:
    python = MADE / "venv" / "Scripts" / "python.exe"
    run(sys.executable, "-m", "venv", MADE / "venv")
    run(python, "-m", "pip", "install", *requirements())
    freeze(python)
    run(MADE / "dist" / "Gridwright" / "gridwright.exe", "self-test")
    print(f"{INSTALLER}: {pack():.0f} MB")


def main(arguments: list[str]) -> None:
    if arguments != ([] if os.name == "nt" else ["--trial"]):
        sys.exit(__doc__)
    shutil.rmtree(MADE, ignore_errors=True)
    MADE.mkdir(parents=True, exist_ok=True)
    if arguments:
        from build_spec.wine_trial import trial

        trial()
    else:
        build_on_windows()


if __name__ == "__main__":
    main(sys.argv[1:])
