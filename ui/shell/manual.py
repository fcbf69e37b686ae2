"""The manual, offline."""

import importlib.metadata
import re
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QTextBrowser, QWidget

import resources
from ui.common import language
from ui.common.language import tr

PAGES = (
    "tutorial",
    "start",
    "window",
    "lifetime",
    "microgrids",
    "security",
    "control",
    "workbook",
    "imports",
    "profiles",
    "ac",
    "studies",
    "report",
    "limits",
    "reference",
    "model",
    "algorithms",
    "command-line",
    "python",
    "validation",
    "speed",
    "install",
    "espanol",
)


def folder() -> Path:
    """Beside the code in a checkout and in the installed program; a wheel puts it elsewhere."""
    if (beside := resources.FOLDER.parent / "docs" / "tutorial.md").exists():
        return beside.parent
    listed = importlib.metadata.files("gridwright") or ()
    return next(Path(str(each.locate())).resolve().parent for each in listed if each.name == "tutorial.md")


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self._paths = [folder() / f"{name}.md" for name in PAGES]
        self.titles, self.text = QListWidget(), QTextBrowser()
        self.titles.addItems([path.read_text(encoding="utf-8").partition("\n")[0].lstrip("# ") for path in self._paths])
        self.titles.setFixedWidth(220)
        self.text.document().setDocumentMargin(16)
        layout = QHBoxLayout(self)
        layout.addWidget(self.titles)
        layout.addWidget(self.text, 1)
        self.titles.currentRowChanged.connect(self._show)
        self.text.setOpenLinks(False)
        self.text.anchorClicked.connect(self.follow)
        self.titles.setCurrentRow(PAGES.index("espanol") if language.current() == "es" else 0)
        self.resize(1160, 660)

    def _show(self, row: int) -> None:
        self.text.setSource(QUrl.fromLocalFile(self._paths[row]), QTextDocument.ResourceType.MarkdownResource)

    def follow(self, link: QUrl) -> None:
        """Qt gives Markdown's headings no anchors, so the heading is looked for."""
        if (page := Path(link.path()).stem) in PAGES:
            self.titles.setCurrentRow(PAGES.index(page))
        block = self.text.document().begin()
        while block.isValid() and link.fragment():
            if block.blockFormat().headingLevel() and _anchor(block.text()) == link.fragment():
                top = self.text.document().documentLayout().blockBoundingRect(block).top()
                self.text.verticalScrollBar().setValue(round(top))
                return
            block = block.next()


def _anchor(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.casefold()).replace(" ", "-")
