import io

import h5py
import numpy as np
import pytest
import xradar
from tree_files import CODES, odim_scan, rules

import radarcodec as rc
from radarcodec._scenes.storm import Storm
from radarcodec.formats import odim
from radarcodec.formats.odim._sample import make

TIMES = {"startdate": "20240601", "starttime": "080000", "enddate": "20240601", "endtime": "080020"}
SITE = {"lon": 20.0, "lat": 60.0, "height": 100.0}
POLAR = {"elangle": 0.5, "rstart": 0.0, "rscale": 500.0, "a1gate": 0}
MAP = {
    "projdef": "+proj=latlong +datum=WGS84",
    "xscale": 1.0,
    "yscale": 1.0,
    **{f"{corner}_lon": 10.0 + 3 * (corner[1] == "R") for corner in ("LL", "UL", "UR", "LR")},
    **{f"{corner}_lat": 50.0 + 4 * (corner[0] == "U") for corner in ("LL", "UL", "UR", "LR")},
}
SLICE = {
    "minheight": 0.0,
    "maxheight": 2000.0,
    "start_lon": 1.0,
    "start_lat": 2.0,
    "stop_lon": 3.0,
    "stop_lat": 4.0,
}
# For each object: the root's where, the dataset's what and where, and the array.
OBJECTS = {
    "PVOL": (SITE, {}, POLAR, CODES),
    "SCAN": (SITE, {}, POLAR, CODES),
    "RAY": (SITE, {}, POLAR, CODES[0]),
    "AZIM": (SITE, {}, POLAR | {"startaz": 0.0, "stopaz": 40.0}, CODES),
    "ELEV": (
        SITE,
        {"prodpar": 90.0},
        {"az_angle": 90.0, "range": 1500.0, "rstart": 0.0, "rscale": 500.0},
        CODES,
    ),
    "IMAGE": (MAP, {"product": "PPI", "prodpar": 0.5}, {}, CODES),
    "COMP": (MAP, {"product": "MAX"}, {}, CODES),
    "CVOL": (
        MAP | {"zstart": 500, "zscale": 1500},
        {"product": "MAX"},
        {},
        np.stack([CODES] * 2),
    ),
    "XSEC": ({"xscale": 100.0, "yscale": 500.0}, {}, SLICE, CODES),
    "VP": (SITE | {"interval": 200.0, "minheight": 0.0, "maxheight": 800.0}, {}, {}, CODES[:, :1]),
    "PIC": ({}, {"product": "MAX"}, {}, np.frombuffer(b"\x89PNG...", np.uint8)),
}


def built(kind, version="2.3", quantity="DBZH", **layer):
    top, what, where, data = OBJECTS[kind]
    packing = {"quantity": quantity, "gain": 0.5, "nodata": 11, "undetect": 0}
    datasets = [
        odim.Dataset(
            what=odim.What(**TIMES, **what),
            where=odim.Where(**where),
            layers=[odim.Layer(what=odim.What(**packing), data=data, **layer)],
        )
        for _ in range(1 + (kind == "PVOL"))
    ]
    what = odim.What(object=kind, source="NOD:sekrn,ORG:82")
    return rc.new(
        odim.File(spec_version=version, what=what, where=odim.Where(**top), datasets=datasets)
    )


def reread(document):
    return rc.open(document.to_bytes())


@pytest.mark.parametrize("kind", OBJECTS)
def test_every_object_can_be_built_and_read(kind):
    document = reread(built(kind))
    assert document.validate() == []
    if OBJECTS[kind][2].get("rscale"):
        array = document.volume().sweeps[-1].fields["DBZH"]
    else:
        (array,) = odim.products(document.root)
    assert array.raw.ravel().tolist() == OBJECTS[kind][3].ravel().tolist()
    assert np.nansum(array.values()) == sum(code / 2 for code in array.raw.flat if code != 11)


def test_products_have_their_coordinates():
    image, volume, section, profile, picture = (
        odim.products(reread(built(kind)).root)[0]
        for kind in ("IMAGE", "CVOL", "XSEC", "VP", "PIC")
    )
    assert (image.x.tolist(), image.y.tolist()) == ([10.5, 11.5, 12.5], [53.5, 52.5, 51.5, 50.5])
    assert (image.lonlat()[1][0, 2], image.height) == (53.5, None)
    assert volume.height.tolist() == [500, 2000]
    assert (section.distance.tolist(), section.height.tolist()) == (
        [50, 150, 250],
        [1750, 1250, 750, 250],
    )
    assert (profile.height.tolist(), profile.values().shape) == ([100, 300, 500, 700], (4,))
    assert picture.content == b"\x89PNG..."


def test_written_files_obey_section_3_1():
    document = built("SCAN")
    how = document.root.how
    how.simulated, how.nodes, how.angles = False, ["sekrn", "fikor"], np.float32([0.5, 1])
    how.members["rsp"] = {
        "processor": "Åre",
        "bits": np.int16(14),
        "deeper": {"gain": np.float32(2)},
    }
    with h5py.File(io.BytesIO(document.to_bytes())) as file:
        stored = []
        file.visititems(lambda _, node: stored.extend(map(node.attrs.get_id, node.attrs)))
        assert len(stored) > 30
        for attribute in stored:
            kind = attribute.get_type()
            if attribute.dtype.kind == "S":
                text = np.zeros((), attribute.dtype)
                attribute.read(text)
                assert (kind.get_strpad(), kind.is_variable_str()) == (h5py.h5t.STR_NULLTERM, False)
                assert kind.get_size() == len(text.item()) + 1
            else:
                assert attribute.dtype in (np.int64, np.float64)
        assert (file["how"].attrs["simulated"], file["how"].attrs["nodes"]) == (
            b"False",
            b"sekrn,fikor",
        )
        assert dict(file["dataset1/data1/data"].attrs) == {
            "CLASS": b"IMAGE",
            "IMAGE_VERSION": b"1.2",
        }
        packing = file["dataset1/data1/what"].attrs
        assert [packing[name] for name in ("gain", "offset", "nodata", "undetect")] == [
            0.5,
            0,
            11,
            0,
        ]
    how = reread(document).root.how
    assert (how.simulated, how.nodes) == (False, ["sekrn", "fikor"])
    assert how.members["rsp"].attributes["processor"] == "Åre"


def test_a_palette_and_a_legend():
    colours = np.arange(36, dtype=np.uint8).reshape(12, 3)
    document = reread(
        built("COMP", quantity="CLASS", palette=colours, legend={"NONE": 0, "RAIN": 9})
    )
    assert document.validate() == []
    for content in (document.to_bytes(), document.to_bytes(rebuild=True)):
        (image,) = odim.products(rc.open(content).root)
        assert image.legend == [("NONE", "0"), ("RAIN", "9")]
        np.testing.assert_array_equal(image.palette, colours)
        with h5py.File(io.BytesIO(content)) as file:
            assert (
                file[file["dataset1/data1/data"].attrs["PALETTE"]].name == "/dataset1/data1/palette"
            )
    assert ("missing", "/dataset1/data1/legend") in rules(built("COMP", quantity="CLASS"))


def test_a_large_simple_array_is_written():
    document = built("SCAN", "2.4")
    document.root.datasets[0].how.zr_a_A = np.ones((360, 100))
    assert reread(document).root.datasets[0].how.zr_a_A.shape == (360, 100)


def test_another_version_gets_its_own_units():
    changes = {
        "dataset1/where/rstart": 1.5,
        "how/pulsewidth": 0.5,
        "how/nomTXpower": 250.0,
        "how/angles": [0.5, 1.5],
    }
    document = rc.open(odim_scan(changes | {"dataset1/data1/what/quantity": "HGHT"}))
    before = document.volume().sweeps[0].fields["HGHT"]
    heights, ranges = before.values(), before.range
    odim.change_version(document.root, "2.4")
    root = reread(document).root
    assert (root.Conventions, root.what.version) == ("ODIM_H5/V2_4", "H5rad 2.4")
    assert (root.datasets[0].where.rstart, root.how.pulsewidth) == (1500, 5e-7)
    assert root.how.nomTXpower == pytest.approx(83.98, abs=0.01)
    after = reread(document).volume().sweeps[0].fields["HGHT"]
    assert (before.units, after.units) == ("km", "m")
    np.testing.assert_array_equal(after.values(), heights * 1000)
    np.testing.assert_array_equal(after.range, ranges)
    odim.change_version(document.root, "2.0")
    how = reread(document).root.how
    assert (how.attributes["angles"], how.nomTXpower) == ("0.5,1.5", pytest.approx(250))


@pytest.mark.parametrize(("version", "top", "metres"), [("2.2", 5000, 1500), ("2.4", 5, 1.5)])
def test_the_heights_of_a_profile_follow_the_version(version, top, metres):
    root = built("VP", version, quantity="HGHT").root
    root.where.maxheight = top
    assert odim.products(root)[0].height[1] == metres


def test_get_and_put_convert_units():
    where = built("SCAN", "2.2").root.datasets[0].where
    where.put("rstart", 250, "m")
    assert (where.rstart, where.get("rstart", "m")) == (0.25, 250)


def test_edits_are_made_in_place():
    original = odim_scan({"how/vendor/key": 7, "dataset1/where/elangle": np.float32([0.5])})
    document = rc.open(original)
    dataset = document.root.datasets[0]
    dataset.where.elangle = 1.5
    edited = document.to_bytes()
    assert len(edited) == len(original)
    assert sum(a != b for a, b in zip(edited, original, strict=True)) <= 4
    document.volume().sweeps[0].fields["DBZH"].raw[1, 1] = 99
    document.root.what.source = "NOD:fikor,PLC:A much longer name than before"
    dataset.how.NI = 12.5
    del document.root.where.height
    dataset.layers.append(odim.Layer(what=odim.What(quantity="TH"), data=CODES))
    with h5py.File(io.BytesIO(document.to_bytes())) as file:
        assert file["dataset1/where"].attrs["elangle"].dtype == np.float32
        assert file["dataset1/data1/data"][1, 1] == 99
        assert file["what"].attrs["source"].endswith(b"than before")
        assert (file["dataset1/how"].attrs["NI"], file["how/vendor"].attrs["key"]) == (12.5, 7)
        assert "height" not in file["where"].attrs
        assert file["dataset1/data2/data"].attrs["CLASS"] == b"IMAGE"


def test_looking_is_not_editing():
    original = odim_scan()
    document = rc.open(original)
    layer = document.root.datasets[0].layers[0]
    assert (layer.data.raw.sum(), layer.how.task) == (66, None)
    layer.what.gain = 0.5
    assert document.to_bytes() == original


def test_removing_a_dataset_renumbers_the_rest_with_their_palettes():
    document = built("PVOL", palette=np.zeros((2, 3), np.uint8))
    document.root.datasets[1].layers[0].palette = np.ones((2, 3), np.uint8)
    document = reread(document)
    del document.root.datasets[0]
    for rebuild in (False, True):
        with h5py.File(io.BytesIO(document.to_bytes(rebuild))) as file:
            assert "dataset2" not in file
            assert file[file["dataset1/data1/data"].attrs["PALETTE"]][0, 0] == 1


def test_an_array_can_take_another_shape():
    document = rc.open(odim_scan())
    document.root.datasets[0].layers[0].data = np.ones((4, 2))
    again = reread(document)
    assert again.volume().sweeps[0].fields["DBZH"].raw.tolist() == [[1, 1]] * 4
    assert rules(again) == {("shape", "/dataset1/data1/data")}


def test_mistakes_are_refused_where_they_are_made():
    root = rc.open(odim_scan()).root
    with pytest.raises(AttributeError, match="did you mean 'elangle'"):
        root.datasets[0].where.elangel = 1
    with pytest.raises(TypeError, match="did you mean 'quantity'"):
        odim.What(quantiy="DBZH")
    with pytest.raises(
        rc.RadarCodecError, match="/dataset1/where/nbins: expected what i64 can hold"
    ):
        root.datasets[0].where.nbins = 1.5
    with pytest.raises(rc.RadarCodecError, match="/where/lat: expected f64, found 'north'"):
        root.where.lat = "north"
    with pytest.raises(rc.RadarCodecError, match="expected what u8 can hold"):
        root.datasets[0].layers[0].data = CODES.astype(int) + 250
    with pytest.raises(rc.RadarCodecError, match="mask"):
        odim.Layer(data=np.ma.masked_equal(CODES, 3))


def test_xradar_reads_the_sample(tmp_path):
    document = rc.new(make(Storm()).root)
    assert document.validate() == []
    document.save(tmp_path / "storm.h5")
    with xradar.io.open_odim_datatree(tmp_path / "storm.h5") as tree:
        theirs = tree["sweep_1"].ds.load()
    truth = Storm().scan()[1].echoes("DBZH")
    echo = np.isfinite(truth)
    np.testing.assert_allclose(theirs.DBZH.values[echo], truth[echo], atol=0.0051)
    ours = rc.open(tmp_path / "storm.h5").volume().sweeps[1]
    np.testing.assert_allclose(ours.azimuth, theirs.azimuth)
    np.testing.assert_allclose(ours.fields["DBZH"].range, theirs.range)
    assert abs(ours.time - theirs.time.values).max() < np.timedelta64(1, "ms")
