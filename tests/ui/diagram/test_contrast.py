"""All that the diagram and its legend draw can be seen in both themes, by the measure of WCAG 2."""

from functools import partial

import numpy as np
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from solver import Generator, Market, Storage
from solver.case import Bus, Capacitor, Demand
from solver.results.presentation.colours import SERIES_COLOURS
from ui.common import theme
from ui.network import styles
from ui.network.side import legend
from ui.network.styles import State
from ui.shell.application import apply_theme

TEXT, MARK = 4.5, 3.0
ROWS = (
    *(Generator(technology=kind) for kind in ("thermal", "solar", "wind", "hydro")),
    *(kind() for kind in (Storage, Market, Demand, Capacitor, Bus)),
)


def contrast(rgb, ground):
    def luminance(colour):
        parts = np.asarray(colour) / 255
        return np.where(parts <= 0.04045, parts / 12.92, ((parts + 0.055) / 1.055) ** 2.4) @ (0.2126, 0.7152, 0.0722)

    ratio = (luminance(rgb) + 0.05) / (luminance(ground) + 0.05)
    return np.maximum(ratio, 1 / ratio)


def rgb(colour):
    return QColor(colour).getRgb()[:3]


def drawn(sample, ground):
    """At four times the size, so that a thin stroke has pixels of its own colour."""
    image = QImage(4 * legend.SAMPLE_PX, 4 * styles.BADGE_PX, QImage.Format.Format_RGBX8888)
    image.setDevicePixelRatio(4)
    image.fill(ground)
    with QPainter(image) as painter:
        sample(painter)
    return np.array(image.constBits()).reshape(image.height(), image.width(), 4)[..., :3]


@pytest.fixture(scope="module", params=["dark", "light"])
def grounds(request, qapp, dressed):
    """The paper, and each region's tint."""
    theme.apply(qapp, request.param)
    yield [theme.paper(), *(theme.tint(colour, styles.REGION_TINT) for colour in SERIES_COLOURS)]
    apply_theme(qapp)


def test_the_measure_gives_the_published_ratios():
    assert contrast((0, 0, 0), (255, 255, 255)) == pytest.approx(21)
    assert theme.contrast(QColor("#767676"), QColor("white")) == pytest.approx(4.54, abs=0.005)


def test_lines_arrows_and_marks_show_on_the_paper_and_on_every_region(grounds):
    colours = {(state, is_dc): styles.link_pens(state, is_dc=is_dc)[0].color() for state in State for is_dc in (0, 1)}
    colours |= {text: styles.seen(colour) for colour, _, text in styles.LOADINGS}
    colours |= {"band": styles.band_pen(5).color(), "leader": styles.faint(), "build": theme.accent()}
    for name, colour in colours.items():
        assert min(contrast(rgb(colour), rgb(ground)) for ground in grounds) >= MARK, name


def test_every_icon_shows_in_every_state(grounds):
    paper, box = grounds[0], QRectF(0, 0, styles.BADGE_PX, styles.BADGE_PX)
    for row in ROWS:
        for state in State:
            pixels = drawn(partial(styles.draw_badge, box=box, symbol=styles.symbol_of(row), state=state), paper)
            behind = pixels[40, 6]
            assert (contrast(pixels[1, 20:60], rgb(paper)) >= MARK).mean() > 0.4, (row, state, "rim")
            assert (contrast(pixels[10:70, 10:70], behind) >= MARK).mean() > 0.05, (row, state, "icon")


def test_texts_can_be_read(grounds, qapp):
    for colour in (theme.ink(), theme.muted(), theme.accent(), *map(theme.legible, (theme.BAD, theme.CAUTION))):
        assert contrast(rgb(colour), rgb(grounds[0])) >= TEXT
    assert contrast(rgb(theme.muted()), rgb(qapp.palette().window().color())) >= TEXT
