"""Sets up all that Gridwright needs, then opens its window or runs its tests. It needs only Python.

    python build_spec/start.py [ARGUMENTS]         gridwright, with those arguments
    python build_spec/start.py --test [ARGUMENTS]  pytest, with those arguments
    python build_spec/start.py --lint              ruff, mypy and import-linter

The first run needs the internet. Python packages go into .venv in the checkout.
"""

import ctypes
import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
PINS = ROOT / "build_spec" / "pins.txt"
OLDEST_PYTHON = (3, 11)

# What Qt loads on Linux, and the Debian package of each.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-shape.so.0": "libxcb-shape0",
}


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def set_up(*command: object, remedy: str) -> None:
    """Run a step of the set-up. It prints to standard error, to keep `--json` clean."""
    words = [str(word) for word in command]
    if subprocess.call(words, cwd=ROOT, stdout=sys.stderr):
        sys.exit(f"Set-up failed at: {' '.join(words)}\n{remedy}")


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def install_system_packages() -> None:
    if sys.platform != "linux":
        return
    missing = [package for library, package in QT_LIBRARIES.items() if not loads(library)]
    if not any(Path("/usr/share/fonts").rglob("*.[ot]tf")):
        missing.append("fonts-dejavu-core")
    if not PYTHON.exists() and importlib.util.find_spec("ensurepip") is None:
        missing.append(f"python{sys.version_info.major}.{sys.version_info.minor}-venv")
    install_debian_packages(missing)


def install_debian_packages(missing: list[str]) -> None:
    if not missing:
        return
    remedy = f"Install these Debian packages, or your system's equivalents, and run this again: {' '.join(missing)}"
    as_root = [] if os.geteuid() == 0 else ["sudo"]
    if not all(map(shutil.which, [*as_root, "apt-get"])):
        sys.exit(remedy)
    say(f"Installing system packages: {' '.join(missing)}")
    apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    # One unreachable source makes the update fail, though the install may well work.
    subprocess.call([*apt, "update"], stdout=sys.stderr)
    set_up(*apt, "install", "-y", "--no-install-recommends", *missing, remedy=remedy)


def install_python_packages(*, for_development: bool) -> None:
    """Skipped, and so offline, while the pins, the Python and the checkout's place are as they were."""
    stated = PINS.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + f"{ROOT}{sys.version}".encode()
    wanted = hashlib.sha256(stated).hexdigest()
    stamp = VENV / "installed.txt"
    installed = stamp.read_text().split() if stamp.exists() and PYTHON.exists() else []
    if installed[:1] == [wanted] and ("dev" in installed or not for_development):
        return
    say("Installing Python packages into .venv. This takes a minute or two, once.")
    if installed[:1] != [wanted] and Path(sys.prefix).resolve() != VENV:
        set_up(sys.executable, "-m", "venv", "--clear", VENV, remedy="Check that the folder can be written to.")
    remedy = "Check the internet connection. A very new Python may have no OR-Tools yet: use 3.11 to 3.13."
    # The pins are complete. Taken as they are, one that does not fit fails at once, where a search would never end.
    use_of_pins = ("--no-deps", "--requirement") if for_development else ("--constraint",)
    pip = (PYTHON, "-m", "pip")
    set_up(*pip, "install", "--quiet", *use_of_pins, PINS.relative_to(ROOT), "--editable", ".", remedy=remedy)
    set_up(*pip, "check", remedy=f"Add what is missing to {PINS.relative_to(ROOT)}.")
    stamp.write_text(f"{wanted} {'dev' if for_development else ''}")


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Gridwright needs Python 3.11 or later.")
    mode = arguments[0] if arguments else ""
    install_system_packages()
    install_python_packages(for_development=mode in ("--test", "--lint"))
    if mode == "--test":
        # Many tests start a process, and each would otherwise compile every module again.
        compiling = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(VENV / "bytecode")}
        return subprocess.call([PYTHON, "-m", "pytest", "-n", "2", *arguments[1:]], cwd=ROOT, env=compiling)
    if mode == "--lint":
        checks = (["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"], ["lint-imports"])
        failed = [check for check in checks if subprocess.call([PROGRAMS / check[0], *check[1:]], cwd=ROOT)]
        return 1 if failed else 0
    with subprocess.Popen([PYTHON, ROOT / "main.py", *arguments]) as program:
        while True:
            try:
                return program.wait()
            except KeyboardInterrupt:
                continue  # The program got the Ctrl+C too, and is handing over its best plan.


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
