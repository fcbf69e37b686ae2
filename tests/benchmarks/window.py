"""The window's speed, on a real display: python -m tests.benchmarks.window"""

import itertools
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from io_excel import CaseFile, write_case
from solver import Bus, Case, Demand, Generator, Line, Profiles, Settings, Storage, solve
from solver.arrays import FrozenMap
from solver.case import Place, Stage
from solver.case.editing import catalogue
from solver.results.plan import Dispatch, Prices
from ui.charts.time_chart import Series
from ui.common import theme
from ui.document import layout
from ui.shell import application
from ui.shell.main_window import MainWindow

_STORE = {"capex_per_mwh": 3e5, "charge_efficiency": 0.9}
_LAUNCH = """
import os, sys
from ui.shell.start_page import StartPage
StartPage.paintEvent = lambda *_: os._exit(0)
sys.argv = ["gridwright"]
import main
main.main()
"""


def network(steps=0):
    """500 buses with no positions, 1,000 links between near ones, and 20 series if there are steps."""
    rng = np.random.default_rng(0)
    points = rng.random((500, 2))
    apart = np.linalg.norm(points[:, None] - points, axis=2) + np.tri(500)
    pairs = [divmod(int(at), 500) for at in np.argsort(apart, axis=None)[:1000]]
    series = {f"series {number}": rng.random(steps).round(4) for number in range(20 * bool(steps))}
    sizes = ({"existing_mw": 50}, {"max_new_mw": 50, "capex_per_mw": 900, "lifetime_years": 30})
    return Case(
        settings=Settings(time_limit_s=30),
        buses=[Bus(name=f"b{at}", region=f"r{int(4 * x)}") for at, (x, _) in enumerate(points)],
        lines=[
            Line(name=f"l{n}", from_bus=f"b{a}", to_bus=f"b{b}", x_pu=0.1, **sizes[n % 2])
            for n, (a, b) in enumerate(pairs)
        ],
        demands=[Demand(name=f"d{at}", bus=f"b{at}", peak_mw=5, unserved_cost=900) for at in range(500)],
        generators=[
            Generator(name=f"g{at}", bus=f"b{at}", variable_cost=at, **sizes[at % 2]) for at in range(0, 500, 3)
        ],
        profiles=Profiles(series),
    )


def twenty_years():
    """A result of 20 years of 8,760 hours on 6 buses. Two years are solved, and each is repeated ten times."""
    rng, hours = np.random.default_rng(0), np.arange(8760)
    sun = np.sin(np.pi * (hours % 24 - 6) / 12).clip(min=0) * rng.uniform(0.3, 1, 8760)
    buses = [f"b{at}" for at in range(6)]
    new = {"capex_per_mw": 1e6, "lifetime_years": 25}
    solar = [
        Generator(name=f"PV {bus}", bus=bus, technology="solar", profile="sun", max_new_mw=9, **new) for bus in buses
    ]
    pins = {unit.name: 1 for unit in solar} | {"battery": 4}
    case = Case(
        settings=Settings(costing="lifetime", horizon_years=20, discount_rate=0.08, year_step=10),
        buses=[Bus(name=bus) for bus in buses],
        lines=[Line(name=b, from_bus=a, to_bus=b, x_pu=0.1, existing_mw=20) for a, b in itertools.pairwise(buses)],
        demands=[Demand(name=bus, bus=bus, peak_mw=1, profile="load", unserved_cost=900) for bus in buses],
        generators=[Generator(name="diesel", bus="b0", existing_mw=12, variable_cost=250, co2_t_per_mwh=0.8), *solar],
        storage=[Storage(name="battery", bus="b3", max_new_mwh=9, discharge_rate=0.25, lifetime_years=8, **_STORE)],
        stages=[Stage(year=2030, pins=pins), Stage(year=2040, demand=1.5, pins=pins)],
        profiles=Profiles({"sun": sun.round(4), "load": rng.uniform(0.4, 1, 8760).round(4)}),
    )
    result = solve(case)
    plan, base = result.plan, result.plan.base_case

    def each_year(values):
        return np.tile(values.reshape(*values.shape[:2], 2, 8760), 10).reshape(*values.shape[:2], -1)

    def costs_of_each_year(costs):
        by_group = {name: tuple(groups[t // 10] for t in range(20)) for name, groups in costs.running_by_group.items()}
        return replace(costs, running_by_group=FrozenMap(by_group))

    plan = replace(
        plan,
        dispatch=Dispatch(
            **{name: each_year(values) for name, values in plan.dispatch.arrays().items() if values.size}
            | {name: np.zeros((0, 1, 20 * 8760)) for name in ("bought_mw", "sold_mw")}
        ),
        prices=Prices(each_year(plan.prices.per_mwh), each_year(plan.prices.short_run_per_mwh)),
        costs=costs_of_each_year(plan.costs),
        base_case=replace(base, costs=costs_of_each_year(base.costs), unserved_by_group=()),
    )
    return replace(result, case=case.with_settings(year_step=1), plan=plan)


def lifetime(window, result):
    document, results = window.document, window.results
    document.begin(CaseFile.new(result.case), layout.bus_positions(result.case), None)
    window.tabs.setCurrentWidget(results)
    settle(window)
    job(window, "show a result of 20 years", lambda: document.set_result(result))
    for view in (results.schedule, results.capacity, results.energy, results.finance, results.balance):
        print(f"first open {type(view).__name__}: {1000 * timed(partial(results.tabs.setCurrentWidget, view)):.0f} ms")
    for view in (results.balance, results.storage, results.flows, results.prices, window.network):
        (window.tabs if view is window.network else results.tabs).setCurrentWidget(view)
        settle(window)
        edit(window, f"change the year in {type(view).__name__}", lambda number: document.show_year(2031 + 3 * number))
    frames("slide through the steps of a year", lambda at: window.network.steps.slider.setValue(100 * at))
    document.begin(None, {}, None)


def settle(window):
    """Run the window until it is idle, and return the longest time for which it did not answer."""
    longest_s, last = 0.0, time.perf_counter()
    beat = QTimer(interval=2)

    def on_beat():
        nonlocal longest_s, last
        now = time.perf_counter()
        longest_s, last = max(longest_s, now - last), now
        beats.append(window.is_busy)
        if not any(beats[-3:]) and len(beats) > 3:
            QApplication.exit()

    beats = []
    beat.timeout.connect(on_beat)
    beat.start()
    QApplication.exec()
    return longest_s


def timed(act):
    start = time.perf_counter()
    act()
    QApplication.processEvents()
    QApplication.processEvents()
    return time.perf_counter() - start


def frames(name, act):
    print(f"{name}: {60 / sum(timed(lambda at=at: act(at)) for at in range(60)):.0f} frames/s")


def edit(window, name, act):
    times = []
    for number in range(7):
        times.append(timed(lambda number=number: act(number)))
        settle(window)
    print(f"{name}: {1000 * statistics.median(times):.0f} ms, at worst {1000 * max(times):.0f}")


def job(window, name, act):
    start = time.perf_counter()
    QTimer.singleShot(0, act)
    held_s = settle(window)
    print(f"{name}: {time.perf_counter() - start:.2f} s, holding the window for at most {1000 * held_s:.0f} ms")


def moving(window, label):
    canvas, left, plain = window.network.canvas, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    start = QPoint(*canvas.picture().points_px[7].astype(int).tolist())
    for name, button in (("drag a bus", left), ("pan", Qt.MouseButton.MiddleButton)):
        QTest.mousePress(canvas, button, plain, start)
        frames(f"{name}{label}", lambda at: QTest.mouseMove(canvas, start + QPoint(at + 9, at)))
        QTest.keyClick(canvas, Qt.Key.Key_Escape)
        QTest.mouseRelease(canvas, button, plain, start)
    frames(f"zoom{label}", lambda at: canvas.zoom_by(1.06 if at < 30 else 1 / 1.06))


def main(folder):
    launches = [timed(lambda: subprocess.run([sys.executable, "-c", _LAUNCH], check=True)) for _ in range(5)]
    print(f"launch: {statistics.median(launches):.2f} s")
    write_case(network(), folder / "network.xlsx")
    write_case(network(8760), folder / "year.xlsx")
    window = MainWindow()
    window.resize(1366, 768)
    window.show()
    window.start(None)
    settle(window)
    editor, document = window.network.editor, window.document

    job(window, "open 500 buses and 1,000 links", lambda: window.open(folder / "network.xlsx"))
    moving(window, "")
    job(window, "solve", window.solve)
    window.tabs.setCurrentWidget(window.network)
    settle(window)
    moving(window, ", with the plan")
    job(window, "save with results", window.files.save)
    job(window, "open with results", lambda: window.open(folder / "network.xlsx"))

    job(window, "open with 8,760 steps of 20 series", lambda: window.open(folder / "year.xlsx"))
    document.select([("buses", 7)])
    edit(window, "move a bus", lambda _: editor.move_buses([7], np.ones(2)))
    edit(window, "rename a bus", lambda number: editor.rename(("buses", 7), f"name {number}"))
    edit(window, "add a demand", lambda _: editor.add(catalogue.CATALOGUE[3]))
    edit(window, "delete a bus", lambda _: (document.select([("buses", 9)]), editor.delete()))
    edit(window, "undo", lambda _: document.undo_stack.undo())
    window.tabs.setCurrentWidget(window.tables)
    window.go_to(Place("Lines", 5, "x_pu"))
    settle(window)
    grid = window.tables.view.grid
    edit(window, "type in a table", lambda number: grid.enter("Type", {(5, 5): str(number + 1)}))

    window.tabs.setCurrentWidget(page := window.profiles)
    settle(window)
    edit(window, "scale a profile", lambda _: page.scale("0.9"))
    page.names.selectAll()
    for name in ("lines", "stacked"):
        for hours in (8000, 700, 168):
            frames(
                f"pan 20 series, {name}, {hours} h in view",
                lambda at, hours=hours: page.figure.chart.plot.setXRange(at * 9, at * 9 + hours, padding=0),
            )
        page.figure.chart.begin(np.arange(8761.0), "h", "MW")
        layers = [
            Series("", theme.series_colours()[at % 8], each)
            for at, each in enumerate(document.case.profiles.series.values())
        ]
        page.figure.chart.set_range(0, page.figure.chart.add_stack(layers))
    job(window, "save the edits", window.files.save)
    lifetime(window, twenty_years())
    window.close()


if __name__ == "__main__":
    program = QApplication()
    application.apply_theme(program)
    application.keep_responsive(program)
    program.setApplicationName("Gridwright benchmark")
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
