"""Real files, converted: xradar and Py-ART must read the values that the sources hold."""

import numpy as np
import pytest
from corpus import corpus_file, corpus_names
from made_volumes import COMPLETE, errors

import radarcodec as rc

pytestmark = pytest.mark.filterwarnings("ignore")

# The file, the sweeps taken from it, and its fields.
SOURCES = {
    "wsr98d": (
        "wsr98d/Z_RADR_I_ZG170_20260329064800_O_DOR_YTD2_CAP_FMT.bin.bz2",
        [0, 4],
        ["DBZH", "VRADH"],
    ),
    "odim": ("odim/KNMI-PVOL-Den_Helder.h5", [1, 2], ["DBZH"]),
    "odim-nodata": ("odim/T_PAZA63_C_LFPW_20230420065041.h5", [0], ["DBZH", "VRADH"]),
    "cfradial": ("cfradial/MLL2217907250U.003.nc", [0], ["reflectivity", "velocity"]),
    "uf-rhi": ("uf/MC3E_NPOL_2011_0524_2356_hid.uf.gz", [0, 1], ["DZ", "VR"]),
}
TARGETS = {
    "cfradial1": ("cfradial1", {}),
    "classic": ("cfradial1", {"container": "classic"}),
    "ncas": ("ncas", {}),
    "cfradial2": ("cfradial2", {}),
    "odim": ("odim", {}),
    "odim-2.2": ("odim", {"version": "2.2"}),
    "uf": ("uf", {}),
}
UF_NAMES = {"DBZH": "DZ", "VRADH": "VR"}


def with_xradar(path, format):
    """For each sweep, its angles, ranges and a function that gives a field's values."""
    import xradar

    opener = {"ncas": "cfradial1"}.get(format, format)
    tree = getattr(xradar.io, f"open_{opener}_datatree")(str(path))
    for name in (name for name in tree.children if name.startswith("sweep_")):
        sweep = tree[name].to_dataset()

        def values(key, sweep=sweep):
            variable = sweep[key]
            found = variable.values.astype(np.float64)
            if "_Undetect" in variable.attrs:  # xradar leaves that code to its user.
                gain, offset = (
                    variable.encoding.get(k, d) for k, d in (("scale_factor", 1), ("add_offset", 0))
                )
                found[found == variable.attrs["_Undetect"] * gain + offset] = np.nan
            return found

        yield sweep.azimuth.values, sweep.elevation.values, sweep.range.values, values


def with_pyart(path, format):
    import pyart

    read = {"odim": pyart.aux_io.read_odim_h5, "uf": pyart.io.read_uf}.get(format)
    radar = (read or pyart.io.read_cfradial)(str(path), file_field_names=True)
    ranges = radar.range["data"]
    root = rc.open(path).root if format == "odim" else None
    if root is not None and root.spec_version == "2.4":  # Py-ART takes its metres for km.
        ranges = ranges - 999 * root.datasets[0].where.rstart
    for rays in radar.iter_slice():

        def values(key, rays=rays):
            return np.ma.filled(radar.fields[key]["data"][rays].astype(np.float64), np.nan)

        yield (
            radar.azimuth["data"][rays],
            radar.elevation["data"][rays],
            ranges,
            values,
        )


def assert_read_alike(found, sweep, names, format, tolerance):
    azimuth, elevation, ranges, values = found
    theirs, ours = (elevation, sweep.elevation) if sweep.mode == "rhi" else (azimuth, sweep.azimuth)
    distance = np.abs((ours[:, None] - theirs + 180) % 360 - 180)
    rows = distance.argmin(axis=1)
    assert len(set(rows)) == len(ours) and distance.min(axis=1).max() < 0.01
    for name in names:
        field = sweep.fields[name]
        key = {"odim": field.quantity, "uf": UF_NAMES[field.quantity]}.get(format, name)
        wanted, gates = field.values(), field.shape[1]
        assert np.isfinite(wanted).any()
        np.testing.assert_allclose(values(key)[rows, :gates], wanted, rtol=1e-6, atol=tolerance)
        if format != "uf":  # Py-ART adds half a gate to UF's centre of the first one.
            np.testing.assert_allclose(ranges[:gates], field.range, rtol=1e-5)


@pytest.mark.parametrize("source", SOURCES)
def test_others_read_the_same_values(source, tmp_path):
    name, chosen, names = SOURCES[source]
    volume = rc.open(corpus_file(name)).volume()
    for target, (format, options) in TARGETS.items():
        path = tmp_path / target
        findings = rc.write(volume, path, format, sweeps=chosen, fields=names, **options)
        tolerance = 1e-3 if any(finding.rule == "requantised" for finding in findings) else 1e-5
        readers = {"cfradial2": [with_xradar], "uf": [with_pyart]}.get(
            format, [with_xradar, with_pyart]
        )
        for reader in readers:
            print(target, reader.__name__)
            for found, index in zip(reader(path, format), chosen, strict=True):
                assert_read_alike(found, volume.sweeps[index], names, format, tolerance)


@pytest.mark.parametrize(
    ("name", "chosen", "reader"),
    [
        ("odim/T_PAGZ35_C_ENMI_20170421090837.hdf", [2, 5], with_xradar),
        ("odim/T_PAGZ35_C_ENMI_20170421090837.hdf", [2, 5], with_pyart),
        ("odim/KNMI-PVOL-Den_Helder.h5", [0, 6], with_xradar),
        ("odim/T_PAGZ60_C_OKPR_20130116165952.hdf", [11, 0], with_xradar),
    ],
)
def test_others_read_sweeps_that_differ_in_their_gates(name, chosen, reader, tmp_path):
    volume = rc.open(corpus_file(name)).volume()
    rc.write(volume, tmp_path / "out.nc", sweeps=sorted(chosen))
    assert "n_points" in rc.open(tmp_path / "out.nc").root.dimensions
    for found, index in zip(reader(tmp_path / "out.nc", "cfradial1"), chosen, strict=True):
        assert_read_alike(found, volume.sweeps[index], ["DBZH"], "cfradial1", 1e-5)


@pytest.mark.parametrize("name", [*corpus_names("cfradial"), *corpus_names("odim")])
def test_each_real_sweep_crosses_to_the_other_family(name, tmp_path):
    document = rc.open(corpus_file(name))
    try:
        source = document.volume()
    except rc.RadarCodecError as error:
        assert "has no sweeps" in str(error)
        return
    format = "cfradial1" if document.format == "odim" else "odim"
    given = COMPLETE[format] | {"latitude": 1, "longitude": 2, "altitude": 3}
    findings = rc.write(source, tmp_path / "out", format, sweeps=[-1], metadata=given)
    written = rc.open(tmp_path / "out")
    if errors(written):
        assert [f.path for f in findings if f.rule == "missing"] == ["CLASS:flag_values"]

    def values(sweeps):
        found = np.concatenate([f.values().ravel() for s in sweeps for f in s.fields.values()])
        return np.sort(found[~np.isnan(found)])

    found, wanted = values(written.volume().sweeps), values(source.sweeps[-1:])
    if any("overlap" in finding.message for finding in findings):
        assert np.isin(found, wanted).all()
    else:
        assert np.array_equal(found, wanted)
