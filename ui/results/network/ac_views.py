"""Voltages, reactive power and losses."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton

from solver.case import Case, CaseError, Horizon, Timeline
from solver.messages import Energy, Message, joined
from solver.results.ac_check import end_to_end
from solver.results.analysis import reactive, voltages
from solver.results.analysis.ac_findings import has_reactive_data
from solver.results.analysis.balance import areas
from solver.results.analysis.power_flow import power_flow
from solver.results.plan import AcCheck, Plan
from solver.results.presentation.colours import POWER_COLOURS, SERIES_COLOURS
from solver.results.years import each_year
from ui.charts.time_chart import Series, TimeChart
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.threads import Task, TaskRunner
from ui.document.document import Document
from ui.results.plan_view import PlanView, area_name, begin_time
from ui.results.time_choice import Span, TimeChoice

_NOT_RUN = Message("This plan was made without voltages. A full power flow shows what it would do to them.")
_NO_DATA = Message(
    "This plan was made without voltages, and its case has no reactive data. A power flow would rest on defaults, and "
    "would probably fail whatever the real network does. First enter the lines' resistance and charging, the plants' "
    "reactive limits and the demands' power factors."
)
_NONE_CONVERGES = Message("The power flow converges in none of these steps, so there are no voltages to show.")


class PowerFlowTask(Task):
    """Year by year, so that it can be stopped between two. Its value is then None."""

    progressed = Signal(str)

    def __init__(self, case: Case, plan: Plan) -> None:
        super().__init__(lambda: self._run_years(case, plan))

    def stop(self) -> None:
        self.requestInterruption()

    def _run_years(self, case: Case, plan: Plan) -> AcCheck | None:
        years, checks = each_year(case, plan), []
        for group, year_case, year_plan in years:
            if len(years) > 1:
                if self.isInterruptionRequested():
                    return None
                self.progressed.emit(group.label)
            checks.append(power_flow(year_case, year_plan))
        return end_to_end(checks)


class VoltagesView(PlanView):
    def __init__(self, time: TimeChoice, document: Document) -> None:
        super().__init__(time, tr("Voltage at bus"))
        self._document, self.runner = document, TaskRunner(self)
        self.chart, self.profile_chart = self.add_chart(TimeChart()), TimeChart()
        self.figure.charts.addWidget(self.profile_chart, 1, 0)
        self.run, self.findings = QPushButton(tr("Run the Power Flow")), theme.label(wrap=True)
        self.run.clicked.connect(self._run)
        self.runner.changed.connect(self._show_running)
        self.tools.insertWidget(2, self.run)
        self.column.insertWidget(1, self.findings)

    def applies(self, case: Case, plan: Plan) -> bool:
        return plan.ac_check is not None or any(line.kind == "ac" for line in case.lines)

    def _show_running(self) -> None:
        self.run.setText(tr("Stop") if self.runner.task else tr("Run the Power Flow"))
        self.note.clear()

    def _show_progress(self, years: str) -> None:
        if self.runner.task:
            self.note.setText(tr("Running the power flow of {years}…", years=years))

    def choices(self, case: Case, plan: Plan) -> list[str]:
        """The lowest voltages come first."""
        self.run.setVisible(plan.ac_check is None)
        # The findings are of all the years, so that a year which passes hides none that fails.
        found, is_staged = self.digest.power_flow_findings, len(Horizon(self.digest.result.case).groups) > 1
        self.findings.setText(
            localised(
                joined(
                    [
                        Message("Over all the years:") if found and is_staged else "",
                        joined([*found[:1], joined(found[1:])], "\n"),
                    ]
                )
            )
        )
        self.nothing = _NONE_CONVERGES if plan.ac_check else _NOT_RUN if has_reactive_data(case) else _NO_DATA
        if (check := plan.ac_check) is None or not (
            np.isfinite(check.voltage_pu).any() or len(plan.dispatch.voltage_pu)
        ):
            return []
        self._buses = np.argsort(np.nan_to_num(check.voltage_pu, nan=np.inf).min(axis=(1, 2)), kind="stable").tolist()
        return [case.buses[bus].name for bus in self._buses]

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        if (check := plan.ac_check) is None:
            return []
        index, known = self._buses[chosen], check.voltage_pu[np.isfinite(check.voltage_pu)]
        bus, profile = case.buses[index], voltages.profile_along(case, plan, check, span.scenario)
        series = [Series(tr("Power flow"), theme.accent(), span.of(check.voltage_pu[index]), "pu")]
        series += [
            Series(tr("Linear model"), theme.muted(), span.of(each), "pu")
            for each in plan.dispatch.voltage_pu[index:][:1]
        ]
        self.note.setText(
            tr(
                "Dashed lines are its limits. Below: the network in {when}.",
                when=span.timeline.describe(span.scenario, profile.step),
            )
        )
        has_profile = any(np.isfinite(voltage_pu).any() for _, voltage_pu in profile.segments)
        self.profile_chart.setVisible(has_profile)
        if not np.isfinite(series[0].values).any():
            self.note.setText(tr("The power flow gives this bus no voltage in these steps."))
        elif not has_profile:
            self.note.setText(tr("Dashed lines are its limits."))
        begin_time(self.chart, span, tr("Voltage"), "pu")
        for each in reversed(series):
            self.chart.add_steps(each)
        furthest = max((distances[1] for distances, _ in profile.segments), default=1.0)
        self.profile_chart.begin(
            np.linspace(0, 1.02 * furthest, 100), span.dated(localised(profile.across)), tr("Voltage"), "pu"
        )
        for distances, voltage_pu in profile.segments:
            self.profile_chart.add_curve(distances, voltage_pu, theme.accent())
        for chart in (self.chart, self.profile_chart):
            chart.add_limit(bus.v_min_pu)
            chart.add_limit(bus.v_max_pu)
            chart.set_range(known.min(initial=bus.v_min_pu), known.max(initial=bus.v_max_pu))
        return series

    def _run(self) -> None:
        if self.runner.task:
            self.runner.stop()
            return
        if (result := self._document.result) is None or (plan := result.plan) is None:
            return

        def take(check: AcCheck | None) -> None:
            # Over many years it takes a while, in which the prices or the base case may have come.
            if check and (now := self._document.result) and now.plan and now.is_of_same_solve(result):
                self._document.set_result(replace(now, plan=replace(now.plan, ac_check=check)))

        def refuse(failure: Exception) -> None:
            if not isinstance(failure, CaseError):
                raise failure
            self.findings.setText(localised(failure.problems[0].text))

        task = PowerFlowTask(result.case, plan)
        task.progressed.connect(self._show_progress)
        self.runner.start(task, take, refuse)


class ReactiveView(PlanView):
    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time, tr("Reactive balance of"))
        self.chart = self.add_chart(TimeChart())

    def applies(self, case: Case, plan: Plan) -> bool:
        return case.settings.network == "ac"

    def choices(self, case: Case, plan: Plan) -> list[str]:
        self._areas = areas(case)
        return list(map(area_name, self._areas))

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        demand_mvar, given = reactive.balance(case, plan, self._areas[chosen].buses)
        colours = dict(zip(reactive.NAMES, SERIES_COLOURS, strict=False)) | {"shortfall": POWER_COLOURS["unserved"]}
        layers = [
            Series(localised(reactive.NAMES[kind]), colours[kind], span.of(mvar), "Mvar")
            for kind, mvar in given.items()
            if np.abs(mvar).max() > 1e-6
        ]
        demand = Series(tr("Demand served"), theme.ink(), span.of(demand_mvar), "Mvar")
        self.note.setText(tr("What is supplied is above zero, and what is absorbed below."))
        begin_time(self.chart, span, tr("Reactive power"), "Mvar")
        lowest, highest = (
            self.chart.add_stack([replace(each, values=(sign * each.values).clip(min=0)) for each in layers], sign)
            for sign in (-1, 1)
        )
        self.chart.add_steps(demand)
        self.chart.set_range(min(lowest, demand.values.min()), max(highest, demand.values.max()))
        return [demand, *reversed(layers)]


class LossesView(PlanView):
    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time, tr("Losses of"))
        self.chart = self.add_chart(TimeChart())

    def applies(self, case: Case, plan: Plan) -> bool:
        return plan.ac_check is not None and bool(case.lines)

    def choices(self, case: Case, plan: Plan) -> list[str]:
        """The lines that lose most come first."""
        self._loss_mw = plan.ac_check.loss_mw if plan.ac_check else plan.dispatch.loss_mw
        yearly_mwh = Timeline(case).yearly_mean(np.nan_to_num(self._loss_mw))
        self._lines = [index for index in np.argsort(-yearly_mwh).tolist() if yearly_mwh[index] > 1e-9]
        return [tr("All AC lines"), *(case.lines[index].name for index in self._lines)]

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        loss_mw = self._loss_mw[self._lines[chosen - 1]] if chosen else self._loss_mw.sum(axis=0)
        yearly_mwh = float(span.timeline.yearly_mean(loss_mw))
        if np.isfinite(yearly_mwh):
            self.note.setText(tr("{losses} a year, by the full power flow.", losses=Energy(yearly_mwh)))
        else:
            self.note.setText(tr("The losses are not known in the steps where the full power flow does not converge."))
        losses = Series(tr("Losses"), POWER_COLOURS["losses"], np.nan_to_num(span.of(loss_mw)))
        begin_time(self.chart, span, tr("Losses"), "MW")
        self.chart.set_range(0, self.chart.add_stack([losses]))
        return [replace(losses, values=span.of(loss_mw))]
