import json
import re

import pytest
from tree_files import cfradial, command, odim_scan

import radarcodec as rc


@pytest.fixture
def scan(tmp_path):
    path = tmp_path / "scan.h5"
    path.write_bytes(odim_scan())
    return path


@pytest.mark.parametrize("format", ["odim", "cfradial1", "cfradial2"])
def test_a_sample_is_valid_and_described(tmp_path, format):
    path = tmp_path / "storm"
    assert command("sample", format, path).exit_code == 0
    assert command("validate", "--strict", path).exit_code == 0
    report = json.loads(command("info", "--json", path).output)
    assert report["format"] == format
    assert [sweep["fixed_angle"] for sweep in report["volumes"][0]["sweeps"]] == [0.5, 1.5, 3.4]


def test_validate_takes_a_profile_and_a_version(scan):
    assert command("validate", scan).output.endswith("(odim 2.2): no findings\n")
    result = command("validate", "--version", "2.4", "--json", scan)
    (report,) = json.loads(result.output)
    assert (result.exit_code, report["profile"], report["version"]) == (1, "odim", "2.4")
    finding = next(
        f for f in report["findings"] if f["path"] == "/how" and "frequency" in f["message"]
    )
    assert (finding["severity"], finding["rule"], finding["section"]) == (
        "error",
        "missing",
        "Table 8",
    )
    for option, hint in (
        ("--version=3", "choose from 2.0"),
        ("--profile=ncas", "has no profile 'ncas'"),
    ):
        result = command("validate", option, scan)
        assert (result.exit_code, hint in result.output) == (2, True)


def test_a_binary_format_has_no_profile(tmp_path):
    command("sample", "netcdf3", tmp_path / "plain.nc")
    result = command("validate", "--profile", "ncas", tmp_path / "plain.nc")
    assert (result.exit_code, "no profiles" in result.output) == (2, True)


def test_repeats_are_grouped(tmp_path):
    def more(file):
        for number in range(2, 21):
            file.copy("dataset1", f"dataset{number}")

    (finding,) = rc.open(odim_scan({"dataset1/what/product": None}, more)).validate()
    assert (finding.path, finding.count) == ("/dataset1/what/product", 20)


def test_set_then_diff(scan, tmp_path):
    edits = [
        "/dataset1/where/elangle=1.5",
        "what.date=20240602",
        "how/simulated=true",
        "dataset1/how/startazA=[0, 90, 180, 270]",
        "dataset1/data1/data[1,2]=200",
        "+how/vendor_gain=3",
    ]
    assert command("set", scan, *edits, "-o", tmp_path / "out.h5").exit_code == 0
    how = rc.open(tmp_path / "out.h5").root.datasets[0].how
    assert (how.simulated, how.startazA.tolist()) == (True, [0, 90, 180, 270])
    result = command("diff", scan, tmp_path / "out.h5")
    assert result.exit_code == 1
    lines, places = re.subn(r" at byte \d+( and \d+)?", "", result.output)
    assert places == 5 and sorted(lines.splitlines()) == [
        "/dataset1/data1/data[1, 2]: 5 -> 200",
        "/dataset1/how: (absent) -> group",
        "/dataset1/where/elangle: 0.5 -> 1.5",
        "/how: (absent) -> group",
        "/what/date: '20240601' -> '20240602'",
    ]


@pytest.mark.parametrize("container", ["NETCDF3_CLASSIC", "NETCDF4"])
def test_set_on_netcdf(tmp_path, container):
    path = cfradial(tmp_path / "radar.nc", container=container)
    edits = [
        "title=A title",
        "DBZ:units=dB",
        "latitude=-12.5",
        "longitude=7",
        "sweep_mode[1]=rhi",
        "fixed_angle=1,2",
    ]
    assert command("set", path, *edits, "--in-place").exit_code == 0
    volume = rc.open(path).volume()
    assert (volume.metadata["title"], volume.latitude, volume.longitude) == ("A title", -12.5, 7)
    assert [(s.mode, s.fixed_angle, s.fields["DBZ"].units) for s in volume.sweeps] == [
        ("sector", 1, "dB"),
        ("rhi", 2, "dB"),
    ]
    assert command("dump", path, "DBZ[1]").output == "DBZ[1]: [4, 5, 6, 7]\n"


@pytest.mark.parametrize(
    ("edit", "hint"),
    [
        ("dataset1/where/elangel=1", "did you mean 'elangle'"),
        ("dataset9/where/elangle=1", "did you mean 'dataset1'"),
        ("dataset1/where/elangle=high", "expected a number"),
        ("dataset1/where/elangle=0,5", "expected one number"),
        ("dataset1/where/nbins=2.5", "what i64 can hold"),
        ("dataset1/data1/data[0,0]=256", "what uint8 can hold"),
        ("dataset1/data1/data[9,0]=1", "out of bounds"),
        ("dataset1/data1/data=1 2", "1 value or 12"),
        ("dataset1=1", "only attributes and variables"),
    ],
)
def test_a_wrong_edit_is_explained_and_writes_nothing(scan, edit, hint):
    before = scan.read_bytes()
    result = command("set", scan, edit, "--in-place")
    assert (result.exit_code, hint in result.output) == (2, True), result.output
    assert scan.read_bytes() == before


def test_dump_shows_meanings_and_takes_a_path(scan):
    assert "rstart: 0.0  km" in command("dump", scan).output
    assert command("dump", scan, "what/object").output == "/what/object: 'SCAN'  One polar scan.\n"


def test_a_dump_can_be_edited(scan, tmp_path):
    dump = json.loads(command("dump", "--json", scan).output)
    source = dump["root"]["members"]["what"]["attributes"]["source"]
    source["value"] += ",CMT:a longer text"
    (tmp_path / "dump").write_text(json.dumps(dump))
    assert command("build", tmp_path / "dump", "-o", scan).exit_code == 0
    document = rc.open(scan)
    assert (document.root.what.source.endswith("longer text"), document.validate()) == (True, [])


@pytest.mark.parametrize(
    ("change", "hint"),
    [
        ({"value": 1.5}, "expected a whole number from"),
        ({"value": 1 << 70}, "expected a whole number from"),
        ({"type": "i65"}, "did you mean"),
        ({"vaule": 1}, "did you mean 'value'"),
    ],
)
def test_a_wrong_dump_is_explained(scan, tmp_path, change, hint):
    dump = json.loads(command("dump", "--json", scan).output)
    dump["root"]["members"]["dataset1"]["members"]["where"]["attributes"]["nbins"] |= change
    (tmp_path / "dump").write_text(json.dumps(dump))
    result = command("build", tmp_path / "dump", "-o", tmp_path / "out")
    assert result.exit_code == 2
    assert "/dataset1/where/nbins" in result.output and hint in result.output
