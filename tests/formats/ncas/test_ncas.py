from random import Random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from tree_files import cfradial, command, put, rules

import radarcodec as rc
from radarcodec.formats import ncas
from radarcodec.runtime.testing.tree_examples import conforming
from radarcodec_generated.ncas.schema import SCHEMA

NAN = np.nan
# The worked example of the standard's section on data quality flags.
TEMPERATURE = [-20, -3, -2, -1, -2, -3, -2, -1, 0, -1, 0, 2, 3, 4, 2, 3, 20, 4, 3, 2]
FLAGS = [3, 1, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 1, 3, 2, 1, 1]
GOOD = [NAN, -3, NAN, -1, -2, -3, -2, -1, 0, -1, 0, 2, 3, NAN, 2, 3, NAN, NAN, 3, 2]
GOOD_OR_SUSPECT = [NAN, -3, -2, -1, -2, -3, -2, -1, 0, -1, 0, 2, 3, 4, 2, 3, NAN, 4, 3, 2]


def ncas_file(path, finish, **dimensions):
    def marked(file):
        file.Conventions = "NCAS-Radar-1.0 CfRadial-1.4"
        finish(file)

    return rc.open(cfradial(path / "radar.nc", marked, **dimensions))


def test_the_standards_example_of_quality_flags(tmp_path):
    def flagged(file):
        put(file, "air_temperature", "f4", ["time"], TEMPERATURE)
        meanings = {
            "flag_values": np.int8([0, 1, 2, 3]),
            "flag_meanings": "not_used good_data suspect bad",
        }
        put(file, "qc_flag_temperature", "i1", ["time"], FLAGS, **meanings)
        put(file, "qc_flag_wind", "i1", ["time"], np.ones(20), **meanings)

    root = ncas_file(tmp_path, flagged, rays=20).root
    temperature = root.members["air_temperature"]
    assert list(root.quality_flags) == ["qc_flag_temperature", "qc_flag_wind"]
    np.testing.assert_array_equal(ncas.accepted_values(temperature), GOOD)
    np.testing.assert_array_equal(ncas.accepted_values(temperature, [1, 2]), GOOD_OR_SUSPECT)
    np.testing.assert_array_equal(
        ncas.accepted_values(temperature, ["good_data", "suspect"]), GOOD_OR_SUSPECT
    )
    with pytest.raises(rc.RadarCodecError, match="/DBZ: name its flag variable"):
        ncas.accepted_values(root.fields["DBZ"])
    by_ray = ncas.accepted_values(root.fields["DBZ"], flag="qc_flag_temperature")
    assert np.isnan(by_ray).all(axis=1).tolist() == [flag != 1 for flag in FLAGS]


def test_packed_time_series_with_their_valid_ranges(tmp_path):
    def series(file):
        codes = np.broadcast_to([0, 3840, 3841, 4095], (6, 2, 4))
        for name, low, high in (("ZLO", 0, 3840), ("ZHI", 3841, 4095)):
            limits = {"valid_min": np.int16(low), "valid_max": np.int16(high)}
            put(
                file,
                name,
                "i2",
                ["time", "pulses", "range"],
                codes,
                fill=-1,
                scale_factor=np.float32(0.25),
                **limits,
            )

    series = ncas_file(tmp_path, series, pulses=2).root.time_series
    assert series["ZLO"].values()[0, 0].tolist() == [0, 960, 960.25, 1023.75]
    np.testing.assert_array_equal(ncas.valid_values(series["ZLO"])[0, 0], [0, 960, NAN, NAN])
    np.testing.assert_array_equal(
        ncas.valid_values(series["ZHI"])[0, 0], [NAN, NAN, 960.25, 1023.75]
    )


@pytest.mark.parametrize(
    "attributes",
    [
        {"Conventions": "CfRadial-1.4 NCAS-Radar-1.0"},
        {"Conventions": "CF-1.7", "Sub_conventions": "NCAS-Radar-1.0 CF-Radial"},
    ],
)
def test_the_marker_is_found_wherever_producers_put_it(tmp_path, attributes):
    document = ncas_file(tmp_path, lambda file: file.setncatts(attributes))
    assert (document.format, type(document.root)) == ("cfradial1", ncas.File)
    assert ("missing", "/:licence") in rules(document)
    assert ("missing", "/:licence") not in rules(document, profile="cfradial1")
    assert len(document.volume().sweeps) == 2


@pytest.mark.parametrize(("version", "other"), [("draft", "1.0.0"), ("1.0.0", "draft")])
def test_the_draft_and_the_release_are_told_apart_and_selectable(tmp_path, version, other):
    root = conforming(SCHEMA, Random(2), version).root
    root.instrument_name = "ncas-radar-1"
    name = ncas.FileName(
        instrument="ncas-radar-1",
        platform="cao",
        date="20240601",
        scan="ppi",
        version=root.product_version[1:],
    )
    path = tmp_path / str(name)
    rc.new(root).save(path)
    assert command("validate", "--strict", path).output.endswith(f"(ncas {version}): no findings\n")
    refused = command("validate", "--profile", "ncas", "--version", other, path)
    assert (refused.exit_code, "product_version" in refused.output) == (1, True)
    assert ("deployment_mode: this attribute is required" in refused.output) == (other == "1.0.0")
    assert rules(rc.open(path.rename(tmp_path / "radar.nc"))) == {("file_name", "/")}


def test_a_file_name_is_parsed():
    name = ncas.FileName.parse("data/ncas-radar-camra-1_cao_20201210-212823_fix-ts_l1_a_v1.0.1.nc")
    assert (name.instrument, name.platform, name.scan) == ("ncas-radar-camra-1", "cao", "fix-ts")
    assert (name.date, name.time, name.options, name.version) == (
        "20201210",
        "212823",
        ("l1", "a"),
        "1.0.1",
    )


WORDS = st.from_regex(r"[a-z0-9][a-z0-9-]{0,8}", fullmatch=True)


@given(
    st.builds(
        ncas.FileName,
        instrument=WORDS,
        platform=WORDS,
        date=st.sampled_from(["2024", "202402", "20240229"]),
        time=st.sampled_from(["", "23", "2359", "235959"]),
        scan=WORDS,
        options=st.lists(WORDS, max_size=3),
        version=st.sampled_from(["1.0", "10.2.3"]),
    )
)
def test_a_composed_name_parses_to_its_parts(name):
    assert ncas.FileName.parse(str(name)) == name


@pytest.mark.parametrize(
    "wrong",
    [
        {"platform": "two_words"},
        {"date": "20230229"},
        {"version": "v1.0"},
        {"options": list("abcd")},
    ],
)
def test_parts_that_make_no_valid_name_are_refused(wrong):
    parts = {
        "instrument": "a",
        "platform": "b",
        "date": "20240601",
        "scan": "ppi",
        "version": "1.0",
    }
    with pytest.raises(rc.RadarCodecError, match="expected"):
        ncas.FileName(**parts | wrong)
