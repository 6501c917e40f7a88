"""Converting between ODIM and CfRadial against xradar, and over many files with several jobs."""

from __future__ import annotations

import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

import radarcodec as rc
from bench.measuring import all_fields, compare
from bench.trees import ODIM

_LEVEL = 4


def run(corpus: Path, scratch: Path) -> None:
    _against_xradar(corpus / ODIM[0], scratch)
    _many_files(corpus / ODIM[0], scratch)


def _against_xradar(odim: Path, scratch: Path) -> None:
    import xradar

    netcdf, back = scratch / "ours.nc", scratch / "ours.h5"

    def ours(source: Path, target: Path, format: str) -> None:
        rc.write(rc.open(source).volume(), target, format=format, compression=_LEVEL)

    def xradar_to_cfradial() -> None:
        with xradar.io.open_odim_datatree(str(odim)) as tree:
            for sweep in tree.children.values():
                for field in sweep.data_vars.values():
                    if field.ndim == 2:
                        field.encoding.update(zlib=True, complevel=_LEVEL)
            xradar.io.to_cfradial1(tree, str(scratch / "theirs.nc"))

    def xradar_to_odim() -> None:
        with xradar.io.open_cfradial1_datatree(str(scratch / "theirs.nc")) as tree:
            target = str(scratch / "theirs.h5")
            xradar.io.to_odim(tree, target, source="NOD:behel", compression_opts=_LEVEL)

    forth = {"radarcodec": lambda: ours(odim, netcdf, "cfradial1"), "xradar": xradar_to_cfradial}
    backward = {"radarcodec": lambda: ours(netcdf, back, "odim"), "xradar": xradar_to_odim}
    for work in (*forth.values(), *backward.values()):
        work()
    # CfRadial 1 has put the sweeps in order of time.
    volumes = [rc.open(path).volume() for path in (odim, back)]
    by_angle = [sorted(volume.sweeps, key=lambda sweep: sweep.fixed_angle) for volume in volumes]
    for before, after in zip(*by_angle, strict=True):
        for name, field in before.fields.items():
            np.testing.assert_array_equal(field.values(), after.fields[name].values())
    # xradar files this volume's sweeps under other angles, so only the whole can be compared.
    source, theirs = (_echoes(path) for path in (odim, scratch / "theirs.h5"))
    np.testing.assert_array_equal(source, theirs[theirs >= source[0]])
    compare(f"{odim.name} to CfRadial 1", forth, rounds=3)
    compare("And back to ODIM", backward, rounds=3)


def _echoes(path: Path) -> NDArray[Any]:
    values = np.concatenate([field.values().ravel() for field in all_fields(path)])
    return np.sort(values[np.isfinite(values)])


def _many_files(odim: Path, scratch: Path) -> None:
    print(f"Copies of {odim.name} to CfRadial 1; memory is that of the largest process")
    one_job = 0.0
    for count, jobs in ((100, 1), (100, 2), (10, 2)):
        folder = scratch / f"{count}-{jobs}"
        (folder / "in").mkdir(parents=True)
        for index in range(count):
            (folder / "in" / f"{index}.h5").write_bytes(odim.read_bytes())
        arguments = [folder / "in", "-o", folder / "out", "--to", "cfradial1", "--jobs", str(jobs)]
        start = time.perf_counter()
        launcher = [
            sys.executable,
            "-c",
            _PEAK,
            sys.executable,
            "-m",
            "radarcodec_tools",
            "convert",
        ]
        peak = int(subprocess.check_output([*launcher, *map(str, arguments)]))
        seconds = (time.perf_counter() - start) / count
        one_job = one_job or seconds
        assert len(list((folder / "out").rglob("*.nc"))) == count
        figures = f"{seconds * 1000:7.0f} ms each{peak / 1e3:6.0f} MB{one_job / seconds:6.1f} x"
        print(f"  {count:3} files, {jobs} jobs{figures}")


# From a small process, because a child starts with its parent's peak.
_PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""
