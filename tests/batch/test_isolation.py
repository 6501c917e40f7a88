import os
import signal
import struct
import subprocess
import sys

import pytest

import radarcodec as rc
from radarcodec._fuzzing.originals import from_scene
from radarcodec._scenes.drawn import DrawnScene
from radarcodec_tools.batch.isolation import CrashError, isolated_map

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs fork")

# The command, with a reader that crashes on one file as a C library would.
CRASHING = """
import os, signal, radarcodec as rc
from radarcodec_tools.cli import main
real = rc.open
def crashing(file, *args, **options):
    if "bad" in str(file):
        os.kill(os.getpid(), signal.SIGSEGV)
    while "endless" in str(file):
        pass
    return real(file, *args, **options)
rc.open = crashing
main()
"""


def command(*args):
    return subprocess.run([sys.executable, "-c", CRASHING, *args], capture_output=True, text=True)


def square(number):
    if number == 2:
        os.kill(os.getpid(), signal.SIGSEGV)
    return number * number


@pytest.mark.parametrize("jobs", [1, 3])
def test_a_crash_costs_only_its_own_item(jobs):
    results = list(isolated_map(square, range(6), jobs))
    crash = results.pop(2)
    assert isinstance(crash, CrashError) and "SIGSEGV" in str(crash)
    assert results == [0, 1, 9, 16, 25]


def test_an_error_crosses_over_whole():
    with pytest.raises(rc.RadarCodecError, match="byte 0: expected a radar file"):
        list(isolated_map(rc.open, [b"junk"]))


def test_a_command_survives_a_crash_and_names_the_file():
    result = command("info", "bad.h5")
    assert result.returncode == 2
    assert result.stderr.startswith("error: bad.h5: the process that read it died (SIGSEGV)")


def test_a_heap_that_makes_hdf5_allocate_without_end_costs_only_its_file(tmp_path, monkeypatch):
    good = from_scene("odim", DrawnScene.sized(1, 2, 2, 1)).content
    looping, heap = bytearray(good), good.index(b"HEAP")
    free, start = struct.unpack_from("<2Q", good, heap + 16)
    struct.pack_into("<Q", looping, start + free, free)  # The free list's first block is its next.
    (tmp_path / "looping.h5").write_bytes(looping)
    (tmp_path / "good.h5").write_bytes(good)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("RADARCODEC_LIMITS", f"command_bytes={200 << 20}")
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")
    # Only an edit that needs new structure reaches the library.
    assert command("validate", "looping.h5").returncode == 0
    result = command("set", "looping.h5", "good.h5", f"what/source=CMT:{'long' * 50}", "-o", "out")
    assert result.returncode in (1, 2) and "looping.h5" in result.stdout + result.stderr
    assert [path.name for path in (tmp_path / "out").glob("*.h5")] == ["good.h5"]


def test_a_command_that_loops_on_a_file_is_ended(monkeypatch):
    monkeypatch.setenv("RADARCODEC_LIMITS", "command_seconds=0")
    result = command("info", "endless.h5")
    assert result.returncode == 2
    assert "endless.h5" in result.stderr and "limit command_seconds" in result.stderr
