"""Where each series came from, and how the periods that stand for the year were chosen."""

from collections.abc import Sequence

from solver.case import Case, CaseError, Timeline, report_notes
from solver.case.editing import noting
from solver.case.problems import EditError
from solver.case.timeline import HOURS_PER_YEAR
from solver.messages import Message, Share, plural
from solver.profiles.origins import SeriesOrigin
from solver.profiles.reduction.days import chosen_days
from solver.profiles.reduction.errors import series_errors
from solver.profiles.reduction.essentials import has_essentials
from ui.charts.period_names import period_label
from ui.common.language import known, localised, number, tr
from ui.report.pages import MM, Pages
from ui.report.tables import write_table

SYNTHETIC_NOTE = Message("Some of the time series are synthetic, and not measured at the site.")

_MOST_NAMED, _MOST_PERIODS_NAMED, _MOST_ERRORS = 6, 40, 8
_LONGEST_STEP_H = 3
_SENTENCES_AND_WEIGHTS = 30 * MM
_BY_SHAPE = Message("The days were grouped by the shapes of their series, and one day stands for each group.")
_BY_MONTH = Message("Each step is the mean of like hours of its months, which smooths peaks and dull spells away.")
_METHODS = {
    "auto": Message(
        "They are days of the full year, chosen for how much each asset is worth on them. Trial plans made on them "
        "were run over the full year, and the days that gave the best plan were kept."
    ),
    "auto, no trials": Message(
        "They are days of the full year, chosen to match the shapes and the energy of its series, and its extremes."
    ),
    "worst days added": Message(
        "They are days of the full year. The days on which an earlier plan did worst over the full year were added."
    ),
    "average": Message("Each series is replaced by its mean over the year, so nothing varies."),
    **dict.fromkeys(("euclidean", "dtw", "soft-dtw"), _BY_SHAPE),
    **dict.fromkeys(("blocks", "12x1", "4x7", "6x7", "12x7"), _BY_MONTH),
}


def is_on_typical_periods(case: Case) -> bool:
    """Whether its steps are short of a year, or too long to follow a day."""
    hours = Timeline(case).hours
    return bool(len(case.full_year) or hours.sum() < HOURS_PER_YEAR - 24 or hours.max() > _LONGEST_STEP_H)


def write_series(pages: Pages, case: Case, origins: Sequence[SeriesOrigin]) -> None:
    """Series with the same source share a row."""
    users, alike = case.profile_users(), dict[tuple[str, str], list[str]]()
    for origin in origins:
        alike.setdefault((localised(origin.kind), localised(origin.text)), []).append(origin.name)
    rows = [
        (_some(names), _some([row.name for name in names for row in users[name]]), kind, text)
        for (kind, text), names in alike.items()
    ]
    pages.heading(tr("Time series and their sources"), is_minor=True)
    write_table(pages, [tr("Series"), tr("Used by"), tr("Kind"), tr("Source")], rows)


def _some(names: Sequence[str]) -> str:
    names, between = list(dict.fromkeys(names)), "; " if "," in "".join(names) else ", "
    if len(names) <= _MOST_NAMED + 1:
        return between.join(names)
    return tr("{names} and {count} more", names=between.join(names[:_MOST_NAMED]), count=len(names) - _MOST_NAMED)


def write_periods(pages: Pages, case: Case) -> None:
    timeline = Timeline(case)
    pages.heading(tr("How the year is represented"), is_minor=True)
    if not is_on_typical_periods(case):
        pages.text(tr("The plan was made on a whole year, in {steps:,} steps.", steps=timeline.steps))
        return
    if timeline.steps == 1:
        pages.text(
            tr("The plan was made on one moment, standing for {hours} h a year.", hours=timeline.yearly_hours.sum())
        )
        return
    pages.make_room(_SENTENCES_AND_WEIGHTS)
    size = plural(
        "The plan was made on {count} representative period of {steps:,} steps, standing for {hours} h a year.",
        "The plan was made on {count} representative periods, {steps:,} steps in all, standing for {hours} h a year.",
        count=len(timeline.period_names),
        steps=timeline.steps,
        hours=timeline.yearly_hours.sum(),
    )
    pages.text(" ".join(map(localised, (size, *_how_chosen(case)))))
    if 1 < len(case.periods) <= _MOST_PERIODS_NAMED:
        weights = "; ".join(f"{period_label(each.name)} ({number(each.weight or 0)})" for each in case.periods)
        pages.note(tr("The periods, and how many times a year each counts: {weights}.", weights=weights))
    if len(case.full_year):
        _write_errors(pages, case)


def _how_chosen(case: Case) -> list[str]:
    note = noting.note_on(case, report_notes.PERIODS)
    if note and note.mark is None:
        return [Message("How they were chosen: {text}", text=known(note.text))]
    if not len(case.full_year):
        return [Message("The periods were given as inputs, and how they were chosen is not recorded.")]
    if note is None or note.text not in _METHODS:
        real = Message("They are days of a full year. The method that chose them is not recorded.")
        return [
            real if chosen_days(case) else Message("They were made from a full year, by a method that is not recorded.")
        ]
    sentences: list[str] = [_METHODS[note.text]]
    if has_essentials(case):
        sentences.append(Message("The days of blackouts, and those that set demand charges, are kept too."))
    if not noting.is_as_noted(case, note):
        sentences.append(Message("Their weights were edited afterwards."))
    return sentences


def _write_errors(pages: Pages, case: Case) -> None:
    """Of many series, those that are matched worst."""
    try:
        errors = sorted(series_errors(case), key=lambda error: -max(abs(error.energy), abs(error.peak)))
    except (CaseError, EditError):
        pages.note(tr("The periods could not be compared with the full year, which lacks some of their values."))
        return

    def percent(share: float) -> str:
        return tr("{share:+z.1f}", share=Share(share))

    rows = [(error.name, percent(error.energy), percent(error.peak)) for error in errors[:_MOST_ERRORS]]
    headings = [
        tr("Series"),
        ">" + tr("Yearly total, against the full year's"),
        ">" + tr("Peak, against the full year's"),
    ]
    write_table(pages, headings, rows)
    if len(errors) > _MOST_ERRORS:
        pages.note(tr("The other series differ by less."))
