"""What users stored with an earlier release still opens. The files in `released` never change."""

import subprocess
import sys
from pathlib import Path

import pytest
from commands import run
from every_file import cfradial2
from tree_files import listing, odim_scan
from wsr98d_bytes import base_data

RELEASED = Path(__file__).with_name("released")


@pytest.mark.parametrize(
    ("name", "original"),
    [("dump1_wsr98d", lambda: base_data(name=b"Nanhai\0junk")), ("dump1_odim", odim_scan)],
)
def test_a_dump_builds_its_file(name, original, tmp_path):
    (tmp_path / "original").write_bytes(original())
    run("build", RELEASED / f"{name}.json", "-o", tmp_path / "built")
    assert run("diff", tmp_path / "original", tmp_path / "built") == "no differences\n"


def test_a_dump_of_netcdf4_builds_its_file(tmp_path):
    """In a process of its own, which has not met the types of dimension scales in a file."""
    original, built = tmp_path / "original", tmp_path / "built"
    cfradial2(original)
    arguments = ["build", RELEASED / "dump1_netcdf4.json", "-o", built]
    subprocess.run([sys.executable, "-m", "radarcodec_tools", *arguments], check=True)
    assert listing("ncdump", built) == listing("ncdump", original)


@pytest.mark.parametrize("spec", sorted(RELEASED.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_spec_compiles(spec):
    assert run("spec", "check", spec).endswith(": ok\n")
