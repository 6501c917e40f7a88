"""`dump --hex`: every byte under its own field, and the way to a fault."""

import bz2
import re
import struct
from pathlib import Path

import pytest
from commands import run
from corpus import corpus_file
from hypothesis import given, settings
from hypothesis import strategies as st
from storms import sample_path
from wsr98d_bytes import base_data

import radarcodec as rc
from radarcodec.runtime.testing.record_properties import damaged
from radarcodec_generated.chill import strategies as chill
from radarcodec_generated.netcdf3 import strategies as netcdf3
from radarcodec_generated.uf import strategies as uf
from radarcodec_generated.wsr98d import strategies as wsr98d

ROW = re.compile(r"^([ >]) *(\d+)  ((?:[0-9a-f]{2} ?)*) *(.*)$", re.MULTILINE)
FILES = {"wsr98d": wsr98d, "chill": chill, "uf": uf, "netcdf3": netcdf3}


@pytest.fixture(autouse=True)
def in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def dump(content, *flags, status=0):
    Path("in.bin").write_bytes(content)
    return run("dump", "--hex", "in.bin", *flags, status=status)


def shown_bytes(output):
    content = b""
    for _, offset, digits, _ in ROW.findall(output):
        assert int(offset) == len(content)
        content += bytes.fromhex(digits)
    return content


@pytest.mark.parametrize("format", FILES)
@settings(max_examples=10)
@given(data=st.data())
def test_every_byte_is_shown_once_and_damage_is_pointed_at(format, data):
    content = data.draw(FILES[format].files())
    assert shown_bytes(dump(content, "--all", "--format", format)) == content
    for _ in range(4):
        broken = data.draw(damaged(content).filter(len))
        try:
            rc.open(broken, format)
        except rc.RadarCodecError as error:
            output = dump(broken, "--all", "--format", format, status=2)
            marked = [
                (int(at), digits) for mark, at, digits, _ in ROW.findall(output) if mark == ">"
            ]
            if error.offset is not None:
                [(start, digits)] = marked
                assert 0 <= error.offset - start < max(1, len(digits.split()))
            assert error.expected in output


def test_fields_stand_beside_their_bytes():
    content = bytearray(base_data())
    content[72:76] = struct.pack("<f", 23.5)
    assert re.search(r" 72  00 00 bc 41 +site.latitude = 23.5  degree", dump(content))
    assert re.search(r" 8  01 00 00 00 +header.generic_type = 1  base_data", dump(content))


def test_a_path_or_an_offset_limits_it():
    content = base_data()
    assert shown_bytes(dump(content, "header")) == content[:32]
    rows = ROW.findall(dump(content, "--offset", "0x4a", "--length", "4"))
    assert [label.split()[0] for *_, label in rows] == ["site.latitude", "site.longitude"]
    [(_, offset, digits, _)] = ROW.findall(dump(content, "radials[0].moments[0].gates[2]"))
    gate = rc.open(content).root.radials[0].moments[0].gates[2:3].tobytes()
    assert bytes.fromhex(digits) == gate == content[int(offset) :][: len(gate)]
    assert "an offset below" in dump(content, "--offset", "999999", status=2)
    assert "0x1a0" in dump(content, "--offset", "-1", status=2)
    assert "go with --hex" in run("dump", "in.bin", "--offset", "1", status=2)


def test_an_offset_deep_in_a_real_file():
    file = corpus_file("wsr98d/Z_RADR_I_ZGZ01_20200820220246_O_DOR_DXK_CAR.bin.bz2")
    content = bz2.decompress(file.read_bytes())
    middle = len(content) // 2
    rows = ROW.findall(dump(content, "--offset", middle))
    assert int(rows[0][1]) <= middle and rows[0][3].startswith("radials[")
    assert all(content[int(at) :].startswith(bytes.fromhex(digits)) for _, at, digits, _ in rows)
    cut = dump(content[:middle], status=2)
    assert "more of radials" in cut and len(cut.splitlines()) < 20_000
    assert re.search(r"^> *\d+ .*radials\[[1-9]\d+\]", cut, re.MULTILINE)


def test_a_fault_in_a_header_shows_what_came_before():
    output = dump(base_data()[:78], status=2)
    assert "site.latitude" in output
    assert re.search(r"^> +76  \w\w \w\w +site.longitude cannot be read", output, re.MULTILINE)


def test_salvage_shows_the_skipped_bytes():
    content = bytearray(sample_path("chill").read_bytes()[:60_000])
    content[20_000:20_000] = b"\xff" * 9
    assert shown_bytes(dump(content, "--all", "--salvage")) == content


def test_a_tree_shows_the_bytes_of_its_container():
    file = corpus_file("cfradial/cfrad.xsapr_sgp_ppi_20110520.classic.nc")
    assert shown_bytes(run("dump", "--hex", "--all", file)) == file.read_bytes()
    assert "superblock." in run("dump", "--hex", corpus_file("odim/XSEC_02.h5"))
