"""The Python interface. All that is public is named in `mechdraft.__all__`."""

import os
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mechdraft import kinds
from mechdraft.errors import DesignError
from mechdraft.language import Locale
from mechdraft.language.messages import all_said, message
from mechdraft.params.reading.fields import overridden
from mechdraft.params.reading.files import read_file
from mechdraft.params.reading.ranges import MOST_POINTS
from mechdraft.params.reading.spelling import suggestion
from mechdraft.params.template import template
from mechdraft.pipeline.outcomes import BatchRow, Sweep
from mechdraft.record.results import Calculation

if TYPE_CHECKING:
    from concurrent.futures import Executor

    import cadquery as cq

    from mechdraft.assemblies.product import Assembly

DesignSource = str | os.PathLike[str] | Mapping[str, Any]
"""The path of a design file, or its fields."""


@dataclass(frozen=True)
class Check:
    """One condition of a design: `value` against `limit`, as `relation` ("<=" or ">=") says."""

    name: str
    value: float
    relation: str
    limit: float
    unit: str
    passed: bool


class Results:
    """What `calculate` and `build` return. `results["shaft2.torque"]` is a value in its base unit."""

    def __init__(self, data: dict[str, Any]) -> None:
        self._data = data

    def __getitem__(self, name: str) -> float:
        return self._data["values"][name]["value"]

    @property
    def passed(self) -> bool:
        return self._data["passed"]

    @property
    def checks(self) -> list[Check]:
        return [Check(*(check[field] for field in Check.__annotations__)) for check in self._data["checks"]]

    def to_dict(self, language: str = "en") -> dict[str, Any]:
        """All that `results.json` holds; for a calculation, what `mechdraft calc --json` prints.

        Its labels, advice and warnings are in the `language`: "en", "uk" or "ru".
        """
        return all_said(self._data, language)


class Model:
    """What `model` returns. A solid is built when it is first asked for."""

    def __init__(self, root: "Assembly", results: Results) -> None:
        self._parts = {part.id: part for part in root.parts}
        self._assemblies = {assembly.id: assembly for assembly in root.assemblies()}
        self._root = root
        self.results = results

    @property
    def parts(self) -> list[str]:
        """The ids of all parts, made and bought."""
        return list(self._parts)

    @property
    def assemblies(self) -> list[str]:
        return list(self._assemblies)

    def parts_list(self) -> list[dict[str, Any]]:
        """Each part's "id", "name" in the design's language and "quantity", and whether it is "made" or bought."""
        design = self.results.to_dict()["design"]
        locale = Locale(design["language"], design["standard"])
        counts = Counter(item.part for item in self._root.placed() if item.part.listed)
        return [
            {"id": part.id, "name": locale.say(part.name), "quantity": quantity, "made": bool(part.drawing)}
            for part, quantity in counts.items()
        ]

    def part(self, id: str) -> "cq.Workplane":
        """In its own coordinates, as in its STEP file."""
        import cadquery as cq

        return cq.Workplane(obj=_by_id("part", self._parts, id).solid)

    def assembly(self, id: str = "assembly") -> "cq.Assembly":
        """Named and coloured, in the coordinates of the whole."""
        from mechdraft.exporters.cadquery_objects import as_cadquery

        return as_cadquery(_by_id("assembly", self._assemblies, id))


def _by_id(what: str, known: Mapping[str, Any], id: str) -> Any:
    if id not in known:
        raise DesignError(
            message(
                "{what}: there is no {id!r}{hint}",
                what=what,
                id=id,
                hint=suggestion(id, known) or message("; there are {names}", names=", ".join(known)),
            )
        )
    return known[id]


def new(kind: str) -> str:
    """A commented design file that builds."""
    entry = kinds.kind_named(kind)
    return template(entry.params, entry.pin_example)


def _fields(design: DesignSource, overrides: Mapping[str, Any] | None) -> dict[str, Any]:
    return overridden(design if isinstance(design, Mapping) else read_file(Path(design)), overrides or {})


def _silent(task: str, done: int, total: int) -> None:
    return None


def _calculation(design: DesignSource, overrides: Mapping[str, Any] | None) -> Calculation:
    return kinds.calculate(kinds.read_design(_fields(design, overrides)))


def calculate(design: DesignSource, *, overrides: Mapping[str, Any] | None = None) -> Results:
    """The calculation alone, without any CAD library. `overrides` replace fields; a dotted name reaches into a table.

    Raises `DesignError` for bad input. A failed check is no error: see `Results.passed`.
    """
    return Results(_calculation(design, overrides).as_json())


def model(design: DesignSource, *, overrides: Mapping[str, Any] | None = None) -> Model:
    """The design's parts and assemblies as CadQuery objects, to go on modelling with. Nothing is written."""
    from mechdraft.pipeline.cad import load_cad

    calculation = _calculation(design, overrides)
    load_cad()
    product = kinds.KINDS[calculation.design.kind].model(calculation.sizes)
    return Model(product.posed, Results(calculation.as_json()))


def build(
    design: DesignSource,
    folder: str | os.PathLike[str],
    *,
    overrides: Mapping[str, Any] | None = None,
    only: Iterable[str] | None = None,
    part: str | Iterable[str] | None = None,
    progress: Callable[[str, int, int], None] | None = None,
) -> Results:
    """Write the models, drawings and report into a folder: all, or `only` some formats, or a `part` or several.

    `progress` is called with the task that begins, how many are done and how many there are. Raises `DesignError` for
    bad input and `BuildError` when the files cannot be made; the folder is then as it was. A file that another program
    holds is left, with its successor beside it; the results then list it under "locked".
    """
    from mechdraft.pipeline.run import run_build

    return Results(run_build(_calculation(design, overrides), Path(folder), only, part, progress or _silent))


def batch(
    design: DesignSource,
    table: str | os.PathLike[str],
    folder: str | os.PathLike[str],
    *,
    overrides: Mapping[str, Any] | None = None,
    only: Iterable[str] | None = None,
    executor: "Executor | None" = None,
    timeout: float = 900,
    progress: Callable[[str, int, int], None] | None = None,
) -> list[BatchRow]:
    """Build a folder for each row of a table, whose columns override the design, and write a summary.

    Each row runs in a process of its own for at most `timeout` seconds; the `executor` only starts and watches it, so
    one of threads will do. Rows that are already built are left as they are. A row that goes wrong raises nothing.
    """
    from mechdraft.pipeline.batch import run_batch

    if not 0 < timeout < 1e6:
        raise DesignError(
            message("--timeout: must be more than 0 and less than a million seconds, not {timeout:g}", timeout=timeout)
        )
    return run_batch(
        _fields(design, overrides), Path(table), Path(folder), only, executor, timeout, progress or _silent
    )


def sweep(
    design: DesignSource,
    vary: Mapping[str, Iterable[Any]],
    folder: str | os.PathLike[str] | None = None,
    *,
    overrides: Mapping[str, Any] | None = None,
    results: Iterable[str] = (),
    least: str | None = None,
    progress: Callable[[str, int, int], None] | None = None,
) -> Sweep:
    """Calculate the design for every combination of the values in `vary`; with a folder, write a table and a plot.

    The best point passes with the least of the result `least`: by default the mass, or the kind's main size.
    """
    from mechdraft.pipeline.sweep import run_sweep

    values = {name: list(islice(each, MOST_POINTS + 1)) for name, each in vary.items()}
    target = None if folder is None else Path(folder)
    return run_sweep(_fields(design, overrides), values, list(results), least, target, progress or _silent)
