"""What an asset is and how it is sized, as the inspector asks it."""

from hypothesis import given
from hypothesis import strategies as st

from solver.case import Capacitor, Generator, Line, Storage
from solver.case.editing.roles import ROLE, WAY, missing_field


@st.composite
def assets(draw):
    kind = draw(st.sampled_from((Generator, Storage, Line, Capacitor)))
    sizes = {"existing": 2, "options": (1, 3), "module": 1, "max_new": 4, "build": 2, "capex_per": 9}
    stated = {kind.size_column(stem): value for stem, value in sizes.items()} | {"lifetime_years": 10}
    return kind(name="a", **{name: value for name, value in stated.items() if draw(st.booleans())})


@given(assets())
def test_an_answer_leaves_the_row_what_it_says(row):
    existing, candidate = (row.replace(**ROLE.changes(row, role, {})) for role in ("existing", "candidate"))
    assert (existing.sizing.most_new, existing.sizing.existing) == (0, row.sizing.existing)
    assert (candidate.sizing.most_new, candidate.sizing.existing) == (row.sizing.most_new, 0)
    assert ROLE.changes(row, "both", {}) == {}
    for way in WAY.answers:
        sized = candidate.replace(**WAY.changes(candidate, way, {}))
        assert missing_field(sized, "candidate", way) or sized.sizing.way == way


@given(assets(), st.sampled_from(("existing", "candidate")))
def test_what_an_answer_put_aside_comes_back(row, role):
    aside = {name: getattr(row, name) for name in ROLE.cleared_by(row, role)}
    changed = row.replace(**ROLE.changes(row, role, {}))
    assert changed.replace(**ROLE.changes(changed, "both", aside)) == row


def test_what_says_how_the_existing_part_runs_is_kept():
    bank = Capacitor(existing_mvar=3, module_mvar=1, max_new_mvar=2, switched=True)
    store = Storage(existing_mwh=1, max_new_mwh=2, lifetime_years=10, lifetime_cycles=3000, build_mw=1)
    assert ROLE.cleared_by(bank, "existing") == ["max_new_mvar"]
    assert ROLE.cleared_by(store, "existing") == ["max_new_mwh", "build_mw"]


def test_a_pin_leaves_a_lines_circuits():
    assert WAY.changes(Line(module_mw=100, max_new_mw=300), "pinned", {}) == {}
