"""The papers' studies, spelt out for any case that they apply to."""

from collections.abc import Callable

from solver.case import Case, Study, Timeline
from solver.studies.changes import Variant, split
from solver.studies.views import without_storage
from solver.studies.why import candidates


def _variants(name: str, changes: dict[str, list[str]]) -> Study:
    return Study(
        name=name,
        kind="variants",
        vary=" | ".join(str(Variant(each, " & ".join(parts))) for each, parts in changes.items()),
    )


def _technologies(case: Case) -> dict[str, str]:
    """Each kind of candidate, with the change that forbids it."""
    found = {}
    for asset in candidates(case):
        if asset.sheet == "Generators":
            found[vars(asset)["technology"].capitalize()] = f"Generators[{vars(asset)['technology']}].build = 0"
        else:
            found[asset.sheet] = f"{asset.sheet}.build = 0"
    return found


def presets(case: Case, named: Callable[[str], str] = str) -> list[Study]:
    """`named` gives the studies and their variants other names, as in another language."""
    found = []
    for study in _in_english(case):
        if study.kind == "variants" and not study.name.startswith("Storage"):
            variants = map(Variant.parse, split(study.vary or "", "|"))
            study = study.replace(vary=" | ".join(str(Variant(named(each.name), each.changes)) for each in variants))
        found.append(study.replace(name=named(study.name)))
    return found


def _in_english(case: Case) -> list[Study]:
    forbid, timeline, found = _technologies(case), Timeline(case.replace(periods=(), scenarios=())), []
    plants, stores = (
        [change for change in forbid.values() if change.startswith(sheet)] for sheet in ("Generators", "Storage")
    )
    if "Lines" in forbid and plants:
        stages = {
            "Nothing built": list(forbid.values()),
            "Lines only": [*plants, *stores],
            "Lines and generation": stores,
        }
        found.append(_variants("What may be built", stages | {"Everything": []}))
    if len(forbid) > 1:
        alone = {f"{name} only": [change for other, change in forbid.items() if other != name] for name in forbid}
        found.append(
            _variants("One technology at a time", {"Nothing built": list(forbid.values()), **alone, "Everything": []})
        )
    kinds = sorted({store.technology for store in case.storage if store.technology and store in candidates(case)})
    if len(kinds) > 1:
        others = {kind: [f"Storage[{other}].build = 0" for other in kinds if other != kind] for kind in kinds}
        found.append(_variants("Storage technologies", others))
    if len(case.scenarios) > 1:
        found.append(
            Study(name="Each scenario alone", vary="scenario = " + "; ".join(each.name for each in case.scenarios))
        )
    if 1 < len(case.periods) <= 12:
        found.append(Study(name="Each season alone", vary="period = " + "; ".join(each.name for each in case.periods)))
    if len(case.full_year) or 8700 < timeline.hours.sum() < 8800:
        found.append(Study(name="Time resolutions", vary="resolution = 12x1; 4x7; 6x7; 12x7; 12 days"))
    if any(demand.growth for demand in case.demands):
        found.append(Study(name="Horizons", vary="horizon_years = 1; 3; 5; 7; 10"))
    priced = (
        ("Generators", "capex_per_mw"),
        ("Generators", "variable_cost"),
        ("Storage", "capex_per_mwh"),
        ("Lines", "capex_per_mw_km"),
        ("Demands", "peak_mw"),
    )
    if axes := [
        f"{sheet}.{column} *= 0.8; 1.2"
        for sheet, column in priced
        if any(getattr(row, column) for row in case.rows(sheet.lower()))
    ]:
        found.append(Study(name="What matters most", kind="tornado", vary=" | ".join(axes)))
    if without_storage(case) != case:
        found.append(Study(name="The value of storage", kind="storage_value"))
    if len(case.scenarios) > 1:
        found.append(Study(name="Deterministic against stochastic", kind="uncertainty"))
        found.append(Study(name="Expected cost against CVaR", kind="risk_frontier"))
    if any(unit.co2_t_per_mwh for unit in case.generators):
        found.append(Study(name="Cost against CO2", kind="co2_frontier"))
    return found
