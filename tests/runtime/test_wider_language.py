"""Delimiters, written numbers, bit fields, conditions and columns, on bytes made by hand."""

import copy
import json
import random
from importlib import import_module

import numpy as np
import pytest
from commands import run
from language_files import FILES, FOLDER, opened, spec

import radarcodec as rc
from radarcodec.adapters import Tables
from radarcodec.runtime.binary import operators
from radarcodec.runtime.testing.record_properties import assert_paths_agree


def paths_of(name):
    package = spec(name).__name__
    return import_module(f"{package}.layout").CODEC, import_module(f"{package}.constructs").ROOT


def test_every_spec_has_a_file():
    assert {path.stem for path in FOLDER.glob("*.yaml")} == set(FILES)


@pytest.mark.parametrize("name", FILES)
def test_a_file_is_rebuilt_from_values_and_from_its_dump(name, tmp_path):
    document, content = opened(name), FILES[name]()
    assert document.validate() == []
    assert document.to_bytes(rebuild=True) == content
    assert rc.new(copy.deepcopy(opened(name).root)).to_bytes() == content
    (path := tmp_path / "file").write_bytes(content)
    own = ("--spec", FOLDER / f"{name}.yaml")
    (dump := tmp_path / "dump.json").write_text(run("dump", "--json", *own, path))
    run("build", dump, *own, "-o", tmp_path / "built")
    assert (tmp_path / "built").read_bytes() == content
    assert json.loads(run("roundtrip", "--json", *own, path))[0]["ok"]


@pytest.mark.parametrize("name", FILES)
def test_both_paths_agree_on_damaged_files(name):
    content, chance = FILES[name](), random.Random(1)
    assert_paths_agree(*paths_of(name), content)
    for at in range(len(content)):
        assert_paths_agree(*paths_of(name), content[:at])
        for byte in (0, 1, 0x80, chance.randrange(256)):
            assert_paths_agree(*paths_of(name), content[:at] + bytes([byte]) + content[at + 1 :])


def test_lists_end_by_their_conditions_and_know_their_earlier_items():
    root = opened("histories").root
    assert [type(entry).__name__[0] for entry in root.entries] == list("SRSRF")
    assert root.entries[1].cells.tolist() == [(40,)]
    assert root.entries[3].cells.tolist() == [(5, 0.5), (6, 1.5)]
    assert [[len(link.filler) for link in chain.links] for chain in root.chains] == [[0, 1, 2], [0]]
    assert root.rest_of_file == b"\xff"


def test_an_edit_that_would_end_a_list_elsewhere_is_refused():
    document = opened("histories")
    document.root.chains[0].links[1].more = 0
    with pytest.raises(rc.RadarCodecError, match="contradicts"):
        document.to_bytes()


def test_written_numbers_keep_their_spelling_until_they_change():
    document = opened("spelt")
    root = document.root
    assert (root.total, root.site, root.height, root.flags) == (98, "Kent", 12.5, 255)
    root.flags = 10
    assert document.to_bytes().startswith(b"98\nKent\0 012.50000A<data>")


def test_the_builder_solves_for_a_length_that_counts_its_own_digits():
    document = opened("spelt")
    document.root.data = np.zeros(75, np.uint8)
    content = document.to_bytes()
    assert (content[:4], len(content)) == (b"101\n", 101)


@pytest.mark.parametrize(
    ("name", "field", "value", "message"),
    [
        ("spelt", "height", 1 / 3, "at most 7 characters"),
        ("spelt", "flags", 1.5, "whole number from 0 to 65535"),
        ("spelt", "site", "a\0b", "without a NUL"),
        ("odd_numbers", "tilt", 8, "from -8 to 7"),
        ("odd_numbers", "time", 1 << 23, "from -8388608 to 8388607"),
        ("odd_numbers", "levels", np.array([1 << 23]), "from -8388608 to 8388607"),
        ("odd_numbers", "levels", np.zeros(1024, int), "from 0 to 1023"),
        ("odd_numbers", "mark", b"\xab", "could not be read back"),
    ],
)
def test_a_value_that_does_not_fit_is_refused(name, field, value, message):
    document = opened(name)
    setattr(document.root.rays[0] if name == "odd_numbers" else document.root, field, value)
    with pytest.raises(rc.RadarCodecError, match=message):
        document.to_bytes()


def test_bit_fields_odd_integers_and_columns():
    document = opened("odd_numbers")
    rays = Tables(document)["ray"]
    assert [rays[name].tolist() for name in ("tilt", "order", "time")] == [
        [-1, 3],
        [0, 2],
        [-70000, 6],
    ]
    assert rays.values("time").tolist() == [69999.25, 8]
    root = document.root
    assert (root.serial, root.cells["speed"].tolist()) == (2**100, [-2, 4])
    assert [ray.levels.tolist() for ray in root.rays] == [[-4, 9], [1 << 22]]
    root.rays[0].levels = [-1]
    root.cells["power"][1] = 7
    assert document.to_bytes()[20:32] == b"\7\4\0\xaa\xf0\x01\xfe\xee\x90\xff\xff\xff"


@pytest.mark.parametrize("name", ["lshift_", "rshift_", "pow_"])
def test_an_operator_gives_a_column_what_it_gives_one_number(name):
    operator, numbers = getattr(operators, name), [-(2**40), -3, -1, 0, 1, 2, 5, 62, 64, 2**40]
    for left in numbers:
        column = operator(np.full(len(numbers), left), np.array(numbers)).tolist()
        for right, found in zip(numbers, column, strict=True):
            alone = operator(left, right)
            assert found == alone or (abs(found) >= 2**62 and found * alone >= 2**124)


BASE = """
language: 1
kind: binary
name: base
endian: little
root: file
recognised_by: peek(u16, 0) == 258
blocks:
  file:
    fields: [{name: first, type: u16}, {name: second, type: u16le}]
"""


@pytest.mark.parametrize(
    ("added", "first"),
    [
        ("endian: big", 0x0102),
        ("endian: [little, big]", 0x0102),
        ("title: The same order", 0x0201),
        ("endian: big\nblocks: {own: {fields: [{name: third, type: u16}]}}", 0x0201),
    ],
)
def test_endian_in_an_extension(tmp_path, added, first):
    (tmp_path / "base.yaml").write_text(BASE)
    head = "language: 1\nkind: binary\nname: swapped\nextends: base\n"
    (path := tmp_path / "swapped.yaml").write_text(head + added)
    root = rc.open(b"\1\2\1\2", spec=path).root
    assert (root.first, root.second) == (first, 0x0201)


def test_a_spec_may_use_the_names_that_the_language_gained(tmp_path):
    (path := tmp_path / "older.yaml").write_text("""
language: 1
kind: binary
name: older
endian: big
root: file
functions: {abs: {params: {size: int}, value: size * 2}}
blocks:
  file:
    fields:
      - {name: index, type: u8}
      - {name: previous, list: u24, count: 2}
  u24:
    params: {index: int}
    fields: [{name: lookup, type: u8}, {name: sqrt, array: u8, count: abs(index)}]
""")
    root = rc.open(bytes([1, 0, 2, 3, 0, 4, 5]), spec=path).root
    assert [item.sqrt.tolist() for item in root.previous] == [[2, 3], [4, 5]]


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("odd_numbers", "[10, 11]", "[10]", "bit 11 of this word has no field"),
        ("odd_numbers", "[10, 11]", "[9, 11]", "bit 9 of this word already has a field"),
        ("odd_numbers", '"AA"', "12", "hex digits in quotes"),
        ("odd_numbers", "type: i24,", "type: i24, written: hex, size: 2,", "inside a bulk list"),
        ("spelt", ", size: 7", "", "give the written number a 'size'"),
        ("histories", "earlier(finish)", "earlier(chain)", "unknown block of this list"),
        ("histories", "count: place", "count: 'previous(link.more, 0)'", "only to a list's"),
        ("framed", "number: index", "number: index + 1", "only the plain index"),
        ("framed", ", padded: true, tail: padding", "", "what is left of the last record"),
        ("run_lengths", ", ends: raw == -128", "", "a code that 'ends' them"),
        ("compressed", "compression: zlib", "compression: gzip", "unknown compression"),
    ],
)
def test_mistakes_in_a_spec_are_named(tmp_path, name, old, new, message):
    text = (FOLDER / f"{name}.yaml").read_text()
    assert old in text
    (path := tmp_path / "wrong.yaml").write_text(text.replace(old, new))
    with pytest.raises(rc.RadarCodecError, match=message):
        rc.load_spec(path)
