"""Formats whose files have either byte order: Universal Format, and a user's spec."""

import json
import struct

import numpy as np
import pytest
from commands import run
from corpus import corpus_file
from numpy.testing import assert_allclose, assert_array_equal
from tape_bytes import framed, uf_record

import radarcodec as rc
from radarcodec.formats import uf

FIELDS = {b"DZ": [1050, -32768, -200], b"VR": [-101, 2601]}
FRAMINGS = ["", ">I", "<I", ">H", "<H"]
EITHER = """
language: 1
kind: binary
name: either
endian: [little, big]
root: log
recognised_by: peek(u16, 0) == 42
blocks:
  log:
    fields:
      - {name: magic, type: u16, const: 42}
      - {name: port, type: u16be}
      - {name: levels, array: i16, size: rest}
"""


def tape(order, counts="<I", fields=FIELDS, rays=3):
    return framed([uf_record(fields, ray=ray, order=order) for ray in range(rays)], counts)


def saved(path, content):
    path.write_bytes(content) if isinstance(content, bytes) else path.write_text(content)
    return path


@pytest.mark.parametrize("counts", FRAMINGS)
def test_edits_and_new_records_keep_the_order(counts):
    document = rc.open(tape("<", counts, rays=1))
    assert (document.root.endian, document.validate()) == ("little", [])
    holder = document.root.blocks[0] if counts else document.root
    assert type(holder.records[0]) is uf.UfRecord
    holder.records[0].fields[0].body.gates = [1, 2, 3, 4]
    holder.records[0].fields[1] = rc.open(tape(">", "")).root.records[0].fields[1]
    holder.records[0].fields[1].pointer = holder.records[0].fields[1].body.data_pointer = 0
    assert document.to_bytes() == tape("<", counts, FIELDS | {b"DZ": [1, 2, 3, 4]}, rays=1)


def test_set_raw_writes_little_endian_codes(tmp_path):
    document = rc.open(saved(tmp_path / "little.uf", tape("<")))
    document.volume().sweeps[0].fields["DZ"].set_raw(np.tile([1, 2, 300], (3, 1)))
    assert document.to_bytes() == tape("<", fields=FIELDS | {b"DZ": [1, 2, 300]})


@pytest.mark.parametrize("counts", FRAMINGS)
@pytest.mark.parametrize(("old", "new", "endian"), [("<", ">", "big"), (">", "<", "little")])
def test_changing_the_order_swaps_records_that_were_never_parsed(counts, old, new, endian):
    document = rc.open(tape(old, counts))
    document.root.endian = endian
    assert document.to_bytes() == tape(new, counts)
    assert_array_equal(document.volume().sweeps[0].fields["DZ"].values()[0], [10.5, np.nan, -2])
    document.root.endian = "middle"
    with pytest.raises(rc.RadarCodecError, match="'big' or 'little'"):
        document.to_bytes()


@pytest.mark.parametrize("counts", FRAMINGS)
@pytest.mark.parametrize("damaged_ray", [0, 1])
def test_salvage_finds_the_order(counts, damaged_ray):
    content = bytearray(tape("<", counts, rays=4))
    start = len(content) // 4 * damaged_ray + struct.calcsize(counts)
    content[start + 4 : start + 6] = b"\xee\xee"
    document = rc.open(bytes(content), "uf", salvage=True)
    expected = rc.open(tape(">", counts)).volume().sweeps[0].fields["DZ"]
    assert_array_equal(document.volume().sweeps[0].fields["DZ"].values(), expected.values())
    assert document.to_bytes(rebuild=True) == content


def test_the_commands(tmp_path):
    little, big = saved(tmp_path / "little.uf", tape("<")), saved(tmp_path / "big.uf", tape(">"))
    assert "little-endian" in run("info", little)
    assert "identical" in run("roundtrip", little)
    assert "57 00" in run("dump", "--hex", little, "blocks[0].records[0].mandatory.year")
    assert "year = 87" in run("dump", "--hex", little)
    (difference,) = json.loads(run("diff", "--json", little, big, status=1))["differences"]
    assert difference["path"] == "endian"
    run("set", little, "endian=big", "-o", tmp_path / "set.uf")
    assert (tmp_path / "set.uf").read_bytes() == tape(">")

    dump = json.loads(run("dump", "--json", little))
    run("build", saved(tmp_path / "dump.json", json.dumps(dump)), "-o", tmp_path / "built.uf")
    assert (tmp_path / "built.uf").read_bytes() == tape("<")
    del dump["root"]["endian"]
    run("build", saved(tmp_path / "dump.json", json.dumps(dump)), "-o", tmp_path / "usual.uf")
    assert (tmp_path / "usual.uf").read_bytes() == tape(">")


def test_xradar_reads_a_real_file_alike_once_it_is_little_endian(tmp_path):
    xradar = pytest.importorskip("xradar")
    real = rc.open(corpus_file("uf/MC3E_NPOL_2011_0524_2356_hid.uf.gz"))
    del real.root.blocks[20:]
    blocks = [uf.SimhBlock(records=block.records) for block in real.root.blocks]
    expected = real.volume().sweeps[0].fields["ZT"].values()
    rc.new(uf.SimhTape(blocks=blocks, endian="little")).save(path := tmp_path / "little.uf")
    assert path.read_bytes()[4:10] == b"UF" + struct.pack("<2H", blocks[0].length // 2, 46)
    assert_array_equal(rc.open(path).volume().sweeps[0].fields["ZT"].values(), expected)
    assert_allclose(xradar.io.open_uf_datatree(str(path))["sweep_0"]["DBM"], expected, rtol=1e-6)


@pytest.mark.parametrize(("order", "endian"), [("<", "little"), (">", "big")])
def test_a_spec_of_both_orders(tmp_path, order, endian):
    content = struct.pack(order + "H", 42) + b"\1\0" + struct.pack(order + "2h", 1, -2)
    document = rc.open(content, spec=saved(tmp_path / "either.yaml", EITHER))
    root = document.root
    assert (root.endian, root.port, root.levels.tolist()) == (endian, 256, [1, -2])
    assert document.to_bytes(rebuild=True) == content


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("recognised_by: peek(u16, 0) == 42", "", "'recognised_by' must tell"),
        ("[little, big]", "[big, big]", "a list of both"),
        ("name: port", "name: endian", "already in use"),
    ],
)
def test_mistakes_in_such_a_spec(tmp_path, old, new, message):
    with pytest.raises(rc.RadarCodecError, match=message):
        rc.load_spec(saved(tmp_path / "either.yaml", EITHER.replace(old, new)))


@pytest.mark.parametrize("order", "><")
def test_an_extension_inherits_both_orders(tmp_path, order):
    spec = """
        language: 1
        kind: binary
        name: mine
        extends: uf
        blocks:
          velocity_words:
            replace: {extra: [{name: more, type: bytes, size: rest}]}
    """
    document = rc.open(tape(order), spec=saved(tmp_path / "mine.yaml", spec))
    assert document.root.blocks[0].records[0].fields[1].body.specific.nyquist == 2650
    assert document.volume().altitude == 1432


def test_fuzz_cases_break_a_little_endian_file_in_its_own_order():
    from radarcodec._fuzzing.field_positions import Places
    from radarcodec_generated.uf import checks, layout

    places = Places(layout.CODEC, checks.RULES, tape("<")).all
    assert {place.kinds["year"].code for place in places if "year" in place.kinds} == {"<i2"}
