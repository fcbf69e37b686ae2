"""What the sender chooses for a report. The title and the client stay with the case, and the rest with the user."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from PySide6.QtCore import QSettings, QSize, Qt
from PySide6.QtGui import QImage, QImageReader

from solver.case import Case, report_notes
from solver.case.editing import noting
from solver.messages import Message

# The first page is always there. The keys are those of `gridwright report --sections`.
SECTIONS = {
    "build": Message("What to build"),
    "network": Message("The network"),
    "years": Message("Capacity and energy by year"),
    "finance": Message("Costs and finance"),
    "bills": Message("Monthly bills"),
    "operation": Message("Operation"),
    "outages": Message("Single outages (N-1)"),
    "studies": Message("Options and studies"),
    "checks": Message("How the plan was checked"),
    "assumptions": Message("Assumptions"),
}
# The decimal mark and the group mark. The keys are those of `gridwright report --numbers`.
NUMBER_MARKS = {"system": None, "point": (".", ","), "comma": (",", ".")}
# A logo is at most 55 mm wide, so more pixels than these only make the file larger.
_LOGO_PX = QSize(1300, 600)


class ReportChoiceError(ValueError):
    """A choice cannot be used. The message says why, and what to do."""


@dataclass(frozen=True, kw_only=True)
class ReportChoices:
    """A blank title is the case's name. `sources` say where the series came from of which the case has no record.

    `with_ac_check` is never remembered, so that a failed check is left out only by a choice made for that report.
    """

    title: str = ""
    client: str = ""
    author: str = ""
    logo: Path | None = None
    sections: frozenset[str] = frozenset(SECTIONS)
    sources: Mapping[str, str] = field(default_factory=dict)
    numbers: str = "system"
    with_ac_check: bool = True


def of_case(case: Case) -> ReportChoices:
    from solver.profiles.origins import without_a_record  # It is slow to load, and the start page must not wait.

    title, client = (noting.text_on(case, subject) for subject in (report_notes.TITLE, report_notes.CLIENT))
    sources = {name: noting.text_on(case, report_notes.SERIES_PREFIX + name) for name in without_a_record(case)}
    return ReportChoices(title=title, client=client, sources=sources)


def remembered(case: Case) -> ReportChoices:
    stored = QSettings()
    keys = ("author", "logo", "left_out", "numbers")
    author, logo, left_out, numbers = (str(stored.value(f"report/{key}", "")) for key in keys)
    return replace(
        of_case(case),
        author=author,
        logo=Path(logo) if logo else None,
        sections=frozenset(SECTIONS) - set(left_out.split()),
        numbers=numbers if numbers in NUMBER_MARKS else "system",
    )


def remember_for_user(choices: ReportChoices) -> None:
    stored = QSettings()
    stored.setValue("report/author", choices.author)
    stored.setValue("report/numbers", choices.numbers)
    stored.setValue("report/logo", str(choices.logo.absolute()) if choices.logo else "")
    stored.setValue("report/left_out", " ".join(key for key in SECTIONS if key not in choices.sections))


def kept_in(case: Case, choices: ReportChoices) -> Case:
    texts = {report_notes.TITLE: choices.title, report_notes.CLIENT: choices.client}
    texts |= {report_notes.SERIES_PREFIX + name: source for name, source in choices.sources.items()}
    for subject, text in texts.items():
        case = noting.with_note(case, subject, text)
    return case


def sections_named(text: str) -> frozenset[str]:
    """From a list such as `finance,checks`. `summary` is the first page. Raises `ReportChoiceError`."""
    names = {name for each in text.split(",") if (name := each.strip().casefold())} - {"summary"}
    if unknown := sorted(names - set(SECTIONS)):
        raise ReportChoiceError(
            Message(
                "The report has no section '{name}'. Choose from {names}.",
                name=unknown[0],
                names=", ".join(("summary", *SECTIONS)),
            )
        )
    return frozenset(names)


def read_logo(path: Path) -> QImage:
    """Raises `ReportChoiceError`."""
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    if reader.format().data() == b"svg":
        reader.setScaledSize(reader.size().scaled(_LOGO_PX, Qt.AspectRatioMode.KeepAspectRatio))
    if (image := reader.read()).isNull():
        if reader.error() == QImageReader.ImageReaderError.FileNotFoundError:
            problem = Message("The logo '{path}' was not found. Choose another file, or none.", path=path)
        else:
            problem = Message("The logo '{path}' cannot be read as a picture. Choose a PNG, JPEG or SVG.", path=path)
        raise ReportChoiceError(problem)
    if image.width() > _LOGO_PX.width() or image.height() > _LOGO_PX.height():
        return image.scaled(_LOGO_PX, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)
    return image
