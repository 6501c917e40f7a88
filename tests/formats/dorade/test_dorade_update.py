"""After any edit, a DORADE file holds what was asked for and its indexes are true."""

import json

import numpy as np
import pytest
from commands import run
from corpus import corpus_file
from dorade_bytes import assert_indexes_are_true, sweep_file

import radarcodec as rc
from radarcodec.formats import dorade

PLATFORM = (115.5, 30.5, 3, 2.5, 120, 0, 0, 90, 10, 0, 0, 0, 0, 5, 5, 0, 0, 0)
FILES = {
    "compressed": {},
    "plain": {"compressed": False, "order": "<"},
    "long": {"long": True, "sswb": 200, "qdat": True, "data_offset": 56, "ranges": "CSFD"},
    "airborne": {"radar_type": 3, "scan_mode": 9, "platform": PLATFORM},
}


@pytest.fixture(params=FILES.values(), ids=FILES)
def document(request, tmp_path):
    content = sweep_file(names=(b"DBZ", b"VEL"), sweeps=2, **request.param)
    (path := tmp_path / "swp.1").write_bytes(content)
    return rc.open(path)


def saved(document):
    assert_indexes_are_true(content := document.to_bytes())
    again = rc.open(content)
    assert again.validate() == []
    return again.volume()


def test_values_that_are_set_without_an_update(document):
    document.volume().sweeps[0].fields["DBZ"].set_values(np.ones((4, 5)))
    assert (saved(document).sweeps[0].fields["DBZ"].values() == 1).all()


def test_blocks_that_are_taken_from_the_root(document):
    blocks = document.root.blocks
    starts = [at for at, block in enumerate(blocks) if isinstance(block, dorade.Ray)]
    del blocks[starts[0] : starts[1]]
    assert saved(document).sweeps[0].azimuth.tolist() == [90, 180, 270]


def test_an_edited_dump(tmp_path):
    (source := tmp_path / "swp.1").write_bytes(sweep_file())
    dump = json.loads(run("dump", "--json", source))
    del dump["root"]["blocks"][2:4]
    (tmp_path / "dump.json").write_text(json.dumps(dump))
    run("build", tmp_path / "dump.json", "-o", tmp_path / "swp.2")
    assert assert_indexes_are_true((tmp_path / "swp.2").read_bytes())[0] == [90, 180, 270]


def test_fields_that_are_added_replaced_and_dropped(document):
    volume, values = document.volume(), np.arange(20.0).reshape(4, 5) * 100
    first, second = volume.sweeps
    centres = first.fields["DBZ"].range
    rate = rc.Field.from_values("rain_rate_z", values[:, 1:], range=centres[1:], quantity="RATE")
    first.fields["rain_rate_z"] = rate
    first.fields["DBZ"] = rc.Field.from_values("DBZ", values, range=centres)
    del first.fields["VEL"], second.fields["VEL"]
    document.update(volume)
    first, second = saved(document).sweeps
    assert list(first.fields) == ["DBZ", "rain_rat"] and list(second.fields) == ["DBZ"]
    np.testing.assert_allclose(first.fields["RATE"].values()[:, 1:], values[:, 1:])
    np.testing.assert_allclose(first.fields["DBZ"].values(), values)
    np.testing.assert_allclose(second.fields["DBZ"].values()[0, ::4], [10, -2.5])
    assert document.root.radars[0].num_parameter_des == len(document.root.parameters) == 2


def test_a_field_on_other_gates_is_reported(document):
    volume = document.volume()
    volume.sweeps[0].fields["X"] = rc.Field.from_values("X", np.ones((4, 2)), range=[150, 250])
    assert [own.rule for own in document.update(volume) if own.path == "X"] == ["dropped"]


def test_a_sweep_is_dropped(document):
    volume = document.volume()
    document.update(volume.replace(sweeps=volume.sweeps[1:]))
    assert [sweep.fixed_angle for sweep in saved(document).sweeps] == [1.5]


def test_a_sweep_with_other_rays_and_gates_takes_the_place_of_all(document):
    volume = document.volume()
    field = rc.Field.from_values("DBZ", [[1, 2], [3, 4], [5, 6]], range=[50, 75])
    time = np.datetime64("2031-01-01T00:00:00") + np.arange(3)
    rays = {"azimuth": [10.0, 11.0, 12.0], "elevation": 7.0, "time": time}
    sweep = rc.Sweep(mode="sector", fixed_angle=7, fields=[field], **rays)
    document.update(volume.replace(sweeps=[sweep]))
    (now,) = saved(document).sweeps
    assert (now.mode, now.fields["DBZ"].range.tolist()) == ("sector", [50, 75])
    assert np.array_equal(now.time, time) and np.array_equal(
        now.fields["DBZ"].values(), field.values()
    )


def test_site_times_and_settings(document):
    volume, later = document.volume(), np.timedelta64(400, "D")
    settings = {"nyquist_velocity": 32.0, "prt": 0.002, "prt_ratio": 0.8, "n_samples": 32}
    sweeps = [s.replace(time=s.time + later, metadata=s.metadata | settings) for s in volume.sweeps]
    named = {"instrument_name": "Merlin", "frequency": 9.4e9, "tilt_correction": 0.5}
    findings = document.update(
        volume.replace(altitude=500, sweeps=sweeps, metadata=volume.metadata | named)
    )
    now = saved(document)
    assert findings == [] and now.altitude == pytest.approx(500)
    assert np.array_equal(now.sweeps[1].time, sweeps[1].time)
    assert {key: now.metadata[key] for key in named} == pytest.approx(named)
    assert {key: now.sweeps[0].metadata[key] for key in settings} == pytest.approx(settings)


def test_a_setting_of_one_sweep_among_two_is_reported_and_not_written(document):
    volume = document.volume()
    volume.sweeps[1].metadata["nyquist_velocity"] = 32
    assert [own.path for own in document.update(volume)] == ["nyquist_velocity"]
    assert saved(document).sweeps[0].metadata["nyquist_velocity"] == 16


def test_the_table_of_a_real_file_follows_turned_rays_and_a_dropped_field():
    document = rc.open(corpus_file("dorade/swp.1110216070513.KDAX.0.19.5_PPI_v15"))
    volume = document.volume()
    sweep = volume.sweeps[0].replace(azimuth=(volume.sweeps[0].azimuth + 90) % 360)
    before = assert_indexes_are_true(document.to_bytes())[1]
    del sweep.fields["VR"]
    document.update(volume.replace(sweeps=[sweep]))
    angles, lookup = assert_indexes_are_true(document.to_bytes())
    assert angles == sweep.azimuth.tolist()
    assert list(lookup) == np.roll(before, 120).tolist()
