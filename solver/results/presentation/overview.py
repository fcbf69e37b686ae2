"""What a reader asks of a plan first: what to do, what it costs, when it pays back, and where its energy is from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from solver.case import Case, Horizon
from solver.messages import (
    Energy,
    Message,
    Money,
    Notation,
    Quantity,
    Share,
    Unit,
    as_message,
    capitalised,
    joined,
    plural,
)
from solver.results.analysis import finance, finance_notes, summary
from solver.results.analysis.finance import Finance
from solver.results.analysis.generators import fuel_by_group
from solver.results.analysis.sources import EnergySource, energy_sources
from solver.results.plan import Plan, RunningAccount
from solver.results.presentation.decision import Decision, base_name, decision, year_in_words
from solver.results.presentation.figures import Figure, has_penalties, total_figure
from solver.results.presentation.units import a_year
from solver.results.presentation.wording import POWER_NAMES

_SOURCE_NAMES = {**POWER_NAMES, "inflow": Message("Inflow to reservoirs")}
# With more fuels than this, as in a national portfolio, none is a headline.
_MOST_FUELS = 2


@dataclass(frozen=True, kw_only=True)
class LeadFigure(Figure):
    """`key` is `cost`, `lcoe`, `payback`, `npv`, `fuel` or `unserved`. `note` says what it is of, and against what.

    `words`, such as `Never`, stand in for a value that is no number. The `cautions` bear on one that `is_qualified`.
    """

    key: str
    note: str = ""
    words: str = ""
    is_qualified: bool = False

    def amount(self, notation: Notation) -> str:
        """Its value and unit as one message, for a reader of that notation."""
        shown = self.in_notation(notation)
        return self.words or Message("{value} {unit}", value=shown.value, unit=shown.unit)


@dataclass(frozen=True, kw_only=True)
class Overview:
    """`base` names the base case, as in `diesel alone`. The `cautions` must be shown beside the figures."""

    decision: Decision
    base: str
    figures: Sequence[LeadFigure]
    cautions: Sequence[str]
    sources: Sequence[EnergySource]


def overview(case: Case, plan: Plan, found: Finance | None = None) -> Overview:
    """`found` is the plan's finance, which saves working it out again."""
    found, base = found or finance.finance_of(case, plan), base_name(case, plan)
    compared = found if found and not finance.is_its_own_base(case, plan) else None
    cautions = finance_notes.cautions(case, plan, compared) if compared else []
    is_unlike = bool(compared and finance_notes.unlike_service(case, plan, compared.base))
    figures = [
        _cost(case, plan, found, None if is_unlike else compared, base),
        *_cost_of_energy(case, plan),
        *(_returns(case, compared, base, is_qualified=bool(cautions), is_unlike=is_unlike) if compared else ()),
        *_fuels(case, plan),
        *_unserved(case, plan),
    ]
    return Overview(
        decision=decision(case, plan), base=base, figures=figures, cautions=cautions, sources=energy_sources(case, plan)
    )


def _cost(case: Case, plan: Plan, found: Finance | None, compared: Finance | None, base: str) -> LeadFigure:
    settings, horizon, total = case.settings, Horizon(case), total_figure(case, plan)
    rate = Share(settings.discount_rate)
    if horizon.is_lifetime:
        count = len(horizon.years)
        notes = [plural("{count} year at {rate:g}.", "{count} years at {rate:g}.", count=count, rate=rate)]
    elif settings.costing == "annualised":
        notes = [Message("With investment annualised at {rate:g}.", rate=rate)]
    else:
        notes = [Message("Undiscounted.")]
    # The two compare only if both are costs, or both profits.
    if compared and compared.base and compared.base.costs and compared.base.costs.money * plan.costs.money > 0:
        cost = Message("{value} {unit}", value=abs(compared.base.costs.money), unit=total.unit)
        notes.append(Message("{base}: {cost}.", base=capitalised(base), cost=cost))
    if found and settings.costing == "annualised" and found.npc > 0:
        npc = Money(found.npc, settings.currency)
        notes.append(
            plural(
                "Net present cost of {count} year: {npc}.",
                "Net present cost of {count} years: {npc}.",
                count=len(found.own.net) - 1,
                npc=npc,
            )
        )
    if has_penalties(plan):
        notes.append(Message("Without penalties."))
    return LeadFigure(total.label, total.value, total.unit, key="cost", note=joined(notes))


def _cost_of_energy(case: Case, plan: Plan) -> Iterator[LeadFigure]:
    yearly = summary.yearly_figures(case, plan)
    if yearly.cost_per_mwh is None:
        return
    sells = plan.costs.accounts[RunningAccount.SALES] != 0
    notes = [
        Message("Cost before sales, over the energy served and sold.") if sells else Message("Of the energy served.")
    ]
    if any(asset.sizing.existing for asset in case.assets):
        notes.append(Message("What exists counts as paid for."))
    label = Message("Cost of energy, undiscounted") if case.settings.costing == "horizon" else Message("LCOE")
    yield LeadFigure(label, yearly.cost_per_mwh, f"{case.settings.currency}/MWh", key="lcoe", note=joined(notes))


def _returns(case: Case, found: Finance, base: str, *, is_qualified: bool, is_unlike: bool) -> Iterator[LeadFigure]:
    label, flow = Message("Payback against {base}", base=base), found.against_base
    if flow is None:
        words: str = Message("Not known yet") if found.base is None else Message("No base case")
        yield LeadFigure(label, np.nan, "", key="payback", words=words, is_qualified=True)
        return
    # A base case that is cheaper by leaving demand unserved says nothing of whether the plan pays.
    if is_unlike and flow.npv < 0:
        note = Message("The two do not serve the same demand.")
        yield LeadFigure(
            label, np.nan, "", key="payback", note=note, words=Message("Not comparable"), is_qualified=True
        )
        return
    years, words = flow.payback_years, ""
    note = Message("Undiscounted.")
    if years is None:
        words = plural("Not within {count} year", "Not within {count} years", count=len(flow.net) - 1)
    elif years == 0:
        words, note = Message("At once"), Message("The plan is never out of pocket against it.")
    elif case.settings.costing == "lifetime":
        note = Message("Undiscounted, from {year}.", year=year_in_words(flow.first_year))
    if years and (first := flow.first_payback_years) is not None and first < years:
        undone = Message("It first pays back in {years:.1f} years, but a later outlay undoes that.", years=first)
        note = joined([note, undone])
    value = np.nan if years is None else round(years, 1)
    yield LeadFigure(label, value, Message("years"), key="payback", note=note, words=words, is_qualified=is_qualified)

    rate = Share(flow.discount_rate)
    notes = [plural("{count} year at {rate:g}.", "{count} years at {rate:g}.", count=len(flow.net) - 1, rate=rate)]
    # A rate at which the NPV is zero is a return only on money that is laid out, and that comes back.
    if len(flow.irrs) == 1 and years:
        notes.append(Message("IRR {rate:.1f}.", rate=Share(flow.irrs[0])))
    label, currency = Message("NPV against {base}", base=base), case.settings.currency
    yield LeadFigure(label, flow.npv, currency, key="npv", note=joined(notes), is_qualified=is_qualified)


def _fuels(case: Case, plan: Plan) -> Iterator[LeadFigure]:
    """No one year stands for a lifetime, in which the last may burn nothing. So it is the mean, with its range."""
    horizon, by_group = Horizon(case), fuel_by_group(case, plan)
    for fuel, amounts in by_group.items() if len(by_group) <= _MOST_FUELS else ():
        unit, label = fuel.unit or Message("units"), Message("Fuel: {fuel}", fuel=fuel.name)
        yearly = np.repeat(amounts, [len(group.years) for group in horizon.groups])
        yearly[yearly <= summary.NOISE * yearly.max()] = 0.0
        note = ""
        if np.ptp(yearly) > summary.NOISE * yearly.max():
            dated = [
                Message("{amount} in {year}", amount=yearly[at], year=year_in_words(horizon.years[at]))
                for at in sorted({0, int(yearly.argmax()), len(yearly) - 1})
            ]
            note = Message("The mean of {count} years: {amounts}.", count=len(yearly), amounts=joined(dated, "; "))
        yield LeadFigure(label, float(yearly.mean()), a_year(unit), key="fuel", note=note)


def _unserved(case: Case, plan: Plan) -> Iterator[LeadFigure]:
    groups, years = Horizon(case).groups, summary.figures_by_group(case, plan)
    group, worst = max(zip(groups, years, strict=True), key=lambda pair: pair[1].unserved_mwh)
    if worst.unserved_mwh <= summary.NOISE * worst.demand_mwh:
        return
    share = Share(worst.unserved_mwh / worst.demand_mwh)
    note: str = Message("{share:.2g} of the demand.", share=share)
    if share.value >= 0.1:
        note = Message("{share:.0f} of the demand.", share=share)
    if len(groups) > 1:
        note = joined([note, Message("That is in {year}, the worst.", year=year_in_words(group.years[-1]))])
    yield LeadFigure(Message("Unserved energy"), worst.unserved_mwh, a_year("MWh"), key="unserved", note=note)


def source_name(source: EnergySource) -> str:
    return capitalised(source.fuel) if source.fuel else _SOURCE_NAMES[source.key]


def source_title() -> str:
    return Message("Energy by source ({unit} a year)", unit=Unit("MWh"))


def source_table(case: Case, sources: Sequence[EnergySource]) -> tuple[list[str], list[list[str]]]:
    """The headings and rows that go under `source_title`. All but the first column are amounts."""
    years = Horizon(case).years
    shown = [0, len(years) - 1] if any(np.ptp(source.yearly_mwh) for source in sources) else []
    headings: list[str] = [
        Message("Source"),
        *(capitalised(year_in_words(years[at])) for at in shown),
        Message("Mean") if shown else Message("Energy"),
        Message("Share"),
    ]

    def cell(quantity: Quantity) -> str:
        return as_message(quantity.without_unit())

    rows = [
        [
            source_name(source),
            *(cell(Energy(source.yearly_mwh[at])) for at in shown),
            cell(Energy(source.mean_mwh)),
            Message("{bound}{share:.1f}", bound="< " * (source.share < 0.001), share=Share(max(source.share, 0.001))),
        ]
        for source in sources
    ]
    return headings, rows
