"""The whole MILP of a case as an MPS file, so that another solver can check the least cost."""

import os
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from solver.case import Case, CaseError, Place
from solver.case.problems import error
from solver.case.validation import check
from solver.engine.axes import per_item
from solver.engine.families import Allows, Family, each_step
from solver.engine.linear import LinearProblem
from solver.engine.mps import write_free_mps
from solver.engine.names import MemberNames
from solver.formulation.assemble import Formulation
from solver.formulation.model import ExclusiveFlows, Model
from solver.formulation.tightening.declarations import ALL_THREE
from solver.messages import Message
from solver.tuning.model import LARGEST_SAFE_BIG_M, MOST_ROWS_OF_OUTAGES
from solver.version import __version__


def write_mps(case: Case, path: str | os.PathLike[str], *, tightenings: Allows = ALL_THREE) -> tuple[str, ...]:
    """Write the model in free MPS format, and return warnings for the user. Its optimum is the plan's objective.

    It raises `CaseError` if the case has errors, is under `ac` or has too many outages to write, `ValueError` if the
    name does not end in .mps, and `OSError` if the file cannot be written. A file that is already there is then left
    as it was.
    """
    path = Path(path)
    if path.suffix.lower() != ".mps":
        raise ValueError(Message("The name '{file}' does not end in .mps. Give it a name that does.", file=path.name))
    _refuse_without_one_model(case)
    formulation = Formulation(case, tightenings=tightenings)
    model = formulation.model
    _add_every_outage(formulation)
    for flows in model.exclusive_flows:
        _add_binaries(model, flows)
    problem = model.problem()
    if len(problem.complementarity) != sum(flows.count for flows in model.exclusive_flows):
        raise RuntimeError("A complementarity pair would get no binary. Add each with Model.exclude.")

    names = MemberNames(problem.families)
    warnings = _big_m_warnings(problem.weighted, names)
    comments = [*_heading(model, names), *warnings]
    unfinished = path.with_name(f"{path.name}.{os.getpid()}.part")
    try:
        with unfinished.open("w", encoding="ascii", newline="\n") as file:
            write_free_mps(problem.weighted, names.rows, names.columns, comments, file)
        unfinished.replace(path)
    finally:
        unfinished.unlink(missing_ok=True)
    return warnings


def _refuse_without_one_model(case: Case) -> None:
    if errors := [problem for problem in check(case) if problem.is_error]:
        raise CaseError(errors)
    if case.settings.network == "ac":
        message = Message(
            "With network set to ac, a plan comes from a series of linear models, so there is no one model to write."
        )
        remedy = Message("Set network to dc to write the model without voltages, reactive power and AC losses.")
        raise CaseError([error(Place("Settings", None, "network"), message, remedy)])


def _add_every_outage(formulation: Formulation) -> None:
    """The search adds only those that bind. Without the others, the file's optimum could be lower than the plan's."""
    case, contingencies = formulation.model.case, formulation.contingencies
    everything = contingencies.everything()
    states = sum(int(moments.sum()) for moments in everything.states.values())
    rows = len(everything.flowgates) * formulation.model.blocks.size + states * (len(case.buses) + len(case.assets))
    if rows > MOST_ROWS_OF_OUTAGES:
        message = Message("With every outage written out, the model would have over {rows:,} more rows.", rows=rows)
        remedy = Message("Use fewer steps or outages, or set security to none to write the model without them.")
        raise CaseError([error(Place("Settings", None, "security"), message, remedy)])
    contingencies.hold(everything)


def _add_binaries(model: Model, flows: ExclusiveFlows) -> None:
    """The search adds these only where it needs them. Here every pair has them, with `on` a binary for each side:

    minimum * on <= flow <= upper * on,   sum of on <= 1
    """
    builder, count = model.builder, len(flows.items)
    minimum_mw = per_item(np.broadcast_to(np.ravel(flows.minimum_mw), count))

    def family(name: str) -> Family:
        return each_step(name, flows.items, allows=flows.allows)

    binaries = []
    for side, flow in flows.sides.items():
        _, upper_mw = builder.bounds_of(flow)
        on = builder.operation(count, 0, 1, integer=True, family=family(f"{side}_on"))
        builder.at_most(0, (1, flow), (-upper_mw, on), family=family(f"{side}_if_on"))
        builder.at_least(0, (1, flow), (-minimum_mw, on), where=minimum_mw > 0, family=family(f"{side}_minimum"))
        binaries.append(on)
    builder.at_most(1, *((1, on) for on in binaries), family=family(flows.name))


def _big_m_warnings(problem: LinearProblem, names: MemberNames) -> tuple[str, ...]:
    big_m = problem.largest_big_m
    if big_m.max(initial=0) <= LARGEST_SAFE_BIG_M:
        return ()
    column = int(big_m.argmax())
    warning = Message(
        "The model has a big-M of {size:.3g}, on {column}, which can make a solver prove a wrong cost. "
        "Enter realistic limits on the new sizes, and write it again.",
        size=big_m[column] * problem.unit,
        column=names.columns[column],
    )
    return (warning,)


def _heading(model: Model, names: MemberNames) -> Iterator[str]:
    yield f"A planning model from Gridwright {__version__}. Minimise it to get the plan's objective, with penalties."
    yield "Names are family(item,scenario,step). A step follows its period if there are several. See docs/model.md."
    yield "Power is in MW and energy in MWh, whichever units the workbook shows."
    yield f"Tightenings: {', '.join(sorted(model.tightenings_used)) or 'none'}."
    for text, spelling in names.respelled.items():
        # Some readers refuse a long line, even in a comment.
        yield f"{spelling} stands for {ascii(text)[:180]}."
