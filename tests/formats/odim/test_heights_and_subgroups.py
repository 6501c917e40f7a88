import h5py
import numpy as np
import pytest
import xarray as xr
from commands import run
from corpus import corpus_file
from format_names import WRITABLE
from tree_files import CODES, SCAN, odim_scan

import radarcodec as rc
from radarcodec._bridges.plots.products import _panel
from radarcodec.formats import odim

IMAGE = dict.fromkeys(path for path in SCAN if "where/" in path) | {"what/object": "IMAGE"}
NESTED = {
    "how/rsp/sigproc": "RVP900",
    "how/rsp/filters/clutter/width": 0.25,
    "dataset1/how/rsp/sigproc": "GDRX",
    "dataset1/how/bite/power": np.array([1.0, 2.0, 3.0, 4.0]),
    "dataset1/data1/how/process_chain/steps": 3,
    "dataset1/data1/quality1/data": CODES,
    "dataset1/data1/quality1/how/parameters/limit": 0.75,
}


def image_file(product, parameter, more=None):
    stated = {"dataset1/what/product": product, "dataset1/what/prodpar": parameter}
    return odim_scan(IMAGE | stated | (more or {}))


@pytest.mark.parametrize("product", ["CAPPI", "PCAPPI"])
@pytest.mark.parametrize("stated", [1500.0, np.int32(1500), np.array([1500.0]), "1500"])
def test_a_cappi_has_its_height(product, stated, tmp_path):
    (path := tmp_path / "image.h5").write_bytes(image_file(product, stated))
    (image,) = odim.products(rc.open(path).root)
    assert (image.height.tolist(), image.height_reference) == ([1500], "the radar")
    assert "at 1500 m above the radar" in " ".join(run("info", path).split())
    assert _panel(image, "DBZH", 0).title == f"DBZH: {product} at 1500 m above the radar"


@pytest.mark.parametrize(
    ("product", "stated"),
    [("PPI", 0.5), ("ETOP", 18.0), ("CAPPI", None), ("CAPPI", "high"), ("CAPPI", np.ones(2))],
)
def test_other_parameters_are_no_height(product, stated):
    (image,) = odim.products(rc.open(image_file(product, stated)).root)
    assert (image.height, image.height_reference) == (None, None)
    assert repr(image) == f"<Image {product} DBZH 4x3>"


def test_the_heights_of_layers_count_from_sea_level():
    layer = {"where/zbottom": np.array([1600.0]), "where/ztop": np.array([1800.0])}
    (image,) = odim.products(rc.open(image_file("CAPPI", 1500.0, layer)).root)
    assert (image.height.tolist(), image.height_reference) == ([1700], "sea level")


def test_subgroups_of_every_level_are_metadata():
    volume = rc.open(odim_scan(NESTED)).volume()
    sweep = volume.sweeps[0].metadata
    assert volume.metadata["odim_rsp/sigproc"] == "RVP900"
    assert volume.metadata["odim_rsp/filters/clutter/width"] == 0.25
    assert (sweep["odim_rsp/sigproc"], sweep["odim_bite/power"].tolist()) == ("GDRX", [1, 2, 3, 4])
    assert sweep["DBZH_odim_process_chain/steps"] == 3
    assert sweep["DBZH_quality1_odim_parameters/limit"] == 0.75


def nested_in(path):
    found = {}

    def note(name, member):
        if "/how/" in f"/{name}":
            found.update({f"{name}/{key}": np.ravel(v).tolist() for key, v in member.attrs.items()})

    with h5py.File(path) as file:
        file.visititems(note)
    return found


@pytest.mark.parametrize("version", ["2.0", "2.3", "2.4"])
def test_subgroups_stay_subgroups(version, tmp_path):
    (source := tmp_path / "in.h5").write_bytes(odim_scan(NESTED))
    findings = rc.write(rc.open(source).volume(), tmp_path / "out.h5", version=version)
    assert len(nested_in(source)) == 6
    assert nested_in(tmp_path / "out.h5") == nested_in(source)
    assert [f for f in findings if f.rule == "dropped"] == []
    assert "storage" not in {f.rule for f in rc.open(tmp_path / "out.h5").validate()}


def test_subgroups_of_a_real_file(tmp_path):
    source = corpus_file("odim/seatv-RHIVol-20251215-085918-2621.h5")
    rc.write(rc.open(source).volume(), tmp_path / "out.h5", version="source")
    assert nested_in(tmp_path / "out.h5") == nested_in(source) != {}


def test_values_for_rays_follow_their_rays(tmp_path):
    starts = np.array([180.0, 270, 0, 90])
    edges = {"dataset1/how/startazA": starts, "dataset1/how/stopazA": (starts + 90) % 360}
    rc.write(rc.open(odim_scan(NESTED | edges)).volume(), tmp_path / "out.h5")
    assert nested_in(tmp_path / "out.h5")["dataset1/how/bite/power"] == [3, 4, 1, 2]


@pytest.mark.parametrize("target", WRITABLE)
def test_subgroups_are_carried_or_reported(target, tmp_path):
    findings = rc.write(rc.open(odim_scan(NESTED)).volume(), tmp_path / "out", target)
    lost = " ".join(f.message for f in findings if f.rule == "dropped")
    back = rc.open(tmp_path / "out").volume()
    kept = {k.replace("/", "_"): v for k, v in (back.metadata | back.sweeps[0].metadata).items()}
    for key, value in (
        ("odim_rsp/sigproc", "GDRX"),
        ("odim_rsp/filters/clutter/width", 0.25),
        ("odim_bite/power", [1, 2, 3, 4]),
        ("DBZH_odim_process_chain/steps", 3),
    ):
        assert key in lost or np.all(kept[key.replace("/", "_")] == value)


def test_a_tree_with_subgroups_can_be_saved_by_xarray(tmp_path):
    (source := tmp_path / "in.h5").write_bytes(odim_scan(NESTED))
    with xr.open_datatree(source, engine="radarcodec") as tree:
        tree.to_netcdf(tmp_path / "out.nc")
    assert "RVP900" in map(str, rc.open(tmp_path / "out.nc").volume().metadata.values())


def test_a_user_can_give_an_attribute_of_a_subgroup(tmp_path):
    rc.write(rc.open(odim_scan()).volume(), tmp_path / "out.h5", metadata={"how/rsp/mode": "FFT"})
    assert nested_in(tmp_path / "out.h5") == {"how/rsp/mode": [b"FFT"]}


def test_arrays_and_circles_in_subgroups_are_reported(tmp_path):
    def finish(file):
        file["how/rsp/table"] = np.arange(3)
        file["how/rsp/again"] = h5py.SoftLink("/how/rsp")

    findings = rc.write(rc.open(odim_scan(NESTED, finish)).volume(), tmp_path / "out.h5")
    lost = " ".join(f.message for f in findings if f.rule == "dropped")
    assert "/how/rsp/table" in lost and "/how/rsp/again" in lost
