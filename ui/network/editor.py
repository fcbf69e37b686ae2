"""The diagram's edits, each one undo step, whether the mouse, a key or a menu asks for it."""

import itertools
from collections.abc import Collection, Sequence

import numpy as np
from PySide6.QtCore import QByteArray, QMimeData, QObject, Signal
from PySide6.QtWidgets import QApplication

from io_excel.persistence import archive
from solver.arrays import Floats
from solver.case import TABLES, Bus, Case, Demand, Line
from solver.case.assets import Row
from solver.case.editing import catalogue, edits, profile_edits, shapes
from solver.case.editing.catalogue import Technology
from solver.case.editing.edits import Item
from solver.messages import Message
from ui.common.language import tr
from ui.document import layout
from ui.document.document import Document
from ui.network import guidance
from ui.network.diagram import Diagram

CLIPBOARD_TYPE = "application/x-gridwright-case"
# Where all buses share one voltage, its value changes no DC flow.
FIRST_KV = 13.8


def _free_place_below(points: Floats, bus: int) -> Floats:
    """Half as far from the bus as its nearest neighbour is, so that it is nearer to no other."""
    distances = np.hypot(*(points - points[bus]).T)
    return np.asarray(points[bus] + (0, distances[distances > 0].min(initial=2 * layout.LINK_LENGTH) / 2))


class Editor(QObject):
    """`wants_field` names the field that the user must fill in next.

    `waiting` is what was chosen while no bus was selected for it. The next click on the diagram says where it goes.
    """

    wants_field = Signal(str)
    waiting_changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.link_technology = catalogue.AC_LINE
        self.waiting: Technology | None = None
        self._diagram = Diagram(Case(), {}, None)
        document.opened.connect(self._begin)
        document.units_changed.connect(self.redraw)

    def _begin(self) -> None:
        self.link_technology = catalogue.AC_LINE
        self.wait_with(None)
        self._diagram = Diagram(self.document.case, self.document.first_positions, None)

    @property
    def diagram(self) -> Diagram:
        """That of the case as it is now."""
        old, case, result = self._diagram, self.document.case, self.document.current_result
        year = self.document.shown_year if result else None
        if old.case is not case or old.year is not year:
            known = old.positions
            if len(old.case.buses) == len(case.buses):  # A renamed bus stays where it was.
                known = {new.name: known[was.name] for was, new in zip(old.case.buses, case.buses, strict=True)} | known
            self._diagram = Diagram(
                case, known if old.case.buses is case.buses else layout.bus_positions(case, known), year
            )
        return self._diagram

    def redraw(self) -> None:
        """The theme or the units have changed, and the diagram holds colours and texts."""
        old = self.diagram
        self._diagram = Diagram(old.case, old.positions, old.year)

    @property
    def selected_buses(self) -> list[int]:
        """The selected buses, or else those of the selected assets."""
        selection = self.document.selection
        at_buses = (bus for item in selection if item[0] != "lines" for bus in self.diagram.buses_of(item))
        return [index for table, index in selection if table == "buses"] or list(dict.fromkeys(at_buses))

    def _placed(self, moved: layout.Positions | None = None) -> Case:
        """The case with every position written down, so that no bus shifts when one is given its own."""
        return layout.with_positions(self.document.case, self.diagram.positions | (moved or {}))

    def add_bus(self, at: Floats) -> None:
        """It takes the voltage and region of the nearest."""
        points, (x, y) = self.diagram.points, at.tolist()
        near = self.document.case.buses[int(np.hypot(*(points - at).T).argmin())] if len(points) else Bus(kv=FIRST_KV)
        bus = Bus(name=str(tr("Bus {number}", number=str(len(points) + 1))), kv=near.kv, region=near.region, x=x, y=y)
        self.document.edit(Message("Add bus"), lambda _: edits.add_rows(self._placed(), [bus]))

    def move_buses(self, buses: Collection[int], shift: Floats) -> None:
        case, points = self.document.case, (self.diagram.points + shift).tolist()
        if shift.any():
            self.document.edit(
                Message("Move"), lambda _: self._placed({case.buses[bus].name: tuple(points[bus]) for bus in buses})
            )

    def set_layout(self, positions: layout.Positions) -> None:
        self.document.edit(Message("Lay out"), lambda case: layout.with_positions(case, positions))

    def move_assets(self, bus: int) -> None:
        def change(case: Case) -> Case:
            for table, index in self.document.selection:
                if edits.bus_fields(table) == ["bus"]:
                    case = edits.set_fields(case, table, {index: {"bus": case.buses[bus].name}})
            return case

        self.document.edit(Message("Connect to another bus"), change)

    def add_links(self, pairs: Sequence[tuple[int, int]], lengths_km: Floats | None = None) -> None:
        """`lengths_km` is from each bus to each. Without it, they come from latitude and longitude."""
        case = self.document.case
        self.wait_with(None)
        lines = catalogue.links(case, guidance.suited(self.link_technology, case), pairs, lengths_km)
        self._add(
            Message("Add links") if len(lines) > 1 else Message("Add link"), edits.add_rows(self.document.case, lines)
        )

    def add(self, technology: Technology) -> None:
        """Add it at each selected bus, or if it is a line, from each to the next. With too few, wait for a click."""
        buses, case = self.selected_buses, self.document.case
        self.wait_with(None)
        if technology is catalogue.INVERTER:
            self._add_inverter(buses or ([0] if len(case.buses) == 1 else []))
        elif isinstance(technology.row, Line):
            self.link_technology = technology
            if len(buses) > 1:
                self.add_links(list(itertools.pairwise(buses)))
            else:
                self.document.select([])
                self.wait_with(technology)
        elif buses := buses or ([0] if len(case.buses) == 1 else []):
            names = [case.buses[bus].name for bus in buses]
            added = catalogue.add_at_buses(case, guidance.suited(technology, case), names)
            self._add(Message("Add {name}", name=technology.title), added)
        else:
            self.wait_with(technology)

    def link_like_selected(self) -> None:
        lines = [self.document.case.lines[index] for table, index in self.document.selection if table == "lines"]
        if len(lines) == 1:
            self.document.select([])
            self.add(guidance.like(lines[0]))
        else:
            self.document.noticed.emit(Message("Select the one link whose figures the next links are to have."))

    def wait_with(self, technology: Technology | None) -> None:
        if technology is not self.waiting:
            self.waiting = technology
            self.waiting_changed.emit()

    def put_at(self, bus: int) -> None:
        """What is waiting goes to this bus. A link takes two, one after the other."""
        if technology := self.waiting:
            is_link = isinstance(technology.row, Line)
            first = [item for item in self.document.selection if is_link and item[0] == "buses"][:1]
            self.document.select([*first, ("buses", bus)])
            if not is_link or len(self.selected_buses) == 2:
                self.add(technology)

    @property
    def prompt(self) -> str:
        """What the user may do next."""
        if self.waiting is None:
            return "" if self.diagram.plan else guidance.next_step(self.document.case)
        if not isinstance(self.waiting.row, Line):
            return Message(
                "Click the bus for {name}, or an empty place for a new bus. Escape cancels.", name=self.waiting.title
            )
        if self.selected_buses:
            return Message("Click the bus at which the link ends. Escape cancels.")
        return Message("Click the bus at which the link starts. Escape cancels.")

    def _add_inverter(self, buses: Sequence[int]) -> None:
        """Between two buses, or else from a new DC bus below the one."""
        if len(buses) not in (1, 2):
            self.document.noticed.emit(
                Message("Select the inverter's AC bus, and its DC bus if that is there already.")
            )
            return
        case, points = self._placed(), self.diagram.points
        ac_bus = case.buses[buses[0]]
        if len(buses) == 2:
            dc_bus: str | Bus = case.buses[buses[1]].name
        else:
            x, y = _free_place_below(points, buses[0]).tolist()
            dc_bus = Bus(name=f"{ac_bus.name} DC", region=ac_bus.region, x=x, y=y)
        added = catalogue.add_inverter(case, ac_bus.name, dc_bus)
        self.document.edit(Message("Add {name}", name=catalogue.INVERTER.title), lambda _: added)

    def _add(self, text: str, outcome: tuple[Case, list[Item]]) -> None:
        case, items = outcome
        if items and self.document.edit(text, lambda _: outcome):
            row = case.rows(items[0][0])[items[0][1]]
            if isinstance(row, Demand) or (isinstance(row, Line) and row.length_km is None):
                self.wants_field.emit("peak_mw" if isinstance(row, Demand) else "length_km")

    def rename(self, item: Item, name: str) -> None:
        self.document.edit(
            Message("Rename"), lambda case: edits.set_fields(case, item[0], {item[1]: {"name": name.strip()}})
        )

    def delete(self) -> None:
        self.document.edit(Message("Delete"), lambda case: (edits.delete_items(case, set(self.document.selection)), []))

    def copy(self, *, both_ends: bool = True) -> None:
        if rows := edits.copied_rows(self._placed(), self.document.selection, both_ends=both_ends):
            data, (case, _) = QMimeData(), edits.add_rows(Case(), rows)
            data.setData(CLIPBOARD_TYPE, QByteArray(archive.pack_case(case)))
            data.setText("\n".join(row.name for row in rows))
            QApplication.clipboard().setMimeData(data)

    def cut(self) -> None:
        """All that is deleted is copied, so that a paste brings back a bus's links too."""
        self.copy(both_ends=False)
        self.delete()

    def paste(self, step: float) -> None:
        data = QApplication.clipboard().mimeData()
        try:
            copied = archive.unpack_case(bytes(data.data(CLIPBOARD_TYPE).data()) if data else b"")
        except archive.ArchiveError:
            self.document.noticed.emit(
                Message("Copy buses or assets in the diagram first. Cells from Excel paste into Data.")
            )
            return
        buses = self.selected_buses
        onto_bus = self.document.case.buses[buses[0]].name if len(buses) == 1 else None
        self._add_copies(tr("Paste"), [row for table in TABLES for row in copied.rows(table)], step, onto_bus)

    def duplicate(self, step: float) -> None:
        self._add_copies(tr("Duplicate"), edits.copied_rows(self._placed(), self.document.selection), step, None)

    def _add_copies(self, text: str, rows: list[Row], step: float, onto_bus: str | None) -> None:
        """Buses go `step` aside, as often as it takes to clear those that are there."""
        case, points = self.document.case, self.diagram.points
        if places := [(row.x or 0, row.y or 0) for row in rows if isinstance(row, Bus)]:
            case, aside = self._placed(), 0.0
            while np.abs(np.array(places)[:, None] + aside - points).max(axis=2).min(initial=np.inf) < step / 4:
                aside += step
            rows = [
                row.replace(x=(row.x or 0) + aside, y=(row.y or 0) + aside) if isinstance(row, Bus) else row
                for row in rows
            ]
        for name in shapes.TYPICAL:
            if any(getattr(row, "profile", None) == name for row in rows):
                case = profile_edits.add_typical(case, name)
        self.document.edit(text, lambda _: edits.paste_rows(case, rows, onto_bus))
