import re
import shlex
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtGui import QImage, QTextDocument, QTextTable

import io_excel
import solver
from build_spec import reference, screenshots
from io_excel import write_case
from io_excel.exchange import write_pypsa
from io_excel.persistence import journal
from solver import Bus, Study
from solver.case.schema import columns
from tests.io_excel.test_matpower import THREE_BUSES
from tests.support.solving import solve_here
from tests.support.tiny import line, load, plant, store, tiny
from ui import cli
from ui.common import language
from ui.shell import manual

ROOT = Path(__file__).resolve().parents[2]
PAGES = {path.name: (path, path.read_text(encoding="utf-8")) for path in (ROOT / "README.md", *ROOT.glob("docs/*.md"))}
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)
CELL_BORDER = re.compile(r"(?<!\\)\|")


def code_of(name, kind=None):
    return "\n".join(code for its_kind, code in BLOCK.findall(PAGES[name][1]) if kind in (None, its_kind))


def commands_of(name):
    """All but those that open the window, need a cluster, or are the self-test."""
    found = [shlex.split(each, comments=True)[1:] for each in re.findall(r"^gridwright .*", code_of(name), re.M)]
    return [
        each for each in found if each and each[0] != "self-test" and "." not in each[0] and "--cluster" not in each
    ]


def town(days):
    """Of two steps a day, and fit for `ac` too."""
    return tiny(
        Bus(name="A", v_set_pu=1),
        Bus(name="B"),
        load(1, "B", unserved_cost=1000),
        plant("Diesel", existing_mw=5, variable_cost=100, q_min_mvar=-5, q_max_mvar=5),
        plant("PV", technology="solar", existing_mw=3, profile="sun"),
        store("Battery", "B", max_new_mwh=20, capex_per_mwh=30),
        line("AB", r_pu=0.1, x_pu=0.1, existing_mw=5),
        series={"sun": [share for day in range(days) for share in (0, 1 - day / days)]},
        step_hours=12,
    )


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """Holds the files that the commands name."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(journal, "journals_folder", lambda: tmp_path / "journals")
    write_case(town(1), "case.xlsx")
    write_case(town(14), "year.xlsx")
    write_pypsa(town(1), Path("network_folder"))
    Path("case14.m").write_text(THREE_BUSES)
    Path("load.csv").write_text("time,Load (MW)\n" + "".join(f"2023-01-01 {hour:02}:00,1\n" for hour in (0, 12)))
    yield
    language.use("en")


def test_the_reference_page_is_that_of_the_schema():
    assert reference.PAGE.read_text(encoding="utf-8") == reference.page(), "run python -m build_spec.reference"


def test_a_help_text_with_a_bar_stays_whole_in_its_cell(qapp):
    help_text = columns(Study)["vary"].about.help
    assert "|" in help_text
    shown = QTextDocument()
    shown.setMarkdown(reference.page())
    meanings = [
        table.cellAt(row, table.columns() - 1).firstCursorPosition().block().text()
        for table in shown.rootFrame().childFrames()
        if isinstance(table, QTextTable)
        for row in range(table.rows())
    ]
    assert help_text in meanings


@pytest.mark.parametrize("name", sorted(PAGES))
def test_each_row_of_a_table_has_the_cells_of_its_header(name):
    for table in re.findall(r"(?:^\|.*\n)+", BLOCK.sub("", PAGES[name][1]), re.M):
        header, *rows = table.splitlines()
        assert [row for row in rows if len(CELL_BORDER.findall(row)) != len(CELL_BORDER.findall(header))] == []


@pytest.mark.parametrize("name", sorted(name for name in PAGES if code_of(name, "python")))
def test_the_python_examples_print_what_they_say(name, folder, capsys):
    exec(code := code_of(name, "python"), {})
    promised = re.findall(r"print\(.*\)  # (.*)", code)
    assert promised and capsys.readouterr().out.splitlines() == promised


def documented_errors(function_name):
    """The exceptions that python.md's table gives for a function, taken from the packages as a user would."""
    rows = re.findall(r"^\| `([\w.]+Error)` \|(.*?)\|", PAGES["python.md"][1], re.M)
    names = [name for name, raisers in rows if f"`{function_name}`" in raisers]
    return tuple(eval(name, {"solver": solver, "io_excel": io_excel}) for name in names)


def test_each_failure_raises_an_exported_error_that_the_manual_gives_for_it(tmp_path):
    case = town(1)
    result = solve_here(case)
    must_dump = case.with_row("generators", "Diesel", must_run=1)
    (tmp_path / "file").touch()
    failures = [
        (solver.why, result, "Nothing"),
        (solver.why, replace(result, status="feasible"), "Battery"),
        (solver.replay, must_dump, result.plan, solve_here),
        (solver.check_on_full_year, result),
        (solver.reduce, case, 0),
        (solver.sweep, case, "nothing = 1"),
        (solver.make_profile, case, solver.SolarRecipe(name="sun")),
        (write_case, case, tmp_path / "file" / "case.xlsx"),
    ]
    for function, *arguments in failures:
        with pytest.raises(documented_errors(function.__name__)):
            function(*arguments)


@pytest.mark.parametrize("name", sorted(filter(commands_of, PAGES)))
def test_the_commands_run_in_their_order(name, folder, qapp):
    for command in commands_of(name):
        with pytest.raises(SystemExit) as ended:
            cli.run(command)
        assert ended.value.code == 0, command


def anchors_of(path):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", path.read_text(encoding="utf-8")), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_every_link_leads_to_a_file_and_its_heading():
    links = [
        (page.name, page.parent / target if target else page, anchor)
        for page, text in PAGES.values()
        for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text)
    ]
    broken = [
        (name, path.name, anchor)
        for name, path, anchor in links
        if not path.exists() or (anchor and anchor not in anchors_of(path))
    ]
    assert links and broken == []


def test_every_file_and_folder_that_a_page_names_exists():
    """A page may leave out the first folders of a path, as in `run/rounds.py`."""
    tops = ("solver", "io_excel", "ui", "resources", "build_spec", "tests", "docs")
    paths = [ROOT / "main.py", *(path for top in tops for path in (ROOT / top).rglob("*"))]
    existing = [f"/{path.relative_to(ROOT).as_posix()}" for path in paths]
    path_in_a_page = re.compile(rf"(?<![\w./-])(?:[\w/]+\.py\b|(?:{'|'.join(tops)})(?:/[\w.-]*\w)+)")
    named = {(name, path) for name, (_, text) in PAGES.items() for path in path_in_a_page.findall(text)}
    missing = [(name, path) for name, path in named if not any(each.endswith(f"/{path}") for each in existing)]
    assert ("algorithms.md", "engine/benders/in_out.py") in named and ("architecture.md", "solver/tuning") in named
    assert missing == []


def test_every_page_has_a_title_and_is_listed_and_every_picture_is_used_and_fits():
    assert {f"{name}.md" for name in (*manual.PAGES, "architecture", "extending", "README")} == PAGES.keys()
    for name, (_, text) in PAGES.items():
        assert text.startswith("# ") and (name == "README.md" or f"(docs/{name})" in PAGES["README.md"][1])
    shown = {page.parent / link for page, text in PAGES.values() for link in re.findall(r"!\[.*\]\((.*)\)", text)}
    assert shown == set(ROOT.glob("docs/*.png"))
    assert all(0 < QImage(str(path)).width() <= screenshots.MOST_WIDTH_PX for path in shown)
