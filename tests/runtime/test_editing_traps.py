"""Edits and units that could change a file's meaning, or be lost, without a word."""

import numpy as np
import pytest
from tree_files import cfradial, command, put

import radarcodec as rc
from radarcodec.formats import odim

TIMES = {"startdate": "20240601", "starttime": "080000", "enddate": "20240601", "endtime": "080020"}


def scan(version, gain, nyquist):
    """The packing is at dataset level, and the Nyquist velocity at the root."""
    dataset = odim.Dataset(
        what=odim.What(gain=gain, offset=-32, nodata=255, undetect=0, **TIMES),
        where=odim.Where(elangle=0.5, rstart=0, rscale=250, a1gate=0),
        layers=[odim.Layer(what=odim.What(quantity="DBZH"), data=np.full((4, 3), 10, np.uint8))],
    )
    root = odim.File(
        spec_version=version,
        what=odim.What(object="PVOL", source="NOD:sekrn"),
        where=odim.Where(lon=20.6, lat=67.7, height=646),
        how=odim.How(NI=nyquist),
        datasets=[dataset],
    )
    return rc.open(rc.new(root).to_bytes())


def test_a_moved_group_keeps_what_it_inherited():
    target, source = scan("2.3", 1, 8), scan("2.3", 0.5, 24)
    before = source.to_bytes()
    target.root.datasets[0].layers.append(source.root.datasets[0].layers[0])
    target.root.datasets.append(source.root.datasets[0])
    saved = rc.open(target.to_bytes())
    first, second = saved.volume().sweeps
    assert [field.values()[0, 0] for field in first.fields.values()] == [-22, -27]
    assert second.metadata["nyquist_velocity"] == 24
    assert "source" not in saved.root.datasets[1].what.attributes
    assert source.to_bytes() == before


def test_a_group_of_another_version_is_refused():
    with pytest.raises(rc.RadarCodecError, match="units differ"):
        scan("2.2", 1, 8).root.datasets.append(scan("2.4", 1, 8).root.datasets[0])


def test_edits_that_would_do_nothing_are_refused(tmp_path):
    document = scan("2.3", 1, 8)
    with pytest.raises(rc.RadarCodecError, match="removed at /how/NI"):
        document.root.datasets[0].how.NI = None
    with pytest.raises(ValueError, match="read-only"):
        document.volume().sweeps[0].azimuth[0] = 1
    document.save(tmp_path / "a.h5")
    result = command("set", tmp_path / "a.h5", "dataset1/data1/data[0,50:60]=1", "-i")
    assert "selects nothing" in result.output


def test_cfradial_coordinates_in_other_units(tmp_path):
    def other_units(file):
        for name, unit in (("azimuth", "radians"), ("range", "feet")):
            file[name].units = unit
        put(file, "altitude", "f8", [], 0.125, units="km")

    plain = rc.open(cfradial(tmp_path / "a.nc")).volume()
    other = rc.open(cfradial(tmp_path / "b.nc", other_units)).volume()
    assert other.altitude == 125
    np.testing.assert_allclose(other.sweeps[0].azimuth, np.degrees(plain.sweeps[0].azimuth))
    ranges = [next(iter(v.sweeps[0].fields.values())).range for v in (plain, other)]
    np.testing.assert_allclose(ranges[1], ranges[0] * 0.3048)


def test_a_float_type_with_too_many_bits_is_refused():
    content = scan("2.3", 1, 8).to_bytes()
    # The offset, precision and field positions of an IEEE double, as HDF5 stores them.
    double = bytes([0, 0, 64, 0, 52, 11, 0, 52])
    assert double in content
    damaged = content.replace(double, bytes([0, 0, 65]) + double[3:])
    with pytest.raises(rc.RadarCodecError, match="more bits than its bytes"):
        _ = rc.open(damaged).root.where.lat
