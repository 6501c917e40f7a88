"""Editing CSU-CHILL archive files."""

import chl_bytes as made
import numpy as np
import pyart
import pytest
from corpus import corpus_file

import radarcodec as rc

HEAD = made.scale(), made.radar(), made.processor()
SWEEPS = [
    (made.segment(n, number=n), made.ray(0, n, second=9 * n), made.ray(90, n, second=9 * n + 1))
    for n in (1, 2, 3)
]
CONTENT = made.archive(*HEAD, *SWEEPS[0], *SWEEPS[1], *SWEEPS[2])


def updated(content, edit):
    document = rc.open(content)
    volume = document.volume()
    findings = document.update(edit(volume) or volume)
    return document.to_bytes(), {(finding.rule, finding.path) for finding in findings}


def test_the_sweep_table_follows_an_edit_of_the_root():
    document = rc.open(CONTENT)
    del document.root.blocks[5]
    assert document.to_bytes() == made.archive(*HEAD, *SWEEPS[0][::2], *SWEEPS[1], *SWEEPS[2])
    del document.root.blocks[4:6]
    assert document.to_bytes() == made.archive(*HEAD, *SWEEPS[1], *SWEEPS[2])


def test_wrong_offsets_stay_until_blocks_move():
    path = corpus_file("chl/example_chl_rhi.chl")
    content, _ = updated(path, lambda volume: volume.replace(altitude=5))
    assert {change.path.rpartition(".")[2] for change in rc.diff(path, content)} == {"altitude"}
    content, _ = updated(path, lambda volume: volume.replace(sweeps=volume.sweeps[1:]))
    assert rc.open(content).validate() == []


def test_a_sweep_keeps_the_settings_that_a_dropped_one_brought():
    later = made.processor(spacing=75)
    content = made.archive(*HEAD, *SWEEPS[0], later, *SWEEPS[1], *SWEEPS[2])
    found, _ = updated(content, lambda volume: volume.replace(sweeps=volume.sweeps[::-2]))
    (third, *rays), (first, *others) = SWEEPS[2], SWEEPS[0]
    assert found == made.archive(*HEAD[:2], later, third, *rays, first, HEAD[2], *others)


def test_a_setting_changes_in_place_for_all_sweeps_and_by_new_blocks_for_one():
    def edit(places):
        return lambda volume: (
            [volume.sweeps[at].metadata.update(prt=2e-3) for at in places] and None
        )

    slow = made.processor(prt=2000)
    assert updated(CONTENT, edit([0, 1, 2]))[0] == CONTENT.replace(HEAD[2], slow)
    second, third = (
        [own[0], block, *own[1:]] for own, block in zip(SWEEPS[1:], (slow, HEAD[2]), strict=True)
    )
    assert updated(CONTENT, edit([1]))[0] == made.archive(*HEAD, *SWEEPS[0], *second, *third)


def test_a_nyquist_velocity_cannot_be_set_alone():
    edit = lambda volume: volume.sweeps[0].metadata.update(nyquist_velocity=9.0)  # noqa: E731
    assert updated(CONTENT, edit) == (CONTENT, {("changed", "nyquist_velocity")})


def test_pyart_reads_added_and_dropped_fields_and_a_new_sweep(tmp_path):
    def edit(volume):
        for sweep in volume.sweeps:
            ranges = sweep.fields.pop("W").range
            sweep.fields["RATE"] = rc.Field.from_values("RATE", [ranges / 8], range=ranges)
        last = volume.sweeps[-1]
        new = last.replace(fixed_angle=9, azimuth=9, time=last.time + np.timedelta64(1, "m"))
        return volume.replace(sweeps=[*volume.sweeps, new])

    path = corpus_file("chl/example_chl_rhi.chl")
    content, findings = updated(path, edit)
    assert findings == {("removed", "W")} and rc.open(content).validate() == []
    (tmp_path / "file").write_bytes(content)
    old, new = (pyart.io.read_chl(str(p), file_field_names=True) for p in (path, tmp_path / "file"))
    assert new.fixed_angle["data"].tolist() == [259, 261, 9]
    np.testing.assert_array_equal(new.fields.pop("RATE")["data"], [new.range["data"] / 8] * 3)
    assert new.fields.keys() == old.fields.keys() - {"W"}
    for key, field in new.fields.items():
        np.testing.assert_array_equal(field["data"], old.fields[key]["data"][[0, 1, 1]])


@pytest.mark.parametrize("ranges", [[10, 20], [3000, 3150, 3300]])
def test_gates_that_the_rays_lack_are_reported(ranges):
    def edit(volume):
        field = rc.Field.from_values("RATE", np.ones((2, len(ranges))), range=ranges)
        volume.sweeps[0].fields["RATE"] = field

    assert updated(CONTENT, edit)[1] == {("dropped", "RATE")}
