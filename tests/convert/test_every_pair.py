"""Every source through every target: what it says comes back, or a finding names the difference."""

import json
from dataclasses import asdict, replace
from functools import cache
from itertools import groupby

import made_volumes as made
import numpy as np
import pytest
import xarray as xr
import xradar
from accounting import assert_accounted_for
from commands import run
from corpus import CORPUS, corpus_file, corpus_names, expected_values
from covering import covering_pairs
from drawn_volumes import awkward_volumes
from format_names import READABLE, WRITABLE
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from storms import small_sample_path

import radarcodec as rc

SOURCES = [name for name in READABLE if name not in ("netcdf3", "hdf5")]
POLAR = [*(expected_values() if CORPUS.exists() else ()), *corpus_names("more")]
CONTAINERS = ["netcdf4", "netcdf4_classic", "classic", "offset_64", "data_64"]
OPTIONS = {
    "odim": {"version": ["2.4", "2.0", "2.1", "2.2", "2.3", "2.4.1"]},
    "cfradial1": {"container": CONTAINERS},
    "ncas": {"container": CONTAINERS, "version": ["1.0.0", "draft"]},
}


def converted(source, folder, target, **options):
    findings = rc.write(source, folder / "written", target, **options)
    return rc.open((folder / "written").read_bytes()).volume(), findings


def ends_of(volume):
    """The first and the last sweep stand for all, to save time."""
    return replace(volume, sweeps=[*volume.sweeps[:1], *volume.sweeps[1:][-1:]])


def targets_of_real_files():
    """The files of each folder share the targets among them."""
    targets = {}
    for _, names in groupby(sorted(set(POLAR)), key=lambda name: name.partition("/")[0]):
        for name, target in covering_pairs(names, WRITABLE, each=2):
            targets.setdefault(name, []).append(target)
    return [pytest.param(name, own, id=name) for name, own in targets.items()]


@pytest.mark.parametrize(("name", "targets"), targets_of_real_files())
def test_real_files(name, targets, tmp_path):
    source = ends_of(next(rc.open(corpus_file(name)).volumes()))
    for target in targets:
        try:
            back, findings = converted(source, tmp_path, target)
        except rc.RadarCodecError as error:
            assert target in ("wsr98d", "uf", "odim") and "none of the fields" in str(error)
        else:
            assert_accounted_for(source, back, findings)


@cache
def first_sweep(format):
    volume = rc.open(small_sample_path(format)).volume()
    return replace(volume, sweeps=volume.sweeps[:1])


@pytest.mark.parametrize("target", WRITABLE)
@pytest.mark.parametrize("format", SOURCES)
def test_samples(format, target, tmp_path):
    assert_accounted_for(first_sweep(format), *converted(first_sweep(format), tmp_path, target))


@pytest.mark.parametrize(("format", "target"), covering_pairs(SOURCES, WRITABLE, each=2))
def test_the_library_the_command_and_the_engine_agree(format, target, tmp_path):
    source, path, output = first_sweep(format), small_sample_path(format), tmp_path / "written"
    findings = rc.write(source, output, target)
    flags = ["--to", target, "--sweeps", 0, "--overwrite", "--json"]
    (report,) = json.loads(run("convert", path, "-o", output, *flags))
    assert report["outputs"][0]["findings"] == list(map(asdict, findings))
    with xr.open_datatree(path, engine="radarcodec", sweep=0) as tree:
        assert_accounted_for(source, *converted(tree, tmp_path, target))


@pytest.mark.parametrize(("first", "target"), covering_pairs([None, *WRITABLE], WRITABLE, each=2))
# Shrinking so many conversions would take minutes for each pair that fails.
@settings(max_examples=settings().max_examples // 4, phases=[Phase.generate])
@given(source=awkward_volumes(), data=st.data())
def test_drawn_volumes(first, target, source, data, tmp_path_factory):
    """`first` is the format of the source; None leaves it in memory."""
    folder = tmp_path_factory.mktemp("pair")
    for format in filter(None, (first, target)):
        choices = {key: st.sampled_from(own) for key, own in OPTIONS.get(format, {}).items()}
        options = data.draw(st.fixed_dictionaries(choices))
        back, findings = converted(source, folder, format, **options)
        assert_accounted_for(source, back, findings)
        source = back


@pytest.mark.parametrize(
    "change",
    [
        lambda sweep: replace(sweep, azimuth=sweep.azimuth + 0.1),
        lambda sweep: replace(sweep, elevation=sweep.elevation + 0.1),
        lambda sweep: replace(sweep, time=sweep.time[::-1]),
        lambda sweep: replace(sweep, metadata={"nyquist_velocity": 9.0}),
        lambda sweep: replace(sweep, fields={}),
        lambda sweep: replace(sweep, fields={"V": made.ArrayField(made.codes(), "WRADH")}),
        lambda sweep: replace(sweep, fields={"V": made.ArrayField(made.codes(seed=1), "VRADH")}),
        lambda sweep: replace(sweep, fields={"V": made.ArrayField(made.codes(), "VRADH", start=9)}),
        lambda sweep: replace(
            sweep, fields={"V": made.ArrayField(np.roll(made.codes(), 1, 1), "VRADH")}
        ),
    ],
)
def test_the_check_notices(change):
    fields = {"V": made.ArrayField(made.codes(), "VRADH")}
    sweep = replace(made.sweep(metadata={"nyquist_velocity": 8.0}), fields=fields)
    assert_accounted_for(made.volume(sweep), made.volume(sweep), [])
    with pytest.raises(AssertionError):
        assert_accounted_for(made.volume(sweep), made.volume(change(sweep)), [])


@pytest.mark.parametrize("decoded", [True, False])
def test_no_echo_comes_back_through_xradar(decoded, tmp_path):
    rc.write(made.volume(), tmp_path / "first.nc")
    tree = xradar.io.open_cfradial1_datatree(tmp_path / "first.nc", mask_and_scale=decoded)
    back, _ = converted(tree, tmp_path, "odim")
    assert list(back.sweeps[0].fields) == ["DBZH"]
    for reason in (None, "below_threshold", "not_scanned"):
        made.assert_same_gates(back, made.volume(), reason)
