"""A user's spec: from Python, on the command line, extending a shipped one, and registered."""

import pickle
import struct
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from commands import run
from wsr98d_bytes import base_data

import radarcodec as rc
from radarcodec._catalogue.users import SpecPath

VENDOR = Path(__file__).parents[1] / "support/own_specs" / "vendor.yaml"
LOG = """\
language: 1
kind: binary
name: rain_log
endian: big
root: log
recognised_by: peek(char4, 0) == 'RAIN'
blocks:
  log:
    fields:
      - {name: magic, type: text, size: 4, const: RAIN}
      - {name: total, type: u16}
      - {name: entries, list: entry, count: total}
  entry:
    fields:
      - {name: depth, type: u16, unit: mm, valid: [0, 500]}
"""
CONTENT = b"RAIN" + struct.pack(">3H", 2, 7, 900)


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("log.yaml").write_text(LOG)
    Path("in.log").write_bytes(CONTENT)


def test_python_reads_edits_and_builds_by_a_spec():
    document = rc.open("in.log", spec="log.yaml")
    assert (document.format, [e.depth for e in document.root.entries]) == ("rain_log", [7, 900])
    assert [finding.rule for finding in document.validate()] == ["entry.depth.range"]
    del document.root.entries[0]
    assert document.to_bytes() == b"RAIN\0\1\3\x84"
    log = rc.load_spec("log.yaml")
    made = rc.new(log.records.Log(entries=[log.records.Entry(depth=5)]))
    assert made.to_bytes() == b"RAIN\0\1\0\5"
    assert isinstance(rc.open(CONTENT, spec=log).root, log.records.Log)
    with pytest.raises(rc.RadarCodecError, match="fields, not sweeps"):
        made.volume()


def test_an_edited_spec_takes_effect_and_a_loaded_one_changes_no_other_call():
    assert rc.open(CONTENT, spec="log.yaml").validate()
    Path("log.yaml").write_text(LOG.replace("500", "1000"))
    assert rc.open(CONTENT, spec="log.yaml").validate() == []
    with pytest.raises(rc.RadarCodecError, match="expected a radar file"):
        rc.open(CONTENT)


def test_a_spec_path_survives_being_sent_to_another_process():
    spec = SpecPath("log.yaml")
    assert (
        rc.open(CONTENT, spec).format == rc.open(CONTENT, pickle.loads(pickle.dumps(spec))).format
    )


def test_every_command_takes_a_spec():
    spec = ("--spec", "log.yaml")
    assert "depth: 900  mm" in run("dump", "in.log", *spec)
    assert "identical, 10 bytes" in run("roundtrip", "in.log", *spec)
    assert "900 is outside 0 to 500" in run("validate", "in.log", *spec, status=1)
    assert "rain_log" in run("info", "in.log", *spec)
    Path("dump.json").write_text(run("dump", "--json", "in.log", *spec).replace("900", "8"))
    run("build", "dump.json", "-o", "built.log", *spec)
    run("set", "in.log", "entries[1].depth=8", "-o", "set.log", *spec)
    assert Path("built.log").read_bytes() == Path("set.log").read_bytes() == CONTENT[:8] + b"\0\x08"
    assert "900 -> 8" in run("diff", "in.log", "set.log", *spec, status=1)
    assert "needs --spec" in run("build", "dump.json", "-o", "x", status=2)
    assert "a dump of vendor" in run("build", "dump.json", "-o", "x", "--spec", VENDOR, status=2)
    assert "either" in run("dump", "in.log", *spec, "--format", "uf", status=2)
    assert "--spec" in run("dump", "in.log", "--format", "log.yaml", status=2)


def test_a_mistake_in_the_spec_is_blamed_on_the_spec():
    Path("log.yaml").write_text(LOG.replace("u16, unit", "u17, unit"))
    output = run("validate", "in.log", "in.log", "--spec", "log.yaml", status=2)
    assert output.count("log.yaml:15: unknown type 'u17'") == 1
    with pytest.raises(rc.RadarCodecError, match=r"^log.yaml:15"):
        rc.open("in.log", spec="log.yaml")


def test_generating_spares_files_that_it_did_not_write():
    run("generate", VENDOR, "-o", "out")
    Path("out/tests/conftest.py").write_text("mine = 1\n")
    run("generate", "log.yaml", "-o", "out")
    assert Path("out/tests/conftest.py").read_text() == "mine = 1\n"
    assert Path("out/tests/test_vendor_properties.py").exists()
    Path("out/rain_log/records.py").write_text("mine = 2\n")
    assert "was not generated" in run("generate", "log.yaml", "-o", "out", status=2)
    assert Path("out/rain_log/records.py").read_text() == "mine = 2\n"
    assert "give both" in run("generate", "log.yaml", status=2)
    Path("log.yaml").write_text(LOG.replace("rain_log", "struct"))
    assert "another module" in run("generate", "log.yaml", "-o", "out", status=2)


def test_an_extension_names_reserved_bytes_and_keeps_the_volume():
    content = bytearray(base_data())
    content[114:120] = struct.pack("<h4s", 350, b"X-17")
    content[104:106] = struct.pack("<h", 99)
    document = rc.open(content, spec=VENDOR)
    assert (document.root.site.radome_loss, document.root.site.serial) == (350, "X-17")
    own, shipped = ({f.rule for f in d.validate()} for d in (document, rc.open(content)))
    assert own - shipped == {"site.radome_loss.range"}
    assert shipped - own == {"site.radar_type.enum"}
    assert document.to_bytes(rebuild=True) == content
    fields = [d.volume().sweeps[0].fields["DBZH"].values() for d in (document, rc.open(content))]
    np.testing.assert_array_equal(*fields)


def test_an_extension_adds_a_kind_of_record():
    run("sample", "chill", "storm.tap")
    package = rc.load_spec(VENDOR.with_stem("site_records"))
    document = rc.open("storm.tap", spec=package)
    document.root.blocks[0].records.append(package.records.Weather(temperature=215))
    content = document.to_bytes()
    assert b"WX\3\0\xd7\0" in content
    assert rc.open(content, spec=package).root.blocks[0].records[-1].temperature == 215
    assert len(document.volume().sweeps) == len(rc.open("storm.tap").volume().sweeps)


@pytest.mark.parametrize(
    "change",
    [
        "blocks: {moment: {replace: {scale: [{name: scale, type: f32}]}}}",
        "blocks: {moment: {fields: [{name: data_type, type: i32}]}}",
        "constants: {unset: -1}",
    ],
)
def test_an_extension_that_changes_a_meaning_has_no_volume(change):
    Path("wsr98d.yaml").write_text(f"language: 1\nkind: binary\nname: x\nextends: wsr98d\n{change}")
    package = rc.load_spec("wsr98d.yaml")
    with pytest.raises(rc.RadarCodecError, match="fields, not sweeps"):
        rc.new(package.records.BaseData()).volume()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("size: 32", "size: 30", ":9: 'reserved' has 46 bytes, but its replacements have 44"),
        ("      reserved:", "      reserve:", ":9: unknown field 'reserve'; did you mean"),
        ("  site:", "  sight:", ":7: unknown block to amend 'sight'"),
        ("extends: wsr98d", "extends: wsr88d", ":5: unknown spec file 'wsr88d'; did you mean"),
        ("99: prototype", "99: sa", ":15: 'sa' names two values"),
    ],
)
def test_mistakes_in_an_extension(old, new, words):
    Path("bad.yaml").write_text(VENDOR.read_text().replace(old, new))
    with pytest.raises(rc.RadarCodecError) as caught:
        rc.load_spec("bad.yaml")
    assert f"bad.yaml{words}" in str(caught.value)


def test_a_national_profile_adds_demands_and_keeps_the_volume():
    profile = VENDOR.with_name("national.yaml")
    run("sample", "odim", "scan.h5")
    run("validate", "scan.h5")
    output = run("validate", "scan.h5", "--spec", profile, status=1)
    assert "(national 2.4)" in output and "station_class" in output
    with rc.open("scan.h5", spec=profile) as document, rc.open("scan.h5") as shipped:
        document.root.how.station_class = "coastal"
        assert [f for f in document.validate() if f.severity == "error"] == []
        fields = [d.volume().sweeps[0].fields["DBZH"].values() for d in (document, shipped)]
        np.testing.assert_array_equal(*fields)
        document.save("better.h5")
        assert rc.new(document.root).format == "national"
    run("set", "better.h5", "/how/station_class=alpine", "-o", "bad.h5", "--spec", profile)
    assert "alpine" in run("validate", "bad.h5", "--spec", profile, status=1)
    assert "identical" in run("roundtrip", "better.h5", "--spec", profile)
    Path("dump.json").write_text(run("dump", "--json", "better.h5", "--spec", profile))
    run("build", "dump.json", "-o", "built.h5", "--spec", profile)
    run("diff", "built.h5", "better.h5", "--spec", profile)


PLUGIN = """\
from pathlib import Path
import radarcodec as rc
SPEC = Path(__file__).with_name("log.yaml")
def volume(root):
    return rc.Volume(latitude=root.total, longitude=None, altitude=None, sweeps=[])
"""
USER = """\
import radarcodec as rc
from radarcodec_tools.cli import radarcodec
document = rc.open("in.log")
print(document.format, document.volume().latitude, rc.new(document.root).volume().latitude)
print(rc.open("storm.bin").format, rc.open("storm.bin", "vendor").root.site.radome_loss)
try:
    rc.open(b"nothing known")
except rc.RadarCodecError as error:
    print(error)
radarcodec(["roundtrip", "in.log"])
"""


def test_another_package_registers_formats():
    run("generate", VENDOR, "-o", ".")
    Path("storm.bin").write_bytes(base_data())
    Path("rain.py").write_text(PLUGIN)
    Path("rain-1.dist-info").mkdir()
    Path("rain-1.dist-info/METADATA").write_text("Metadata-Version: 2.1\nName: rain\nVersion: 1\n")
    Path("rain-1.dist-info/entry_points.txt").write_text(
        "[radarcodec.formats]\nbroken = not_there\nrain_log = rain\nvendor = vendor\n"
    )
    result = subprocess.run([sys.executable, "-c", USER], capture_output=True, text=True)
    lines = result.stdout.splitlines()
    assert lines[:2] == ["rain_log 2 2", "wsr98d 0"], result.stderr
    assert "cannot load the format 'broken'" in lines[2] and "rain_log" in lines[2]
    assert "(rain_log): identical" in lines[3]


def test_code_from_a_later_release_says_to_upgrade():
    run("generate", VENDOR, "-o", ".")
    start = Path("vendor/__init__.py")
    start.write_text(start.read_text().replace("_require_version(1,", "_require_version(2,"))
    result = subprocess.run([sys.executable, "-c", "import vendor"], capture_output=True, text=True)
    assert "upgrade radarcodec" in result.stderr
