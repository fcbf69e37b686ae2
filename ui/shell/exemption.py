"""The button that exempts a radial line from preventive security."""

from PySide6.QtWidgets import QPushButton

from solver.case import Case, Problem
from solver.case.editing.security_edits import exempt_radial_lines
from solver.case.outages import useless_radial_lines
from solver.case.validation.security import offers_exemption
from ui.common.language import tr
from ui.document.document import Document


def exemption_button(document: Document, problem: Problem) -> QPushButton | None:
    if not offers_exemption(problem):
        return None

    def exempt(case: Case) -> Case:
        # The list of problems lags behind an edit, which may have moved the row.
        is_still_so = document.is_checked and problem.place.row in useless_radial_lines(case)
        return exempt_radial_lines(case, [problem.place.row or 0]) if is_still_so else case

    button = QPushButton(tr("Exempt the Line"))
    button.setToolTip(tr("Take this line never to fail. What lies beyond it is then not secured."))
    button.clicked.connect(lambda: document.edit(tr("Exempt a radial line"), exempt))
    return button
