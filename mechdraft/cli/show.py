"""Results and progress on the terminal."""

import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from mechdraft.pipeline.outcomes import BatchRow, Sweep


def _figures(value: float) -> str:
    return f"{value:.0f}" if 1e4 <= abs(value) < 1e9 else f"{value:.5g}"


def values(results: dict[str, Any]) -> None:
    """Grouped by element."""
    elements: dict[str, list[str]] = defaultdict(list)
    for name, entry in results["values"].items():
        mark = f"  ({entry['origin']})" if entry["origin"] in ("chosen", "pinned") else ""
        line = f"{name:<38}{_figures(entry['value']):>10} {entry['unit']:<6}{entry['label']}{mark}"
        elements[name.partition(".")[0]].append(line)
    for name, entry in results["selected"].items():
        option = f"  (chosen: {entry['option']})" if entry["option"] else ""
        elements[name.partition(".")[0]].append(f"{name:<38}{entry['item']}{option}")
    for lines in elements.values():
        print(*lines, sep="\n", end="\n\n")


def checks(results: dict[str, Any], every: bool) -> None:
    """Every check; or those that fail, and the five with the least in hand."""

    def reserve(check: dict[str, Any]) -> float:
        return abs(check["value"] - check["limit"]) / (abs(check["limit"]) or 1)

    failed = [check for check in results["checks"] if not check["passed"]]
    passed = [check for check in results["checks"] if check["passed"]]
    if not every and passed:
        print("Closest to their limits:")
    for check in (passed if every else sorted(passed, key=reserve)[:5]) + failed:
        value, limit = (
            _figures(check["value"]),
            f"{check['relation']} {_figures(check['limit'])} {check['unit']}".rstrip(),
        )
        if check["passed"]:
            print(f"ok    {check['name']:<34}{value:>10} {limit}")
        else:
            print(f"FAIL  {check['name']:<34}{value:>10}, needs {limit}: {check['label']}")
    total = len(results["checks"])
    verdict = {0: "There is nothing to check.", 1: "The one check passes."}.get(total, f"All {total} checks pass.")
    print(f"{len(failed)} of {total} checks FAIL." if failed else verdict)
    for line in results["advice"]:
        print(line)
    for line in results["warnings"]:
        print(f"warning: {line}")


def files(results: dict[str, Any], folder: Path) -> None:
    for sheet in results["sheets"]:
        for fault in sheet["faults"]:
            print(f"warning: sheet {sheet['id']}: {fault}")
    groups: dict[str, list[str]] = defaultdict(list)
    for name in results["files"]:
        groups[f"{Path(name).parent}/*{Path(name).suffix}" if "/" in name else name].append(name)
    print(f"Wrote {len(results['files'])} files to {folder}:")
    for pattern, names in groups.items():
        print(f"  {pattern}  ({len(names)})" if len(names) > 2 else f"  {', '.join(names)}")


def _tally(verdicts: Counter[str]) -> str:
    return ", ".join(f"{count} {verdict}" for verdict, count in verdicts.most_common())


def rows(done: Sequence[BatchRow], folder: Path) -> None:
    for row in done:
        if row.verdict != "passed":
            print(f"row {row.number}, {row.folder.name}: {row.verdict}: {row.message}")
    print(f"{len(done)} rows: {_tally(Counter(row.verdict for row in done))}. See {folder / 'summary.csv'}")


def sweep(found: Sweep, folder: Path) -> None:
    print(f"{len(found.points)} designs: {_tally(Counter(point.verdict for point in found.points))}.")
    if best := found.best:
        inputs = ", ".join(f"{name} = {value}" for name, value in best.inputs.items())
        print(f"The least {found.least} that passes: {inputs}")
        for name, value in best.values.items():
            print(f"  {name:<34}{_figures(value):>10} {found.units[name]}".rstrip())
        if best.message:
            print(f"warning: {best.message}")
    print(f"Wrote sweep.csv, sweep.png{' and best.toml' * bool(best)} to {folder}")


@contextmanager
def progress(lasting: bool = False) -> Iterator[Callable[[str, int, int], None]]:
    """A bar on a terminal, and otherwise a line for each task; both on standard error.

    `lasting` lines stay above it.
    """
    last = None

    def fresh(task: str, done: int, total: int) -> str:
        """The line for a task, unless it has been shown within this tenth."""
        nonlocal last
        before, last = last, (task, 10 * done // total)
        return f"[{100 * done // total:3}%] {task}\n" * (before != last)

    if not sys.stderr.isatty():
        yield lambda *step: print(fresh(*step), end="", file=sys.stderr, flush=True)
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        job = bar.add_task("calculating")

        def show(task: str, done: int, total: int) -> None:
            if lasting:
                bar.console.out(task, highlight=False)
            bar.update(job, description=escape(f"{task[:32]:<32}"), completed=done, total=total, refresh=True)

        yield show
