"""What --fix promises, on every real file, judged by h5py and netCDF4."""

import json
from collections import Counter

import numpy as np
import pytest
from commands import run
from corpus import corpus_file, corpus_names
from outside_view import hdf5_items, netcdf_items, numbers
from tree_files import command

import radarcodec as rc

NAMES = [name for folder in ("cfradial", "odim", "uf", "wsr98d") for name in corpus_names(folder)]


def fix(source, target):
    (report,) = json.loads(command("validate", source, "--fix", "-o", target, "--json").stdout)
    return report["changes"]


def new_name(path, changes):
    for change in changes:
        old, name = change["path"], change["after"].removeprefix("named ")
        if name != change["after"] and (path == old or path.startswith((f"{old}:", f"{old}/"))):
            path = (
                old.removesuffix(change["before"].removeprefix("named ")) + name + path[len(old) :]
            )
    return path


def places(document, changes=()):
    findings = document.validate(every_place=True)
    return Counter((finding.rule, new_name(finding.path, changes)) for finding in findings)


def meaning(document):
    try:
        volume = document.volume()
    except rc.RadarCodecError:
        return [(p.quantity, p.values()) for p in rc.formats.odim.products(document.root)]
    sweeps = [
        (s.mode, s.fixed_angle, s.azimuth, s.elevation, s.time.astype(np.int64))
        for s in volume.sweeps
    ]
    fields = [
        {name: (f.quantity, f.units, f.range, f.values()) for name, f in sweep.fields.items()}
        for sweep in volume.sweeps
    ]
    return volume.latitude, volume.longitude, volume.altitude, sweeps, fields


def assert_only_the_listed_differences(before, after, changes):
    moved = {new_name(path, changes): item for path, item in before.items()}
    different = {path for path in {*moved, *after} if moved.get(path) != after.get(path)}
    edits = [change for change in changes if not change["after"].startswith("named ")]
    assert different == {new_name(change["path"], changes) for change in edits}
    for change in edits:
        if change["rule"] in ("type", "width", "storage"):
            path = new_name(change["path"], changes)
            old, new = numbers(moved[path]), numbers(after[path])
            if old is not None and new is not None:
                np.testing.assert_array_equal(old, new)


@pytest.mark.parametrize("name", NAMES)
def test_a_fixed_file_differs_as_listed_and_means_the_same(name, tmp_path):
    source = corpus_file(name)
    fixed, again = tmp_path / source.name, tmp_path / "again"
    changes = fix(source, fixed)
    with rc.open(source) as old, rc.open(fixed) as new:
        if not changes:
            assert new.to_bytes() == old.to_bytes()
            return
        assert places(new) < places(old, changes)
        np.testing.assert_equal(meaning(new), meaning(old))
        items = hdf5_items if old.format == "odim" else netcdf_items
    assert_only_the_listed_differences(items(source), items(fixed), changes)
    assert fix(fixed, again) == []
    assert again.read_bytes() == fixed.read_bytes()


def test_a_real_file_is_led_from_errors_to_none(tmp_path):
    source = corpus_file("cfradial/cfrad.20211011_223602_DOW8_RHI.trim3.nc")
    assert "none affects how the data is read" in run("validate", source, status=1)
    run("validate", source, "--fix", "-o", tmp_path / "fixed.nc")
