import pytest
from pytest import approx

from io_excel import SaveError
from io_excel.exchange import import_case, write_pypsa
from io_excel.exchange.pypsa import fields as pypsa_fields
from solver import Generator
from tests.support.solving import SHARED, needs_shared, solve_here
from tests.support.tiny import line, load, plant, store, tiny, two_buses

# The town takes 2 MW, then 4, for 10 hours each. Wind blows only in the first step, and the link loses half.
FOLDER = {
    "snapshots": ",snapshot,objective,stores,generators\n0,2024-01-01 00:00,10,1,10\n1,2024-01-01 01:00,10,1,10\n",
    "buses": "name,v_nom\nhill,20\ntown,20\n",
    "loads": "name,bus\nhomes,town\n",
    "loads-p_set": ",homes\n0,2\n1,4\n",
    "generators": "name,bus,p_nom,p_nom_extendable,capital_cost,marginal_cost\n"
    "wind,hill,0,True,100,0\ngas,town,9,False,0,50\n",
    "generators-p_max_pu": ",wind\n0,1\n1,0\n",
    "links": "name,bus0,bus1,p_nom,efficiency\ncable,hill,town,9,0.5\n",
    "shunt_impedances": "name,bus,b\ncoil,town,0.1\n",
}


def test_a_folder_worked_by_hand(tmp_path):
    for name, text in FOLDER.items():
        (tmp_path / f"{name}.csv").write_text(text)
    found = import_case(tmp_path)
    assert solve_here(found.case).objective == approx(4 * 100 + 4 * 10 * 50)
    assert any("shunt" in note for note in found.notes)


def test_an_export_comes_back_at_the_same_cost(tmp_path):
    """8 MW of sun, half of it stored: 8 x 5 + 4 x 30."""
    rows = (
        load(4, "B"),
        plant("sun", technology="solar", max_new_mw=20, capex_per_mw=5, profile="sun"),
        store(bus="B", max_new_mwh=10, discharge_rate=1, capex_per_mwh=30),
        line("AB", x_pu=0.1, existing_mw=9),
    )
    write_pypsa(tiny(*rows, buses="AB", series={"sun": [1, 0]}), tmp_path / "net")
    assert solve_here(import_case(tmp_path / "net").case).objective == approx(160)


def test_an_export_lists_what_it_leaves_out_and_overwrites_nothing_of_the_users(tmp_path):
    assert any("AB" in note for note in write_pypsa(two_buses(), tmp_path / "net"))
    (tmp_path / "mine.csv").write_text("mine")
    with pytest.raises(SaveError):
        write_pypsa(two_buses(), tmp_path)


@needs_shared
def test_the_meshed_example_has_its_known_cost():
    """PyPSA keeps a line's reactance even at a size of 0. We may leave it unbuilt, and save a millionth."""
    case = import_case(SHARED / "data" / "pypsa" / "ac-dc-meshed").case
    assert solve_here(case, mip_gap=0).objective == approx(18_441_021.48, rel=2e-6)


def test_the_export_reports_a_field_that_it_does_not_know(tmp_path, monkeypatch):
    case = tiny(load(5), plant("gas", existing_mw=5, must_run=0.5), budget=9)
    assert write_pypsa(case, tmp_path / "known") == ("Left out: the settings budget.",)
    monkeypatch.setitem(pypsa_fields._KNOWN, Generator, "name bus existing_mw")
    assert "Left out: the must_run of gas." in write_pypsa(case, tmp_path / "unknown")


def test_a_co2_cap_is_read_though_pypsa_leaves_out_its_default_attribute(tmp_path):
    """Emissions count 20 hours a step and costs 10, so the cap of 100 t is 50 t of the modelled time."""
    files = {
        "snapshots": FOLDER["snapshots"].replace(",1,10", ",1,20"),
        "global_constraints": "name,sense,constant\ncap,<=,100\n",
    }
    for name, text in (FOLDER | files).items():
        (tmp_path / f"{name}.csv").write_text(text)
    assert import_case(tmp_path).case.settings.co2_cap_t == 50
