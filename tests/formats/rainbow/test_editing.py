"""Updating Rainbow 5 files."""

import difflib

import numpy as np
import pytest
import rainbow_bytes as made
import xradar
from corpus import corpus_file, corpus_names

import radarcodec as rc

SECOND = np.timedelta64(1, "s")


def changed_lines(old, new):
    old, new = (own.partition(b"<!-- END")[0].decode("latin-1").splitlines() for own in (old, new))
    lines = (line for line in difflib.ndiff(old, new) if line[0] in "+-")
    return sorted(line[0] + line[1:].strip() for line in lines)


def updated(content, edit):
    document = rc.open(content)
    volume = document.volume()
    findings = document.update(edit(volume) or volume)
    after = rc.open(document.to_bytes())
    assert after.validate() == []
    return after, {(finding.rule, finding.path) for finding in findings}


@pytest.mark.parametrize("encoding", ["utf-8", "latin-1"])
def test_only_the_characters_that_must_change_do(encoding):
    site = made.SITE.replace('"Kestrel"', "'Jülich'  ").replace("<lon>", "<!-- é --><lon>")
    content = made.volume(site=site, encoding=encoding)

    def edit(volume):
        volume.metadata["instrument_name"] = 'A<"B'
        return volume.replace(altitude=7.5)

    after, findings = updated(content, edit)
    expected = content.replace(b"116.700000", b"7.5").replace(b"KES", b"A&lt;&quot;B")
    assert after.to_bytes() == expected and not findings


def test_a_setting_of_the_first_slice_is_not_inherited_by_the_others():
    content = made.volume(made.sweep(settings={"highprf": 500}), made.sweep(2))
    after, findings = updated(
        content, lambda volume: volume.sweeps[0].metadata.update(prt=0.004, pulse_width=1e-6)
    )
    assert [sweep.metadata["prt"] for sweep in after.volume().sweeps] == [0.004, 0.002]
    assert changed_lines(content, after.to_bytes()) == [
        "+<dynpw>1</dynpw>",
        "+<dynpw></dynpw>",
        "+<highprf>250</highprf>",
        "+<highprf>500</highprf>",
        "-<highprf>500</highprf>",
    ]
    assert not findings


@pytest.mark.parametrize("name", corpus_names("rainbow"))
def test_a_real_file_is_turned_and_loses_its_first_sweep(name):
    def edit(volume):
        kept = volume.sweeps[1:][::-3] or volume.sweeps
        later = [s.replace(azimuth=s.azimuth + 45, time=s.time + 90_000 * SECOND) for s in kept]
        return volume.replace(sweeps=later)

    wanted = edit(rc.open(corpus_file(name)).volume())
    after, findings = updated(corpus_file(name), edit)
    assert {rule for rule, _ in findings} <= {"removed"}
    for found, sweep in zip(after.volume().sweeps, wanted.sweeps, strict=True):
        np.testing.assert_equal(found.metadata, sweep.metadata)
        np.testing.assert_allclose(found.azimuth, sweep.azimuth % 360, atol=1e-9)
        np.testing.assert_array_equal(found.time, sweep.time)
        for key, field in sweep.fields.items():
            np.testing.assert_array_equal(found.fields[key].values(), field.values())
            np.testing.assert_array_equal(found.fields[key].range, field.range)


def test_xradar_reads_new_sweeps_and_a_field_in_another_packing(tmp_path):
    values = np.arange(12).reshape(4, 3) * 100.0

    def edit(volume):
        field = rc.Field.from_values("DBZH", values, range=[500, 1500, 2500])
        last = volume.sweeps[0]
        new = last.replace(fixed_angle=9, elevation=9, time=last.time + 60 * SECOND, fields=[field])
        return volume.replace(sweeps=[*volume.sweeps, new])

    after, findings = updated(made.volume(made.sweep(2)), edit)
    assert findings == {("renamed", "DBZH"), ("requantised", "DBZH")}
    after.save(tmp_path / "file.vol")
    tree = xradar.io.open_rainbow_datatree(str(tmp_path / "file.vol"))
    assert [sweep["sweep_fixed_angle"] for sweep in tree.children.values()] == [2, 9]
    np.testing.assert_allclose(tree["sweep_1/DBZH"], values, atol=0.01)
    assert tree["sweep_1/range"].values.tolist() == [500, 1500, 2500]
    assert tree["sweep_1/azimuth"].values.tolist() == [45, 135, 225, 315]


def test_single_rays_get_angles_and_times_of_their_own():
    def edit(volume):
        sweep = volume.sweeps[0]
        time = sweep.time + np.array([0, 1, 0, 3]) * SECOND
        return volume.replace(sweeps=[sweep.replace(elevation=[0.5, 0.6, -0.2, 0.5], time=time)])

    sweep = updated(made.volume(), edit)[0].volume().sweeps[0]
    np.testing.assert_allclose(sweep.elevation, [0.5, 0.6, -0.2, 0.5], atol=0.003)
    assert ((sweep.time - np.datetime64("2024-06-01T08:00")) / SECOND).tolist() == [
        2.5,
        8.5,
        12.5,
        20.5,
    ]


def test_a_second_type_is_stored_with_a_warning_unless_its_gates_differ():
    def edit(volume):
        fields = volume.sweeps[0].fields
        fields["RATE"] = rc.Field.from_values("RATE", np.ones((4, 2)), range=[125, 375])
        fields["ZDR"] = rc.Field.from_values("ZDR", np.ones((4, 2)), range=[100, 300])

    after, findings = updated(made.volume(), edit)
    assert findings == {("misread", "fields"), ("dropped", "ZDR")}
    field = after.volume().sweeps[0].fields["RATE"]
    assert (field.quantity, field.values().tolist()) == ("RATE", [[1, 1]] * 4)


def test_all_sweeps_or_none_are_rhis():
    def edit(volume, count):
        changes = {"mode": "rhi", "fixed_angle": 90, "azimuth": 90, "elevation": [0, 45, 90, 135]}
        sweeps = [sweep.replace(**changes) for sweep in volume.sweeps[:count]]
        return volume.replace(sweeps=[*sweeps, *volume.sweeps[count:]])

    content = made.volume(made.sweep(), made.sweep(2))
    with pytest.raises(rc.RadarCodecError, match="RHIs beside other sweeps"):
        updated(content, lambda volume: edit(volume, 1))
    sweep = updated(content, lambda volume: edit(volume, 2))[0].volume().sweeps[1]
    assert (sweep.mode, sweep.azimuth[0], sweep.elevation.tolist()) == ("rhi", 90, [0, 45, 90, 135])


def test_rays_stay_when_the_settings_from_which_they_followed_change():
    content = made.volume(made.sweep(settings={"anglesync": "On"}))
    after, findings = updated(
        content,
        lambda volume: volume.sweeps[0].metadata.update(ray_angle_res=5, target_scan_rate=7),
    )
    old, new = rc.open(content).volume().sweeps[0], after.volume().sweeps[0]
    assert (new.azimuth == old.azimuth).all() and (new.time == old.time).all() and not findings
