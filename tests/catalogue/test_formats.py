"""One Format value for shipped and users' formats, and the list of them."""

import json
import struct
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest
from commands import run
from wsr98d_bytes import base_data

import radarcodec as rc
import radarcodec.formats
from radarcodec._catalogue import listing
from radarcodec_tools.compiler.spec.locating import shipped_formats

SPEC = """\
language: 1
kind: binary
name: beam
endian: big
root: file
recognised_by: peek(char4, 0) == 'BEAM'
blocks:
  file:
    fields:
      - {name: magic, type: text, size: 4, const: BEAM}
      - {name: total, type: u16}
      - {name: rays, list: ray, count: total}
  ray:
    fields:
      - {name: azimuth, type: u16, valid: [0, 300]}
      - {name: power, type: u8}
"""
READING = """\
from pathlib import Path
import numpy as np
import radarcodec as rc

SPEC = Path(__file__).with_name("beam.yaml")

class Power(rc.Field):
    name, quantity, units = "DBZH", "DBZH", "dBZ"
    def __init__(self, rays):
        self._codes = np.array([[ray.power] * 2 for ray in rays], "u1")
    raw = property(lambda self: self._codes)
    range = property(lambda self: np.array([500.0, 1500.0]))
    def missing(self):
        return {}
    def values(self):
        return self.raw.astype("f4")

def volume(root, latitude=30):
    count = len(root.rays)
    sweep = rc.Sweep(
        mode="azimuth_surveillance",
        fixed_angle=1.0,
        azimuth=np.array([ray.azimuth for ray in root.rays], float),
        elevation=np.ones(count),
        time=np.full(count, np.datetime64("2020-01-01", "us")),
        fields={"DBZH": Power(root.rays)},
    )
    return rc.Volume(latitude=latitude, longitude=114, altitude=5, sweeps=[sweep])
"""
WHOLE = """\
import radarcodec as rc
from radarcodec.adapters import Format, Sample, Tables
from reading import SPEC, volume

package = rc.load_spec(SPEC)

class Beam(rc.Document):
    def count(self):
        return len(Tables(self)["ray"])

def volumes(document, copies=1):
    return [volume(document.root) for _ in range(copies)]

def write(draft, gate=0):
    scan = draft.scans[0]
    power = scan.fields[0].decode(scan.fields[0].codes[:, gate]).clip(0, 255)
    draft.report.note("dropped", "range", "one gate is kept")
    rays = zip(scan.azimuth.astype(int).tolist(), power.astype(int).tolist())
    return package.records.File(rays=[package.records.Ray(azimuth=a, power=p) for a, p in rays])

def sample(scene):
    rays = [package.records.Ray(azimuth=int(angle)) for angle in scene.scan()[0].azimuth[:5]]
    return Sample(package.records.File(rays=rays), {})

FORMAT = Format(
    SPEC, volume=volumes, write=write, suffixes=(".beam",), options=("gate",), sample=sample,
    document=Beam,
)
"""
CONTENT = b"BEAM" + struct.pack(">HHBHBHB", 3, 10, 21, 130, 22, 250, 23)


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))
    Path("beam.yaml").write_text(SPEC)
    Path("reading.py").write_text(READING)
    Path("whole.py").write_text(WHOLE)
    Path("a.beam").write_bytes(CONTENT)
    yield
    sys.modules.pop("reading", None)


def python(code):
    result = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert not result.returncode, result.stderr
    return result.stdout.splitlines()


def register(**entries):
    Path("mine-1.dist-info").mkdir()
    Path("mine-1.dist-info/METADATA").write_text("Name: mine\nVersion: 1\n")
    lines = [f"{name} = {target}\n" for name, target in entries.items()]
    Path("mine-1.dist-info/entry_points.txt").write_text("[radarcodec.formats]\n" + "".join(lines))


def test_each_spec_has_a_folder_and_a_line():
    folders = Path(radarcodec.formats.__file__).parent.glob("*/_format.py")
    assert {path.parent.name for path in folders} == set(listing.SHIPPED) == set(shipped_formats())
    first = ["wsr98d", "uf", "chill", "odim", "cfradial1", "cfradial2", "netcdf3", "ncas"]
    assert first == listing._FIRST


@pytest.mark.parametrize("name", listing.SHIPPED)
def test_the_parts_that_are_named_exist(name):
    format = listing.shipped(name)
    assert format.name == name and (format.suffixes or not format.write)
    for part in ("volume", "write", "sample", "file_name"):
        assert getattr(format, part) is None or callable(format._part(part))


def test_opening_loads_no_other_format_no_writer_and_no_entry_points():
    Path("a.bin").write_bytes(base_data())
    loaded = python(
        "import sys, radarcodec; radarcodec.open('a.bin').volume(); print(*sys.modules, sep='\\n')"
    )
    assert "radarcodec.formats.wsr98d._format" in loaded
    others = [f".{name}" for name in listing.SHIPPED[1:]]
    for word in [*others, "._writer", "._sample", "radarcodec._convert", "importlib.metadata"]:
        assert not [name for name in loaded if word in name and not name.startswith("numpy")]


@pytest.mark.parametrize("module", ["reading.py", "whole.py"])
def test_every_command_takes_a_module_by_its_path(module):
    spec = ("--spec", module)
    assert (
        json.loads(run("info", "--json", "a.beam", *spec))["volumes"][0]["sweeps"][0]["rays"] == 3
    )
    assert "azimuth: 130" in run("dump", "a.beam", *spec)
    assert "power" in run("dump", "--hex", "a.beam", *spec)
    assert "identical" in run("roundtrip", "a.beam", *spec)
    run("set", "a.beam", "rays[0].azimuth=333", "-o", "b.beam", *spec)
    assert "10 -> 333" in run("diff", "a.beam", "b.beam", *spec, status=1)
    assert "333 is outside" in run("validate", "a.beam", "b.beam", "--jobs", "2", *spec, status=1)
    Path("dump.json").write_text(run("dump", "--json", "a.beam", *spec))
    run("build", "dump.json", "-o", "built", *spec)
    assert Path("built").read_bytes() == CONTENT
    run("convert", "a.beam", "b.beam", "-o", "out/", "--to", "uf", "--jobs", "2", *spec)
    (converted,) = Path("out").glob("a.*")
    field = next(iter(rc.open(converted).volume().sweeps[0].fields.values()))
    np.testing.assert_allclose(field.values()[:, 0], [21, 22, 23])
    run("plot", "a.beam", "-o", "a.png", *spec)
    assert Path("a.png").read_bytes().startswith(b"\x89PNG")
    assert "ok" in run("spec", "check", module)
    assert "power" in run("spec", "show", f"{module}.ray")


def test_spec_takes_a_path_a_module_or_a_format():
    assert rc.open(CONTENT, spec="reading.py").volume(latitude=7).latitude == 7
    assert rc.open(CONTENT, spec=import_module("reading")).volume().latitude == 30
    document = rc.open(CONTENT, spec=Path("whole.py"))
    assert document.count() == 3 and len(list(document.volumes(copies=2))) == 2
    with pytest.raises(rc.RadarCodecError, match="holds 2 volumes; use volumes"):
        document.volume(copies=2)
    format = listing.shipped("wsr98d")
    assert rc.open(base_data(), spec=format).volume().sweeps


def test_a_module_makes_its_own_sample():
    run("sample", "--spec", "whole.py", "storm")
    assert Path("storm").read_bytes()[:6] == b"BEAM\0\5"
    assert "has no sample" in run("sample", "--spec", "reading.py", "storm", status=2)
    assert "give FORMAT" in run("sample", "uf", "--spec", "whole.py", "storm", status=2)


def test_a_users_writer_is_run_checked_and_reported_like_any():
    Path("b.beam").write_bytes(CONTENT.replace(b"\0\x0a", b"\x01\x4d"))
    volume = rc.open("b.beam", spec="reading.py").volume()
    findings = rc.write(volume, "out", spec="whole.py", gate=1)
    assert Path("out").read_bytes() == Path("b.beam").read_bytes()
    said = {(finding.rule, finding.path) for finding in findings}
    assert {("dropped", "range"), ("invalid", "rays[0].azimuth")} <= said
    with pytest.raises(rc.RadarCodecError, match="beam has no option 'gaet'"):
        rc.write(volume, "out", spec="whole.py", gaet=1)
    with pytest.raises(rc.RadarCodecError, match="cannot write the format 'beam'"):
        rc.write(volume, "out", spec="reading.py")
    run(
        "convert", "a.beam", "b.beam", "--spec", "reading.py", "--to", "whole.py", "-o", "o/", "-j2"
    )
    assert (Path("o") / "a.beam").read_bytes() == CONTENT


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("def f(:", "cannot load bad.py: SyntaxError"),
        ("import not_there", "cannot load bad.py: ModuleNotFoundError"),
        ("FORMAT = 'beam'", "has neither FORMAT"),
        ("SPEC = 3", "expected a spec's path"),
        ("SPEC = 'gone.yaml'", "gone.yaml"),
    ],
)
def test_a_faulty_module_is_blamed_once(text, words):
    Path("bad.py").write_text(text)
    assert run("validate", "a.beam", "a.beam", "--spec", "bad.py", status=2).count(words) == 1


def test_a_registered_format_is_written_by_its_name_and_its_suffix():
    register(beam="whole:FORMAT")
    python(
        "import radarcodec as rc; volume = rc.open('a.beam').volume()\n"
        "rc.write(volume, 'b.beam'); rc.write(volume, 'c', 'beam')"
    )
    assert Path("b.beam").read_bytes() == Path("c").read_bytes() == CONTENT


LATER_RELEASE = """\
import radarcodec as rc, radarcodec.formats
from radarcodec._catalogue import listing
from radarcodec_tools.cli import radarcodec as command
radarcodec.formats.__path__.append("later")
listing.SHIPPED.append({name!r})
print(*(type(rc.open("a.beam", name).root).__name__ for name in (None, "beam")))
command(["build", "dump.json", "-o", "built"], standalone_mode=False)
command(["spec", "export", "beam", "--to", "c"], standalone_mode=False)
"""


def ship(name):
    """Another spec for the same files, whose root is a Newer."""
    folder = Path("later", name)
    folder.mkdir(parents=True)
    spec = SPEC.replace("name: beam", f"name: {name}").replace("file", "newer")
    (folder / "newer.yaml").write_text(spec)
    (folder / "_format.py").write_text(
        f"from radarcodec.adapters import Format\nFORMAT = Format('later/{name}/newer.yaml')"
    )


@pytest.mark.parametrize("name", ["beam", "ray_list"])
def test_a_registered_format_keeps_its_name_and_files_when_one_like_it_ships(name):
    Path("dump.json").write_text(run("dump", "--json", "a.beam", "--spec", "beam.yaml"))
    ship(name)
    start = LATER_RELEASE.format(name=name).partition("print")[0]
    assert python(start + "print(type(rc.open('a.beam').root).__name__)") == ["Newer"]
    register(beam="reading")
    lines = python(LATER_RELEASE.format(name=name))
    assert lines[0] == "File File" and "newer" not in "".join(lines).lower()
    assert Path("built").read_bytes() == CONTENT


def test_the_first_formats_keep_their_names_and_files():
    Path("a.bin").write_bytes(base_data())
    greedy = SPEC.replace("name: beam", "name: wsr98d").replace("== 'BEAM'", "== 'RSTM'")
    Path("beam.yaml").write_text(greedy)
    register(wsr98d="reading")
    lines = python(
        "import radarcodec as rc\n"
        "for name in None, 'wsr98d': print(type(rc.open('a.bin', name).root).__name__)"
    )
    assert lines == ["BaseData", "BaseData"]
