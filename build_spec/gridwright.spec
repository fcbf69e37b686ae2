"""PyInstaller's recipe: two programs in one folder. build_spec/windows.py runs it."""

import sys
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs, copy_metadata

ROOT = Path(SPECPATH).parent
MADE = Path(DISTPATH).parent
sys.path.insert(0, str(ROOT))

from build_spec import bundle

analysis = Analysis(
    [str(ROOT / "main.py")],
    pathex=[str(ROOT)],
    binaries=[*collect_dynamic_libs("ortools"), *collect_dynamic_libs("power_grid_model")],
    datas=[*bundle.own_data(), *collect_data_files("tzdata"), *copy_metadata("pvlib")],
    hiddenimports=[*bundle.own_modules(), *bundle.UNSEEN],
    excludes=bundle.LEFT_OUT,
)
analysis.binaries = [entry for entry in analysis.binaries if bundle.is_needed(entry[0])]
analysis.datas = [entry for entry in analysis.datas if bundle.is_needed(entry[0])]
modules = PYZ(analysis.pure)
icon = bundle.write_icon(MADE / "gridwright.ico")
bundle.write_licences(MADE / "Licences.txt")
programs = [
    EXE(
        modules,
        analysis.scripts,
        exclude_binaries=True,
        name=name,
        console=has_console,
        icon=str(icon),
        version=bundle.version_information(name),
    )
    for name, has_console in (("gridwright", True), ("gridwright-window", False))
]
COLLECT(*programs, analysis.binaries, analysis.datas, name="Gridwright")
