"""The live cost, bound and gap of a solve."""

from PySide6.QtWidgets import QFrame, QGridLayout, QProgressBar

from solver.messages import Share, as_message, gap_share
from solver.results.result import Progress
from ui.common import theme
from ui.common.language import localised, number, tr


def _money(cost: float | None) -> str:
    return tr("none yet") if cost is None else tr("profit {amount}", amount=-cost) if cost < 0 else number(cost)


class ProgressPanel(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.hide()
        self._stage = theme.label(bold=True, wrap=True)
        self.cost, self.bound, self.gap, self._time = (theme.label(scale=1.25, bold=True) for _ in range(4))
        # They wrap, or else long words would widen the whole window.
        self._headings = [theme.label(quiet=True, wrap=True) for _ in range(4)]
        layout = QGridLayout(self)
        layout.setContentsMargins(14, 8, 14, 8)
        layout.setHorizontalSpacing(16)
        layout.setVerticalSpacing(2)
        layout.addWidget(self._stage, 0, 0)
        busy = QProgressBar(maximum=0, textVisible=False)
        busy.setMaximumHeight(8)
        layout.addWidget(busy, 1, 0)
        for column, widgets in enumerate(
            zip(self._headings, (self.cost, self.bound, self.gap, self._time), strict=True), 1
        ):
            for row, widget in enumerate(widgets):
                layout.addWidget(widget, row, column)
        for column, stretch in enumerate((3, 3, 3, 2, 1)):
            layout.setColumnStretch(column, stretch)

    def begin(self, cost_unit: str, wanted_gap: float) -> None:
        texts = (
            tr("Cost of the best plan ({unit})", unit=cost_unit),
            tr("Proven bound ({unit})", unit=cost_unit),
            tr("Gap (ends at {gap})", gap=Share(wanted_gap)),
            tr("Time"),
        )
        for heading, text in zip(self._headings, texts, strict=True):
            heading.setText(text)
        self.show_progress(Progress(stage=tr("Starting the solver"), seconds=0))
        self.show()

    def show_progress(self, progress: Progress) -> None:
        self._stage.setText(localised(progress.stage))
        self.cost.setText(_money(progress.objective))
        self.bound.setText(_money(progress.bound))
        self.gap.setText(
            tr("not known") if progress.gap is None else localised(as_message(Share(gap_share(progress.gap))))
        )
        minutes, seconds = divmod(int(progress.seconds), 60)
        self._time.setText(
            tr("{minutes} min {seconds} s", minutes=minutes, seconds=seconds) if minutes else f"{seconds} s"
        )
