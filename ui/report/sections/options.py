"""What a comparison adds to the first page: the base case's own figures, and the cost with an option that lost."""

from collections.abc import Sequence

from solver.messages import Message, capitalised, joined
from solver.results.plan import Plan
from solver.results.presentation.decision import listed
from solver.results.presentation.figures import Figure, total_figure
from solver.studies.findings import ranking
from solver.studies.jobs import built_names
from solver.studies.points import StudyRun
from ui.common.language import notation

_MOST_FUELS, _MOST_OPTIONS = 2, 3


def compared_rows(runs: Sequence[StudyRun]) -> list[ranking.RankedRow]:
    """Those that have a plan, the cheapest first."""
    rows = [row for run in runs if run.study.kind == "compare" for row in ranking.rows(run)]
    plans = [(row.point.plan.objective, row) for row in rows if row.point.plan]
    return [row for _, row in sorted(plans, key=lambda pair: pair[0])]


def of_the_base(rows: Sequence[ranking.RankedRow], base: str) -> str:
    """Its cost of energy and its fuel. A plan keeps only its base case's money, so these need a comparison."""
    row = next((row for row in rows if row.is_base), None)
    if row is None or (figures := row.point.figures) is None:
        return ""
    case, said = figures.case, []
    # The first page's cost of energy is undiscounted under horizon costing, and this one would not compare with it.
    if figures.lcoe_per_mwh is not None and case.settings.costing != "horizon":
        cost = _amount(Figure("", figures.lcoe_per_mwh, f"{case.settings.currency}/MWh"))
        said.append(Message("{base} would cost {cost}.", base=capitalised(base), cost=cost))
    burnt = [
        Message("{amount} {unit} of {fuel}", amount=amount, unit=fuel.unit or Message("units"), fuel=fuel.name)
        for fuel in case.fuels
        if (amount := figures.of_a_mean_year(figures.fuel_use(fuel.name))) > 0
    ]
    if said and 0 < len(burnt) <= _MOST_FUELS:
        said.append(Message("It would burn {fuels} in a mean year.", fuels=listed(burnt)))
    return joined([*said, _shortfall(row)]) if said else ""


def of_those_not_built(rows: Sequence[ranking.RankedRow], plan: Plan) -> list[str]:
    """For each asset that the plan leaves out, the best compared plan that builds it. The base case is told apart."""
    told = built_names(plan)
    said: list[str] = []
    for row in rows:
        result, other = row.point.result, row.point.plan
        if result is None or other is None or row.is_base or not (names := built_names(other) - told):
            continue
        told = told | names
        theirs, ours = total_figure(result.case, other), total_figure(result.case, plan)
        sentence = Message(
            "Of the plans compared, the best with {names} is '{label}'. {total}: {theirs}, against this plan's {ours}.",
            names=listed([f"'{name}'" for name in sorted(names)]),
            label=row.label,
            total=theirs.label,
            theirs=_amount(theirs),
            ours=_amount(ours if ours.label == theirs.label else Figure(ours.label, -ours.value, ours.unit)),
        )
        is_cheaper = other.costs.money < plan.costs.money and other.costs.penalties > plan.costs.penalties
        why = Message("It loses once the demand that it leaves unserved is counted.") if is_cheaper else ""
        said.append(joined([sentence, _shortfall(row), why]))
    return said[:_MOST_OPTIONS]


def _shortfall(row: ranking.RankedRow) -> str:
    return row.remarks[row.is_base] if row.unserved_share else ""


def _amount(figure: Figure) -> str:
    shown = figure.in_notation(notation())
    return Message("{value} {unit}", value=shown.value, unit=shown.unit)
