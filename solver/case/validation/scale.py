"""Models that are too large to solve, refused before they take the computer's memory or hours of its time."""

from collections.abc import Iterator

from solver.case.case import Case
from solver.case.problems import Place, Problem, error, warning
from solver.case.sizing import NO_LIMIT
from solver.case.validation.features import is_on
from solver.case.validation.labels import sentence_label
from solver.case.validation.stages import sound_horizon
from solver.case.validation.traps import yearly_peaks_mw
from solver.messages import Message, Power, joined

# The solving process's peak has been measured at 2.7 to 4.2 kB for each variable.
LEAST_BYTES_A_VARIABLE, MOST_BYTES_A_VARIABLE = 2000, 4500
# Any computer holds this many, so it is not asked.
SURE_TO_FIT = 400_000
MOST_CIRCUITS = 1000

_SHRINK = Message(
    "Use fewer scenarios, or fewer steps: choose representative days under Profiles, or with gridwright reduce."
)
_FEWER_YEARS = Message("Raise year_step, so that several years are run as one.") + " " + _SHRINK
_LARGER_MODULES = Message(
    "Enter the rating of one real circuit as module_mw, or clear it to allow one circuit of any size."
)


def check(case: Case) -> Iterator[Problem]:
    yield from _memory(case)
    yield from _circuits(case)


def prevents_only_solving(problem: Problem) -> bool:
    """Whether the case is sound all the same, so that it can be reduced or exported, and a saved plan shown."""
    return problem.remedy in (_SHRINK, _FEWER_YEARS, _LARGER_MODULES)


def memory_bytes() -> int:
    import psutil  # Late, as few cases come near it.

    return int(psutil.virtual_memory().total)


def variables_a_step(case: Case) -> int:
    """About how many variables of operation each step of each scenario has."""
    ac_lines = sum(map(case.obeys_kirchhoff, case.lines))
    count = len(case.generators) + 3 * len(case.storage) + 2 * len(case.markets) + len(case.lines)
    count += sum(demand.unserved_cost is not None for demand in case.demands)
    count += sum(demand.flexible_share > 0 for demand in case.demands)
    count += sum(map(case.is_committed, case.generators))
    if ac_lines:
        count += len(case.buses)
    if is_on(case.settings, "reserves"):
        count += len(case.generators) + 2 * len(case.storage)
    if case.settings.network == "ac":
        count += len(case.buses) + 4 * ac_lines + len(case.generators) + len(case.storage) + len(case.markets)
    return count


def _memory(case: Case) -> Iterator[Problem]:
    scenarios, steps = max(len(case.scenarios), 1), max(len(case.profiles), 1)
    horizon = sound_horizon(case)
    groups = len(horizon.groups) if horizon else 1
    variables = groups * scenarios * steps * variables_a_step(case)
    if variables <= SURE_TO_FIT or variables * MOST_BYTES_A_VARIABLE <= (memory := memory_bytes()):
        return
    place = Place("Scenarios" if scenarios > 1 else "Profiles")
    size = Message(
        "The model has about {variables:,} variables, from {scenarios:,} x {steps:,} scenarios and steps.",
        variables=variables,
        scenarios=scenarios,
        steps=steps,
    )
    if groups > 1:
        size += " " + Message("They are run in each of {groups} groups of years.", groups=groups)
    can_group_more = horizon is not None and groups > len(horizon.stages)
    if can_group_more:
        place = Place("Settings", None, "year_step")
    least_gb, most_gb = (variables * each / 1e9 for each in (LEAST_BYTES_A_VARIABLE, MOST_BYTES_A_VARIABLE))
    need = Message(
        "It needs {least_gb:,.0f} to {most_gb:,.0f} GB of memory, and this computer has {memory:,.0f} GB.",
        least_gb=least_gb,
        most_gb=most_gb,
        memory=memory / 1e9,
    )
    report = error if variables * LEAST_BYTES_A_VARIABLE > memory else warning
    yield report(place, joined([size, need]), _FEWER_YEARS if can_group_more else _SHRINK)


def _circuits(case: Case) -> Iterator[Problem]:
    """Each module of an AC line is a circuit. A huge max_new_mw alone is harmless, since the flows limit it."""
    largest_demand_mw = max((demand.peak_mw or 0 for demand in case.demands), default=0)
    if sound_horizon(case):
        most_of_a_stage = max((stage.demand for stage in case.stages), default=1)
        largest_demand_mw = float(yearly_peaks_mw(case)[1].max(initial=0)) * most_of_a_stage
    largest_sale_mw = max((each.max_sell_mw for each in case.markets if each.max_sell_mw < NO_LIMIT), default=0)
    for index, line in enumerate(case.lines):
        if not (case.adds_circuits(line) and line.sizing.way == "modules" and line.module_mw):
            continue
        circuits = min(case.most_new(line), largest_demand_mw or largest_sale_mw) / line.module_mw
        if circuits > MOST_CIRCUITS:
            yield error(
                Place(line.sheet, index, "module_mw"),
                Message(
                    "{item} is built in circuits of {module:g}, so a plan could need {circuits:,.0f} of them side by "
                    "side.",
                    item=sentence_label(line),
                    module=Power(line.module_mw),
                    circuits=circuits,
                ),
                _LARGER_MODULES,
            )
