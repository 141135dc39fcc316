"""Time and memory of whole processes. Memory is the peak sum of proportional set sizes, and is read on Linux alone."""

import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

EXAMPLES = Path(__file__).parent.parent / "examples"
MECHDRAFT = (sys.executable, "-m", "mechdraft")
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}


def _memory(pid: int) -> int:
    """Of a process and its children, in kB."""
    with suppress(OSError, IndexError):
        own = int(Path(f"/proc/{pid}/smaps_rollup").read_text().split("Pss:")[1].split()[0])
        children = (
            child for task in Path(f"/proc/{pid}/task").iterdir() for child in (task / "children").read_text().split()
        )
        return own + sum(_memory(int(child)) for child in children)
    return 0


def measure(*command: object) -> tuple[float, float]:
    """Seconds and GB."""
    start, peak, quiet = time.perf_counter(), 0, {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(list(map(str, command)), env=ENVIRONMENT, **quiet) as process:
        for tick in range(1, sys.maxsize):
            time.sleep(0.01)
            if process.poll() is not None:
                break
            if not tick % 100:
                peak = max(peak, _memory(process.pid))
    if process.returncode:
        sys.exit(f"{' '.join(map(str, command))} ended with status {process.returncode}")
    return time.perf_counter() - start, peak / 1e6
