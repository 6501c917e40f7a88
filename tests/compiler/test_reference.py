"""The generated reference, as Markdown and in a terminal."""

import re
import struct
from pathlib import Path

import pytest
import wsr98d_bytes
from awkward_prose import AWKWARD
from commands import run

from radarcodec_tools.compiler.spec.locating import shipped_formats

REFERENCE = Path(__file__).parents[2] / "generated" / "reference"


def page_text(format):
    return (REFERENCE / f"{format}.md").read_text()


def section(format, name):
    return (REFERENCE / f"{format}.md").read_text().split(f"\n### {name}\n")[1].split("\n##")[0]


def test_a_block_gives_what_a_decoder_needs():
    moment = section("wsr98d", "moment")
    row = "`bin_length` | Size of a gate. | 12 | 2 | i16 | byte | 1 or 2 | Table 3-2 |"
    assert row in moment
    assert "`(raw - offset) / scale`" in moment and "1 is range folded" in moment
    assert re.search(r"\n 16 \|length {13}\|reserved {51}\|\n", moment)
    assert "`dbz` | Reflectivity | 2 | 0x4 |" in section("wsr98d", "Enum moment_type")
    assert "after `name_padding` |" in section("netcdf3", "dimension")


def test_an_expression_from_a_file_of_another_byte_order_says_so():
    assert "the next u32le is 0 or 0xFFFFFFFE, and" in (REFERENCE / "uf.md").read_text()


def test_the_example_is_what_its_bytes_say():
    lines = section("wsr98d", "cut").split("**Example**")[1]
    floats = re.findall(r"((?:\w\w ){4}) +\w+ = (-?\d+\.\d+)", lines)
    assert len(floats) > 10
    for digits, value in floats:
        assert struct.unpack("<f", bytes.fromhex(digits))[0] == pytest.approx(float(value))


@pytest.mark.parametrize(
    "format", [name for name in shipped_formats() if "## Record blocks" in page_text(name)]
)
def test_every_block_has_an_example(format):
    parts = re.split(r"\n### ", (REFERENCE / f"{format}.md").read_text())[1:]
    assert [
        p.split()[0] for p in parts if not p.startswith("Enum") and "**Example**" not in p
    ] == []


@pytest.mark.parametrize("format", shipped_formats())
def test_every_format_says_what_is_confirmed(format):
    page = (REFERENCE / f"{format}.md").read_text()
    assert "## Known errata" in page
    assert "records no check" not in page.split("## What is confirmed on real files")[1]


def test_a_tree_gives_conditions_and_versions():
    page = (REFERENCE / "odim.md").read_text()
    assert re.search(r"`nbins` .*required.* if .*polar", page)
    changes = page.split("From 2.3 to 2.4:")[1].split("From 2.4 to")[0]
    assert re.search(r"Unit: was km, now m .*where\.rstart", changes)


@pytest.mark.parametrize("format", shipped_formats())
def test_the_meaning_stands_next_to_the_name(format):
    heads = re.findall(r"(?m)^\| (.*Meaning.*) \|\n\|---", page_text(format))
    assert heads and {head.split(" | ").index("Meaning") for head in heads} == {1}


def test_a_field_at_a_fixed_place_has_its_offset_in_the_file():
    content = wsr98d_bytes.base_data()
    row = re.search(r"`name` .* \| 8 \| (\d+) \((0x\w+)\) \|", section("wsr98d", "site"))
    assert int(row[1]) == int(row[2], 16) == content.index(b"Nanhai")
    assert "the first starts at byte 416 (0x1A0)" in section("wsr98d", "cut")
    assert "In the file" not in section("wsr98d", "radial")


def test_a_choice_that_is_text_or_a_number_is_named_once():
    shown = " ".join(run("spec", "show", "ncas.processing_level").split())
    assert "1, 2 or 3" in shown and shown.count("2 or 3") == 1
    assert "`1`, `2` or `3`, as text or as a number" in page_text("ncas")


def test_the_terminal_shows_a_block_a_field_or_a_word():
    cut = run("spec", "show", "wsr98d.cut")
    assert re.search(r"\n80 +4 +nyquist_speed +f32 +m/s", cut)
    assert "|elevation " in cut and "adds up to 252 bytes" in cut and "sub_pulse" not in cut
    field = run("spec", "show", "wsr98d.cut.prf_1")
    assert "Offset    8" in field and "files hold a float" in field and "prf_2" not in field
    assert "m/s" in run("spec", "show", "odim.how.NI")
    assert "did you mean 'cut'" in run("spec", "show", "wsr98d.cutt", status=2)
    assert "cfradial2" in run("spec", "show")


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    path = tmp_path_factory.mktemp("spec") / "awkward.yaml"
    path.write_text(AWKWARD)
    return path


def test_prose_cannot_reach_the_terminal_or_leave_a_comment(awkward):
    assert "\x1b" not in run("spec", "show", f"{awkward}.file")
    header = run("spec", "export", awkward, "--to", "c")
    assert "alert" in header and "alert" not in re.sub(r"/\*.*?\*/", "", header, flags=re.DOTALL)
