"""The diagram after an outage: what it then shows, and the banner that says so."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton

from solver.case.editing.edits import Item
from solver.messages import joined
from solver.results.outages.findings import Effect
from solver.results.outages.snapshot import OutageSnapshot
from solver.results.presentation import outage_table
from solver.results.result import Result
from ui.common.language import tr
from ui.common.widgets import Banner
from ui.document.document import Document
from ui.network.diagram import Diagram
from ui.network.operation import Moment


class OutageBanner(Banner):
    """It holds the outage that is shown, until the user leaves it, or the plan or its year changes."""

    changed = Signal()
    wants_list = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.shown: OutageSnapshot | None = None
        self._of: Result | None = None
        self.to_list, self.leave = QPushButton(tr("All Outages")), QPushButton(tr("Back to the Plan"))
        if isinstance(layout := self.layout(), QHBoxLayout):
            layout.addWidget(self.to_list)
            layout.addWidget(self.leave)
        self.to_list.clicked.connect(self.wants_list)
        for signal in (self.to_list.clicked, self.leave.clicked, document.year_changed):
            signal.connect(self.forget)
        for signal in (document.changed, document.result_changed):
            signal.connect(self._follow_result)

    def show_outage(self, found: OutageSnapshot) -> None:
        if found.finding.year is not None:
            self._document.show_year(found.finding.year)
        self.shown, self._of = found, self._document.current_result
        self._follow_result()
        self.changed.emit()

    def forget(self) -> None:
        if self.shown:
            self.shown = self._of = None
            self.say("")
            self.changed.emit()

    def _follow_result(self) -> None:
        result = self._document.current_result
        if self.shown and self._of and result and result.is_of_same_solve(self._of):
            self.say(joined([outage_table.snapshot_caption(result.case, self.shown), tr("Esc leaves this view.")]))
        else:
            self.forget()

    def moment(self, diagram: Diagram) -> Moment | None:
        """Rows are found by name, since the case's may have been reordered."""
        if (found := self.shown) is None or diagram.year is None:
            return None
        case, outage = diagram.case, found.finding.outage
        lines = {line: case.lines[line].name for line in diagram.carriers if case.lines[line].name in found.flow_mw}
        failed = outage.table, [row.name for row in case.rows(outage.table)].index(outage.name)
        overloaded = frozenset(line for line, name in lines.items() if name in found.overloaded)
        alarms: dict[Item, str] = {("buses", case.bus_index[bus]): tr("Cut off") for bus in found.finding.cut_off}
        for line in overloaded:
            alarms["lines", line] = tr(
                "{name}: {loading}", name=lines[line], loading=outage_table.loading_share(found.loading[lines[line]])
            )
        if found.finding.voltage_pu is not None:
            is_low = found.finding.effect == Effect.LOW_VOLTAGE
            alarms["buses", case.bus_index[found.finding.buses[0]]] = tr("Too low") if is_low else tr("Too high")
        has_others = outage.table == "lines" and outage.name in found.flow_mw
        out = tr("{name}: one circuit out", name=outage.name) if has_others else tr("{name}: out", name=outage.name)
        if has_others:
            out += ", " + tr("{loading}", loading=outage_table.loading_share(found.loading[outage.name]))
        alarms[failed if failed[0] == "lines" else ("buses", diagram.bus_of[failed])] = out
        moment = Moment(
            flow_mw={line: found.flow_mw[name] for line, name in lines.items()},
            loading={line: found.loading[name] for line, name in lines.items()},
            full_h={line: 0.0 for line, name in lines.items() if found.loading[name] > 0.999},
            lost={case.bus_index[bus]: mw for bus, mw in found.shed_mw.items()},
            failed=failed,
            overloaded=overloaded,
            alarms=alarms,
        )
        if not found.voltage_pu:
            return moment
        voltage_pu = {case.bus_index[bus]: pu for bus, pu in found.voltage_pu.items()}
        extremes = max(voltage_pu.values()), min(voltage_pu.values())
        return replace(moment, price=voltage_pu, price_range=extremes, measure=tr("Voltage"), unit="pu")
