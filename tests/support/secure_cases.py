"""Seeded random cases under N-1 security."""

import random

from solver.results.audit import audit
from tests.support.random_cases import advanced_case, amount, maybe, random_case
from tests.support.tiny import line, load, plant, tiny


def secured(case, seed):
    """Any random case with security, emergency ratings, outages and uprated lines, each by chance."""
    rng = random.Random(f"secure {seed}")
    has_ac_lines = any(map(case.obeys_kirchhoff, case.lines))
    security = rng.choice(["preventive", "corrective"]) if has_ac_lines else "corrective"

    def of_line(row):
        if not case.obeys_kirchhoff(row):
            return row.replace(**maybe(rng, 0.4, outage=True))
        fields = maybe(rng, 0.2, outage=False) | maybe(rng, 0.3, emergency_rating=amount(rng, 1, 1.6))
        return row.replace(**fields, **maybe(rng, 0.5 * bool(row.existing_mw and row.sizing.most_new), uprate=True))

    def may_fail(rows):
        return [row.replace(**maybe(rng, 0.4, outage=True)) for row in rows]

    tables = {table: may_fail(case.rows(table)) for table in ("generators", "storage", "markets")}
    case = case.replace(lines=map(of_line, case.lines), **tables)
    return case.with_settings(security=security, **maybe(rng, 0.5, emergency_rating=1.2))


def secure_case(seed):
    return secured((advanced_case if seed % 2 else random_case)(seed), seed)


def security_features(case, plan):
    """What a plan exercises."""
    found = {f"{case.settings.security} security"}
    lines = [row for row in case.lines if case.obeys_kirchhoff(row) and plan.new_size[row.name] > 0]
    found |= {"an uprated line" if row.uprate else "a new circuit" for row in lines}
    if case.settings.security == "corrective":
        failing = (
            table for table in ("generators", "storage", "markets", "lines") for row in case.rows(table) if row.outage
        )
        found |= {f"an outage in {table}" for table in failing}
        if audit(case.with_settings(security="preventive"), plan):
            found.add("a need to redispatch")
    return found


def small_grid(seed):
    """Four buses and one step. Few enough circuits may be built to try every combination."""
    rng = random.Random(f"grid {seed}")
    corridors = rng.sample(["AB", "AC", "AD", "BC", "BD", "CD"], 5)
    lines = []
    for number, ends in enumerate(corridors):
        fields = {"x_pu": rng.choice([0.1, 0.2, 0.35])} | maybe(rng, 0.7, existing_mw=rng.choice([4, 6, 9]))
        if number < 3:
            module_mw = rng.choice([4, 6, 9])
            fields |= {"module_mw": module_mw, "max_new_mw": 2 * module_mw, "fixed_capex": rng.randint(10, 60)}
            fields |= maybe(rng, 0.3 * ("existing_mw" in fields), uprate=True)
        fields |= maybe(rng, 0.15, outage=False) | maybe(rng, 0.3, emergency_rating=1.5)
        lines.append(line(ends, **fields))
    rows = (
        plant("cheap", "A", existing_mw=16, variable_cost=5),
        plant("dear", "B", existing_mw=rng.choice([5, 12]), variable_cost=20, **maybe(rng, 0.5, outage=True)),
        load(rng.randint(3, 7), "C", **maybe(rng, 0.6, unserved_cost=60)),
        load(rng.randint(2, 7), "D", unserved_cost=40),
    )
    return tiny(*rows, *lines, buses="ABCD", **maybe(rng, 0.5, emergency_rating=1.2))
