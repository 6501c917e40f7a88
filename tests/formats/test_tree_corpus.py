import json

import numpy as np
import pytest
from corpus import assert_matches_expected, corpus_file, corpus_names, expected_values
from tree_files import assert_same_content, command, listing

import radarcodec as rc
from radarcodec.formats import cfradial1, odim

NAMES = corpus_names("odim") + corpus_names("cfradial")


@pytest.mark.parametrize("name", NAMES)
def test_opens_validates_and_matches(name):
    with rc.open(corpus_file(name)) as document:
        grouped = "WLS200S-218" in name or "WLS200s-218" in name
        assert document.format == ("odim" if name[0] == "o" else f"cfradial{1 + grouped}")
        findings = document.validate()
        assert len(findings) < 40
        assert all(f.path and f.message and f.section for f in findings), findings
        if name in expected_values():
            assert_matches_expected(document.volume(), name)
        elif document.format == "odim":
            for product in odim.products(document.root):
                assert product.values().shape == product.raw.shape
            return
        for sweep in document.volume().sweeps:
            assert np.isfinite(sweep.azimuth).all() and np.isfinite(sweep.elevation).all()
            assert not np.isnat(sweep.time).any()
            for field in sweep.fields.values():
                assert field.shape == (len(sweep.time), field.range.shape[-1])
        assert document.to_bytes() == corpus_file(name).read_bytes()


@pytest.mark.parametrize("name", NAMES)
def test_a_file_written_anew_satisfies_the_formats_own_tools(name, tmp_path):
    original, rebuilt = corpus_file(name), tmp_path / "rebuilt"
    with rc.open(original) as document:
        rebuilt.write_bytes(document._container.to_bytes(rebuild=True))
    if original.read_bytes().startswith(b"CDF"):
        assert rebuilt.read_bytes() == original.read_bytes()
        return
    assert rebuilt.read_bytes() != original.read_bytes()
    assert_same_content(original, rebuilt)
    if name.startswith("cfradial"):
        assert listing("ncdump", "-s", "-c", rebuilt) == listing("ncdump", "-s", "-c", original)


@pytest.mark.parametrize(
    "name",
    [
        "odim/KNMI-PVOL-Den_Helder.h5",
        "odim/Z_SCAN_C_ESWI_20101023180200_selul_000000.h5",
        "odim/grid_odim.h5",
        "cfradial/WLS200S-218_2021-07-01_13-03-28_dbs_452_100m.nc",
        "cfradial/20220124_180000.nc",
        "cfradial/cfrad.xsapr_sgp_ppi_20110520.classic.nc",
    ],
)
def test_dump_builds_the_same_file(name, tmp_path):
    original, dump, built = corpus_file(name), tmp_path / "dump.json", tmp_path / "built"
    dump.write_text(command("dump", "--json", original).output)
    assert command("build", dump, "-o", built).exit_code == 0
    if name.endswith("classic.nc"):
        assert built.read_bytes() == original.read_bytes()
    else:
        assert_same_content(original, built)
    assert command("diff", original, built).exit_code == 0
    assert command("roundtrip", original).exit_code == 0
    assert json.loads(command("info", "--json", original).output)["details"]["standard"]
    assert "Conventions" in command("dump", original).output


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("SAFNWC_MSG3_CT___201304290415_BEL_________.h5", "satellite product.*CT_PHASE"),
        ("fixture_old_pcappi-dbz-500.ang-gnom-2000.h5", "before ODIM_H5 2.0.*image1"),
    ],
)
def test_a_foreign_hdf5_file_says_what_it_looks_like(name, hint):
    with pytest.raises(rc.RadarCodecError, match=hint):
        rc.open(corpus_file(f"foreign/{name}")).volume()


def test_a_classic_file_that_is_not_cfradial_stays_plain_netcdf():
    assert rc.open(corpus_file("foreign/edge_netcdf.nc")).format == "netcdf3"


def test_a_real_profile_in_metres_is_not_taken_for_kilometres():
    document = rc.open(corpus_file("odim/selek_vp_20170901T000000Z.h5"))
    assert odim.products(document.root)[0].height[:2].tolist() == [100, 300]
    assert "height_unit" in {finding.rule for finding in document.validate()}


def test_a_real_composite_lies_between_its_corners():
    image = odim.products(rc.open(corpus_file("odim/comp4ctfilter.h5")).root)[0]
    longitude, latitude = image.lonlat()
    where = image.group.where
    assert (longitude[0, 0], latitude[0, 0]) == pytest.approx(
        (where.UL_lon, where.UL_lat), abs=0.02
    )
    assert np.diff(image.x).mean() == pytest.approx(where.xscale, rel=1e-3)
    assert image.qualities[0].values().shape == image.shape


def test_real_spectra_whose_index_counts_within_each_ray():
    root = rc.open(corpus_file("cfradial/20220124_180000.nc")).root
    variable = root.spectra["spectrum_raw"]
    variable.raw[1] = np.arange(128)[:, None]  # The file leaves them unwritten.
    root.fields["index_spectra"].raw[1, 5] = 9
    with pytest.raises(rc.RadarCodecError, match="name one with index="):
        cfradial1.spectra(variable, 1)
    found = cfradial1.spectra(variable, 1, index="index_spectra")
    assert (found.shape, found[4:7, 0].tolist()) == ((128, 64), [4, 9, 6])


def test_a_real_lidar_gives_each_beam_its_own_ranges():
    name = "cfradial/WLS200S-218_2021-07-01_13-03-28_dbs_452_100m.nc"
    (sweep,) = rc.open(corpus_file(name)).volume().sweeps
    assert (sweep.mode, sweep.fixed_angle) == ("doppler_beam_swinging", 75)
    assert sweep.fields["cnr"].range.shape == (5, 159)
    assert sweep.time[0].astype("datetime64[s]") == np.datetime64("2021-07-01T13:03:28")
    assert sweep.fields["radial_wind_speed_status"].flags().keys() == {"rejected", "accepted"}


def test_lrose_spellings_reach_the_volume_under_the_standards_names():
    name = "cfradial/cfrad.20220907_125306.750_to_20220907_125310.729_N42RF-TS_AIR.nc"
    volume = rc.open(corpus_file(name)).volume()
    (sweep,) = volume.sweeps
    assert "radar_altitude_correction" in volume.metadata
    assert volume.metadata["primary_axis"] == "axis_y_prime"
    assert sweep.metadata["roll"].shape == sweep.metadata["latitude"].shape == (360,)
    assert volume.latitude == sweep.metadata["latitude"][0]
    assert [sweep.fields[key].quantity for key in ("DBZ_TOT", "DBZ", "VEL")] == [
        "TH",
        "DBZH",
        "VRADH",
    ]
