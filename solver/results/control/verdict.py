"""What a check with a controller found, in the sentences that go with the plan's headline."""

from solver.messages import Energy, Message, Money, Share, joined
from solver.results.analysis.summary import NOISE, total_size
from solver.results.control.check import ControllerCheck

RULE_NAMES = {"load_following": Message("load following"), "cycle_charging": Message("cycle charging")}


def controller_name(check: ControllerCheck) -> str:
    """Such as `cycle charging to 80%, in year 2040`."""
    name = RULE_NAMES[check.rule]
    if check.set_soc is not None:
        name = Message("{rule} to {set_soc:g}", rule=name, set_soc=Share(check.set_soc))
    return name if check.year is None else Message("{rule} in year {year}", rule=name, year=check.year)


def verdict(check: ControllerCheck) -> str:
    """What the controller leaves unserved and what it spends, against the optimum."""
    own, optimum, currency = check.own, check.optimum, check.case.settings.currency
    served = Message("Run by {controller}, with no foresight, the plan serves all the demand.")
    if own.unserved_mwh:
        served = Message(
            "Run by {controller}, with no foresight, the plan leaves {unserved} a year unserved ({share:.3g} of "
            "demand), against the optimum's {planned}.",
            unserved=Energy(own.unserved_mwh),
            share=Share(own.unserved_mwh / own.figures.demand_mwh),
            planned=Energy(optimum.unserved_mwh if optimum.unserved_mwh > NOISE * own.figures.demand_mwh else 0.0),
        )
    spent = Message(
        "Its running cost is then {cost} a year, against {planned}.",
        cost=Money(round(own.cost, 2), currency),
        planned=Money(round(optimum.cost, 2), currency),
    )
    return joined([served.filled(controller=controller_name(check)), spent])


def cautions(check: ControllerCheck) -> list[str]:
    """Why the check has not passed, and what to do."""
    if not check.leaves_more_unserved:
        return [*check.cautions, *_less_dear(check)]
    sentences = [Message("The optimum knows the future, and relies on that to serve its demand.")]
    if check.basis == "full_year":
        sentences = [
            Message(
                "The optimum knows the future, and its representative periods may miss the worst days. Check it on the "
                "full year too."
            )
        ]
    if any(total_size(check.plan, store) for store in check.case.storage) and check.set_soc != 1:
        sentences.append(
            Message("Try cycle charging, which keeps storage fuller.")
            if check.set_soc is None
            else Message("Try a higher set state of charge.")
        )
    sentences.insert(1, Message("More firm capacity would narrow that gap, at a higher cost."))
    sentences.append(
        Message("To close the gap, pin a larger generator, by its build_mw or in Stages, and solve again.")
    )
    return [*check.cautions, joined(sentences)]


def _less_dear(check: ControllerCheck) -> list[str]:
    if not check.overruns or check.rule != "cycle_charging":
        return []
    return [Message("Try a lower set state of charge, or load following, which leave more room for renewables.")]


def qualified(headline: str, check: ControllerCheck | None) -> str:
    """The plan's headline, which must not hide a check that it fails."""
    if check is None or check.has_passed:
        return headline
    if check.leaves_more_unserved:
        return Message("{headline}, but a controller leaves more unserved", headline=headline)
    if check.breaks_a_limit:
        return Message("{headline}, but a controller breaks a limit", headline=headline)
    return Message("{headline}, but a controller needs much more fuel or money", headline=headline)
