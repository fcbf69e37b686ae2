"""No label misleads and nothing built is missing, in the window's diagram and in the report's.

The plans are made up: each gives sizes to some candidates, and random flows and shortfalls. Nothing is solved.
"""

import itertools

import numpy as np
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from io_excel import read_case
from solver import Bus
from solver.case import Timeline
from solver.results.plan import Costs, Dispatch, Plan, Prices
from tests.support.solving import SHARED, needs_shared
from tests.support.tiny import line, load, plant, store, tiny
from ui.common import theme
from ui.document.layout import bus_positions
from ui.document.shown_year import ShownYear
from ui.network.camera import Camera
from ui.network.diagram import Diagram
from ui.network.picture import Picture
from ui.network.side.builds import BuildList
from ui.network.step_bar import StepBar
from ui.network.tagging import place_tags
from ui.report import one_line
from ui.report.pages import ACCENT, MM

pytestmark = pytest.mark.usefixtures("dressed")
VIEW_PX = np.array([560.0, 400.0])
# Buses nearer than this are one dot.
ONE_DOT_PX = 2.5
RTS_BUILDS = (
    *(f"{bus} solar" for bus in (101, 102, 104, 113, 119, 215, 310, 320)),
    *(f"{bus} wind" for bus in (122, 317)),
    *(f"{bus} battery" for bus in (102, 312, 122, 309)),
)


def made_up_plan(case, built, rng):
    timeline = Timeline(case)
    sizes = {row.name: 0.0 for row in (*case.assets, *case.substations)} | {name: rng.uniform(1, 99) for name in built}

    def noise(rows, share=1.0):
        return 60 * rng.random((len(rows), 1, timeline.steps)) * (rng.random((len(rows), 1, 1)) < share)

    stores = dict.fromkeys(("charge_mw", "discharge_mw", "energy_mwh", "spill_mw"), noise(case.storage))
    dispatch = Dispatch(
        generation_mw=noise(case.generators),
        unserved_mw=noise(case.demands, 0.1),
        flow_mw=noise(case.lines),
        bought_mw=noise(()),
        sold_mw=noise(()),
        **stores,
    )
    return Plan(
        new_size=sizes,
        new_power_mw={row.name: sizes[row.name] for row in case.storage},
        dispatch=dispatch,
        costs=Costs.of(sizes, {}, {}, [1]),
        prices=Prices(noise(case.buses)),
    )


def crowded(seed):
    """Buses in clumps, of which some all but coincide, with parallel lines and long names."""
    rng = np.random.default_rng(seed)
    count = (8, 25, 70, 120, 300)[seed % 5]
    points = rng.random((5, 2))[rng.integers(5, size=count)] + rng.normal(0, 0.12, (count, 2))
    points[1::6] = points[:-1:6] + rng.normal(0, 0.004, points[1::6].shape)
    names = [f"b{at}" + " of the hills" * (at % 7 == 3) for at in range(count)]
    buses = [
        Bus(name=name, x=x, y=y, substation_capex_per_mw=at % 9 == 0)
        for at, (name, (x, y)) in enumerate(zip(names, points.tolist(), strict=True))
    ]
    nearest = np.linalg.norm(points[:, None] - points, axis=2).argsort(axis=1)
    pairs = [(at, nearest[at, rank]) for at in range(count) for rank in rng.integers(1, 6, 2)]
    lines = [
        line((names[start], names[end]), name=f"l{at}", x_pu=0.1, existing_mw=50 * (at % 3 > 0), max_new_mw=99)
        for at, (start, end) in enumerate(pairs)
    ]
    units = [plant(f"g{at}", names[bus], max_new_mw=99) for at, bus in enumerate(rng.integers(count, size=count))]
    stores = [store(f"s{at}", name, max_new_mwh=99, discharge_rate=1) for at, name in enumerate(names[::4])]
    case = tiny(*buses, *lines, *units, *stores, *(load(9, name) for name in names[::2]))
    built = [row.name for row in (*case.assets, *case.substations) if rng.random() < 0.2]
    return case, made_up_plan(case, built, rng)


def rts():
    case = read_case(SHARED / "cases" / "large" / "rts_existing_lines.xlsx")
    return case, made_up_plan(case, RTS_BUILDS, np.random.default_rng(0))


@pytest.fixture(scope="module", params=[*range(5), pytest.param("rts", marks=needs_shared)])
def planned(request):
    return rts() if request.param == "rts" else crowded(request.param)


def distance_to_pieces(point, corners):
    """To each of the lines through [line, corner, 2]."""
    start, along = corners[:, :-1], np.diff(corners, axis=1)
    share = (((point - start) * along).sum(axis=2) / ((along**2).sum(axis=2) + 1e-12)).clip(0, 1)
    return np.linalg.norm(start + share[..., None] * along - point, axis=2).min(axis=1)


def assert_none_misleads(items, tips, boxes, buses, dot_px, routes, lines):
    """Each leader ends on its own item, and runs in the open from there to its label."""
    for (table, index), tip, (low, high) in zip(items, tips, boxes, strict=True):
        foot = tip.clip(low, high)
        length = np.linalg.norm(foot - tip)
        assert length >= 4 + dot_px * (table == "buses"), "The leader is too short to see."
        assert np.linalg.norm(buses - buses.clip(low, high), axis=1).min() >= dot_px, "The label covers a bus."
        if table == "buses":
            assert tip == pytest.approx(buses[index])
            others = buses[np.linalg.norm(buses - tip, axis=1) > ONE_DOT_PX]
        else:
            apart = distance_to_pieces(tip, routes)
            assert apart[lines == index].min() < 0.01 and apart[lines != index].min(initial=9) > 2
            others = buses
        shown = tip + np.linspace(dot_px / length * (table == "buses"), 1, 12)[:, None] * (foot - tip)
        assert np.linalg.norm(shown[:, None] - others, axis=2).min(initial=99) >= dot_px - 1, "It runs over a bus."
        is_under = ((shown[:, None] > boxes[:, 0] + 2) & (shown[:, None] < boxes[:, 1] - 2)).all(axis=2)
        assert not is_under.any(), "It runs under a label."
    overlaps = ((boxes[:, None, 0] < boxes[:, 1]) & (boxes[:, None, 1] > boxes[:, 0])).all(axis=2)
    assert overlaps.sum() == len(boxes)


def painted(size_px, draw):
    image = QImage(*map(int, size_px), QImage.Format.Format_RGBX8888)
    image.fill("white")
    with QPainter(image) as painter:
        draw(painter)
    return np.array(image.constBits()).reshape(image.height(), image.width(), 4)[..., :3].astype(int)


def is_marked(pixels, at_px, reach_px, colour):
    x, y = np.round(at_px).astype(int)
    near = pixels[max(y - reach_px, 0) : y + reach_px + 1, max(x - reach_px, 0) : x + reach_px + 1]
    return (np.abs(near - colour.getRgb()[:3]).max(axis=2) < 25).sum() >= 12


def bus_of(case, name):
    return case.bus_index[next((row.bus for row in (*case.generators, *case.storage) if row.name == name), name)]


def test_the_window_at_any_zoom(planned):
    case, plan = planned
    year, bar, camera = ShownYear.nearest(case, plan, None), StepBar(), Camera()
    diagram, new_lines = Diagram(case, bus_positions(case), year), {row.name: at for at, row in enumerate(case.lines)}
    bar.show_year(year)
    labelled, marked = 0, set()
    for zoom, with_prices in zip((0.1, 0.5, 1, 3, 20), itertools.cycle((False, True))):
        camera.fit(diagram.points, VIEW_PX, np.array([40.0, 30.0]))
        camera.zoom_by(zoom, camera.to_screen(diagram.points[0]))
        bar.shows_prices.setChecked(with_prices)
        picture = Picture(diagram, bar.moment(diagram), camera.to_screen(diagram.points), VIEW_PX)
        tags = place_tags(picture, [0])
        labelled += len(tags)
        buses, routes = picture.points_px, picture.routes_px
        tips, boxes = picture.callouts_px(tags)
        assert_none_misleads([tag.item for tag in tags], tips, boxes, buses, picture.radius_px, routes, diagram.line)

        pixels = painted(VIEW_PX, lambda painter, picture=picture, tags=tags: picture.draw(painter, tags, (), ()))
        for name in plan.build:
            if name in new_lines:
                _, start, end, _ = routes[diagram.line == new_lines[name]][-1]
                at_px = 0.85 * start + 0.15 * end
            else:
                at_px = buses[bus_of(case, name)]
            if ((at_px > 12) & (at_px < VIEW_PX - 12)).all():
                assert is_marked(pixels, at_px, 12, theme.accent()), f"{name} has no mark at a zoom of {zoom}."
                marked.add(name)
    assert marked == set(plan.build) and labelled >= 12


def test_the_list_has_every_build(planned):
    case, plan = planned
    builds, chosen = BuildList(), []
    builds.show_plan(ShownYear.nearest(case, plan, None))
    builds.chosen.connect(lambda _, name: chosen.append(name))
    for row in range(builds.count()):
        builds.setCurrentRow(row)
    assert sorted(chosen) == sorted(plan.build)


def test_the_report(planned):
    case, plan = planned
    box, drawings = QRectF(0, 0, 170 * MM, (105 if len(case.buses) < 30 else 200) * MM), []

    def draw(painter):
        font = painter.font()
        font.setPixelSize(31)  # 7.5 points on the page.
        painter.setFont(font)
        painter.scale(1 / one_line.PIXEL, 1 / one_line.PIXEL)
        drawings.append(one_line.OneLine(painter, box, case, plan))
        drawings[0].draw()

    pixels, (drawing,) = painted(np.array(box.size().toTuple()) / one_line.PIXEL, draw), drawings
    callouts, lines = list(drawing.callouts.values()), np.array([index for index, _ in drawing.strands])
    tips, boxes = np.array([each.tip_px for each in callouts]), np.array([each.box_px for each in callouts])
    assert_none_misleads(list(drawing.callouts), tips, boxes, drawing.points_px, 4, drawing.routes_px, lines)
    assert len(callouts) >= 8

    new_lines = {row.name: at for at, row in enumerate(case.lines)}
    for name in plan.build:
        if name in new_lines:
            item, start = ("lines", new_lines[name]), "+"
            _, first, last, _ = drawing.routes_px[lines == item[1]][-1]
            at_px = 0.85 * first + 0.15 * last
        else:
            item, start = ("buses", bus_of(case, name)), "Substation +" if name in case.bus_index else f"{name} +"
            at_px = drawing.points_px[item[1]]
        assert is_marked(pixels, at_px, 8, ACCENT), name
        has_label = item in drawing.callouts and any(text.startswith(start) for text in drawing.callouts[item].texts)
        assert has_label != (name in drawing.unlabelled)
