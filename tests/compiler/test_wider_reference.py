"""The reference of specs that have streams, conditions, bit fields and spelt numbers."""

import bz2
import re
import zlib
from functools import cache

import pytest
from commands import run
from language_files import FILES, FOLDER

from radarcodec_tools.compiler.generate import page_of
from radarcodec_tools.compiler.reference import markdown


@cache
def page(name):
    return markdown.render(page_of(FOLDER / f"{name}.yaml", "binary"))


def section(name, block):
    return page(name).split(f"\n### {block}\n")[1].split("\n##")[0]


@pytest.mark.parametrize("name", FILES)
def test_every_block_has_an_example_and_every_link_a_target(name):
    parts = re.split(r"\n### ", page(name))[1:]
    assert [part.split()[0] for part in parts if "**Example**" not in part] == []
    anchors = {*re.findall(r'id="(.*?)"', page(name)), *(part.split()[0] for part in parts)}
    assert set(re.findall(r"\]\(#(.*?)\)", page(name))) <= anchors


@pytest.mark.parametrize(
    ("name", "block", "words"),
    [
        ("compressed", "parcel", "stored size in bytes is `abs(control)`. Stored as one bzip2"),
        ("compressed", "file", "`note_stream` | The bytes of `note` as they are stored. |"),
        ("compressed", "file", "always `89 5A 0D 0A`"),
        ("deflated_rays", "ray", "Once unpacked it has `unpacked` bytes."),
        ("run_lengths", "file", "`1 - raw` words that each hold the word after it"),
        ("run_lengths", "ray", "if `raw - 0x8000` is 1 or more, that many words follow"),
        ("framed", "sweep", "that record's start, the u16 at +2 is above 0."),
        ("framed", "head", "`record_start` (the record's offset in the file)"),
        ("histories", "file", "Another item follows as long as the next byte is 7."),
        ("histories", "chain", "first item after which `item.more` is 0."),
        ("histories", "row", "for each key in `forms`, of type u8 for 0; f32 for 1"),
        ("odd_numbers", "ray", "| 2 | u16, bits 0 to 9 |"),
        ("odd_numbers", "ray", "| 3 | i24 |"),
        ("odd_numbers", "file", "`power` (u8), then `speed` (i16le)"),
        ("spelt", "file", "| varies | u32, as decimal text |"),
        ("spelt", "file", "Ends with a NUL"),
    ],
)
def test_the_page_says_how_a_field_is_stored(name, block, words):
    assert words in section(name, block)


def test_a_block_has_an_example_though_only_the_bytes_ahead_lead_to_it(tmp_path):
    (path := tmp_path / "ahead.yaml").write_text("""
language: 1
kind: binary
name: ahead
endian: big
root: file
blocks:
  file:
    fields:
      - {name: slot, type: {switch: "peek(u8, 0)", cases: {0: vacant}, default: slot}}
      - {name: heap, area: {}, size: rest}
  vacant:
    fields: [{name: pointer, type: u8, const: 0}]
  slot:
    fields:
      - {name: pointer, type: u8}
      - {name: target, type: rest_of_it, at: pointer, in: heap}
  rest_of_it:
    fields: [{name: level, type: u8, if: remaining > 0}]
""")
    assert markdown.render(page_of(path, "binary")).count("**Example**") == 4


def test_the_legend_explains_only_what_the_page_has():
    assert "`earlier(BLOCK)`" in page("histories") and "`earlier(BLOCK)`" not in page("spelt")
    assert "exclusive or" in page("odd_numbers") and "exclusive or" not in page("spelt")


def test_the_examples_are_what_their_bytes_say():
    stored, content = re.search(
        r" 4  (.{23}) \+\d+ +note, .*\n +:0  ([\w ]{23})", section("compressed", "file")
    ).groups()
    assert zlib.compress(bytes.fromhex(content), 0).startswith(bytes.fromhex(stored))
    size, content = re.search(
        r"control = (\d+)\n.*\n +:0  (.{23})", section("compressed", "parcel")
    ).groups()
    assert len(bz2.compress(bytes.fromhex(content))) == int(size)
    bits = re.findall(r"(\w\w \w\w) +\w+ = (\d+)  \(bits (\d+) to (\d+)", page("odd_numbers"))
    assert len(bits) == 3
    for digits, value, low, high in bits:
        word = int(digits.replace(" ", ""), 16)
        assert word % (2 << int(high)) >> int(low) == int(value)


@pytest.mark.parametrize("name", ["compressed", "deflated_rays"])
def test_another_zlib_gives_the_same_page(name, monkeypatch):
    usual, calls = page(name), []

    def packer(*settings, make=zlib.compressobj):
        calls.append(settings)
        return make(1, zlib.DEFLATED, 9, 1, zlib.Z_HUFFMAN_ONLY)

    monkeypatch.setattr(zlib, "compressobj", packer)
    assert page.__wrapped__(name) == usual and calls


def test_the_terminal_shows_a_companion_and_what_a_volume_calls_a_value():
    assert "as they are stored" in run("spec", "show", f"{FOLDER}/compressed.yaml.file.note_stream")
    shown = " ".join(run("spec", "show", "wsr98d.site.ground_height").split())
    assert "metadata has it as wsr98d_ground_height" in shown
    assert re.search(r"manual +pointing", run("spec", "show", "chill.scan_mode"))
