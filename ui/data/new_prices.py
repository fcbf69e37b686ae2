"""Says what a series comes to when it starts to serve as a price in a case that is shown in kW.

A series has no unit until then, so one that was pasted for each kWh is now read for each MWh.
"""

import numpy as np
from PySide6.QtCore import QObject

from solver.case.editing.price_series import unit_of_series
from solver.messages import Message, Price
from ui.document.document import Document


class NewPrices(QObject):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._case = document, document.case
        document.opened.connect(self._begin)
        document.changed.connect(self._tell)

    def _begin(self) -> None:
        self._case = self._document.case

    def _tell(self) -> None:
        before, case = self._case, self._document.case
        self._case = case
        if case.settings.display_units != "kW" or case.profiles is not before.profiles:
            return
        for key, values in case.profiles.series.items():
            if unit_of_series(case, key) and not unit_of_series(before, key) and np.isfinite(values).any():
                mean = Price(float(np.nanmean(values)), case.settings.currency)
                said = Message(
                    "As a price, '{key}' averages {mean}. If that is 1,000 times too low, scale it in Profiles.",
                    key=key,
                    mean=mean,
                )
                self._document.noticed.emit(said)
