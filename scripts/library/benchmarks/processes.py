"""Time work in a fresh process, and whole commands with their peak memory."""

from __future__ import annotations

import pickle
import statistics
import subprocess
import sys
from collections.abc import Callable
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
# The packages come from the checkout that is named, and the work from this one.
THREE_PASSES = """
import os, pickle, sys, time
os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
sys.path.insert(0, sys.argv[1])
import cz_sk_transfer, morph
del sys.path[0]
work = pickle.load(sys.stdin.buffer)()
for _ in range(3):
    start = time.process_time()
    print(work() / (time.process_time() - start))
"""
THIS_CHECKOUT = Path(__file__).parents[3]


class System(NamedTuple):
    prepare: Callable[[], Callable[[], int]]
    checkout: Path = THIS_CHECKOUT


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def three_passes(system: System) -> list[float]:
    """Items per second, cold, warm and over all three passes."""
    command = [sys.executable, "-c", THREE_PASSES, str(system.checkout)]
    output = subprocess.check_output(command, input=pickle.dumps(system.prepare), cwd=THIS_CHECKOUT)
    speeds = list(map(float, output.split()))
    return [*speeds[:2], statistics.harmonic_mean(speeds)]


def installed(name: str) -> str:
    return str(Path(sys.executable).with_name(name))


def cost_of(command: list[str], runs: int) -> Cost:
    """The median of the runs."""
    outputs = [subprocess.check_output([sys.executable, "-S", "-c", MEASURE, *command]) for _ in range(runs)]
    return Cost(
        *(statistics.median(map(float, column)) for column in zip(*map(bytes.split, outputs), strict=True))
    )
