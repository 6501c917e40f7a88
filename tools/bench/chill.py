"""How indexing a CHILL tape grows with its size."""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np

import radarcodec as rc
from bench.measuring import best_times
from radarcodec.formats import chill

# In a process of its own, so that the peak counts the mapped file and the interpreter too.
_PEAK = """
import sys, radarcodec
sum(len(volume.sweeps) for volume in radarcodec.open(sys.argv[1]).volumes())
print(next(line.split()[1] for line in open("/proc/self/status") if line.startswith("VmHWM")))
"""


def two_volumes() -> bytes:
    """Each ray differs from the last in its gate count, as when the echo top limits them."""
    random = np.random.default_rng(0)
    rays = []
    for number in range(2 * 8 * 360):
        gates = random.integers(0, 128, 2 * random.integers(100, 400))
        state = chill.Housekeeping(
            year=88, volume_number=number // 2880, sweep_number=number // 360
        )
        kinds = (chill.Power, chill.Zdr, chill.Velocity, chill.Width)
        rays.append(chill.Ray(housekeeping=state, fields=[kind(gates=gates) for kind in kinds]))
    return rc.new(chill.tape_of(rays, "fortran")).to_bytes()


def indexing(path: Path) -> Callable[[], int]:
    return lambda: sum(len(volume.sweeps) for volume in rc.open(path).volumes())


def run(corpus: Path, scratch: Path) -> None:
    content = two_volumes()
    print("CHILL: open, and list every sweep of every volume")
    tape = scratch / "tape"
    for megabytes in (12, 50, 150):
        size = tape.write_bytes(content * round(megabytes * 1e6 / len(content))) / 1e6
        seconds = best_times({"": indexing(tape)}, rounds=3)[""]
        peak = int(subprocess.check_output([sys.executable, "-c", _PEAK, tape])) * 1024 / 1e6
        print(
            f"  {size:5.0f} MB{seconds * 1000:7.0f} ms{seconds * 1000 / size:6.2f} ms/MB"
            f"   peak resident {peak:4.0f} MB,{peak / size:5.1f} x the file"
        )
