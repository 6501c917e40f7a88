"""What each version's text says, tried on files of every version that h5py wrote."""

import h5py
import numpy as np
import pytest
from tree_files import CODES, SCAN, odim_scan

import radarcodec as rc
from radarcodec.formats import odim

VERSIONS = ["2.0", "2.1", "2.2", "2.3", "2.4"]
HOW, WHAT, WHERE = (f"dataset1/{name}/" for name in ("how", "what", "where"))
QUANTITY = "dataset1/data1/what/quantity"
POLAR = dict.fromkeys(path for path in SCAN if "where/" in path)
CUT = {"where/xsize": 3, "where/ysize": 4, "where/xscale": 100.0, "where/yscale": 100.0}
CARTESIAN_RHI = POLAR | CUT | {"what/object": "XSEC", WHAT + "product": "RHI"}
POLAR_RHI = {"what/object": "ELEV", WHAT + "product": "RHI", WHERE + "az_angle": 10.0}
IMAGE = POLAR | CUT | {"what/object": "IMAGE", "where/projdef": "+proj=longlat +ellps=WGS84"}
SECOND = {path.replace("dataset1", "dataset2"): SCAN[path] for path in SCAN if "dataset1" in path}
VOLUME = SECOND | {"what/object": "PVOL"}
QUALITY = {"dataset1/data1/quality1/data": CODES.astype("f4")}


def opened(version, changes):
    marks = {"Conventions": f"ODIM_H5/V2_{version[2]}", "what/version": f"H5rad {version}"}
    return rc.open(odim_scan(marks | changes))


def versions_with(rule, path, changes):
    def has(version):
        found = opened(version, changes).validate()
        # A whole group that is absent is one finding, which names what it should hold.
        group, _, name = f"/{path}".rpartition("/")
        return any(
            f.rule == rule and (f.path == f"/{path}" or (f.path == group and name in f.message))
            for f in found
        )

    return "".join(version[2] for version in VERSIONS if has(version))


def words(text):
    return text.split()


# For each name, one mark for each of 2.0 to 2.4: listed (x), deprecated (d) or not listed (-).
ATTRIBUTES = {
    "x----": "azangles aztimes",
    "-x---": "TXloss RXloss antgain radomeloss NEZ",
    "x--xx": "MDS",
    "xxxd-": "rpm elangles S2N freeze where/angles",
    "-xxd-": "startazT stopazT",
    "--xd-": "elevspeed startelT stopelT",
    "xxxxd": "wavelength beamwidth OUR LOG",
    "xxxxx": "task pulsewidth lowprf highprf NI simulated nodes SQI CSR peakpwr polarization",
    "-xxxx": """RXbandwidth beamwH beamwV gasattn radconstH radconstV nomTXpower TXpower Vsamples
        startazA stopazA""",
    "--xxx": """task_args TXtype poltype polmode midprf TXlossH TXlossV injectlossH injectlossV
        RXlossH RXlossV radomelossH radomelossV antgainH antgainV powerdiff phasediff scan_count
        scan_index astart elmethod startelA stopelA anglesync anglesyncRes NEZH NEZV clutterType
        clutterMap zcalH zcalV nsampleH nsampleV""",
    "---xx": """extensions data_origin antspeed scan_optimized binmethod_avg startT stopT zr_a_A
        zr_b_A kr_a_A kr_b_A sample_size zdrcal melting_layer_top melting_layer_bottom
        smoothed_PHIDP what/prodname where/zsize where/startel where/stopel""",
    "---xd": """top_heights bottom_heights SNRT SNRHCT SNRHXT SNRVCT SNRVXT where/zstart
        where/zscale""",
    "----x": """platform_type frequency prt prt_ratio NEZH_A NEZV_A nsampleH_A nsampleV_A vpmethod
        LOG_threshold SNR_threshold SNRHC_threshold SNRHX_threshold SNRVC_threshold SNRVX_threshold
        base_1km_hc base_1km_vc altitude_agl metadata_changed melting_layer_top_A
        melting_layer_bottom_A where/ztop where/zbottom""",
}
QUANTITIES = {
    "xx---": "SQI dbz dbz_dev z z_dev chi2",
    "xxx--": "rhohv",
    "xxd--": "VRAD WRAD",
    "xx-xx": "SNR",
    "xxxd-": "n",
    "--xd-": "SNRH SNRV HP",
    "--xxx": """CCORH CCORV URATE HI VRADDH VRADDV RSHR ASHR CSHR ESHR OSHR HSHR VSHR TSHR DBZH_dev
        DBZV_dev""",
    "---xx": "PIA SNRHC SNRHX SNRVC SNRVX CPA POR POH POSH MESH PSPH PSPV",
}


def marks_of(version, changes):
    rules = {"version": "-", "deprecated": "d", "vocabulary": "?"}
    found = opened(version, changes).validate()
    return {f.path[1:]: rules[f.rule] for f in reversed(found) if f.rule in rules}


@pytest.mark.parametrize("version", VERSIONS)
def test_the_attributes_of_each_version(version):
    expected = {
        "dataset1/" + (name if "/" in name else "how/" + name): marks[int(version[2])]
        for marks, names in ATTRIBUTES.items()
        for name in words(names)
    }
    # Each has a value of its own, so that none passes for a copy of its successor.
    found = marks_of(version, {path: 1.0 + place for place, path in enumerate(expected)})
    assert {path: found.get(path, "x").replace("?", "x") for path in expected} == expected


@pytest.mark.parametrize(
    ("path", "word", "marks"),
    [(QUANTITY, word, marks) for marks, names in QUANTITIES.items() for word in words(names)]
    + [
        (WHAT + "product", "SURF", "--xxx"),
        (WHAT + "product", "EBASE", "---xx"),
        (HOW + "azmethod", "QAVERAGE", "---xx"),
        (HOW + "azmethod", "QMAXIMUM", "---xx"),
    ],
)
def test_the_words_of_each_version(path, word, marks):
    assert "".join(marks_of(v, {path: word}).get(path, "x") for v in VERSIONS) == marks


def product(name, parameter=None):
    return IMAGE | {WHAT + "product": name, WHAT + "prodpar": parameter}


DATA = "dataset1/data1/data"
UNMARKED = {f"{DATA}/CLASS": None, f"{DATA}/IMAGE_VERSION": None}


@pytest.mark.parametrize(
    ("rule", "path", "changes", "minors"),
    [
        ("single_scan", "what/object", {"what/object": "PVOL"}, "234"),
        ("source_station", "what/source", {}, "0"),
        ("source_station", "what/source", {"what/source": "CTY:613"}, ""),
        ("source_site", "what/source", {"what/source": "PLC:Kiruna"}, "12"),
        ("source_site", "what/source", {}, ""),
        ("source_any", "what/source", {"what/source": "XYZ:1"}, "3"),
        ("source_any", "what/source", {"what/source": "PLC:Kiruna"}, ""),
        ("source_node", "what/source", {"what/source": "WMO:02954"}, "4"),
        ("node_name", "what/source", {"what/source": "NOD:seluleå"}, "1234"),
        ("node_name", "what/source", {"what/source": "NOD:SEkrn"}, ""),
        ("elevation_order", "", VOLUME | {WHERE + "elangle": 5.0}, "01"),
        ("acquisition_order", "", VOLUME | {WHAT + "starttime": "080030"}, "234"),
        ("elevational_product", WHAT + "product", {"what/object": "ELEV"}, "234"),
        ("ray_offset", HOW + "astart", {HOW + "astart": 50.0}, "234"),
        ("scan_index", HOW + "scan_index", {HOW + "scan_index": 2, "how/scan_count": 1}, "234"),
        ("missing", WHAT + "prodpar", product("CAPPI"), "01234"),
        ("missing", WHAT + "prodpar", product("PCAPPI"), "34"),
        ("missing", WHAT + "prodpar", product("EBASE"), "34"),
        ("missing", WHAT + "prodpar", POLAR_RHI, "4"),
        ("product_parameter", WHAT + "prodpar", product("VIL", "0,5000"), "123"),
        ("product_parameter", WHAT + "prodpar", product("CAPPI", "500"), "0123"),
        ("missing", WHERE + "range", POLAR_RHI, "4"),
        ("missing", WHERE + "range", CARTESIAN_RHI, "01234"),
        ("missing", "where/lon", CARTESIAN_RHI, "01234"),
        ("missing", "where/height", CARTESIAN_RHI, ""),
        ("missing", WHERE + "minheight", CARTESIAN_RHI, "1234"),
        ("missing", "dataset1/data1/quality1/what/gain", QUALITY, "234"),
        ("missing", f"{DATA}/CLASS", UNMARKED, "0123"),
        ("missing", f"{DATA}/CLASS", {f"{DATA}/CLASS": None}, "01234"),
        ("type", HOW + "lowprf", {HOW + "lowprf": 600}, "01234"),
        ("type", HOW + "lowprf", {HOW + "lowprf": 600.0}, ""),
        ("type", HOW + "sample_size", {HOW + "sample_size": np.ones(3)}, "4"),
        ("type", WHERE + "angles", POLAR_RHI | {WHERE + "angles": "1,2,3,4"}, "1234"),
        ("shape", HOW + "zr_a_A", {HOW + "zr_a_A": np.ones(4)}, "4"),
        ("shape", HOW + "melting_layer_top", {HOW + "melting_layer_top": np.ones(4)}, "4"),
        ("range", HOW + "pointaccEL", {HOW + "pointaccEL": 100.0}, "4"),
        ("storage", HOW + "map", {HOW + "map": np.ones((2, 2))}, "0123"),
        ("storage", HOW + "note", {HOW + "note": np.array("a", h5py.string_dtype())}, "1234"),
        ("fraction", DATA, {QUANTITY: "SNR"}, "01"),
    ],
)
def test_a_rule_holds_in_the_versions_that_state_it(rule, path, changes, minors):
    assert versions_with(rule, path, changes) == minors


def test_the_range_of_an_rhi_is_in_km_before_2_4(tmp_path):
    stated = POLAR_RHI | {WHERE + "range": 1.5}
    found = [opened(v, stated).root.datasets[0].where.get("range", "m") for v in ("2.3", "2.4")]
    assert found == [1500, 1.5]
    for version, stored in (("2.3", 1.5), ("2.4", 1500)):
        rc.write(opened("2.3", stated).volume(), tmp_path / "out.h5", version=version)
        with h5py.File(tmp_path / "out.h5") as file:
            assert file[WHERE].attrs["range"] == stored


def how_written(volume, folder, version, **options):
    rc.write(volume, folder / "out.h5", version=version, **options)
    with h5py.File(folder / "out.h5") as file:
        return {**file.get("how", file).attrs, **file[HOW].attrs}


def test_the_melting_layer_is_an_array_in_km_in_2_3_and_a_number_in_m_in_2_4(tmp_path):
    old = opened("2.3", {HOW + "melting_layer_top": np.array([2.5, 2.6, 2.7, 2.8])}).volume()
    assert old.sweeps[0].metadata["odim_melting_layer_top"].tolist() == [2500, 2600, 2700, 2800]
    assert how_written(old, tmp_path, "2.3")["melting_layer_top"][0] == 2.5
    new = opened("2.4", {HOW + "melting_layer_top": 2500.0}).volume()
    assert how_written(new, tmp_path, "2.4")["melting_layer_top"] == 2500
    assert how_written(new, tmp_path, "2.3")["melting_layer_top"].tolist() == [2.5]


def test_a_weakest_signal_in_dbz_never_becomes_one_in_dbm(tmp_path):
    old = opened("2.3", {"how/MDS": -40.0}).volume()
    assert how_written(old, tmp_path, "2.3")["MDS"] == -40
    new = how_written(old, tmp_path, "2.4")
    assert "MDS" not in new
    assert (new["extra_odim_MDS"], new["extra_odim_MDS:units"]) == (-40, b"dBZ")


@pytest.mark.parametrize(
    ("version", "names"),
    [
        ("2.1", {"wavelength", "rpm", "antgain"}),
        ("2.2", {"wavelength", "rpm", "antgainH", "scan_index"}),
        ("2.3", {"wavelength", "antspeed", "antgainH", "scan_index"}),
        ("2.4", {"frequency", "antspeed", "antgainH", "scan_index"}),
    ],
)
def test_a_version_is_written_with_its_own_names(version, names, tmp_path):
    given = {"frequency": 5.6e9, "scan_rate": 18, "radar_antenna_gain_h": 45}
    written = how_written(opened("2.2", {}).volume(), tmp_path, version, metadata=given)
    every = words("wavelength frequency rpm antspeed antgain antgainH scan_index")
    assert written.keys() & set(every) == names


def test_changing_the_version_converts_the_range_of_an_rhi():
    root = opened("2.3", POLAR_RHI | {WHERE + "range": 1.5}).root
    odim.change_version(root, "2.4")
    assert root.datasets[0].where.range == 1500
