"""Proves an installation, by running each part of the program against an answer that is known from elsewhere."""

import gc
import math
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import resources
import solver
from io_excel import CaseFile, read_case, write_case
from solver import Bus, Case, Demand, Generator, Line, Market, Period, Profiles, Result, Settings, SolarRecipe
from solver.case import Stage

# From a textbook formulation that shares no code with ours.
KNOWN_COSTS = {"four_microgrids": 102_737_272.42, "four_microgrids_stochastic": 135_809_580.42}
PATIENCE_S = 120


class WrongAnswerError(Exception):
    pass


def _require(holds: object, complaint: str) -> None:
    if not holds:
        raise WrongAnswerError(complaint)


def _require_near(what: str, found: float | None, known: float, share: float) -> None:
    _require(found is not None and math.isclose(found, known, rel_tol=share), f"{what} is {found}, not {known}")


def _example(name: str) -> Case:
    return read_case(resources.EXAMPLES[name].path).with_settings(time_limit_s=PATIENCE_S)


def _require_proven(result: Result, known_cost: float) -> None:
    _require(result.status == "optimal", f"the status is {result.status}. {' '.join(result.explanation)}")
    _require_near("the cost", result.objective, known_cost, result.case.settings.mip_gap)
    _require(not result.fallbacks, " ".join(result.fallbacks))
    asked = result.case.settings.method
    _require(asked in ("auto", result.method), f"the {result.method} method finished. {result.method_reason}")


def _solves(name: str, **settings: str) -> None:
    _require_proven(solver.solve(_example(name).with_settings(**settings)), KNOWN_COSTS[name])


def _town() -> Case:
    """4 MW of PV at 50,000 a MW-year, and diesel for the nights: 200,000 + 2 MW * 4,380 h * 250."""
    sun = {"technology": "solar", "profile": "sun", "max_new_mw": 10, "capex_per_mw": 1e6, "lifetime_years": 20}
    return Case(
        buses=(Bus(name="Año"),),
        demands=(Demand(name="Homes", bus="Año", peak_mw=2),),
        generators=(
            Generator(name="Diesel", bus="Año", existing_mw=3, variable_cost=250),
            Generator.model_validate({"name": "PV", "bus": "Año", **sun}),
        ),
        profiles=Profiles({"sun": [0, 0.5]}, hours=[12, 12]),
    )


def _stop() -> None:
    stop, unprovable = threading.Event(), _example("investor").with_settings(mip_gap=0)
    result = solver.solve(unprovable, stop=stop, on_progress=lambda now: None if now.gap is None else stop.set())
    _require(result.status == "feasible" and result.seconds < PATIENCE_S, f"the status is {result.status}")
    _require(result.plan and not solver.audit(unprovable, result.plan), "the plan that was kept breaks a rule")


def _round_trip(folder: Path) -> None:
    opened = CaseFile.open(resources.EXAMPLES["four_microgrids"].path).with_settings(description="Añadido, 電力")
    opened.save(path := folder / "año 1.xlsx", solver.solve(opened.case))
    again = CaseFile.open(path)
    _require(again.case == opened.case, "the case came back changed")
    saved = again.saved_result()
    _require_near("the saved cost", saved.objective if saved else None, KNOWN_COSTS["four_microgrids"], 1e-3)


def _stages(folder: Path) -> None:
    """Demand doubles from 1 MW in 2032, and engines then cost half. They last 3 years, and a year discounts by 0.8.

    Purchases are 1,200,000 + 600,000 * 0.64, and the renewal of 2033 is 600,000 * 0.512. Salvage is 600,000 * 0.4096.
    Running is 876,000 * (0.8 + 0.64) + 1,752,000 * (0.512 + 0.4096).
    """
    engine = Generator(name="Engine", bus="A", max_new_mw=9, capex_per_mw=1.2e6, lifetime_years=3, variable_cost=100)
    case = Case(
        settings=Settings(costing="lifetime", horizon_years=4, discount_rate=0.25),
        stages=(Stage(year=2030), Stage(year=2032, demand=2, capex_factors=(("Engine", 0.5),))),
        buses=(Bus(name="A"),),
        demands=(Demand(name="Homes", bus="A", peak_mw=1),),
        generators=(Generator(name="Diesel", bus="A", existing_mw=2, variable_cost=300), engine),
    )
    _require_proven(result := solver.solve(case), 4_521_523.2)
    write_case(case, path := folder / "etapas.xlsx", result)
    saved = CaseFile.open(path).saved_result()
    built = saved.plan.build_by_year if saved and saved.plan else {}
    for year in (2030, 2032):
        _require_near(f"the saved size of {year}", built.get(year, {}).get("Engine"), 1, 1e-3)


def _solar_year() -> None:
    """A flat array with no losses makes what falls on it, less a few percent of reflection."""
    ideal = {"tilt": 0, "losses": 0, "inverter_efficiency": 1, "dc_ac_ratio": 1, "temperature_coefficient": 0}
    recipe = SolarRecipe.model_validate({"name": "sun", "latitude": 5, "longitude": -74, "insolation": (5,), **ideal})
    made = solver.make_profile(Case(), recipe).case
    _require_near("a year's kWh for each kW", float(made.profiles.series["sun"].sum()), 5 * 365, 0.06)


def _ac_check() -> None:
    """A current of 1 through 0.1 leaves 0.9 pu, delivers 0.9 and loses 0.1."""
    feeder = Case(
        settings=Settings(network="ac", base_mva=1),
        buses=(Bus(name="A", v_set_pu=1), Bus(name="B", v_min_pu=0.8)),
        demands=(Demand(name="Load", bus="B", peak_mw=0.9, power_factor=1),),
        markets=(Market(name="Grid", bus="A", price=100, max_buy_mw=9),),
        lines=(Line(name="AB", from_bus="A", to_bus="B", r_pu=0.1, x_pu=1e-6, existing_mw=5),),
        periods=(Period(name="Hour", weight=1),),
    )
    plan = solver.solve(feeder).plan
    flow = plan.ac_check if plan else None
    _require_near("the voltage", float(flow.voltage_pu.min()) if flow else None, 0.9, 1e-6)
    _require_near("the loss", float(flow.loss_mw.max()) if flow else None, 0.1, 1e-6)


def _security() -> None:
    """10 MW need one circuit at 100, which loses them all when it fails. Only two survive an outage."""
    case = Case(
        settings=Settings(network="dc", costing="horizon", horizon_years=1),
        buses=(Bus(name="A"), Bus(name="B")),
        demands=(Demand(name="Load", bus="B", peak_mw=10),),
        generators=(Generator(name="Plant", bus="A", existing_mw=20),),
        lines=(Line(name="AB", from_bus="A", to_bus="B", x_pu=0.1, module_mw=10, max_new_mw=30, capex_per_mw=10),),
    )
    for security, known_cost, known_status in (("none", 100, "failed"), ("preventive", 200, "passed")):
        _require_proven(result := solver.solve(case.with_settings(security=security)), known_cost)
        status = solver.check_outages(result.case, result.plan, "corrective").status if result.plan else None
        _require(status == known_status, f"the outage check of security {security} has {status}")


def _sweep() -> None:
    points = solver.sweep(_town(), "Generators.variable_cost *= 1; 2").points
    for point, known in zip(points, (2_390_000, 4_580_000), strict=True):
        _require_near(point.failure or "the cost", point.result.objective if point.result else None, known, 1e-4)


def _start_qt(folder: Path) -> object:
    from PySide6.QtCore import QSettings

    from ui.cli.reporting import without_display

    # The user's own settings and recent files stay as they are.
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    return without_display()


def _window(folder: Path) -> None:
    _start_qt(folder)
    from PySide6.QtWidgets import QApplication, QTabWidget

    from ui.shell.main_window import MainWindow
    from ui.shell.manual import Manual

    window = MainWindow()
    window.add_chart_pages()
    window.show()
    for act in (partial(window.open, resources.EXAMPLES["four_microgrids"].path), window.solve):
        act()
        deadline = time.monotonic() + PATIENCE_S
        while window.is_busy and time.monotonic() < deadline:
            QApplication.processEvents()
            time.sleep(0.01)
    result = window.document.result
    for tabs in window.findChildren(QTabWidget):
        for index in range(tabs.count()):
            tabs.setCurrentIndex(index)
            QApplication.processEvents()
    is_drawn, manual = not window.grab().isNull(), Manual(window).text.toPlainText()
    window.document.begin(None, {}, None)
    window.close()
    _require(is_drawn and manual, "the window or its manual is blank")
    _require_near("the cost", result.objective if result else None, KNOWN_COSTS["four_microgrids"], 1e-3)


def _report(folder: Path) -> None:
    _start_qt(folder)
    from ui.common import language
    from ui.report.writing import write_report

    language.use("es")
    _require(language.tr("Voltages") != "Voltages", "Spanish is missing")
    write_report(path := folder / "año 1.pdf", solver.solve(_town()))
    _require(b"/FontFile" in path.read_bytes(), "it has no text. Install a font, such as DejaVu Sans")


def checks(folder: Path) -> dict[str, Callable[[], None]]:
    each_solver = {
        f"Solver {name}": partial(_solves, "four_microgrids", solver=name) for name in ("highs", "scip", "cbc")
    }
    return {
        **each_solver,
        "Decomposition": partial(_solves, "four_microgrids_stochastic", method="decomposed"),
        "Stop": _stop,
        "Workbook round trip": partial(_round_trip, folder),
        "Stages": partial(_stages, folder),
        "Solar profile": _solar_year,
        "AC check": _ac_check,
        "N-1 security": _security,
        "Sweep": _sweep,
        "Window": partial(_window, folder),
        "Report": partial(_report, folder),
    }


def run() -> int:
    """Print a line for each check. The status is 0 only if all passed."""
    failures: list[str] = []
    gc.disable()  # Python may otherwise collect a Qt object on a background thread.
    # Qt passes an error in one of the window's callbacks here, and carries on.
    sys.excepthook = lambda kind, failure, _: failures.append(f"{kind.__name__}: {failure}")
    has_failed = False
    with tempfile.TemporaryDirectory(prefix="gridwright año ", ignore_cleanup_errors=True) as folder:
        for name, check in checks(Path(folder)).items():
            began = time.perf_counter()
            try:
                check()
            except Exception as failure:
                failures.append(f"{type(failure).__name__}: {failure}")
            verdict = f"FAILED  {'; '.join(failures)}" if failures else "ok"
            print(f"{name:22}{time.perf_counter() - began:6.1f} s  {verdict}", flush=True)
            has_failed |= bool(failures)
            failures.clear()
    print(
        "Install Gridwright again, and report the lines above if they remain." if has_failed else "All checks passed."
    )
    return int(has_failed)
