"""The `alternatives` subcommand."""

from pathlib import Path

from io_excel import CaseFile, SaveError
from solver.case import CaseError, Study
from solver.case.editing.profile_edits import free_name
from solver.case.problems import EditError
from solver.studies.alternatives.asking import AlternativesAsked
from solver.studies.findings import alternatives
from solver.studies.running import run_study
from ui.cli import alternatives_output, commands, printing, saving, sweeping
from ui.cli.exit_status import BAD_INPUT, NO_PLAN


def explore(path: Path, asked: AlternativesAsked, out: Path | None, assignments: list[str], *, as_json: bool) -> int:
    if (opened := commands.usable(path, assignments, as_json=as_json)) is None:
        return BAD_INPUT
    try:
        if out:
            saving.check_first(out, opened.suffix)
        with commands.stop_on_interrupt() as stop:
            study = _study(opened, asked)
            run = run_study(opened.case, study, on_point=sweeping.tell, stop=stop, prices=out is not None)
            unsaved = sweeping.save(opened, out, run) if out else None
    except (EditError, CaseError, SaveError) as failure:
        return commands.refuse(failure, as_json=as_json)
    if as_json:
        printing.notes(alternatives.sentences(run))
        commands.print_json(alternatives_output.as_json(opened.case, run))
    else:
        sweeping.print_run(opened.case, run)
    if run.neighbourhood and run.neighbourhood.ending == "no choice" and not asked.ranges:
        printing.notes(["Add --ranges to find them."])
    if unsaved:
        return commands.refuse(unsaved, as_json=False)
    return 0 if run.points[0].plan else NO_PLAN


def _study(opened: CaseFile, asked: AlternativesAsked) -> Study:
    """The workbook's own, if it has one that asks the same."""
    studies = opened.case.studies
    new = Study(name=free_name("Alternatives", [each.name for each in studies]), kind="alternatives", vary=str(asked))
    return next((each for each in studies if each.replace(name=new.name) == new), new)
