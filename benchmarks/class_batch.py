"""Time and memory of a batch of point machine variants: `python benchmarks/class_batch.py [ROWS ...]`."""

import sys
import tempfile
from pathlib import Path

from processes import EXAMPLES, MECHDRAFT, measure

for count in map(int, sys.argv[1:] or (10, 100)):
    with tempfile.TemporaryDirectory() as name:
        (table := Path(name) / "class.csv").write_text("\n".join(["variant", *map(str, range(count))]))
        seconds, memory = measure(
            *MECHDRAFT, "batch", EXAMPLES / "point-machine-variant.toml", table, "-o", Path(name) / "out"
        )
        size = sum(path.stat().st_size for path in Path(name).rglob("*")) / 1e9
    print(
        f"{count} rows, all passed: {seconds:.0f} s, {seconds / count:.1f} s a row,",
        f"{memory:.2f} GB of memory, {size:.2f} GB of files",
        flush=True,
    )
