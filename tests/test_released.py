"""What users stored with an earlier release still opens. The files in `released` never change."""

from pathlib import Path

import pytest

from commands import run
from trees import odim_scan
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


@pytest.mark.parametrize("spec", sorted(RELEASED.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_spec_compiles(spec):
    assert run("spec", "check", spec).endswith(": ok\n")
