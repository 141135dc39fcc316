"""The command line: parse, call the library, show what came of it.

Exit status: 0 done; 1 a check fails, or the files could not be made; 2 bad input.
"""

import atexit
import gc
import io
import json
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Annotated, Any

import typer

from mechdraft import api, kinds
from mechdraft.cli import show
from mechdraft.cli.terminal import Terminal
from mechdraft.errors import DesignError, MechdraftError
from mechdraft.params.reading.fields import overridden, parse_setting
from mechdraft.params.reading.files import MOST_BYTES, language_in, read_file
from mechdraft.params.reading.ranges import parse_range
from mechdraft.params.reading.spelling import field_name, language_named
from mechdraft.params.reading.text import read_bytes
from mechdraft.params.schema import json_schema
from mechdraft.pipeline.workers import seldom_collecting

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
)

Design = Annotated[Path, typer.Argument(help="The design file, in TOML, YAML or JSON.", show_default=False)]
Settings = Annotated[
    list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Replace a field of the design file.")
]


Output = Annotated[Path | None, typer.Option("--output", "-o", help="The folder to write.", show_default="in out/")]
Only = Annotated[str | None, typer.Option(help="Some of step, dxf, pdf, cam, mesh and report, with commas.")]


def _language(design: Path, settings: list[str] | None) -> str:
    """Return the design's language, even if the design has mistakes."""
    language = "en"
    with suppress(DesignError):
        language = language_in(read_bytes(design, MOST_BYTES))
    for setting in settings or ():
        with suppress(DesignError):
            name, value = parse_setting(setting)
            if field_name(name) == "language":
                language = language_named(value)
    return language


@contextmanager
def _messages(terminal: Terminal) -> Iterator[None]:
    try:
        yield
    except MechdraftError as error:
        terminal.error(error)
        raise typer.Exit(2 if isinstance(error, DesignError) else 1) from None


def _overrides(settings: list[str] | None) -> dict[str, Any]:
    return dict(map(parse_setting, settings or ()))


def _formats(only: str | None) -> list[str] | None:
    return None if only is None else only.split(",")


def _print_version(asked: bool) -> None:
    if asked:
        from importlib import metadata

        try:
            print(f"mechdraft {metadata.version('mechdraft')}")
        except metadata.PackageNotFoundError:
            print("mechdraft, not installed")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version and exit.")
    ] = False,
) -> None:
    """From a machine's duty to its calculation, STEP models and drawings."""


@app.command()
def new(kind: Annotated[str, typer.Argument(help=f"One of {', '.join(kinds.KINDS)}.")]) -> None:
    """Print a commented design file that builds."""
    with _messages(Terminal()):
        print(api.new(kind), end="")


@app.command()
def calc(
    design: Design,
    as_json: Annotated[bool, typer.Option("--json", help="Print the results as JSON.")] = False,
    settings: Settings = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Show every result and check, as a pipe or a file always gets them.")
    ] = False,
) -> None:
    """Calculate a design, and print its results and checks."""
    terminal = Terminal(_language(design, settings))
    with _messages(terminal), seldom_collecting():
        results = api.calculate(design, overrides=_overrides(settings))
    if as_json:
        print(json.dumps(results.to_dict(), indent=1))
    elif not sys.stdout.isatty():
        show.all_results(Terminal(), results)  # programs read this, so it is in English whatever the design says
    elif everything:
        show.all_results(terminal, results)
    else:
        show.key_results(terminal, results)
    raise typer.Exit(0 if results.passed else 1)


@app.command()
def parts(design: Design, settings: Settings = None) -> None:
    """List a design's parts, with the ids that `build --part` takes."""
    terminal = Terminal(_language(design, settings))
    with _messages(terminal), seldom_collecting():
        show.parts(terminal, api.model(design, overrides=_overrides(settings)).parts_list())


@app.command()
def build(
    design: Design,
    output: Output = None,
    only: Only = None,
    part: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Only these made parts: with commas, or repeated.")
    ] = None,
    settings: Settings = None,
    explode: Annotated[
        bool, typer.Option("--explode", help="Write dimensions and hatches as plain lines and text.")
    ] = False,
    mesh_tolerance: Annotated[str | None, typer.Option(metavar="MM", help="Of the STL and GLB meshes.")] = None,
) -> None:
    """Write a design's models, drawings, parts list and report."""
    folder = output or Path("out") / design.stem
    terminal = Terminal(_language(design, settings))
    ids = [id.strip() for text in part for id in text.strip(", ").split(",")] if part else None
    with _messages(terminal), terminal.progress() as progress:
        options = {"output.exploded": explode, "output.mesh_tolerance": mesh_tolerance}
        overrides = _overrides(settings) | {name: value for name, value in options.items() if value}
        results = api.build(design, folder, overrides=overrides, only=_formats(only), part=ids, progress=progress)
    show.built(terminal, results, folder)
    raise typer.Exit(0 if results.passed and "locked" not in results.to_dict() else 1)


@app.command()
def batch(
    design: Design,
    table: Annotated[
        Path, typer.Argument(help="CSV, XLSX, XLS or ODS, whose columns override the design.", show_default=False)
    ],
    output: Output = None,
    only: Only = None,
    settings: Settings = None,
    jobs: Annotated[
        int | None, typer.Option(min=1, max=256, help="Rows at a time.", show_default="one for each core")
    ] = None,
    timeout: Annotated[float, typer.Option(help="Seconds for one row.")] = 900,
) -> None:
    """Build a folder for each row of a table, and a summary. Run it again to do only what is missing."""
    from concurrent.futures import ThreadPoolExecutor

    folder, pool = output or Path("out") / table.stem, ThreadPoolExecutor(jobs) if jobs else None
    terminal = Terminal(_language(design, settings))
    with _messages(terminal), terminal.progress(lasting=True) as progress:
        options: dict[str, Any] = {"overrides": _overrides(settings), "only": _formats(only), "timeout": timeout}
        rows = api.batch(design, table, folder, executor=pool, progress=progress, **options)
    show.rows(terminal, rows, folder)
    raise typer.Exit(0 if all(row.verdict == "passed" for row in rows) else 1)


@app.command()
def sweep(
    design: Design,
    vary: Annotated[list[str], typer.Option(metavar="NAME=FROM:TO:STEP", help="Or NAME=A,B,C. It may be repeated.")],
    output: Output = None,
    result: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A result to show.", show_default="the key ones")
    ] = None,
    least: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", help="What the best design has least of.", show_default="the mass, or the main size"
        ),
    ] = None,
    settings: Settings = None,
) -> None:
    """Calculate a design over ranges of its inputs; write a table, a plot and the lightest design that passes."""
    folder = output or Path("out") / f"{design.stem}-sweep"
    terminal = Terminal(_language(design, settings))
    with _messages(terminal), terminal.progress() as progress:
        fields = overridden(read_file(design), _overrides(settings))
        ranges = dict(parse_range(kinds.kind_of(fields).params, text) for text in vary)
        found = api.sweep(fields, ranges, folder, results=result or (), least=least, progress=progress)
    show.sweep(terminal, found, folder)
    raise typer.Exit(0 if found.best else 1)


@app.command()
def serve(
    port: Annotated[int | None, typer.Option(min=0, max=65535, show_default="8765, or any that is free")] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open a local page on which a design is changed and seen at once."""
    from mechdraft.web.server import serve

    with _messages(Terminal()):
        serve(port, not no_browser)


@app.command()
def schema() -> None:
    """Print the JSON Schema of design files, for editors."""
    print(json.dumps(json_schema(kind.params for kind in kinds.KINDS.values()), indent=1))


def main(arguments: Sequence[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows code page lacks Greek, and often Cyrillic
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its matrices are too small to share out
    atexit.register(gc.freeze)  # or the collector walks the CAD libraries' million objects once more
    app(arguments, prog_name="mechdraft")
