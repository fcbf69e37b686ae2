"""Which labels the diagram shows, and how much each says, where there is not room for all."""

from collections.abc import Collection

import numpy as np

from ui.network import descriptions, labels, styles
from ui.network.labels import Content, Tag
from ui.network.picture import CROWD, MANY_BUSES, Picture
from ui.network.placing import MARK_SHARE, Board, Wanted

MOST_FLOWS_LABELLED = 24
_MOST_RATINGS_LABELLED = 10
# More lines than this cannot all have a label. Each keeps its mark, and its row in the list of builds.
_MOST_LINES_LABELLED = 60
_ON_A_LINE_PX = 7.0
# How many rings round its item a label may try: the furthest for what matters most, and the nearest in a crowd.
_FAR, _MIDDLING, _NEAR = 3, 2, 1


def place_tags(picture: Picture, first: Collection[int]) -> list[Tag]:
    """The labels that have room. The buses in `first` come first, and then what is built, short or congested.

    All others get their briefest content before any grows, so that detail never pushes a name out.
    """
    diagram, moment, is_crowd = picture.diagram, picture.moment, len(picture.buses) > CROWD
    key_buses = {*diagram.building, *moment.lost, *(index for table, index in moment.alarms if table == "buses")}
    # A crowd has no room for icons, so it is not worth finding out which they would be.
    buses = [
        descriptions.bus_tag(diagram, bus, moment)
        if bus in key_buses or bus in first or not is_crowd
        else Tag(("buses", bus), [Content(diagram.case.buses[bus].name)])
        for bus in picture.buses
    ]
    lines = _line_tags(picture)
    tagger = _Tagger(picture, [tag.item[1] for tag in lines])
    far, near = (_NEAR, _NEAR) if is_crowd else (_FAR, _MIDDLING if len(buses) < MANY_BUSES else _NEAR)
    for level in (0, 1, -1):
        tagger.place([tag for tag in buses if tag.item[1] in first and tag.content is None], level, 2 * _FAR)
    key = [tag for tag in buses if tag.item[1] in key_buses and tag.content is None]
    key.sort(key=lambda tag: not tag.contents[0].built)
    tagger.place([tag for tag in lines if tag.item in moment.alarms], -1, far)
    tagger.place(key, 1, far)
    tagger.place([tag for tag in lines if tag.contents[0].built], -1, far)
    tagger.place([tag for tag in key if tag.content is None], -1, far)
    tagger.place([tag for tag in lines if tag.content is None and tag.item[1] in moment.full_h], -1, far)
    tagger.place([tag for tag in buses if tag.content is None and tag.item[1] not in key_buses], -1, near)
    tagger.place(
        [tag for tag in buses if tag.content and tag.content != tag.contents[0]],
        0,
        far if len(buses) < MANY_BUSES else near,
    )
    tagger.place([tag for tag in lines if tag.content != tag.contents[0]], 0, near)
    tagger.place([tag for tag in lines if tag.content and tag.contents[0].alarm and not tag.content.alarm], 1, far)
    return [tag for tag in (*buses, *lines) if tag.content]


def _line_tags(picture: Picture) -> list[Tag]:
    """Before a solve they give the ratings. Among many lines, only those that are built or congested have one."""
    diagram, moment = picture.diagram, picture.moment
    if diagram.plan is None:
        lines = list(dict.fromkeys(diagram.line[picture.strands].tolist()))
        return (
            [descriptions.rating_tag(diagram, line) for line in lines] if len(lines) <= _MOST_RATINGS_LABELLED else []
        )
    lines = [line for line, strand in diagram.labelled.items() if picture.strands[strand]]
    if len(lines) <= MOST_FLOWS_LABELLED:
        return list(filter(None, (descriptions.line_tag(diagram, line, moment, with_flow=True) for line in lines)))
    is_showing = picture.showing().tolist()
    lines = [line for line in lines if is_showing[diagram.labelled[line]]]
    full = [line for line in lines if moment.is_year and line in moment.full_h]
    full = sorted(full, key=lambda line: -moment.full_h[line])[:MOST_FLOWS_LABELLED]
    built = [line for line in lines if line in diagram.built_lines][:_MOST_LINES_LABELLED]
    if moment.failed:
        built = [line for line in lines if ("lines", line) in moment.alarms][:_MOST_LINES_LABELLED]
    tags = (descriptions.line_tag(diagram, line, moment, with_flow=False) for line in {*built, *full})
    return sorted(filter(None, tags), key=lambda tag: (-moment.full_h.get(tag.item[1], 0.0), tag.item))


class _Tagger:
    def __init__(self, picture: Picture, lines: list[int]) -> None:
        self._picture, diagram = picture, picture.diagram
        self._radii_px = np.full(len(diagram.points), picture.radius_px + 1)
        self._radii_px[list(diagram.building)] = picture.radius_px + styles.RING_PX
        self._radii_px[list(picture.moment.lost)] = picture.radius_px + styles.SQUARE_PX
        arrows = [diagram.carriers[line] for line in lines if line in picture.moment.flow_mw]
        diamonds = list(diagram.built_lines.values())
        marks_px = np.vstack([picture.on_strands_px(arrows, 0.5), picture.on_strands_px(diamonds, MARK_SHARE)])
        marks_px = np.vstack([marks_px, picture.crosses_px()])
        self._board = Board(
            picture.view_px,
            np.column_stack([picture.points_px, self._radii_px])[picture.buses],
            np.column_stack([marks_px, np.full(len(marks_px), _ON_A_LINE_PX)]),
            picture.routes_px[picture.strands],
            diagram.line[picture.strands],
        )

    def place(self, tags: list[Tag], level: int, rings: int) -> None:
        """Show each one's content of that level if there is room, or else leave it as it is. They are of one table."""
        if not tags:
            return
        picture, rows = self._picture, [tag.item[1] for tag in tags]
        contents = [tag.contents[min(level, len(tag.contents) - 1)] for tag in tags]
        sizes_px = np.array([labels.size_px(content) for content in contents], dtype=float)
        if tags[0].item[0] == "buses":
            anchors, pieces_px = rows, np.repeat(picture.points_px[rows, None], 2, axis=1)
            wanted = Wanted(tags, sizes_px, pieces_px, self._radii_px[rows])
        else:
            strands = [picture.diagram.labelled[line] for line in rows]
            anchors = [len(picture.points_px) + strand for strand in strands]
            wanted = Wanted(tags, sizes_px, picture.routes_px[strands, 1:3], np.full(len(tags), _ON_A_LINE_PX), rows)
        for tag, content, anchor, spot in zip(tags, contents, anchors, self._board.place(wanted, rings), strict=True):
            if spot:
                tag.content, tag.place = content, (anchor, spot.along, *spot.offset_px, *labels.size_px(content))
