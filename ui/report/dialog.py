"""Asks for a report's title block and sections."""

from collections.abc import Collection
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPixmap, QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QGridLayout,
    QGroupBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from solver.messages import message_of
from ui.common import file_dialogs, theme
from ui.common.language import localised, number, tr, with_marks
from ui.common.widgets import Banner, Scrolling
from ui.report.choices import NUMBER_MARKS, SECTIONS, ReportChoiceError, ReportChoices, read_logo

_WIDTH_PX, _SOURCES_HEIGHT_PX = 600, 130
_PREVIEW_PX = QSize(140, 30)
_LONGEST_TEXT = 200


def _number_formats(chosen: str) -> QComboBox:
    box = QComboBox()
    for key, marks in NUMBER_MARKS.items():
        with with_marks(marks):
            example = number(1234.5, ",.1f")
        box.addItem(example if marks else tr("As on this computer: {example}", example=example), key)
    box.setCurrentIndex(box.findData(chosen))
    return box


class ReportDialog(QDialog):
    def __init__(self, given: ReportChoices, usual_title: str, offered: Collection[str], parent: QWidget) -> None:
        """A section that is not `offered` has nothing to say of this case. It is hidden, and keeps its tick."""
        super().__init__(parent)
        self.setWindowTitle(tr("Report"))
        self.setMinimumWidth(_WIDTH_PX)
        self._usual_title = usual_title
        self.title, self.client, self.author = (
            QLineEdit(text, maxLength=max(_LONGEST_TEXT, len(text)))
            for text in (given.title or usual_title, given.client, given.author)
        )
        self.title.selectAll()
        self.author.setPlaceholderText(tr("Your name or your firm's"))
        self.logo = QLineEdit(str(given.logo or ""), placeholderText=tr("None"), clearButtonEnabled=True)
        self.browse = QPushButton(tr("Browse…"), autoDefault=False)
        self.preview, self.refusal, self.left_out = QLabel(), Banner(), Banner()
        self.numbers = _number_formats(given.numbers)
        self.ac_check = QCheckBox(tr("Voltages: the AC power flow check, and its warnings"))
        self.ac_check.setChecked(given.with_ac_check)
        self.sections = {key: QCheckBox(localised(name)) for key, name in SECTIONS.items()}
        for key, box in self.sections.items():
            box.setChecked(key in given.sections)
        self.sources = {name: QLineEdit(source) for name, source in given.sources.items()}
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.ok = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.ok.setText(tr("Save PDF…"))

        layout = QVBoxLayout(self)
        layout.addWidget(self.left_out)
        layout.addLayout(self._title_block())
        layout.addWidget(self.refusal)
        layout.addWidget(self._section_boxes(offered))
        if self.sources:
            layout.addWidget(self._source_fields())
        layout.addStretch(1)
        layout.addWidget(buttons)
        self.browse.clicked.connect(self._ask_for_logo)
        self.logo.editingFinished.connect(self._show_logo)
        self.logo.textChanged.connect(lambda text: None if text else self._show_logo())
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._show_logo()

    def _title_block(self) -> QFormLayout:
        logo_row, logo_label = QHBoxLayout(), QLabel(tr("&Logo"))
        logo_label.setBuddy(self.logo)
        logo_row.addWidget(self.logo, 1)
        logo_row.addWidget(self.browse)
        logo_row.addWidget(self.preview)
        form = QFormLayout()
        form.addRow(tr("&Title"), self.title)
        form.addRow(tr("&Client"), self.client)
        form.addRow(tr("&Author"), self.author)
        form.addRow(logo_label, logo_row)
        form.addRow(tr("&Numbers"), self.numbers)
        return form

    def _section_boxes(self, offered: Collection[str]) -> QGroupBox:
        group = QGroupBox(tr("Sections"))
        grid = QGridLayout(group)
        always = tr("The first page always has the decision, its figures and their caveats.")
        grid.addWidget(theme.label(always, quiet=True, wrap=True), 0, 0, 1, 2)
        shown = [box for key, box in self.sections.items() if key in offered]
        for at, box in enumerate(shown):
            column, row = divmod(at, (len(shown) + 1) // 2)
            grid.addWidget(box, row + 1, column)
        grid.addWidget(self.ac_check, grid.rowCount(), 0, 1, 2)
        self.ac_check.hide()
        return group

    def _source_fields(self) -> QGroupBox:
        group, fields, scrolling = QGroupBox(tr("Where these series came from")), QWidget(), Scrolling()
        form = QFormLayout(fields)
        form.setContentsMargins(0, 0, 0, 0)
        for name, edit in self.sources.items():
            edit.setPlaceholderText(tr("Not recorded. For example: metered at the site in 2025"))
            edit.setAccessibleName(name)
            form.addRow(theme.label(name), edit)
        scrolling.setWidget(fields)
        scrolling.setFixedHeight(min(fields.sizeHint().height() + 2, _SOURCES_HEIGHT_PX))
        QVBoxLayout(group).addWidget(scrolling)
        return group

    @property
    def choices(self) -> ReportChoices:
        title, logo = self.title.text().strip(), self.logo.text().strip().strip('"')
        return ReportChoices(
            title="" if title == self._usual_title else title,
            client=self.client.text().strip(),
            author=self.author.text().strip(),
            logo=Path(logo) if logo else None,
            sections=frozenset(key for key, box in self.sections.items() if box.isChecked()),
            sources={name: edit.text().strip() for name, edit in self.sources.items()},
            numbers=self.numbers.currentData(),
            with_ac_check=self.ac_check.isChecked(),
        )

    def _ask_for_logo(self) -> None:
        folder = logo.parent if (logo := self.choices.logo) else file_dialogs.usual_folder()
        kinds = tr("Pictures ({patterns})", patterns="*.png *.jpg *.jpeg *.svg *.bmp")
        if name := QFileDialog.getOpenFileName(self, tr("Choose a logo"), str(folder), kinds)[0]:
            self.logo.setText(name)
            self._show_logo()

    def _show_logo(self) -> None:
        """Or says why it cannot be read."""
        picture, refusal = QPixmap(), ""
        try:
            if path := self.choices.logo:
                picture = QPixmap.fromImage(read_logo(path)).scaled(
                    _PREVIEW_PX, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
                )
        except ReportChoiceError as failure:
            refusal = message_of(failure)
        self.preview.setPixmap(picture)
        self.refusal.say(refusal)

    def showEvent(self, event: QShowEvent) -> None:
        """Qt opens a dialog at no more than two thirds of the screen's height, which would cut its wrapped texts."""
        super().showEvent(event)
        self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))

    def accept(self) -> None:
        self._show_logo()
        if self.refusal.text():
            self.logo.setFocus()
        else:
            super().accept()
