"""Every format, container and wrapper through every command that takes a radar file."""

import bz2
import csv
import gzip
import io
import json
import re
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import get_args

import click
import h5py
import netCDF4
import numpy as np
import pytest
from click.testing import CliRunner
from commands import run
from covering import covering_pairs
from every_file import CLASSIC, KINDS, Kind
from format_names import READABLE
from html_dumps import Dump
from matplotlib.image import imread
from tree_files import assert_same_content, listing, odim_scan

import radarcodec as rc
from radarcodec._bytes.wrappers import _SUFFIXES
from radarcodec._catalogue.opening import class_of
from radarcodec._document.tree.document import TreeDocument
from radarcodec.formats import chill, uf, wsr98d
from radarcodec_generated.odim.schema import SCHEMA as ODIM
from radarcodec_tools.cli import radarcodec


def zipped(content):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("inside", content)
    return stream.getvalue()


WRAPPERS = {
    "": (bytes, bytes),
    "gzip": (gzip.compress, gzip.decompress),
    "bzip2": (bz2.compress, bz2.decompress),
    "zip": (zipped, lambda content: zipfile.ZipFile(io.BytesIO(content)).read("inside")),
}
WITHOUT_RADAR_FILE = {"sample", "generate"} | {
    f"spec {name}" for name in ("show", "check", "export", "site", "schema")
}
# Wrappers come off before a format is known, so the formats take turns at them.
FIRSTS = {kind.format: kind for kind in reversed(KINDS)}.values()
CASES = [(kind, "") for kind in KINDS] + covering_pairs(FIRSTS, filter(None, WRAPPERS))


@dataclass
class File:
    kind: Kind
    wrapper: str
    content: bytes
    """Inside the wrapper."""
    path: Path

    @property
    def is_hdf5(self):
        return self.content.startswith(b"\x89HDF")

    @property
    def new_text(self):
        if not self.kind.text:
            pytest.skip("the format has no text, so its own tests edit a number")
        return self.kind.text[:-1] + "q"

    def edited(self, output):
        run("set", self.path, f"{self.kind.text_path}={self.new_text}", "-o", output)
        return output

    def assert_rebuilt_as(self, path):
        if not self.is_hdf5 or self.kind.format == "hdf5":
            assert path.read_bytes() == self.content
            return
        (original := path.with_name("original")).write_bytes(self.content)
        assert_same_content(original, path)
        if self.kind.format != "odim":
            assert listing("ncdump", path) == listing("ncdump", original)


@pytest.fixture(scope="module", params=CASES, ids=lambda case: f"{case[0]}-{case[1]}".strip("-"))
def file(request, tmp_path_factory):
    kind, wrapper = request.param
    content, path = kind.make(), tmp_path_factory.mktemp("every") / "radar"
    path.write_bytes(stored := WRAPPERS[wrapper][0](content))
    yield File(kind, wrapper, content, path)
    assert path.read_bytes() == stored


def commands_of(group):
    for name, command in group.commands.items():
        if isinstance(command, click.Group):
            yield from (f"{name} {inner}" for inner in commands_of(command))
        else:
            yield name


def test_no_command_is_left_out():
    tested = {
        name for name in commands_of(radarcodec) if f"test_{name.replace(' ', '_')}" in globals()
    }
    assert set(commands_of(radarcodec)) - tested == WITHOUT_RADAR_FILE


def test_no_kind_of_file_is_left_out():
    def variants(name):
        return {kind.variant for kind in KINDS if (kind.profile or kind.format) == name}

    assert {kind.format for kind in KINDS} == set(READABLE)
    assert set(WRAPPERS) == {"", *_SUFFIXES.values()}
    assert variants("odim") == set(ODIM.enums["object"].terms)
    assert variants("netcdf3") == set(CLASSIC)
    for name, module in {"wsr98d": wsr98d, "uf": uf, "chill": chill}.items():
        roots = {root.__name__.lower() for root in get_args(module.Root)}
        assert {variant.replace("_", "") for variant in variants(name)} == roots
    for name in set(READABLE) - {"odim"}:
        document = class_of(name)
        for profile in document._profiles if issubclass(document, TreeDocument) else ():
            assert variants(profile) == set(document._containers)


def test_info(file):
    facts = json.loads(run("info", "--json", file.path))
    assert (facts["format"], facts["bytes"]) == (file.kind.format, len(file.content))
    assert facts["wrappers"] == [file.wrapper] * bool(file.wrapper)
    rays = [sweep["rays"] for volume in facts["volumes"] for sweep in volume["sweeps"]]
    assert tuple(rays) == file.kind.rays
    if file.kind.format.startswith("cfradial"):
        assert facts["details"]["container"] == file.kind.variant
    shown = run("info", file.path)
    assert re.search(f"format +{file.kind.format}\n", shown)
    piped = CliRunner().invoke(radarcodec, ["info", "-"], input=file.path.read_bytes())
    assert piped.output.splitlines()[1:] == shown.splitlines()[1:]


def test_info_as_csv(file):
    (row,) = csv.DictReader(io.StringIO(run("info", "--csv", file.path.parent)))
    assert (row["file"], row["format"]) == (str(file.path), file.kind.format)
    assert (int(row["rays"]), row["wrappers"]) == (sum(file.kind.rays), file.wrapper)


def test_dump(file):
    for arguments in ([], ["--all"], [file.kind.text_path or "radials[0].day"]):
        shown = run("dump", file.path, *arguments)
        assert file.kind.text in shown
    assert len(shown.splitlines()) == 1


def test_dump_as_html(file):
    dump = Dump(run("dump", "--html", file.path))
    assert dump.pieces() == {0: file.content} and dump.unowned() == 0
    named = [own for own in dump.fields if file.kind.text in own.value and own.extents]
    assert any(file.kind.text.encode() in dump.bytes_of(own) for own in named)
    findings = [own["message"] for own in dump.data["findings"]]
    assert {own.message for own in rc.open(file.path).validate()} <= {
        *findings,
        *(finding["message"] for own in dump.fields for finding in own.findings),
    }


def test_dump_as_hex(file):
    shown = bytearray()
    for offset, digits in re.findall(
        r"(?m)^ *(\d+)  ((?:[0-9a-f]{2} ?)+)", run("dump", "--hex", "--all", file.path)
    ):
        assert int(offset) == len(shown)
        shown += bytes.fromhex(digits)
    assert shown == file.content


def test_build(file, tmp_path):
    (dump := tmp_path / "dump.json").write_text(text := run("dump", "--json", file.path))
    run("build", dump, "-o", tmp_path / "built")
    file.assert_rebuilt_as(tmp_path / "built")
    dump.write_text(text.replace(f'"{file.kind.text}"', f'"{file.new_text}"'))
    run("build", dump, "-o", tmp_path / "built")
    assert file.new_text.encode() in (tmp_path / "built").read_bytes()


def test_build_of_arrays_inside_records(tmp_path):
    def finish(file):
        columns = [("to", h5py.ref_dtype, (2,)), ("names", "S2", (2,)), ("grid", "i4", (1, 2))]
        row = ([file["what"].ref, file["where"].ref], [b"a", b"bc"], [[1, 2]])
        file.attrs["table"] = np.array([row], columns)

    (tmp_path / "original").write_bytes(odim_scan(finish=finish))
    (tmp_path / "dump.json").write_text(run("dump", "--json", tmp_path / "original"))
    run("build", tmp_path / "dump.json", "-o", tmp_path / "built")
    with h5py.File(tmp_path / "built") as built:
        ((to, names, grid),) = built.attrs["table"]
        assert [built[reference].name for reference in to] == ["/what", "/where"]
        assert (names.tolist(), grid.tolist()) == ([b"a", b"bc"], [[1, 2]])


def test_set(file, tmp_path):
    edited = file.edited(tmp_path / "edited").read_bytes()
    if file.is_hdf5:
        (tmp_path / "original").write_bytes(file.content)
        before, after = (listing("h5dump", tmp_path / name) for name in ("original", "edited"))
        changed = [new for old, new in zip(before, after, strict=True) if old != new]
        assert len(changed) == 1 and f'"{file.new_text}"' in changed[0]
    else:
        assert edited == file.content.replace(file.kind.text.encode(), file.new_text.encode(), 1)
    (own := tmp_path / "own").write_bytes(file.path.read_bytes())
    run("set", own, f"{file.kind.text_path}={file.new_text}", "--in-place")
    assert WRAPPERS[file.wrapper][1](own.read_bytes()) == edited


def test_set_with_a_star(file, tmp_path):
    path = re.sub(r"\[\w+\]", "[*]", file.kind.text_path)
    if file.kind.format == "wsr98d":
        path, text = "cuts[*].elevation", "2"
    elif file.kind.format == "iris":
        path, text = "sweeps[*].content.headers[*].first_ray", "2"
    elif file.kind.format == "nexrad":
        holder = "records[*].content." * (file.kind.variant == "records")
        path, text = f"{holder}messages[*].sequence_number", "9"
    else:
        path, text = path if "*" in path else f"{path[:-2]}*", file.new_text
    (report,) = json.loads(run("set", file.path, f"{path}={text}", "-o", f"{tmp_path}/", "--json"))
    places = report["changes"][0]["places"]
    assert places and all(place["new"].strip("'") == text != place["old"] for place in places)
    (tmp_path / "plain").write_bytes(WRAPPERS[file.wrapper][1]((tmp_path / "radar").read_bytes()))
    shown = run("dump", tmp_path / "plain", path).splitlines()
    assert len(shown) == len(places) and all(text in line for line in shown)


def test_set_by_meaning(file, tmp_path):
    (own := tmp_path / "own").write_bytes(file.path.read_bytes())
    edits = ["volume.azimuth+=1.5", "volume.sweeps[*].time-=2min"]
    if not file.kind.rays:
        assert re.search("product|polar|sweeps", run("set", tmp_path, *edits, "-i", status=2))
        return
    if file.kind.variant == "RAY":  # It states no azimuth.
        assert "no value to add to" in run("set", own, *edits, "-i", status=2)
        return
    # CHILL and CINRAD have no place for a position, and CHILL no code for an empty gate.
    has_position = file.kind.format not in ("chill", "cinrad") and file.kind.variant != "message_1"
    edits += ["volume.altitude=123"] * has_position
    edits += ["volume.sweeps[0].fields[*].values[0]=nan"] * (file.kind.format != "chill")
    assert "volume.sweeps[0].azimuth: " in run("set", own, *edits, "--dry-run")
    assert own.read_bytes() == file.path.read_bytes()
    assert "reject" not in run("set", tmp_path, *edits, "-i")
    old = rc.open(file.content).volume()
    new = rc.open(WRAPPERS[file.wrapper][1](own.read_bytes())).volume()
    assert new.altitude == (123 if has_position else old.altitude)
    for before, after in zip(old.sweeps, new.sweeps, strict=True):
        np.testing.assert_allclose((after.azimuth - before.azimuth) % 360, 1.5, atol=0.05)
        np.testing.assert_allclose((after.time - before.time) / np.timedelta64(1, "s"), -120)
        for name, field in before.fields.items():
            expected = field.values()
            if before is old.sweeps[0] and file.kind.format != "chill":
                expected[0] = np.nan
            np.testing.assert_array_equal(after.fields[name].values(), expected)


def test_diff(file, tmp_path):
    (tmp_path / "same").write_bytes(file.content)
    assert run("diff", file.path, tmp_path / "same") == "no differences\n"
    edited = file.edited(tmp_path / "edited")
    listed = json.loads(run("diff", "--json", file.path, edited, status=1))["differences"]
    (found,) = (own for own in listed if not own["path"].endswith(".checksum"))
    assert file.kind.text in found["left"] and file.new_text in found["right"]
    assert file.new_text in run("diff", file.path, edited, status=1)


def test_validate(file, tmp_path):
    fault = file.kind.fault
    (report,) = json.loads(run("validate", "--json", file.path, status=int(bool(fault))))
    assert report.get("profile", report["format"]) == (file.kind.profile or file.kind.format)
    errors = [found["path"] for found in report["findings"] if found["severity"] == "error"]
    assert any(path.endswith(fault) for path in errors) == bool(fault)
    (cut := tmp_path / "cut").write_bytes(WRAPPERS[file.wrapper][0](file.content[:45]))
    shown = run("validate", file.path, cut, status=2)
    assert f"error: {cut}" in shown and shown.endswith(", 1 failed\n")


def test_roundtrip(file):
    (report,) = json.loads(run("roundtrip", "--json", file.path))
    assert report["ok"] and report["message"].startswith(f"identical, {len(file.content)} bytes")


def test_convert(file, tmp_path):
    output = tmp_path / "out.nc"
    if not file.kind.rays:
        shown = run("convert", file.path, "-o", output, status=2)
        assert re.search("product|polar|sweeps", shown) and not output.exists()
        return
    run("convert", file.path, "-o", output)
    with netCDF4.Dataset(output) as written:
        gridded = (v for v in written.variables.values() if v.dimensions == ("time", "range"))
        (field,) = (v for v in gridded if getattr(v, "standard_name", "") != "status_flag")
        assert len(field) == sum(file.kind.rays)
        np.testing.assert_allclose(np.sort(field[...].compressed()), sorted(file.kind.values))


def test_plot(file, tmp_path):
    arguments = ["plot", file.path, "-o", tmp_path / "out.png", "--dpi", 30]
    if not file.kind.can_be_drawn:
        assert re.search("product|picture|sweeps", run(*arguments, status=2))
        assert not (tmp_path / "out.png").exists()
        return
    # Every value is above this scale, and so red. A profile is a coloured line.
    scale = ["--cmap", "bwr", "--vmin", -1000, "--vmax", -999]
    run(*arguments, *([] if file.kind.variant in ("VP", "RAY") else scale))
    pixels = imread(tmp_path / "out.png")[..., :3]
    beside_colour_bar = pixels[:, : pixels.shape[1] * 3 // 4]
    assert (np.ptp(beside_colour_bar, axis=-1) > 0.2).sum() > 5


def test_fuzz(file, tmp_path):
    run("fuzz", file.kind.format, "--from", file.path, "--corpus", tmp_path, "--runs", 3)
    seeds = {path.read_bytes() for path in (tmp_path / "seeds").iterdir()}
    assert file.content in seeds and len(seeds) > 1
