"""The command line: parse, call the library, show what came of it.

Exit status: 0 done; 1 a check fails, or the files could not be made; 2 bad input.
"""

import io
import json
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer

from mechdraft import api
from mechdraft.cli import show
from mechdraft.errors import DesignError, MechdraftError
from mechdraft.params.reading import parse_setting

app = typer.Typer(
    help="From a machine's duty to its calculation, STEP models and drawings.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
)

Design = Annotated[Path, typer.Argument(help="The design file, in TOML.", show_default=False)]
Settings = Annotated[
    list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Replace a field of the design file.")
]


@contextmanager
def _messages() -> Iterator[None]:
    try:
        yield
    except MechdraftError as error:
        for line in str(error).splitlines():
            print(f"error: {line}", file=sys.stderr)
        raise typer.Exit(2 if isinstance(error, DesignError) else 1) from None


def _overrides(settings: list[str] | None) -> dict[str, Any]:
    return dict(map(parse_setting, settings or ()))


@app.command()
def new(kind: Annotated[str, typer.Argument(help="What to design, such as point-machine.")]) -> None:
    """Print a commented design file that builds."""
    with _messages():
        print(api.new(kind), end="")


@app.command()
def calc(
    design: Design,
    as_json: Annotated[bool, typer.Option("--json", help="Print the results as JSON.")] = False,
    settings: Settings = None,
) -> None:
    """Calculate a design, and print its results and checks."""
    with _messages():
        results = api.calculate(design, overrides=_overrides(settings))
    data = results.to_dict()
    if as_json:
        print(json.dumps(data, indent=1))
    else:
        show.values(data)
        show.checks(data, every=True)
    raise typer.Exit(0 if results.passed else 1)


@app.command()
def build(
    design: Design,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The folder to write.", show_default="out/DESIGN")
    ] = None,
    only: Annotated[str | None, typer.Option(help="Some of step, dxf, pdf, cam, mesh and report, with commas.")] = None,
    part: Annotated[str | None, typer.Option(metavar="ID", help="One made part alone.")] = None,
    settings: Settings = None,
    explode: Annotated[
        bool, typer.Option("--explode", help="Write dimensions and hatches as plain lines and text.")
    ] = False,
    mesh_tolerance: Annotated[str | None, typer.Option(metavar="MM", help="Of the STL and GLB meshes.")] = None,
) -> None:
    """Write a design's models, drawings, parts list and report."""
    folder = output or Path("out") / design.stem
    formats = None if only is None else [name.strip() for name in only.split(",")]
    with _messages(), show.progress() as progress:
        options = {"output.exploded": explode, "output.mesh_tolerance": mesh_tolerance}
        overrides = _overrides(settings) | {name: value for name, value in options.items() if value}
        results = api.build(design, folder, overrides=overrides, only=formats, part=part, progress=progress)
    data = results.to_dict()
    show.checks(data, every=False)
    show.files(data, folder)
    raise typer.Exit(0 if results.passed else 1)


def main(arguments: Sequence[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows code page lacks Greek, and often Cyrillic
    app(arguments, prog_name="mechdraft")
