"""The result pages and the diagram, where a newcomer lost their way."""

import numpy as np

from solver import Bus, Demand, Line, Settings
from solver.case.editing.catalogue import CATALOGUE
from solver.case.schema import columns
from solver.results.result import Progress
from tests.support.solving import solve_here
from tests.support.tiny import lifetime, line, load, plant, tiny
from ui.common.cell_text import shown_value
from ui.data.inspector.panel import WIDTH_PX
from ui.network import descriptions
from ui.results.page import ResultsPage
from ui.shell.progress_panel import ProgressPanel


def corridor():
    """B asks for 2, 4 and 8 MW. The doubled line brings 3, and gas may be built for the last year."""
    rows = (
        Bus(name="A", x=0, y=0),
        Bus(name="B", x=10, y=0),
        Bus(name="unused", x=5, y=5),
        load(1, "B", growth=1, unserved_cost=100),
        plant("cheap", existing_mw=9, variable_cost=10),
        plant("gas", "B", max_new_mw=9, capex_per_mw=1, variable_cost=50, lifetime_years=9, earliest_year=2032),
        line("AB", x_pu=0.1, existing_mw=1.5, module_mw=1.5, max_new_mw=1.5, capex_per_mw=1, lifetime_years=9),
    )
    return lifetime(*rows, years=3, stages=[2030, 2032])


def test_a_congested_corridor_from_the_diagram_to_what_its_limit_costs(user, window):
    user.open(corridor(), solve_here(corridor()))
    window.document.show_year(2032)
    canvas = user.show(window.network).canvas
    diagram = canvas.picture().diagram
    contents = descriptions.line_tag(diagram, 0, canvas.moment, with_flow=True).contents
    assert contents[0].note == "Peak 3 MW, 100%, old and new" and contents[1].built and contents[1].alarm
    # Beside each of the two circuits, on its outer side, is the red band.
    image, middles_px = canvas.grab().toImage(), canvas.picture().on_strands_px([0, 1], 0.75)
    for x, y in (middles_px + 0.2 * (middles_px - middles_px[::-1])).astype(int).tolist():
        beside = [image.pixelColor(x, y + down) for down in (-1, 0, 1)]
        assert any(colour.red() > colour.blue() + 60 for colour in beside)

    window.network.steps.shows_prices.setChecked(True)
    user.wait()
    assert set(canvas.moment.price) == {0, 1}

    results = window.results
    assert user.show(results, results.controller).year.currentText() == "2031"
    view = user.show(results, results.congestion)
    user.wait(lambda: view.table.rowCount() > 0)
    user.click_on(view.lift)
    user.wait()
    # In 2031, its worst year, one more MW comes from the cheap plant in place of being lost.
    assert view.answer.text().startswith("With no limit on 'AB', the same plants would save 90 USD in year 2031.")

    alone, tops = ResultsPage(window.document), set()
    alone.show()
    for page in (alone.summary, alone.balance):
        alone.tabs.setCurrentWidget(page)
        user.wait()
        tops.add((alone.pages.mapTo(alone, alone.pages.pos()).y(), alone.year_choice.isVisible()))
    alone.close()
    assert tops == {(0, False), (0, True)}

    window.document.set_result(solve_here(corridor()))
    user.wait()
    assert results.summary.isVisible()


def test_what_is_drawn_takes_the_studys_own_figures_and_shows_their_sum(user, window):
    circuit = line("AB", x_ohm_per_km=0.4, length_km=50, module_mw=250, max_new_mw=250, fixed_capex_per_km=1000)
    user.open(tiny(Bus(name="A", x=0, y=0), Bus(name="B", x=10, y=0), load(1, growth=0.03, unserved_cost=99), circuit))
    editor, document = user.show(window.network).editor, window.document
    for kind, buses in ((Demand, [1]), (Line, [0, 1])):
        document.select([("buses", bus) for bus in buses])
        kinds = (each for each in CATALOGUE if isinstance(each.row, kind))
        editor.add(next(each for each in kinds if kind is Demand or each.title == "Transmission line"))
    demand, drawn = document.case.demands[1], document.case.lines[1]
    assert (demand.growth, demand.unserved_cost) == (0.03, 99)
    assert (drawn.module_mw, drawn.max_new_mw, drawn.capex_per_mw_km, drawn.fixed_capex_per_km) == (250, 750, 0, 1000)
    document.select([("lines", 0)])
    assert window.inspector.price.text() == "Capital cost in all: 50,000 USD for 250 MW."

    window.network.add_bus_action.trigger()
    a_px, _, new_px = window.network.canvas.picture().points_px
    assert np.abs(new_px - a_px)[1] > 20, "A new bus is not put on a line."


def test_the_progress_of_a_solve_fits_beside_the_inspector(qapp):
    panel = ProgressPanel()
    panel.begin("USD, valor presente", 0.001)
    stage = "Ronda 3: asegurando frente a contingencias"
    panel.show_progress(Progress(stage=stage, seconds=64, objective=1_791_892_118, bound=1_676_589_475))
    assert panel.minimumSizeHint().width() < 1100 - WIDTH_PX
    panel.close()


def test_one_year_is_not_plural(qapp):
    shown = [shown_value(years, columns(Settings)["horizon_years"], tiny()) for years in (1, 2)]
    assert shown == ["1 year", "2 years"]
