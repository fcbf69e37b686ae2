"""The Network tab: the case's title, its diagram and the legend."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QToolButton

from solver.case import Case
from solver.results.plan import Plan
from ui import theme
from ui.network.layout import Positions
from ui.network.legend import Legend
from ui.network.scene import NetworkScene
from ui.network.view import NetworkView
from ui.widgets import Paper, Scrolling

_LEGEND_WIDTH_PX = 225


class NetworkPage(Paper):
    def __init__(self) -> None:
        super().__init__()
        self.view = NetworkView()
        self._title = theme.label(scale=1.25, bold=True, wrap=True)
        self.description = theme.label(quiet=True, wrap=True)
        self._legend = Scrolling()
        self._legend.setFixedWidth(_LEGEND_WIDTH_PX)
        self._legend.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        tools = QHBoxLayout()
        tools.addStretch()
        for action in self.view.actions():
            tools.addWidget(button := QToolButton(autoRaise=True))
            button.setDefaultAction(action)
        layout = QGridLayout(self)
        layout.setContentsMargins(14, 8, 8, 0)
        layout.setVerticalSpacing(2)
        layout.addWidget(self._title, 0, 0)
        layout.addLayout(tools, 0, 1)
        layout.addWidget(self.description, 1, 0, 1, 2)
        layout.addWidget(self.view, 2, 0)
        layout.addWidget(self._legend, 2, 1)
        layout.setRowStretch(2, 1)
        layout.setColumnStretch(0, 1)

    def show_case(self, case: Case, positions: Positions, plan: Plan | None) -> None:
        self._title.setText(case.settings.name or "Network")
        self.description.setText(case.settings.description or _inventory(case))
        scene = NetworkScene(case, positions, plan, self.view)
        self.view.show_scene(scene)
        self._legend.setWidget(Legend(case, scene.links, is_solved=plan is not None))


def _inventory(case: Case) -> str:
    counts = (
        (len(case.buses), "bus", "buses"),
        (len(case.lines), "line", "lines"),
        (len(case.generators), "generator", "generators"),
        (len(case.storage), "store", "stores"),
        (len(case.scenarios), "scenario", "scenarios"),
        (len(case.profiles), "time step", "time steps"),
    )
    return ", ".join(f"{count:,} {one if count == 1 else many}" for count, one, many in counts if count)
