import bz2
import json
import os
import pty
import struct
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st
from tape_bytes import gate_field, ray, uf_record
from wsr98d_bytes import base_data, moment, radial

import radarcodec as rc
from radarcodec._scenes.storm import Storm
from radarcodec.runtime.binary import numbers
from radarcodec_generated.chill import strategies as chill
from radarcodec_generated.netcdf3 import strategies as netcdf3
from radarcodec_generated.uf import strategies as uf
from radarcodec_generated.wsr98d import strategies as wsr98d
from radarcodec_tools.cli import radarcodec


def run(*arguments, status=0, input=None):
    result = CliRunner().invoke(
        radarcodec, list(map(str, arguments)), input, catch_exceptions=False
    )
    assert result.exit_code == status, result.output
    return result


@pytest.fixture
def file(tmp_path):
    (tmp_path / "in.bin").write_bytes(base_data())
    return tmp_path / "in.bin"


@pytest.mark.parametrize(
    ("format", "name"), [("wsr98d", "VRADH"), ("uf", "VR"), ("chill", "VE"), ("netcdf3", "")]
)
def test_a_sample_is_valid_and_holds_the_storm(format, name, tmp_path):
    path = tmp_path / "storm"
    run("sample", format, path)
    assert "no findings" in run("validate", "--strict", path).output
    assert "identical" in run("roundtrip", path).output
    assert json.loads(run("info", "--json", path).output)["format"] == format
    assert format in run("info", path).output
    assert len(run("dump", path).output.splitlines()) > 30
    if name:
        expected = Storm().scan()[1].echoes("VRADH")
        values = rc.open(path).volume().sweeps[1].fields[name].values()
        assert np.nanmax(np.abs(values - expected)) <= 0.26


@settings(max_examples=60)
@given(st.one_of(wsr98d.files(), uf.files(), chill.files(), netcdf3.files()))
def test_build_undoes_dump(content):
    dump = run("dump", "--json", "-", input=content).output
    assert run("build", "-", "-o", "-", input=dump).stdout_bytes == content


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_dump_keeps_nan_payloads_and_junk(encoding):
    content = bytearray(base_data(name="广州".encode("gbk") + b"\0junk"))
    content[72:80] = struct.pack("<II", 0x7F800001, 0xFFC12345)
    dump = run("dump", "--json", "-", input=bytes(content)).output
    assert json.loads(dump)["radarcodec_dump"] == 1
    saved = dump.replace("\n", "\r\n").encode(encoding)
    assert run("build", "-", "-o", "-", input=saved).stdout_bytes == content


def test_a_salvaged_tape_dumps_and_builds():
    content = ray() + b"\xff" * 9 + ray() + ray()[:20]
    dump = run("dump", "--json", "--salvage", "-", input=content).output
    assert run("build", "-", "-o", "-", input=dump).stdout_bytes == content


def test_an_edited_dump_builds_the_edit():
    dump = json.loads(run("dump", "--json", "-", input=base_data(name=b"Old\0junk")).output)
    dump["root"]["site"]["name"]["text"] = "New"
    del dump["root"]["radials"][1:]
    built = run("build", "-", "-o", "-", input=json.dumps(dump)).stdout_bytes
    assert built == base_data([radial(azimuth=0)], name=b"New")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"latitude"', '"lattitude"', "did you mean 'latitude'"),
        ('"latitude": 23.5,', "", "site: the field 'latitude' is missing"),
        ('"latitude": 23.5', '"latitude": "23,5"', "site.latitude: expected a number"),
        ('"latitude": 23.5', '"latitude": 1, "latitude": 2', "twice"),
        ('"latitude": 23.5', '"latitude": 23,5', "line"),
        ('"radarcodec_dump": 1', '"radarcodec_dump": 2', "later radarcodec"),
        ("86\n", "860\n", "gates[2]"),
    ],
)
def test_a_bad_dump_is_explained(file, old, new, words):
    dump = run("dump", "--json", file).output.replace(old, new, 1)
    assert words in run("build", "-", "-o", file, input=dump, status=2).stderr
    assert file.read_bytes() == base_data()


def test_dump_shows_names_units_and_one_path(file):
    lines = run("dump", file).output.splitlines()
    assert "    latitude: 23.5  degree" in lines
    assert "    polarization: 3  simultaneous" in lines
    assert run("dump", file, "cuts[0].clutter_notch_width").output.endswith(": 30  = 3 m/s\n")


def test_set_then_diff(file):
    out = file.with_name("out.bin")
    edits = ["site.name=南海", "task.scan_type=single_ppi", "radials[-1].moments[0].gates[1]=200"]
    run("set", file, *edits, "-o", out)
    assert run("diff", file, out, status=1).output.splitlines() == [
        "site.name at byte 40: 'Nanhai' -> '南海'",
        "task.scan_type at byte 324: 0 -> 1",
        "radials[3].moments[0].gates[1] at byte 1066: 66 -> 200",
    ]
    assert (
        json.loads(run("diff", "--json", file, out, status=1).output)["differences"][1][
            "left_offset"
        ]
        == 324
    )
    run("set", file, "radials[*].elevation=2", "cuts[0].moments_mask=dbz|v", "--in-place")
    assert rc.open(file).volume().sweeps[0].elevation.tolist() == [2] * 4
    assert rc.open(file).root.cuts[0].moments_mask == 12
    assert run("diff", file, file).output == "no differences\n"


def test_diff_reports_a_dropped_radial_once(file):
    document = rc.open(file)
    del document.root.radials[1]
    document.save(file.with_name("out.bin"))
    output = run("diff", file, file.with_name("out.bin"), status=1).output
    assert output == "radials[1] at byte 771: a Radial -> absent\n"


def test_set_and_diff_follow_pointers_and_names(tmp_path):
    first, second = tmp_path / "a", tmp_path / "b"
    first.write_bytes(uf_record({b"DZ": [1, 2], b"VR": [3]}))
    run("set", first, "records[0].fields[VR].body.gates[0]=4", "-o", second)
    assert second.read_bytes() == uf_record({b"DZ": [1, 2], b"VR": [4]})
    assert (
        f"at byte {second.stat().st_size - 2}: 3 -> 4"
        in run("diff", first, second, status=1).output
    )
    first.write_bytes(ray(gate_field(b"IP", [1, 2])))
    run("set", first, "records[0].fields[IP].gates=5,6,7,8", "-o", second)
    assert second.read_bytes() == ray(gate_field(b"IP", [5, 6, 7, 8]))


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        ("site.lattitude=1", "did you mean 'latitude'"),
        ("site.latitude=23,5", "site.latitude: expected a number"),
        ("site.antenna_height=1e99", "site.antenna_height: expected a whole number"),
        ("site.code=muchtoolong", "at most 8 bytes"),
        ("radials[9].azimuth=1", "an index below 4"),
        ("radials[0].moments[0].gates[0]=256", "0 to 255"),
        ("task.cut_count=5", "cannot be set"),
        ("task.scan_type=rih", "unknown name"),
        ("site=1", "name a field inside it"),
        ("site.latitude", "PATH=VALUE"),
    ],
)
def test_a_bad_edit_is_explained(file, edit, words):
    assert words in run("set", file, edit, "-i", status=2).stderr
    assert file.read_bytes() == base_data()


def test_validate_goes_on_after_a_bad_file_and_exits_with_the_worst(file):
    wrong, cut_off = file.with_name("wrong"), file.with_name("cut")
    wrong.write_bytes(base_data([radial([moment(scale=-1)])]))
    cut_off.write_bytes(base_data()[:-1])
    assert "moment.scale.range" in run("validate", file, wrong, status=1).output
    reports = json.loads(run("validate", "--json", cut_off, wrong, file, status=2).stdout)
    assert [report["ok"] for report in reports] == [False, False, True]


def test_roundtrip_notices_a_builder_that_loses_something(file, monkeypatch):
    file.write_bytes(base_data()[:72] + struct.pack("<I", 0x7F800001) + base_data()[76:])
    monkeypatch.setattr(numbers, "narrow_nan", lambda value: 0x7FC00000)
    assert "differs from byte 72" in run("roundtrip", file, status=1).output


@pytest.mark.parametrize("command", ["info", "dump", "validate", "roundtrip"])
def test_unreadable_input_is_one_line(command, tmp_path):
    (tmp_path / "empty").touch()
    (tmp_path / "folder").mkdir()
    for path in (tmp_path / "empty", tmp_path / "absent", tmp_path / "folder"):
        (line,) = run(command, path, status=2).stderr.splitlines()
        assert line.startswith(f"error: {path}: ")


@pytest.mark.parametrize("command", [["info"], ["dump"], ["info", "--json"], ["validate"]])
def test_control_characters_reach_neither_a_pipe_nor_a_terminal(command, tmp_path):
    path = tmp_path / "a\x1b]0;x\x07"
    path.write_bytes(base_data([], name="\x1b]0;x\x07[red]\u202e\x9b".encode()))
    assert run(*command, path).output.replace("\n", "").isprintable()
    ours, theirs = pty.openpty()
    arguments = [sys.executable, "-m", "radarcodec_tools", *command, path]
    with subprocess.Popen(arguments, stdout=theirs, env={**os.environ, "TERM": "xterm"}):
        os.close(theirs)
        shown = b"".join(iter(lambda: _read_terminal(ours), b""))
    os.close(ours)
    assert shown
    assert not any(bad.encode() in shown for bad in ("\x1b]", "\x07", "\u202e", "\x9b"))


def _read_terminal(descriptor):
    try:
        return os.read(descriptor, 4096)
    except OSError:
        return b""


def test_set_in_place_keeps_the_wrappers(file):
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("inner.bz2", bz2.compress(base_data([radial()])))
    run("set", file, "radials[*].moments[dbz].scale=4", "--in-place")
    with zipfile.ZipFile(file) as archive:
        assert bz2.decompress(archive.read("inner.bz2")) == base_data([radial([moment(scale=4)])])
