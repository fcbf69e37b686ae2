"""Tables on the report's pages. One that is too wide is cut into parts, and one that is too long repeats its head."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QRectF

from ui.report.pages import DENSE_PT, MM, SHADE, SMALL_PT, Pages

_PADDING, _GAP, _GAP_ABOVE_A_NOTE = 1.2 * MM, 3 * MM, 1.5 * MM
# A longer word is broken.
_WIDEST_WORD, _ROOMY_NAME = 45 * MM, 28 * MM
# A table of up to this height is never split between pages. A longer one leaves this many rows on each.
_KEPT_WHOLE, _LEAST_ROWS = 70 * MM, 3


def write_table(
    pages: Pages,
    headings: Sequence[str],
    rows: Sequence[Sequence[str]],
    *,
    keys: int = 1,
    has_total: bool = False,
    points: float = SMALL_PT,
    note: str = "",
) -> None:
    """A heading that starts with `>` is aligned right. Each part of a wide table has the first `keys` columns.

    The `note` stays on the page of the last rows.
    """
    if not rows:
        return
    needs = _needs(pages, headings, rows, points)
    if sum(least for least, _ in needs) > pages.body.width() and points > DENSE_PT:
        points, needs = DENSE_PT, _needs(pages, headings, rows, DENSE_PT)
    parts = _parts([least for least, _ in needs], keys, pages.body.width())
    below = pages.height_of(note, pages.body.width(), SMALL_PT) + _GAP_ABOVE_A_NOTE if note else 0.0
    for chosen in parts:
        widths = _widths([needs[at] for at in chosen], pages.body.width())
        table = _Table(pages, [headings[at] for at in chosen], widths, points)
        table.write(
            [[row[at] for at in chosen] for row in rows], has_total=has_total, below=below * (chosen is parts[-1])
        )
    pages.note(note)


def _needs(
    pages: Pages, headings: Sequence[str], rows: Sequence[Sequence[str]], points: float
) -> list[tuple[float, float]]:
    """Each column's least width, and that of its longest text. An amount is not parted from its unit."""
    pages.font(points, bold=True)
    advance, margin = pages.painter.fontMetrics().horizontalAdvance, 2 * _PADDING + 4
    needs: list[tuple[float, float]] = []
    for heading, *cells in zip(headings, *rows, strict=True):
        title = heading.removeprefix(">")
        unbroken = [*title.split(), *(cells if title != heading else " ".join(cells).split())]
        least = min(max(map(advance, set(unbroken)), default=0), _WIDEST_WORD)
        if not needs:  # A row's name is hard to read on many lines.
            least = max(least, min(max(map(advance, cells)), _ROOMY_NAME))
        needs.append((least + margin, max(least, *map(advance, {title, *cells})) + margin))
    return needs


def _parts(least: Sequence[float], keys: int, width: float) -> list[list[int]]:
    """The columns of each part. They are as few as can be, and about equally full."""
    if sum(least) <= width or len(least) <= keys + 1:
        return [list(range(len(least)))]

    def packed(room: float) -> list[list[int]]:
        parts: list[list[int]] = []
        for at in range(keys, len(least)):
            if not parts or sum(least[each] for each in parts[-1]) + least[at] > room:
                parts.append([])
            parts[-1].append(at)
        return parts

    room = width - sum(least[:keys])
    fewest = len(packed(room))
    tried = (packed(room * percent / 100) for percent in range(50, 101, 5))
    return [[*range(keys), *part] for part in next(parts for parts in tried if len(parts) == fewest)]


def _widths(needs: Sequence[tuple[float, float]], width: float) -> list[float]:
    """Short columns get all that they want first, so that only long texts wrap."""
    widths, spare = [least for least, _ in needs], width - sum(least for least, _ in needs)
    by_want = sorted(range(len(needs)), key=lambda at: needs[at][1] - needs[at][0])
    for done, at in enumerate(by_want):
        given = max(min(needs[at][1] - needs[at][0], spare / (len(needs) - done)), 0)
        widths[at], spare = widths[at] + given, spare - given
    if spare > 0:
        return [each + spare / len(widths) for each in widths]
    return [each * width / sum(widths) for each in widths]


class _Table:
    def __init__(self, pages: Pages, headings: Sequence[str], widths: Sequence[float], points: float) -> None:
        self._pages, self._widths, self._points = pages, widths, points
        self._titles = [each.removeprefix(">") for each in headings]
        self._is_right = [each.startswith(">") for each in headings]

    def write(self, rows: Sequence[Sequence[str]], *, has_total: bool, below: float) -> None:
        """`below` is the height of what must follow on the same page."""
        pages, last = self._pages, len(rows) - 1
        heights = [self._height(cells, bold=has_total and at == last) for at, cells in enumerate(rows)]
        head = self._height(self._titles, bold=True) * any(self._titles)
        is_short = head + sum(heights) <= _KEPT_WHOLE or len(rows) < 2 * _LEAST_ROWS
        pages.make_room(head + (sum(heights) + below if is_short else sum(heights[:_LEAST_ROWS])))
        headed_page = 0
        for at, cells in enumerate(rows):
            pages.make_room(sum(heights[at:]) + below if at == len(rows) - _LEAST_ROWS else heights[at])
            if head and headed_page != pages.page_number:
                pages.place(head, partial(self._draw, self._titles, bold=True))
                headed_page = pages.page_number
            draw = partial(self._draw, cells, bold=has_total and at == last)
            pages.place(heights[at], draw, gap=(_GAP_ABOVE_A_NOTE if below else _GAP) * (at == last))

    def _height(self, cells: Sequence[str], *, bold: bool) -> float:
        each = zip(cells, self._widths, strict=True)
        heights = (self._pages.height_of(text, width - 2 * _PADDING, self._points, bold=bold) for text, width in each)
        return max(heights) + _PADDING

    def _draw(self, cells: Sequence[str], box: QRectF, *, bold: bool) -> None:
        if cells is self._titles:
            self._pages.painter.fillRect(box, SHADE)
        self._pages.rule(box.bottom())
        left = box.left()
        for text, width, is_right in zip(cells, self._widths, self._is_right, strict=True):
            cell = QRectF(left + _PADDING, box.top() + _PADDING / 2, width - 2 * _PADDING, box.height() - _PADDING / 2)
            self._pages.paint_text(cell, text, self._points, bold=bold, right=is_right)
            left += width
