"""What `update` does to an ODIM_H5 file, as h5py and xradar see it."""

import io

import h5py
import numpy as np
import pytest
from corpus import corpus_file
from tree_files import CODES, odim_scan

import radarcodec as rc

EDGES = {
    "dataset1/how/startazA": np.arange(4) * 90.0,
    "dataset1/how/stopazA": np.arange(1, 5) * 90.0 % 360,
}
SECOND_LAYER = {
    "dataset1/data2/data": CODES,
    **{f"dataset1/data2/what/{name}": 1.0 for name in ("gain", "offset", "nodata")},
    "dataset1/data2/what/undetect": 0.0,
    "dataset1/data2/what/quantity": "VRADH",
}


def contents(content):
    found = {}

    def note(path, member):
        found.update({f"{path}/{name}": np.asarray(v).tolist() for name, v in member.attrs.items()})
        if isinstance(member, h5py.Dataset):
            found[path] = member[()].tolist()

    with h5py.File(io.BytesIO(content)) as file:
        file.visititems(note)
    return found


def differences(content, change):
    """The new value at each path that differs. The update must lose and break nothing."""
    document = rc.open(content)
    volume = document.volume()
    document.update(change(volume) or volume, strict=True)
    before, after = contents(content), contents(document.to_bytes())
    return {path: after.get(path) for path in before | after if before.get(path) != after.get(path)}


def moved(name, amount):
    return lambda v: v.replace(
        sweeps=[s.replace(**{name: getattr(s, name) + amount}) for s in v.sweeps]
    )


def test_a_small_turn_moves_only_the_edges():
    assert differences(odim_scan(EDGES | {"dataset1/how/astart": 0.0}), moved("azimuth", 1.5)) == {
        "dataset1/how/astart": 1.5,
        "dataset1/how/startazA": [1.5, 91.5, 181.5, 271.5],
        "dataset1/how/stopazA": [91.5, 181.5, 271.5, 1.5],
    }


def test_rows_move_round_to_start_at_north():
    more = {
        "dataset1/how/astart": 0.0,
        "dataset1/how/own": np.arange(4.0),
        "dataset1/quality1/data": CODES,
    }
    rolled = np.roll(CODES, 1, axis=0).tolist()
    assert differences(odim_scan(more), moved("azimuth", 100)) == {
        "dataset1/data1/data": rolled,
        "dataset1/quality1/data": rolled,
        "dataset1/how/astart": 10,
        "dataset1/how/own": [3, 0, 1, 2],
        "dataset1/how/startazA": [10, 100, 190, 280],
        "dataset1/how/stopazA": [100, 190, 280, 10],
        "dataset1/where/a1gate": 1,
    }


def test_the_same_volume_twice_changes_nothing_more():
    document = rc.open(odim_scan(EDGES))
    volume = moved("azimuth", 100)(document.volume())
    document.update(volume)
    once = contents(document.to_bytes())
    np.testing.assert_array_equal(volume.sweeps[0].fields["DBZH"].raw, CODES)
    document.update(volume)
    assert contents(document.to_bytes()) == once


def test_a_sector_turns_past_north():
    sector = {"what/object": "AZIM", "dataset1/what/product": "AZIM"}
    sector |= {"dataset1/where/startaz": 350.0, "dataset1/where/stopaz": 358.0}
    assert differences(odim_scan(sector), moved("azimuth", 5)) == {
        "dataset1/where/startaz": 355,
        "dataset1/where/stopaz": 363,
    }


def test_the_texts_of_version_2_0_follow():
    old = {"Conventions": "ODIM_H5/V2_0", "what/version": "H5rad 2.0"}
    old["dataset1/how/azangles"] = "0:90,90:180,180:270,270:0"
    old["dataset1/how/aztimes"] = ",".join(f"0800{s}0.000:0800{s + 1}0.000" for s in range(4))
    turned = differences(odim_scan(old), moved("azimuth", 1.5))
    assert turned["dataset1/how/azangles"] == b"1.5:91.5,91.5:181.5,181.5:271.5,271.5:1.5"
    later = differences(odim_scan(old), moved("time", np.timedelta64(17, "h")))
    assert later.pop("dataset1/how/aztimes").startswith(b"010000.000:010010.000,")
    assert later == {
        **dict.fromkeys(
            ["what/date", "dataset1/what/startdate", "dataset1/what/enddate"], b"20240602"
        ),
        **dict.fromkeys(["what/time", "dataset1/what/starttime"], b"010000"),
        "dataset1/what/endtime": b"010040",
    }


def test_settings_keep_their_level_name_and_unit():
    stated = {"how/wavelength": 5.3, "how/beamwidth": 1.0, "dataset1/how/pulsewidth": 0.5}
    stated |= {"dataset1/how/highprf": 1000.0, "dataset1/how/lowprf": 750.0}

    def change(volume):
        volume.metadata.update(
            frequency=299792458 / 0.05, radar_beam_width_h=0.9, site_name="Abisko"
        )
        volume.sweeps[0].metadata.update(pulse_width=2e-6, prt=1 / 800)
        return volume.replace(altitude=12)

    found = differences(odim_scan(stated), change)
    assert found.pop("what/source") == b"NOD:sekrn,PLC:Abisko"
    assert found == pytest.approx(
        {"how/wavelength": 5, "how/beamwidth": 0.9, "where/height": 12}
        | {"dataset1/how/pulsewidth": 2, "dataset1/how/highprf": 800, "dataset1/how/lowprf": 600}
    )


def test_a_setting_of_one_field_goes_to_its_layer():
    content = odim_scan(SECOND_LAYER | {"dataset1/how/NI": 20.0})
    found = differences(content, lambda v: v.sweeps[0].metadata.update(DBZH_nyquist_velocity=8.0))
    assert found == {"dataset1/data1/how/NI": 8}


def test_layers_are_numbered_without_a_gap():
    def change(volume):
        del volume.sweeps[0].fields["DBZH"]

    found = differences(odim_scan(SECOND_LAYER), change)
    assert found["dataset1/data1/what/quantity"] == b"VRADH"
    assert found["dataset1/data2/data"] is None


def test_a_second_sweep_makes_a_volume():
    def change(volume):
        later = moved("time", np.timedelta64(1, "m"))(volume).sweeps[0]
        return volume.replace(
            sweeps=[*volume.sweeps, later.replace(fixed_angle=2, elevation=np.full(4, 2))]
        )

    found = differences(odim_scan({"how/scan_count": 1, "dataset1/how/scan_index": 1}), change)
    assert {k: v for k, v in found.items() if "dataset2" not in k} == {
        "what/object": b"PVOL",
        "how/scan_count": 2,
    }
    assert (found["dataset2/where/elangle"], found["dataset2/how/scan_index"]) == (2, 2)


def test_uneven_gates_are_refused():
    document = rc.open(content := odim_scan())
    volume = document.volume()
    volume.sweeps[0].fields["X"] = rc.Field.from_values("X", CODES, range=[100, 200, 900])
    with pytest.raises(rc.RadarCodecError, match="evenly spaced"):
        document.update(volume)
    assert document.to_bytes() == content


@pytest.mark.parametrize(
    "name", ["T_PAZA63_C_LFPW_20230420065041.h5", "scan_sehuv_0.5_20110126T184500Z.h5"]
)
def test_xradar_sees_the_turn(name, tmp_path):
    xradar = pytest.importorskip("xradar")
    document = rc.open(path := corpus_file(f"odim/{name}"))
    document.update(moved("azimuth", 1.5)(document.volume()), strict=True)
    document.save(tmp_path / "turned.h5")
    old, new = (
        xradar.io.open_odim_datatree(own)["sweep_0"].ds for own in (path, tmp_path / "turned.h5")
    )
    turned = old.assign_coords(azimuth=(old.azimuth + 1.5) % 360).sortby("azimuth")
    np.testing.assert_allclose(new.azimuth, turned.azimuth, atol=1e-3)
    np.testing.assert_array_equal(new.DBZH, turned.DBZH)


def test_the_epochs_follow_a_clock_that_was_days_out():
    stated = {"dataset1/how/startepochs": 1717228800.0, "dataset1/how/endepochs": 1717228840.0}
    rays = {f"dataset1/how/{end}azT": 1717228805.0 + 10 * np.arange(4) for end in ("start", "stop")}
    found = differences(odim_scan(stated | rays), moved("time", np.timedelta64(3, "D")))
    assert {key: found[key] - stated[key] for key in stated} == dict.fromkeys(stated, 3 * 86400)
