import numpy as np
import pytest
from numpy.testing import assert_array_equal
from tape_bytes import framed, uf_record, words

import radarcodec as rc
from radarcodec.formats import uf
from radarcodec_generated.uf import constructs

NAN = np.nan
FIELDS = {b"DZ": [1050, -32768, -200], b"VR": [-100, 2600]}


def read(content):
    document = rc.open(content)
    assert document.format == "uf"
    assert document.to_bytes(rebuild=True) == content
    assert constructs.ROOT.build(constructs.ROOT.parse(content)) == content
    return document


@pytest.mark.parametrize("layout", ["interleaved", "headers first", "reversed"])
@pytest.mark.parametrize("counts", ["", ">I", "<I", ">H", "<H"])
@pytest.mark.parametrize("order", "><")
def test_values_in_every_framing_and_order(counts, layout, order):
    volume = read(framed([uf_record(FIELDS, layout=layout, order=order)] * 2, counts)).volume()
    assert (volume.latitude, volume.longitude) == pytest.approx((40.446111, -104.636944))
    assert volume.altitude == 1432
    (sweep,) = volume.sweeps
    assert (sweep.azimuth[0], sweep.elevation[0], sweep.fixed_angle) == (90, 1.5, 1)
    assert_array_equal(sweep.metadata["nyquist_velocity"], [26.5, 26.5])
    assert_array_equal(sweep.fields["DZ"].values(), [[10.5, NAN, -2]] * 2)
    assert_array_equal(sweep.fields["VR"].values(), [[-1, 26]] * 2)
    assert_array_equal(sweep.fields["DZ"].range, [2075, 2225, 2375])
    assert (sweep.fields["DZ"].quantity, sweep.fields["VR"].units) == ("DBZH", "m/s")


def test_regular_sweeps_are_views():
    content = framed([uf_record(FIELDS)] * 3, ">I")
    raw = rc.open(content).volume().sweeps[0].fields["VR"].raw
    assert np.shares_memory(raw, np.frombuffer(content, np.uint8))


@pytest.mark.parametrize("added", [b"", b"\0\1\0\2"])
def test_optional_and_local_headers(added):
    optional = words(b"PROJECT ", 64, 128, 12, 0, 30, b"TAPE 7  ", 2, order=">") + added
    first, second = read(uf_record(FIELDS, optional, b"AZ\0\1") + uf_record(FIELDS)).root.records
    assert (first.optional.project_name, first.optional.tape_name) == ("PROJECT", "TAPE 7")
    assert (first.optional.gate_geometry, first.optional.extra) == (2, added)
    assert (first.local_use, second.optional, second.local_use) == (b"AZ\0\1", None, b"")


def test_a_ray_of_several_records_is_one_ray():
    parts = [(ray, part, name) for ray in (1, 2) for part, name in ((1, b"DZ"), (2, b"VR"))]
    content = b"".join(
        uf_record({name: [100 * ray]}, ray=ray, part=part) for ray, part, name in parts
    )
    (sweep,) = read(content).volume().sweeps
    assert len(sweep.azimuth) == 2
    assert_array_equal(sweep.fields["VR"].values(), [[1], [2]])


@pytest.mark.parametrize(
    ("stored", "year"), [(79, 1979), (87, 1987), (0, 2000), (11, 2011), (1995, 1995)]
)
def test_years(stored, year):
    time = read(uf_record(FIELDS, year=stored)).volume().sweeps[0].time[0]
    assert time == np.datetime64(f"{year}-06-21T13:14:15")


def test_another_time_zone_is_reported_and_can_be_given():
    document = read(uf_record(FIELDS, zone=b"CS"))
    assert "'CS'" in document.validate()[0].message
    assert document.volume(utc_offset=-6).sweeps[0].time[0] == np.datetime64("1987-06-21T19:14:15")


def test_short_rays_and_absent_fields():
    records = [uf_record({b"DZ": gates}) for gates in ([100, -32768], [], [300])]
    field = read(b"".join([*records, uf_record({b"VR": [1]})])).volume().sweeps[0].fields["DZ"]
    assert_array_equal(field.values(), [[1, NAN], [NAN, NAN], [3, NAN], [NAN, NAN]])
    assert field.missing()["missing"].sum() == 1
    assert field.missing()["not_scanned"].sum() == 5


def test_sweeps_and_volumes():
    numbers = [(1, 1), (1, 2), (1, 2), (2, 1)]
    document = read(b"".join(uf_record(FIELDS, volume=v, sweep=s, mode=3) for v, s in numbers))
    assert [[len(s.azimuth) for s in volume.sweeps] for volume in document.volumes()] == [
        [1, 2],
        [1],
    ]
    with pytest.raises(rc.RadarCodecError, match=r"2 volumes; use volumes\(\)"):
        document.volume()


def test_edits_move_the_pointers():
    document = rc.open(framed([uf_record(FIELDS, optional=bytes(28))], ">I"))
    record = document.root.blocks[0].records[0]
    record.optional, record.local_use = None, b"AZ\0\1"
    record.fields[0].body.gates = [1, 2, 3, 4, 5]
    body = rc.open(uf_record(FIELDS)).root.records[0].fields[0].body
    body.data_pointer = 0
    record.fields.insert(1, uf.Field(name="ZT", body=body))
    fields = {b"DZ": [1, 2, 3, 4, 5], b"ZT": FIELDS[b"DZ"], b"VR": FIELDS[b"VR"]}
    assert document.to_bytes() == framed([uf_record(fields, local=b"AZ\0\1")], ">I")


@pytest.mark.parametrize(
    ("word", "value", "path"),
    [
        (50, 9999, "records[0].fields[0].body"),
        (52, 53, "records[0].fields[0].body"),
        (53, 2, "records[0].fields[0].body.gates"),
        (58, 500, "records[0].fields[0].body.gates"),
        (48, 3000, "records[0].fields"),
    ],
)
def test_a_bad_pointer_or_count_is_named(word, value, path):
    content = bytearray(uf_record(FIELDS))
    content[2 * word - 2 : 2 * word] = words(value, order=">")
    with pytest.raises(rc.RadarCodecError) as caught:
        rc.open(content)
    assert caught.value.path == path


def test_a_ray_that_lacks_a_record_is_a_finding():
    document = rc.open(uf_record(FIELDS))
    assert document.validate() == []
    document.root.records[0].records_in_ray = 2
    assert [finding.rule for finding in document.validate()] == ["uf_record.records_in_ray.agrees"]
