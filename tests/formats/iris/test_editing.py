"""Edited IRIS files: their records stay in order, and other readers see the edit."""

import struct

import numpy as np
import pytest
import xradar
from iris_bytes import RECORD, product, ray

import radarcodec as rc

pytestmark = pytest.mark.filterwarnings("ignore")
NOISE = np.random.default_rng(3).integers(1, 255, (2, 36, 400))
EMPTY = np.zeros_like(NOISE)


def made(first, **task):
    return product(
        [
            [ray(5 + 10 * n, seconds=n, t2=own, t3=[200] * 400) for n, own in enumerate(codes)]
            for codes in (first, NOISE[1])
        ],
        **task,
    )


def read_by_pyart(document, folder):
    document.save(path := folder / "edited")
    return pytest.importorskip("pyart").io.read_sigmet(str(path), file_field_names=True)


def heads(content):
    starts = range(2 * RECORD, len(content), RECORD)
    return [struct.unpack_from("<4h", content, start) for start in starts]


@pytest.mark.parametrize(("old", "new"), [(EMPTY[0], NOISE[0]), (NOISE[0], EMPTY[0])])
def test_heads_and_size_follow_a_sweep_that_grows_or_shrinks(old, new, tmp_path):
    (path := tmp_path / "file").write_bytes(before := made(old))
    document = rc.open(path)
    document.volume().sweeps[0].fields["DBZ"].set_raw(new)
    content = document.to_bytes()
    assert len(before) != len(content) == struct.unpack_from("<i", content, 4)[0]
    assert rc.open(content).validate() == []
    if new.any():
        assert content == made(new)
    assert [head[0] for head in heads(content)] == list(range(2, len(content) // RECORD))
    radar = read_by_pyart(document, tmp_path)
    for index, codes in enumerate((new, NOISE[1])):
        assert (radar.get_field(index, "DBZ").filled(-32) == codes / 2 - 32).all()
        with xradar.io.open_iris_datatree(str(tmp_path / "edited"), sweep=index) as tree:
            assert (tree["sweep_0"].DBZH.fillna(-32) == codes / 2 - 32).all()


def test_other_readers_follow_new_sweeps_and_fields(tmp_path):
    document = rc.open(made(NOISE[0]))
    volume = document.volume()
    sweep = volume.sweeps[1]
    values = NOISE[0] / 300
    sweep.fields["RHOHV"] = rc.Field.from_values("RHOHV", values, range=sweep.fields["DBZ"].range)
    del sweep.fields["VEL"]
    later = sweep.replace(fixed_angle=9, elevation=9, time=sweep.time + np.timedelta64(1, "m"))
    findings = document.update(volume.replace(sweeps=[sweep, later], latitude=12))
    assert ("renamed", "RHOHV") in {(finding.rule, finding.path) for finding in findings}
    assert document.validate() == []
    radar = read_by_pyart(document, tmp_path)
    assert list(radar.fields) == ["DBZ", "RHOHV2"] and radar.latitude["data"] == pytest.approx(12)
    np.testing.assert_allclose(radar.fixed_angle["data"], [1.5, 9], atol=0.01)
    np.testing.assert_allclose(radar.get_field(1, "RHOHV2"), values, atol=1e-5)
    with xradar.io.open_iris_datatree(str(tmp_path / "edited")) as tree:
        # xradar has all but the first data type one ray off, so the order is left out.
        found = np.sort(tree["sweep_1"].RHOHV, axis=0)
        np.testing.assert_allclose(found, np.sort(values, axis=0), atol=1e-4)


def test_a_field_leaves_one_sweep_alone(tmp_path):
    document = rc.open(made(NOISE[0]))
    del (volume := document.volume()).sweeps[0].fields["DBZ"]
    document.update(volume)
    assert [list(own.fields) for own in document.volume().sweeps] == [["VEL"], ["DBZ", "VEL"]]
    radar = read_by_pyart(document, tmp_path)
    assert radar.get_field(0, "DBZ").count() == 0 and radar.get_field(0, "VEL").count() == 14_400


def test_a_gate_that_is_emptied_is_empty_for_pyart(tmp_path):
    (path := tmp_path / "file").write_bytes(
        product([[ray(n, t9=[33768, 34768]) for n in range(3)]])
    )
    document = rc.open(path)
    document.volume().sweeps[0].fields["DBZ2"].set_values([[np.nan, 20]] * 3)
    assert read_by_pyart(document, tmp_path).fields["DBZ2"]["data"].tolist() == [[None, 20]] * 3


def small():
    return rc.open(product([[ray(n, t3=[1, 200], t14=[200, 128]) for n in range(3)]] * 2))


def test_values_beyond_one_byte_get_two_in_every_sweep():
    volume = (document := small()).volume()
    old = volume.sweeps[0].fields["VEL"]
    new = rc.Field.from_values("VEL", old.values() + 25, range=old.range, quantity="VRADH")
    volume.sweeps[0].fields["VEL"] = new
    document.update(volume)
    found = [sweep.fields["VEL2"].values()[0, 0] for sweep in document.volume().sweeps]
    assert found == pytest.approx([12.5, -12.5]) and document.validate() == []


@pytest.mark.parametrize("settings", [{"prt": 0.002}, {"prt_ratio": 2 / 3}, {"frequency": 3e9}])
def test_values_stay_when_their_scale_changes(settings):
    volume = (document := small()).volume()
    for own in [volume] if "frequency" in settings else volume.sweeps:
        own.metadata.update(settings)
    document.update(volume)
    before, after = small().volume().sweeps[1], document.volume().sweeps[1]
    assert after.metadata["nyquist_velocity"] != 12.5
    for quantity in ("VRADH", "KDP"):
        values = after.fields[quantity].values()
        np.testing.assert_allclose(values, before.fields[quantity].values(), atol=0.11)


def test_what_the_task_cannot_hold_is_reported():
    volume = (document := small()).volume()
    sweep, zeros = volume.sweeps[0], np.zeros((3, 2))
    sweep.metadata["n_samples"] = 8
    sweep.fields["MINE"] = rc.Field.from_values("MINE", zeros, range=[125, 375])
    sweep.fields["ZDR"] = rc.Field.from_values("ZDR", zeros, range=[500, 1500])
    found = {(finding.rule, finding.path) for finding in document.update(volume)}
    assert found == {("changed", "n_samples"), ("dropped", "MINE"), ("dropped", "ZDR")}
    assert document.to_bytes() == small().to_bytes()


def test_ranges_change_with_all_the_fields():
    volume = (document := small()).volume()
    for sweep in volume.sweeps:
        for name, old in list(sweep.fields.items()):
            keywords = {"range": [500, 1500], "quantity": old.quantity}
            sweep.fields[name] = rc.Field.from_values(name, old.values(), **keywords)
    assert document.update(volume) == []
    assert document.volume().sweeps[1].fields["KDP"].range.tolist() == [500, 1500]


def test_turning_rays_keeps_the_bit_that_tells_their_prf():
    def bits(document):
        return [
            own.content.data.header.first_azimuth & 1
            for own in document.root.sweeps[0].content.rays
        ]

    volume = (document := rc.open(made(EMPTY[0], scheme=1))).volume()
    before, wanted = bits(document), volume.sweeps[0].azimuth + 0.0165
    document.update(volume.replace(sweeps=[volume.sweeps[0].replace(azimuth=wanted)]))
    np.testing.assert_allclose(document.volume().sweeps[0].azimuth, wanted, atol=0.002)
    assert bits(document) == before and 0 < sum(before) < len(before)
