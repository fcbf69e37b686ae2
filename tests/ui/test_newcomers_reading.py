"""The result pages and the diagram, where a newcomer lost their way."""

import numpy as np

from solver import Bus, Settings
from solver.case.schema import columns
from tests.support.solving import solve_here
from tests.support.tiny import lifetime, line, load, plant, tiny
from ui.common.cell_text import shown_value
from ui.network import descriptions
from ui.results.page import ResultsPage


def corridor():
    """B asks for 2, 4 and 8 MW. The doubled line brings 3, and gas may be built for the last year."""
    rows = (
        Bus(name="A", x=0, y=0),
        Bus(name="B", x=10, y=0),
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

    results = window.results
    assert user.show(results, results.controller).year.currentText() == "2031"
    view = user.show(results, results.congestion)
    user.wait(lambda: view.table.rowCount() > 0)
    user.click_on(view.lift)
    user.wait()
    # In 2032, five more MW come from the cheap plant in place of gas.
    assert view.answer.text() == "With no limit on 'AB', the same plants would save 200 USD in year 2032."

    alone, tops = ResultsPage(window.document), set()
    alone.show()
    for page in (alone.summary, alone.balance):
        alone.tabs.setCurrentWidget(page)
        user.wait()
        tops.add((alone.pages.mapTo(alone, alone.pages.pos()).y(), alone.year_choice.isVisible()))
    alone.close()
    assert tops == {(0, False), (0, True)}


def test_a_new_bus_is_not_put_on_a_line(user, window):
    buses = (Bus(name="A", x=0, y=0), Bus(name="B", x=10, y=0))
    user.open(tiny(*buses, load(1), line("AB", x_pu=0.1, existing_mw=1)))
    page = user.show(window.network)
    page.add_bus_action.trigger()
    a_px, _, new_px = page.canvas.picture().points_px
    assert np.abs(new_px - a_px)[1] > 20


def test_one_year_is_not_plural(window):
    shown = [shown_value(years, columns(Settings)["horizon_years"], tiny()) for years in (1, 2)]
    assert shown == ["1 year", "2 years"]
