"""What each command prints when it is done."""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from mechdraft import kinds
from mechdraft.api import Results
from mechdraft.cli.terminal import Terminal
from mechdraft.language.messages import joined, message
from mechdraft.pipeline.outcomes import BatchRow, Sweep, verdict_words

CLOSEST = 5

Data = dict[str, Any]


def _figures(value: float) -> str:
    return f"{value:.0f}" if 1e4 <= abs(value) < 1e9 else f"{value:.5g}"


def _value_line(terminal: Terminal, name: str, entry: Data) -> str:
    marks = {"chosen": message("chosen"), "pinned": message("pinned")}
    mark = f"  ({terminal.text(marks[entry['origin']])})" if entry["origin"] in marks else ""
    unit = terminal.unit(entry["unit"])
    gap = " " if terminal.language != "en" else ""
    return f"{name:<38}{_figures(entry['value']):>10} {unit:<6}{gap}{entry['label']}{mark}"


def _item_line(terminal: Terminal, name: str, entry: Data) -> str:
    option = f"  ({terminal.text(message('chosen'))}: {entry['option']})" if entry["option"] else ""
    return f"{name:<38}{entry['item']}{option}"


def all_results(terminal: Terminal, results: Results) -> None:
    """Print every result, grouped by element, and every check."""
    data = results.to_dict(terminal.language)
    elements: dict[str, list[str]] = defaultdict(list)
    for name, entry in data["values"].items():
        elements[name.partition(".")[0]].append(_value_line(terminal, name, entry))
    for name, entry in data["selected"].items():
        elements[name.partition(".")[0]].append(_item_line(terminal, name, entry))
    for lines in elements.values():
        print(*lines, sep="\n", end="\n\n")
    _checks(terminal, data, every=True)


def key_results(terminal: Terminal, results: Results) -> None:
    """Print the kind's key results and the pinned sizes, the chosen items and the closest checks."""
    data = results.to_dict(terminal.language)
    values = data["values"]
    names = [name for name in kinds.KINDS[data["kind"]].headline.split() if name in values]
    names += [name for name, entry in values.items() if entry["origin"] == "pinned" and name not in names]
    terminal.say(message("Key results:"))
    print(*(_value_line(terminal, name, values[name]) for name in names), sep="\n", end="\n\n")
    if items := data["selected"]:
        terminal.say(message("Chosen items:"))
        print(*(_item_line(terminal, name, entry) for name, entry in items.items()), sep="\n", end="\n\n")
    _checks(terminal, data, every=False)
    terminal.say(message("--all shows all {count} results, and every check.", count=len(values)))


def _checks(terminal: Terminal, data: Data, every: bool) -> None:
    """Print every check; or those that fail, and the few with the least in hand."""

    def reserve(check: Data) -> float:
        return abs(check["value"] - check["limit"]) / (abs(check["limit"]) or 1)

    failed = [check for check in data["checks"] if not check["passed"]]
    passed = [check for check in data["checks"] if check["passed"]]
    if not every and passed:
        terminal.say(message("Closest to their limits:"))
    for check in (passed if every else sorted(passed, key=reserve)[:CLOSEST]) + failed:
        line = f"{check['name']:<34}{_figures(check['value']):>10}"
        limit = f"{check['relation']} {_figures(check['limit'])} {terminal.unit(check['unit'])}".rstrip()
        if check["passed"]:
            if not every and sys.stdout.isatty():
                limit = f"{limit:<18} {check['label']}"
            terminal.say(message("ok    {line} {limit}", line=line, limit=limit))
        else:
            if check is failed[0] and not every:
                terminal.say(message("Not met:"))
            terminal.say(message("FAIL  {line}, needs {limit}: {label}", line=line, limit=limit, label=check["label"]))
    terminal.say(_verdict(len(failed), len(data["checks"])))
    for line in data["advice"]:
        terminal.say(line)
    for line in data["warnings"]:
        terminal.warn(line)


def _verdict(failed: int, total: int) -> str:
    if failed:
        return message("{failed} of {total} checks FAIL.", failed=failed, total=total)
    if total > 1:
        return message("All {total} checks pass.", total=total)
    return message("The one check passes.") if total else message("There is nothing to check.")


def built(terminal: Terminal, results: Results, folder: Path) -> None:
    """Print a build's closest checks, its warnings and its files."""
    data = results.to_dict(terminal.language)
    _checks(terminal, data, every=False)
    for sheet in data["sheets"]:
        for fault in sheet["faults"]:
            terminal.warn(message("sheet {id}: {fault}", id=sheet["id"], fault=fault))
    groups: dict[str, list[str]] = defaultdict(list)
    for name in data["files"]:
        groups[f"{Path(name).parent}/*{Path(name).suffix}" if "/" in name else name].append(name)
    terminal.say(message("Wrote {count} files to {folder}:", count=len(data["files"]), folder=folder))
    for pattern, names in groups.items():
        print(f"  {pattern}  ({len(names)})" if len(names) > 2 else f"  {', '.join(names)}")
    if locked := data.get("locked"):
        terminal.say(message("NOT replaced: {names}. Close them, and build again.", names=", ".join(locked)))


def parts(terminal: Terminal, entries: Sequence[Data]) -> None:
    """Print the made parts, and then the bought ones."""
    width = max(len(entry["id"]) for entry in entries)
    for made, title in ((True, message("Made parts, which --part takes:")), (False, message("Bought items:"))):
        if own := [entry for entry in entries if entry["made"] == made]:
            terminal.say(title)
            for entry in own:
                print(f"  {entry['id']:<{width}} {entry['quantity']:>4}  {entry['name']}")


def _tally(verdicts: Iterable[str]) -> str:
    counts = Counter(verdicts).most_common()
    return joined(", ", (message("{count} {verdict}", count=n, verdict=verdict_words(name)) for name, n in counts))


def rows(terminal: Terminal, done: Sequence[BatchRow], folder: Path) -> None:
    """Print the rows of a batch that have not passed, and the tally of all."""
    for row in done:
        if row.verdict != "passed":
            place = message("row {number}, {folder}", number=row.number, folder=row.folder.name)
            terminal.say(joined(": ", (place, verdict_words(row.verdict), row.message)))
    tally = _tally(row.verdict for row in done)
    terminal.say(
        message(
            "{count} rows: {tally}. See {path} or summary.xlsx",
            count=len(done),
            tally=tally,
            path=folder / "summary.csv",
        )
    )


def sweep(terminal: Terminal, found: Sweep, folder: Path) -> None:
    """Print the tally of a sweep, and its best design."""
    tally = _tally(point.verdict for point in found.points)
    terminal.say(message("{count} designs: {tally}.", count=len(found.points), tally=tally))
    files = "sweep.csv, sweep.xlsx, sweep.png"
    if best := found.best:
        inputs = ", ".join(f"{name} = {value}" for name, value in best.inputs.items())
        terminal.say(message("The least {name} that passes: {inputs}", name=found.least, inputs=inputs))
        for name, value in best.values.items():
            print(f"  {name:<34}{_figures(value):>10} {terminal.unit(found.units[name])}".rstrip())
        if best.message:
            terminal.warn(best.message)
        files = joined(message(" and "), (files, "best.toml"))
    terminal.say(message("Wrote {files} to {folder}", files=files, folder=folder))
