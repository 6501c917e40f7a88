import struct
from functools import partial

import nexrad_bytes as made
import numpy as np
import pytest

import radarcodec as rc

LEGACY = made.legacy_archive(2, make=partial(made.legacy_radial, velocity=(139, 1)))
FILES = {"records": made.archive(2), "plain": made.plain_archive(2), "message_1": LEGACY}


def updated(content, edit):
    document = rc.open(content)
    volume = document.volume()
    findings = document.update(edit(volume) or volume)
    again = rc.open(document.to_bytes())
    assert [own for own in again.validate() if own.severity != "info"] == []
    return again, {(own.rule, own.path) for own in findings if own.severity != "info"}


def adding(name, values, like="REF", **keywords):
    def edit(volume):
        fields = volume.sweeps[0].fields
        ranges = fields[like].range[: len(values)]
        fields[name] = rc.Field.from_values(name, [values] * 4, range=ranges, **keywords)

    return edit


@pytest.mark.parametrize("kind", FILES)
def test_values_times_and_settings_arrive(kind):
    def edit(volume):
        first, second = volume.sweeps
        second.fields["REF"].set_values([[30, np.nan, 5, 5]] * 4)
        second.metadata["nyquist_velocity"] = [10, 10, 20, 20]
        volume.metadata["instrument_name"] = "KNEW"
        later = first.replace(time=first.time - np.timedelta64(13, "h"))
        return volume.replace(sweeps=[later, second])

    document, findings = updated(FILES[kind], edit)
    volume = document.volume()
    assert not findings
    np.testing.assert_array_equal(volume.sweeps[1].fields["REF"].values()[3], [30, np.nan, 5, 5])
    assert volume.sweeps[1].metadata["nyquist_velocity"].tolist() == [10, 10, 20, 20]
    assert volume.sweeps[0].time[0] == np.datetime64("2024-05-31T23:00")
    assert volume.metadata["time_coverage_start"] == "2024-05-31T23:00:00Z"
    assert volume.metadata["instrument_name"] == "KNEW"


@pytest.mark.parametrize("kind", FILES)
def test_sweeps_are_reordered_and_added(kind):
    def edit(volume):
        first, second = volume.sweeps
        new = second.replace(elevation=9, fixed_angle=9, time=second.time + np.timedelta64(1, "m"))
        return volume.replace(sweeps=[second, new, first])

    sweeps = updated(FILES[kind], edit)[0].volume().sweeps
    assert [own.fixed_angle for own in sweeps] == pytest.approx(
        [1.05, 9, 0.53] if kind == "message_1" else [1.5, 9, 0.5], abs=0.01
    )
    assert [own.metadata["sweep_number"] for own in sweeps] == [0, 1, 2]
    np.testing.assert_array_equal(*(own.fields["REF"].values() for own in sweeps[:2]))


def test_a_dropped_sweep_takes_its_records_and_its_cut_along():
    content = made.header() + made.record(made.metadata(2)) + made.records(made.radials(2), 4)
    document, _ = updated(content, lambda volume: volume.replace(sweeps=volume.sweeps[:1]))
    metadata, radials = document.root.records
    assert (len(metadata.content.messages[1].cuts), radials.control < 0) == (1, True)
    assert radials.content.messages[-1].state == 4


@pytest.mark.parametrize(
    ("name", "stored", "values"),
    [("ZDR", "ZDR", [1, 2.5, -3]), ("KDP", "KDP", [0.001, 7, 20]), ("rain", "RAI", [1, 2, 3])],
)
def test_an_added_field_gets_a_name_a_packing_and_a_pointer(name, stored, values):
    document, _ = updated(FILES["plain"], adding(name, values))
    found = document.volume().sweeps[0].fields[stored].values()
    np.testing.assert_allclose(found[2], values, atol=2e-4)
    content, radial = document.to_bytes(), 24 + 3 * made.FRAME
    halfwords, length, count, *pointers = struct.unpack_from(">12xH32xH10xH5I", content, radial)
    assert (2 * halfwords - 16, count, pointers[0]) == (length, 5, 72)
    assert content[radial + 28 + pointers[4] :][:4] == b"D" + stored.encode()


def test_message_1_drops_and_regains_a_field():
    def drop(volume):
        del volume.sweeps[0].fields["VEL"]

    document, _ = updated(LEGACY, drop)
    assert list(document.volume().sweeps[0].fields) == ["REF", "SW"]
    document, _ = updated(document.to_bytes(), adding("VRADH", [-100, 3], like="SW"))
    fields = document.volume().sweeps[0].fields
    assert (fields["VEL"].values()[0].tolist(), fields["SW"].values()[0, 0]) == ([-100, 3], 5)


def test_what_message_1_cannot_hold_is_reported():
    assert updated(LEGACY, adding("ZDR", [1, 2]))[1] == {("dropped", "ZDR")}
    assert updated(LEGACY, lambda volume: volume.replace(altitude=5))[1] == {
        ("dropped", "altitude")
    }
