"""Clocks, and the form of a result."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent


class Row(NamedTuple):
    """One comparison. `met` is None where there is no target."""

    what: str
    ours: str
    peer: str
    result: str
    target: str = ""
    met: bool | None = None


class Usage(NamedTuple):
    seconds: float
    peak_mb: float  # of the largest single process
    output: str


def best_time(function: Callable[[], object], repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        function()
        times.append(time.perf_counter() - start)
    return min(times)


# A child's peak memory starts from its parent's, so a small process stands in between.
_METER = """
import resource, subprocess, sys
code = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(code)
"""


def python(arguments: Sequence[str], folder: Path) -> Usage:
    """Run Python in `folder`, with this checkout's library."""
    command = [sys.executable, "-c", _METER, sys.executable, *arguments]
    start = time.perf_counter()
    done = subprocess.run(
        command,
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        capture_output=True,
        text=True,
    )
    if done.returncode:
        raise RuntimeError(done.stderr[-3000:])
    return Usage(
        time.perf_counter() - start,
        int(done.stdout) / (1e6 if sys.platform == "darwin" else 1e3),
        done.stderr,
    )


def duration(seconds: float) -> str:
    for unit, scale in (("s", 1), ("ms", 1e-3)):
        if seconds >= scale:
            return f"{seconds / scale:.3g} {unit}"
    return f"{seconds * 1e6:.3g} µs"


def faster(what: str, ours: float, peer_name: str, peer: float, target: float | None) -> Row:
    return Row(
        what,
        duration(ours),
        f"{peer_name}: {duration(peer)}",
        f"{peer / ours:,.0f}× as fast",
        f"≥ {target:,}×" if target else "",
        peer / ours >= target if target else None,
    )
