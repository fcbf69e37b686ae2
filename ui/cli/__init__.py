"""The command line. Qt is imported only to open the window."""

import gc
import io
import sys
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from ui.cli import streams
from ui.cli.exit_status import BAD_INPUT

app = typer.Typer(
    help="Least-cost planning of generators, storage and lines. "
    "With no command, `gridwright [CASE.xlsx]` opens the window.",
    epilog="Exit status: 0 a plan was found or the file is fine, 1 no plan, 2 bad input or a failed save, "
    "130 ended by Ctrl+C.",
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)

CasePath = Annotated[Path, typer.Argument(metavar="CASE.xlsx", help="The case workbook.", readable=False)]
AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON object, and nothing else, on standard output.")]
Assignments = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="SETTING=VALUE", help="Change a setting for this run. May be repeated."),
]


def _print_version(asked: bool) -> None:
    if asked:
        from solver import __version__

        print(f"Gridwright {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    pass


def _for_control(help_text: str, metavar: str | None, *names: str) -> Any:
    return typer.Option(*names, metavar=metavar, help=help_text, rich_help_panel="Without foresight")


@app.command()
def solve(
    case: CasePath,
    out: Annotated[
        Path | None, typer.Option(metavar="RESULTS.xlsx", help="Save the case with its results here.", readable=False)
    ] = None,
    as_json: AsJson = False,
    assignments: Assignments = None,
    full_year: Annotated[
        bool, typer.Option("--full-year", help="Then run a reduced case's plan over its year.")
    ] = False,
    ac_check: Annotated[bool, typer.Option("--ac-check", help="Run a dc plan through a full power flow.")] = False,
    outage_check: Annotated[bool, typer.Option("--outage-check", help="Then try each single outage (N-1).")] = False,
    outage_rule: Annotated[
        Literal["preventive", "corrective"] | None,
        typer.Option(metavar="RULE", help="Check them as preventive or corrective. Blank follows the case."),
    ] = None,
    log: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the solve's log here, as it runs.", readable=False)
    ] = None,
    write_model: Annotated[
        Path | None,
        typer.Option(metavar="FILE.mps", help="First write the whole model here, for another solver.", readable=False),
    ] = None,
    controller: Annotated[
        Literal["load_following", "cycle_charging"] | None,
        _for_control("Then run the plan through its year by load_following or cycle_charging.", "RULE"),
    ] = None,
    set_soc: Annotated[
        float | None, _for_control("How full cycle charging fills storage. Blank is 0.8.", "SHARE")
    ] = None,
    ride_through: Annotated[
        bool, _for_control("Say how long the site lasts if the grid fails.", None, "--ride-through")
    ] = False,
    critical_share: Annotated[float | None, _for_control("The share of demand to ride through with.", "SHARE")] = None,
    year: Annotated[int | None, _for_control("The year that these run. Blank is the last.", "YEAR", "--year")] = None,
) -> None:
    """Find the least-cost plan. Ctrl+C stops, and keeps the best plan so far."""
    from solver.run.child import Child

    child = Child()  # It loads while this process does.
    gc.disable()  # Collecting while modules load is a fifth of that time.
    from ui.cli import commands, controlling

    gc.freeze()
    gc.enable()
    raise typer.Exit(
        commands.solve(
            child,
            case,
            out,
            assignments or [],
            as_json=as_json,
            full_year=full_year,
            ac_check=ac_check,
            log=log,
            model=write_model,
            control=controlling.ControlOptions(controller, set_soc, ride_through, critical_share, year),
            outage_check=outage_check,
            outage_rule=outage_rule,
        )
    )


@app.command()
def check(case: CasePath, as_json: AsJson = False, assignments: Assignments = None) -> None:
    """List every problem of a case, each with its sheet and cell."""
    from ui.cli import commands

    raise typer.Exit(commands.check(case, assignments or [], as_json=as_json))


@app.command()
def why(
    case: CasePath,
    name: Annotated[str, typer.Argument(help="A candidate generator, store or line.")],
    as_json: AsJson = False,
    assignments: Assignments = None,
    earlier: Annotated[bool, typer.Option("--earlier", help="Say what buying it a stage earlier would cost.")] = False,
    later: Annotated[bool, typer.Option("--later", help="Say what buying it a stage later would cost.")] = False,
    year: Annotated[int | None, typer.Option(help="The purchase to move. By default, the first that can be.")] = None,
) -> None:
    """Say what doing without a candidate would cost, or what forcing it would and how much cheaper it must be."""
    from ui.cli import commands

    raise typer.Exit(
        commands.explain(case, name, assignments or [], as_json=as_json, earlier=earlier, later=later, year=year)
    )


def _for_series(help_text: str, metavar: str, *names: str) -> Any:
    return typer.Option(*names, metavar=metavar, help=help_text, rich_help_panel="Time series")


@app.command()
def convert(
    source: Annotated[
        Path,
        typer.Argument(
            metavar="IN",
            help="A workbook, a MATPOWER .m file, a PyPSA folder, a URDB tariff, or a time series.",
            readable=False,
        ),
    ],
    target: Annotated[
        Path,
        typer.Argument(
            metavar="OUT", help="The workbook to write; or, with no suffix, a folder for PyPSA.", readable=False
        ),
    ],
    assignments: Assignments = None,
    into: Annotated[Path | None, _for_series("The case to add the series or the tariff to.", "CASE.xlsx")] = None,
    columns: Annotated[
        list[str] | None, _for_series("A column to take. May be repeated.", "HEADING[=NAME]", "--column")
    ] = None,
    zone: Annotated[str | None, _for_series("Of the file's stamps: UTC, UTC-5, Europe/Madrid.", "ZONE")] = None,
    fill: Annotated[
        Literal["blank", "line", "day", "zero"], _for_series("What goes in the gaps.", "blank|line|day|zero")
    ] = "blank",
    year: Annotated[int | None, _for_series("The year to take.", "YEAR")] = None,
    step_hours: Annotated[float | None, _for_series("The step of a case that has none yet.", "HOURS")] = None,
    dates: Annotated[
        Literal["dmy", "mdy"] | None, _for_series("Whether the day or the month is first.", "dmy|mdy")
    ] = None,
    stamps: Annotated[
        Literal["start", "end"] | None, _for_series("What a stamp marks of its step.", "start|end")
    ] = None,
    decimal_mark: Annotated[Literal[".", ","] | None, _for_series("Where the file leaves it open.", ".|,")] = None,
    encoding: Annotated[str | None, _for_series("Of the text, such as cp1251.", "NAME")] = None,
    sheet: Annotated[str | None, _for_series("The sheet of a workbook that holds the series.", "NAME")] = None,
    market: Annotated[str | None, typer.Option(metavar="NAME", help="The market that gets a URDB tariff.")] = None,
    rate: Annotated[str | None, typer.Option(metavar="N", help="Which of a URDB file's rates to take.")] = None,
) -> None:
    """Write a workbook again with all that is yours in it, or import or export a case or a time series."""
    from io_excel.series import Hints
    from ui.cli import converting

    hints = Hints(zone=zone, dates=dates, stamps=stamps, decimal_mark=decimal_mark, encoding=encoding, sheet=sheet)
    series = converting.SeriesOptions(hints, into, columns, fill, year, step_hours, market, rate)
    raise typer.Exit(converting.convert(source, target, assignments or [], series))


@app.command()
def reduce(
    source: Annotated[Path, typer.Argument(metavar="IN.xlsx", help="A case with a year of steps.", readable=False)],
    target: Annotated[Path, typer.Argument(metavar="OUT.xlsx", help="The workbook to write.", readable=False)],
    days: Annotated[
        int,
        typer.Option(metavar="N", help="The most typical days to keep, beside those of demand charges and blackouts."),
    ] = 12,
    method: Annotated[
        str, typer.Option(help="auto; k-means by euclidean, dtw or soft-dtw; or average, blocks, 12x1, 4x7, 6x7, 12x7.")
    ] = "auto",
    trials: Annotated[int | None, typer.Option(min=0, help="Plans that auto tries over the full year.")] = None,
    restarts: Annotated[int, typer.Option(help="Of k-means.")] = 30,
    as_json: AsJson = False,
    assignments: Assignments = None,
) -> None:
    """Write the same case on a few representative days. The full year stays in the workbook."""
    from ui.cli import reducing

    options = {"days": days, "method": method, "trials": trials, "restarts": restarts}
    raise typer.Exit(reducing.reduce(source, target, assignments or [], as_json=as_json, **options))


@app.command()
def sweep(
    case: CasePath,
    axes: Annotated[
        list[str] | None,
        typer.Option("--vary", metavar="SETTING=A,B,C", help="Or Sheet.column, with *= for factors. Once or twice."),
    ] = None,
    study: Annotated[str | None, typer.Option(metavar="NAME", help="Run a study of the workbook instead.")] = None,
    compare: Annotated[
        bool, typer.Option("--compare", help="Rank the best plan of each combination of kinds of asset instead.")
    ] = False,
    kinds: Annotated[
        list[str] | None,
        typer.Option("--kind", metavar="KIND", help="Compare only these, such as solar, storage or grid. Repeat it."),
    ] = None,
    always: Annotated[
        list[str] | None, typer.Option(metavar="KIND", help="A kind that every combination may build. Repeat it.")
    ] = None,
    cluster: Annotated[str | None, typer.Option(metavar="ADDRESS", help="A Dask scheduler to run on.")] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="RESULTS.xlsx", help="Save the case with the study here.", readable=False)
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print a list, with an object for each point.")] = False,
    assignments: Assignments = None,
) -> None:
    """Solve the case for each of some values, on all cores. After Ctrl+C or a kill, the same command goes on."""
    from solver.studies.compare.kinds import spelt
    from ui.cli import sweeping

    ticks = spelt(kinds or [], always or []) if compare or kinds or always else None
    status = sweeping.sweep(case, axes or [], study, cluster, out, assignments or [], as_json=as_json, ticks=ticks)
    raise typer.Exit(status)


@app.command()
def alternatives(
    case: CasePath,
    within: Annotated[
        float, typer.Option(metavar="SHARE", help="How much more than the least a plan may cost: 0.1 is 10%.")
    ] = 0.1,
    most: Annotated[int, typer.Option(metavar="N", help="List at most this many plans.")] = 20,
    distinct: Annotated[
        bool, typer.Option("--distinct", help="Only plans that build other candidates, not other numbers or years.")
    ] = False,
    ranges: Annotated[
        bool, typer.Option("--ranges", help="Also find the least and the most that is built of each candidate.")
    ] = False,
    by: Annotated[Literal["candidate", "technology"] | None, typer.Option(help="What the ranges are of.")] = None,
    year: Annotated[int | None, typer.Option(help="The ranges count only what is bought up to this stage.")] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="RESULTS.xlsx", help="Save the case with the study here.", readable=False)
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print a list, with an object for each plan.")] = False,
    assignments: Assignments = None,
) -> None:
    """List the other plans that cost almost the same, cheapest first. Ctrl+C keeps what has been found."""
    from solver.studies.alternatives.asking import AlternativesAsked
    from ui.cli import exploring

    by = by or ("candidate" if ranges or year is not None else None)
    asked = AlternativesAsked(within=within, most=most, distinct=distinct, ranges=by, year=year)
    raise typer.Exit(exploring.explore(case, asked, out, assignments or [], as_json=as_json))


@app.command()
def report(
    case: CasePath,
    target: Annotated[Path, typer.Argument(metavar="REPORT.pdf", readable=False)],
    assignments: Assignments = None,
    language: Annotated[Literal["en", "es"] | None, typer.Option(help="Blank is the window's.")] = None,
    title: Annotated[str | None, typer.Option(help="Without it, the one that the case keeps, or its name.")] = None,
    client: Annotated[str | None, typer.Option(help="Without it, the one that the case keeps.")] = None,
    author: Annotated[str | None, typer.Option(help="Without it, the one last given in the window.")] = None,
    logo: Annotated[
        str | None, typer.Option(metavar="PICTURE", help='A PNG, JPEG or SVG, or "". Without it, the window\'s.')
    ] = None,
    sections: Annotated[
        str | None,
        typer.Option(
            metavar="NAMES",
            help="Only these, with commas between: summary, build, network, years, finance, bills, operation, "
            "studies, checks, assumptions.",
        ),
    ] = None,
    units: Annotated[Literal["kW", "MW"] | None, typer.Option(help="Blank is the case's display_units.")] = None,
    numbers: Annotated[
        Literal["point", "comma", "system"] | None,
        typer.Option(help="The decimal mark: point is 1,234.5 and comma is 1.234,5. Without it, the window's choice."),
    ] = None,
    ac_check: Annotated[
        bool, typer.Option(help="Whether to report an AC power flow check of a plan that was not made with one.")
    ] = True,
) -> None:
    """Write the plan and the saved studies as a PDF. It solves first, unless the workbook's results are current."""
    from ui.cli import reporting

    flags = reporting.ReportFlags(
        title=title,
        client=client,
        author=author,
        logo=logo,
        sections=sections,
        units=units,
        numbers=numbers,
        ac_check=ac_check,
    )
    raise typer.Exit(reporting.report(case, target, assignments or [], language, flags))


@app.command("self-test")
def run_self_test() -> None:
    """Prove this installation: run each part of the program against known answers."""
    from ui.cli.self_test import run as run_checks

    raise typer.Exit(run_checks())


@app.command(hidden=True)
def window(
    case: Annotated[Path | None, typer.Argument(readable=False)] = None,
    until_shown: Annotated[bool, typer.Option("--until-shown", help="End once it is drawn, to time a launch.")] = False,
) -> None:
    """Open the window."""
    gc.disable()  # Collecting while modules load is a fifth of the launch. The window takes it over.
    from ui.shell.application import run_window

    raise typer.Exit(run_window(case, until_shown=until_shown))


_COMMANDS = ("solve", "check", "why", "convert", "reduce", "sweep", "alternatives", "report", "self-test", "window")


def run(arguments: list[str] | None = None) -> None:
    """Run the command, and exit with its status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # A console's code page may lack a letter of a user's name.
    first = arguments[0] if arguments else ""
    names_a_file = (
        first not in _COMMANDS and not first.startswith("-") and (Path(first).suffix or Path(first).is_file())
    )
    with streams.guarded(BAD_INPUT):
        app(["window", *arguments] if names_a_file or not arguments else arguments, prog_name="gridwright")
