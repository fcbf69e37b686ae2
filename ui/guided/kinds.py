"""The kinds of new case. The start page shows them before the rest of the guided start is loaded."""

from typing import TYPE_CHECKING, NamedTuple

from solver.messages import Message

if TYPE_CHECKING:
    from solver.guided.answers import Kind


class NewCase(NamedTuple):
    title: Message
    sentence: Message
    icon: str


KINDS: "dict[Kind, NewCase]" = {
    "off_grid": NewCase(
        Message("Off-grid site"), Message("Diesel, PV and batteries, or a line to the grid."), "home-lightning-bolt"
    ),
    "grid_tied": NewCase(Message("Grid-tied site"), Message("Cut a bill, or ride through blackouts."), "factory"),
    "linked": NewCase(
        Message("Linked microgrids"), Message("Several sites, and lines between them."), "vector-triangle"
    ),
    "transmission": NewCase(
        Message("Transmission study"), Message("New circuits and plants for a growing system."), "transmission-tower"
    ),
}
BLANK = NewCase(Message("Blank page"), Message("Draw any system yourself, bus by bus."), "file-outline")
