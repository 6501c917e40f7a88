"""Requests that would give a plausible file with the wrong meaning."""

from dataclasses import replace

import numpy as np
import pytest
from tree_files import cfradial, put
from wsr98d_bytes import base_data

import radarcodec as rc
from radarcodec_tools.batch.metadata_file import read_metadata


@pytest.fixture
def volume():
    return rc.open(base_data()).volume()


def test_unrelated_volumes_do_not_merge(volume):
    (sweep,) = volume.sweeps
    later = replace(volume, sweeps=[replace(sweep, time=sweep.time + np.timedelta64(12, "h"))])
    with pytest.raises(rc.RadarCodecError, match="not of one volume"):
        rc.merge([volume, later])
    with pytest.raises(rc.RadarCodecError, match="different radars: Z9200, other"):
        rc.merge([volume, replace(volume, metadata={"instrument_name": "other"})])


def test_metadata_cannot_overrule_the_rays(volume, tmp_path):
    with pytest.raises(rc.RadarCodecError, match="azimuth: it follows from the data"):
        rc.write(volume, tmp_path / "a.nc", metadata={"azimuth": 3})
    start = {"time_coverage_start": "2020-01-01T00:00:00Z"}
    found = rc.write(volume, tmp_path / "a.nc", metadata=start)
    assert ("dropped", "time_coverage_start") in [(item.rule, item.path) for item in found]


def test_write_reports_rays_that_are_in_no_sweep(tmp_path):
    def flagged(file):
        put(file, "antenna_transition", "i1", ["time"], [0, 0, 1, 0, 0, 0])

    document = rc.open(cfradial(tmp_path / "a.nc", flagged, ends=(1, 5)))
    for transitions in (False, True):
        found = rc.write(document.volume(transitions=transitions), tmp_path / "b.nc")
        assert any("1 rays between sweeps" in item.message for item in found) != transitions


def test_a_metadata_file_in_a_legacy_encoding_is_named(tmp_path):
    (tmp_path / "site.yaml").write_bytes("title: a\nsite_name: 南海\n".encode("gbk"))
    with pytest.raises(rc.RadarCodecError, match="line 2 is not UTF-8"):
        read_metadata(tmp_path / "site.yaml")


def test_arguments_of_the_wrong_type_are_named(volume, tmp_path):
    with pytest.raises(TypeError, match="expected Volumes"):
        rc.merge(["a.bin"])
    for name, value in (("sweeps", 0), ("sweeps", "0"), ("metadata", "title=x")):
        with pytest.raises(TypeError, match=f"{name} takes"):
            rc.write(volume, tmp_path / "a.uf", **{name: value})
