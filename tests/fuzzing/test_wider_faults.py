"""Faults in streams, bit fields, written numbers, delimiters and the ends of lists."""

import bz2
import struct
import zlib
from functools import cache
from operator import itemgetter

import pytest
from awkward_specs import written
from language_files import FILES, FOLDER, opened

import radarcodec as rc
from radarcodec._catalogue.users import SpecPath
from radarcodec._fuzzing import originals
from radarcodec._fuzzing.binary_faults import unpack_all
from radarcodec._fuzzing.bombs import bomb
from radarcodec_tools.fuzz.own_readers import check_reader


def format_of(name):
    return SpecPath(str(FOLDER / f"{name}.yaml"))


@cache
def faults_of(name):
    original = originals.real_original(FILES[name](), format_of(name))
    return original, {fault.cause: fault for fault in original.faults(itemgetter(0))}


def broken(name, cause):
    return faults_of(name)[1][cause].make()


@pytest.mark.parametrize("name", FILES)
def test_our_reader_answers_each_fault_with_a_result_or_its_own_error(name, monkeypatch):
    monkeypatch.setattr(rc.limits, "decompressed_bytes", 1 << 14)
    original, faults = faults_of(name)
    cases = [case for fault in faults.values() if (case := original.broken(fault))]
    for case in cases:
        check_reader(case.content, format_of(name))
    has_streams = "stream" in originals.kinds_of(format_of(name))
    assert has_streams == any(case.kind == "stream" for case in cases)
    assert has_streams == (name in ("compressed", "deflated_rays", "framed", "run_lengths"))


def test_a_field_inside_a_stream_is_broken_and_packed_again():
    content = broken("compressed", "ray total set to 255, in the bzip2 stream")
    start = content.index(b"BZh")
    (size,) = struct.unpack_from(">i", content, start - 4)
    assert bz2.decompress(content[start : start + size]).hex() == "000aff001428000b03020406"
    assert content[start + size + 4 :].startswith(b"BZh")
    with pytest.raises(rc.RadarCodecError, match="of the unpacked bzip2 stream"):
        unpack_all(opened("compressed", content).root)


def test_a_field_in_runs_that_lie_across_records_is_broken():
    content = broken("framed", "moment azimuth set to 65535, in the run-length stream")
    moments = [ray.content for ray in opened("framed", content).root.sweeps[0].content.rays]
    assert [moment.azimuth for moment in moments] == [65535, 1, 2]


def test_a_stream_of_another_length_leaves_its_stated_size_as_it_was():
    content = broken("deflated_rays", "the zlib stream of ray gates made to unpack to less")
    stored, unpacked = struct.unpack_from("<2H", content)
    assert (len(zlib.decompress(content[4 : 4 + stored])), unpacked) == (5, 6)


@pytest.mark.parametrize(("method", "unpack"), [("zlib", zlib), ("bzip2", bz2)])
def test_a_bomb_is_a_sound_stream(method, unpack):
    assert unpack.decompress(bomb(method, 1 << 25)) == bytes(1 << 25)


@pytest.mark.parametrize(
    ("name", "cause", "old", "new"),
    [
        ("odd_numbers", "ray tilt set to 7", b"\xaa\xf0\x02", b"\xaa\x70\x02"),
        ("odd_numbers", "ray total set to 1023", b"\xaa\xf0\x02", b"\xaa\xf3\xff"),
        ("odd_numbers", "ray time set to -8388608", b"\xfe\xee\x90", b"\x80\0\0"),
        ("odd_numbers", "ray mark wrong in its first byte", b"\xaa\xf0", b"\x8a\xf0"),
        ("odd_numbers", "file cells column speed made to start with 0", b"\1\xfe\xff", b"\1\0\0"),
        ("spelt", "file total set to 100", b"98\n", b"100\n"),
        ("spelt", "file flags written with a letter", b"00ff", b"  1z"),
        ("spelt", "file site left without its delimiter", b"Kent\0", b"Kent"),
        ("histories", "file entries left without the item that ends it", b"\x09\7\1", b"\7\1"),
        ("framed", "head part set to 1", b"\0\0\0\0\6\0", b"\0\0\1\0\6\0"),
        (
            "run_lengths",
            "the run-length stream of file pairs left without its end code",
            b"\x09\x80",
            b"\x09",
        ),
    ],
)
def test_a_cause_says_exactly_what_was_done(name, cause, old, new):
    assert broken(name, cause) == FILES[name]().replace(old, new, 1) != FILES[name]()


def test_a_fill_of_any_size_is_cut_to_a_word(tmp_path):
    fields = "fill type: u64\ngates array: u8, size: 1, runs: {code: u8, repeats: raw, fill: fill}"
    document = rc.open(b"\xff" * 8 + b"\2", spec=written(fields, tmp_path))
    assert document.root.gates.tolist() == [255, 255]


def test_salvage_meets_a_damaged_head_at_once():
    document = opened("framed", broken("framed", "head part set to 1"), salvage=True)
    assert "salvage.cut_off" in [finding.rule for finding in document.validate()]
