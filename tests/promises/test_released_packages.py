"""Packages that the release's `generate -o` wrote are users' programs, and keep working.

`released/packages` has one of each kind. `extensions.tar.xz` extends each shipped spec.
"""

import hashlib
import pickle
import pkgutil
import shutil
import struct
import subprocess
import sys
import tarfile
from importlib import import_module
from pathlib import Path

import h5py
import numpy as np
import pytest
from commands import run
from hypothesis import given
from hypothesis import strategies as st
from storms import small_sample

import radarcodec as rc

RELEASED = Path(__file__).with_name("released")
# Each extension with the format of its sample, and the finding that it adds there.
EXTENSIONS = {
    "vendor": ("wsr98d", None),
    "my_uf": ("uf", None),
    "my_chill": ("chill", None),
    "my_netcdf3": ("netcdf3", None),
    "national": ("odim", "station_class"),
    "my_cfradial1": ("cfradial1", "funded_by"),
    "my_cfradial2": ("cfradial2", "funded_by"),
    "my_ncas": ("cfradial1", "funded_by"),
}
PACKAGES = ["logbook", "gauges", *EXTENSIONS]

SITE = struct.pack(">Bf6sHHB", 0, 45.5, b"Alps  ", 7, 7, 5) + bytes(4) + struct.pack("<f", 250)
HEAD = b"LOGB\x18" + SITE + struct.pack(">HIB", 1, 40, 1) + struct.pack("<I", 4) + b"\x3f\xc0\0\0"
STATUS = struct.pack(">3H2B2x", 0xA55A, 4, 1, 1, 120)


def ray(*codes):
    return struct.pack(">4HBH", 0xA55A, 5 + len(codes), 2, 16384, 1, len(codes)) + bytes(codes)


@pytest.fixture(scope="module", autouse=True)
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    shutil.copytree(RELEASED / "packages", folder, dirs_exist_ok=True)
    with tarfile.open(RELEASED / "extensions.tar.xz") as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (folder / member.name).parent.mkdir(exist_ok=True)
            (folder / member.name).write_bytes(archive.extractfile(member).read())
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        yield folder
    for name in [name for name in sys.modules if name.partition(".")[0] in PACKAGES]:
        del sys.modules[name]


def python(folder, *arguments):
    done = subprocess.run([sys.executable, *arguments], cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def rain_gauges():
    views = import_module("gauges.views")
    gauge = views.Gauge(kind="bucket", rain=views.Series([2, 65535, 8], step=0.5))
    return rc.new(views.File(network="Alps", gauges=[gauge]))


def test_the_frozen_files_are_as_the_release_wrote_them():
    files = sorted((RELEASED / "packages").rglob("*.py"), key=Path.as_posix)
    files += [RELEASED / "extensions.tar.xz", RELEASED / "runtime_names.txt"]
    digest = hashlib.sha256(b"".join(map(Path.read_bytes, files))).hexdigest()
    assert digest[:16] == "8a16e4540db0bdd9"


@pytest.mark.parametrize("name", PACKAGES)
def test_every_module_imports(name):
    found = pkgutil.iter_modules(import_module(name).__path__)
    modules = {module.name: import_module(f"{name}.{module.name}") for module in found}
    assert callable(modules["strategies"].roots)


def test_their_generated_tests_pass(folder):
    assert "17 passed" in python(folder, "-m", "pytest", "-q", "tests")


def test_a_binary_package_parses_validates_edits_and_builds():
    document = rc.open(HEAD + STATUS + ray(0, 84), spec=import_module("logbook"))
    root, formulas = document.root, import_module("logbook.formulas")
    assert (root.site.name, root.site.latitude, root.site.power) == ("Alps", 45.5, 250)
    assert root.notes[0].values.tolist() == [1.5]
    assert formulas.ray_azimuth(root.messages[1].body.azimuth) == 90
    assert [finding.rule for finding in document.validate()] == ["status.level.range"]
    del root.messages[0]
    root.messages[0].body.moment.codes = np.array([1, 2, 3], "u1")
    root.messages[0].body.gates = 3
    assert document.to_bytes() == HEAD + ray(1, 2, 3)
    assert import_module("logbook.constructs").ROOT.build(root) == HEAD + ray(1, 2, 3)
    assert document.validate() == []


def test_a_tree_package_builds_parses_validates_and_edits(tmp_path):
    rain_gauges().save(tmp_path / "made.h5")
    document = rc.open(tmp_path / "made.h5", spec=import_module("gauges"))
    gauge = document.root.gauges[0]
    np.testing.assert_equal(gauge.rain.values(), [1, np.nan, 4])
    assert (gauge.count, document.validate()) == (3, [])
    document.root.how.height = 9500
    assert gauge.how.height == 9500
    assert [finding.path for finding in document.validate()] == ["/how/height"]
    document.save(tmp_path / "edited.h5")
    with h5py.File(tmp_path / "edited.h5") as file:
        assert file["how"].attrs["height"] == 9500
        assert file["gauge1/rain"][:].tolist() == [2, 65535, 8]


@pytest.mark.parametrize("name", ["logbook", "gauges"])
@given(data=st.data())
def test_what_the_strategies_draw_conforms(name, data):
    root = data.draw(import_module(f"{name}.strategies").roots())
    assert rc.open(rc.new(root).to_bytes(), spec=import_module(name)).validate() == []


def test_records_and_pickles_that_name_a_moved_module_load(folder):
    site = import_module("logbook.records").Site(name="Alps")
    assert pickle.loads(pickle.dumps(site)) == site
    stored = b"cradarcodec.runtime.tree.examples\nExample\n."
    assert "Example" in python(folder, "-c", f"import pickle; print(pickle.loads({stored}))")


def test_they_work_as_registered_formats(folder, tmp_path):
    (tmp_path / "old-1.dist-info").mkdir()
    (tmp_path / "old-1.dist-info/METADATA").write_text("Name: old\nVersion: 1\n")
    entries = "".join(f"{name} = {name}\n" for name in ("logbook", "gauges", "vendor", "national"))
    (tmp_path / "old-1.dist-info/entry_points.txt").write_text(f"[radarcodec.formats]\n{entries}")
    (tmp_path / "log").write_bytes(HEAD + ray(1))
    rain_gauges().save(tmp_path / "rain")
    run("sample", "wsr98d", tmp_path / "vendor.bin")
    run("sample", "odim", tmp_path / "national.h5")
    program = f"""
import sys
sys.path.append({str(folder)!r})
import radarcodec as rc
print(rc.open("log").format, rc.open("rain").format)
for name, suffix in ("vendor", ".bin"), ("national", ".h5"):
    document = rc.open(name + suffix, name)
    print(document.format, "DBZH" in document.volume().sweeps[0].fields)
"""
    assert python(tmp_path, "-c", program) == "logbook gauges\nvendor True\nnational True\n"


@pytest.mark.parametrize("name", EXTENSIONS)
def test_an_extension_reads_as_the_shipped_format_does_today(name, tmp_path):
    format, demand = EXTENSIONS[name]
    (tmp_path / "sample").write_bytes(small_sample(format))
    shipped = rc.open(tmp_path / "sample", format)
    extended = rc.open(tmp_path / "sample", spec=import_module(name))
    assert type(extended.root).__module__.startswith(name)
    if demand:
        assert any(finding.path.endswith(demand) for finding in extended.validate())
    else:
        assert extended.validate() == shipped.validate()
        assert rc.new(extended.root).to_bytes() == (tmp_path / "sample").read_bytes()
    if format != "netcdf3":
        for ours, theirs in zip(extended.volume().sweeps, shipped.volume().sweeps, strict=True):
            assert list(ours.fields) == list(theirs.fields) != []
            for key, field in ours.fields.items():
                np.testing.assert_equal(field.values(), theirs.fields[key].values())
