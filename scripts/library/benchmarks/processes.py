"""Time whole commands, with their peak memory."""

from __future__ import annotations

import statistics
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

# A child starts with its parent's peak memory, so a small process stands between.
MEASURE = """
import os, subprocess, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL).pid, 0)
print(time.perf_counter() - start, usage.ru_maxrss / 1024)
sys.exit(bool(status))
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def installed(name: str) -> str:
    return str(Path(sys.executable).with_name(name))


def cost_of(command: list[str], runs: int) -> Cost:
    """The median of the runs."""
    outputs = [subprocess.check_output([sys.executable, "-S", "-c", MEASURE, *command]) for _ in range(runs)]
    return Cost(
        *(statistics.median(map(float, column)) for column in zip(*map(bytes.split, outputs), strict=True))
    )
