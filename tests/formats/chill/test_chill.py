import struct

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from tape_bytes import framed, gate_field, ray, tagged, uf_record, upper_halves, words

import radarcodec as rc
from radarcodec.formats import chill
from radarcodec_generated.chill import constructs

NAN = np.nan
GATE = 149.896229
POWER = gate_field(b"IP", [10, 200])
VELOCITY = gate_field(b"VE", [0, 192])
SWEEP_HEADER = uf_record({b"DZ": [0], b"VR": [0]}, layout="no gates", code=b"CU")
MARK = bytes(4)


def read(content, **options):
    document = rc.open(content, **options)
    assert document.format == "chill"
    assert document.to_bytes(rebuild=True) == content
    assert constructs.ROOT.build(constructs.ROOT.parse(content, **options)) == content
    return document


def field(name, *records, **options):
    return read(b"".join(records)).volume(**options).sweeps[0].fields[name]


@pytest.mark.parametrize("counts", ["", ">I", "<I"])
@pytest.mark.parametrize("first", [b"", tagged(b"Zz", b"\1\2")])
def test_every_record_in_every_framing(counts, first):
    blocks = [
        first + SWEEP_HEADER + tagged(b"Cc", b"hail at 3"),
        ray(POWER) * 2 + tagged(b"Zz", b""),
    ]
    document = read(framed(blocks, counts))
    assert document.comments() == ["hail at 3"]
    volume = document.volume()
    assert (volume.latitude, volume.altitude) == pytest.approx((40.446111, 1432))
    assert_array_equal(volume.sweeps[0].fields["IP"].values(), [[10, 200]] * 2)
    assert [finding.rule for finding in document.validate()] == ["unknown_record.code"]


def test_simh_marks_and_error_flags():
    block = ray(POWER)
    flagged = struct.pack("<I", len(block) | 1 << 31)
    content = MARK + framed([block], "<I") + MARK + flagged + block + flagged + b"\xff" * 4
    document = read(content)
    kinds = [type(item).__name__ for item in document.root.blocks]
    assert kinds == ["TapeMark", "SimhBlock", "TapeMark", "SimhBlock", "TapeMark"]
    assert len(document.volume().sweeps[0].azimuth) == 2
    assert {f.rule for f in document.validate()} == {"simh_block.read_error"}


def test_a_record_that_starts_like_netcdf():
    content = ray(gate_field(b"IP", [1] * 534))
    assert content.startswith(b"CDF\x01")
    assert read(content).volume().sweeps[0].fields["IP"].shape == (1, 534)


@pytest.mark.parametrize("length", [13, 15, 20, 24, 34, 45, 48, 49, 60])
def test_housekeeping_of_any_length(length):
    document = read(ray(POWER, length=length, elevation=4096 - 8))
    state = document.root.records[0].housekeeping
    assert type(state) is chill.Housekeeping
    assert state.hits == (64 if length >= 20 else None)
    assert state.nyquist_velocity == (6400 if length >= 34 else None)
    assert state.polarization_sequence == ("HHHVHHHV"[: 2 * (length - 44)] if length > 44 else None)
    (sweep,) = document.volume().sweeps
    assert (sweep.azimuth[0], sweep.elevation[0]) == (90, -0.703125)
    assert sweep.time[0] == np.datetime64("1988-06-21T13:14:15.6")


@pytest.mark.parametrize("length", [46, 48, 49])
def test_the_1992_layout_is_found(length):
    document = read(ray(VELOCITY, length=length, layout=1992))
    state = document.root.records[0].housekeeping
    assert (state.transmit_power, state.elevation_up, state.bypass) == (15000, 300, 1)
    assert_array_equal(document.volume().sweeps[0].fields["VE"].values(), [[-25, 12.5]])


def test_the_layout_can_be_declared():
    content = ray(POWER, length=30, layout=1992)
    assert read(content).root.records[0].housekeeping.maximum_top == 15000
    assert read(content, variant=1992).root.records[0].housekeeping.maximum_top == 50


def test_long_headers_carry_over():
    records = [ray(VELOCITY), ray(VELOCITY, length=13), ray(VELOCITY, nyquist=2560)]
    first, second = read(b"".join([*records, ray(VELOCITY, length=13, volume=2)])).volumes()
    assert_array_equal(first.sweeps[0].fields["VE"].values()[:, 0], [-25, -25, -10])
    assert_array_equal(second.sweeps[0].fields["VE"].values(), [[-10, 5]])
    assert_allclose(second.sweeps[0].fields["VE"].range, [-2 * GATE, -GATE])
    assert first.sweeps[0].fixed_angle == 11.25


def test_what_no_header_gives_is_asked_of_the_caller():
    old = ray(VELOCITY, length=20)
    volume = read(old).volume()
    assert (volume.latitude, volume.longitude, volume.altitude) == (None, None, None)
    with pytest.raises(rc.RadarCodecError, match="nyquist_velocity"):
        field("VE", old).values()
    with pytest.raises(rc.RadarCodecError, match="gate_spacing"):
        _ = field("VE", old).range
    given = field("VE", old, nyquist_velocity=20, gate_spacing_ns=2000, transmit_gate=0)
    assert_array_equal(given.values(), [[-20, 10]])
    assert_allclose(given.range, [0, 2 * GATE])
    assert read(old).volume(latitude=40.0).latitude == 40


def test_a_cu_record_stands_in_for_old_housekeeping():
    found = field("VE", SWEEP_HEADER, ray(VELOCITY, length=20))
    assert_array_equal(found.values(), [[-26.5, 13.25]])
    assert_array_equal(found.range, [2075, 2225])


def test_a_local_clock():
    time = read(ray(POWER, year=1987)).volume(utc_offset=-5).sweeps[0].time[0]
    assert time == np.datetime64("1987-06-21T18:14:15.6")


@pytest.mark.parametrize(
    ("state", "mode"),
    [
        ({}, "azimuth_surveillance"),
        ({"status": 2}, "sector"),
        ({"status": 0x80, "length": 13}, "rhi"),
        ({"mode": 1}, "rhi"),
        ({"mode": 4}, "manual_rhi"),
    ],
)
def test_modes(state, mode):
    assert read(ray(POWER, **state)).volume().sweeps[0].mode == mode


@pytest.mark.parametrize("extra", [(), (7, 7, 7, 7, 7, 7)])
@pytest.mark.parametrize(
    ("code", "data", "values", "quantity"),
    [
        (b"IP", [0, 255], [0, 255], None),
        (b"DR", [0x80, 0, 0x7F, 0xC0], [-3, 3, 191 * 3 / 64, 0], "ZDR"),
        (b"VE", [0, 128, 192], [-25, 0, 12.5], "VRADH"),
        (b"W1", [128, 138], [0, 2.5], "WRADH"),
        (b"W2", [129, 255], [0.25, 31.75], "WRADH"),
    ],
)
def test_gate_fields(code, data, values, quantity, extra):
    found = field(code.decode(), ray(gate_field(code, data, first=5, extra=extra)))
    assert_array_equal(found.values(), [values])
    assert_allclose(found.range, (np.arange(len(data)) + 3) * GATE)
    assert found.quantity == quantity


def test_the_printed_zdr_step_is_an_option():
    assert_array_equal(
        field("DR", ray(gate_field(b"DR", [0, 64])), zdr_step=3 / 128).values(), [[1.5, 3]]
    )


def test_power_is_calibrated_only_on_request():
    assert field("IP", ray(POWER)).units == "count"
    found = field("IP", ray(POWER), calibration=np.arange(256) / 2 - 110)
    assert (found.units, found.values().tolist()) == ("dBm", [[-105, -10]])
    with pytest.raises(rc.RadarCodecError, match="256"):
        field("IP", ray(POWER), calibration=[1, 2])


@pytest.mark.parametrize("size", [512, 1008])
def test_power_of_1986(size):
    content = tagged(b"DM", words(0, 0, 9, 9, 9, 9) + (bytes(range(256)) * 4)[:size])
    assert_array_equal(field("DM", ray(content, length=20)).values(), [[*range(256)] * 2])


def test_rays_that_differ_in_first_gate_and_count_line_up_by_range():
    rays = [
        ray(gate_field(b"IP", [1, 2], first=4)),
        ray(),
        ray(gate_field(b"IP", [3, 4, 5, 6], first=2)),
    ]
    found = field("IP", *rays)
    assert_array_equal(found.values(), [[NAN, NAN, 1, 2], [NAN] * 4, [3, 4, 5, 6]])
    assert_array_equal(found.raw, [[0, 0, 1, 2], [0] * 4, [3, 4, 5, 6]])
    assert_allclose(found.range, np.arange(4) * GATE)


def test_correlations_are_complex():
    lag_1 = gate_field(b"R1", upper_halves(1.5, -2, 0.25, 8), gates=2)
    lag_2 = gate_field(b"R2", upper_halves(3, 4), gates=1)
    assert_array_equal(field("R1", ray(lag_1, lag_2)).values(), [[1.5 - 2j, 0.25 + 8j]])
    ragged = field("R2", ray(lag_1, lag_2), ray(lag_1)).values()
    assert (ragged[0, 0], ragged.dtype) == (3 + 4j, np.complex64)
    assert np.isnan(ragged[1, 0])


def test_correlations_of_four_words_hold_both_lags():
    both = ray(gate_field(b"R1", upper_halves(1, 2, 3, 4), gates=1))
    assert (field("R1", both).values()[0, 0], field("R2", both).values()[0, 0]) == (1 + 2j, 3 + 4j)


@pytest.mark.parametrize("code", [(), (1200,)])
def test_aircraft_tracks(code):
    def report(x):
        slots = [(b"N10UW   ", x, -256, 120), (b"T28\0\0\0\0\0", 64, 64, 50), (bytes(8), 0, 0, 0)]
        return ray(tagged(b"AP", b"".join(words(*slot, *code) for slot in slots)))

    tracks = read(report(128) + report(192)).aircraft_tracks()
    assert list(tracks) == ["N10UW", "T28"]
    assert (tracks["N10UW"].x.tolist(), tracks["N10UW"].y.tolist()) == ([1000, 1500], [-2000] * 2)
    assert tracks["T28"].altitude.tolist() == [1524]


@pytest.mark.parametrize(
    ("size", "data"), [(4, upper_halves(1, -2, 3, 4)), (8, struct.pack("<4f", 1, -2, 3, 4))]
)
def test_time_series(size, data):
    (series,) = read(ray(tagged(b"TS", words(40, 4, 2, 2, size) + data))).time_series()
    assert_array_equal(series.values, [1 - 2j, 3 + 4j])
    assert_allclose(series.range, [10 * GATE, 11 * GATE])
    assert series.azimuth == 90


def test_an_unknown_field_is_kept_and_reported():
    document = read(ray(tagged(b"NC", b"abcd"), POWER))
    assert document.root.records[0].fields[0].content == b"abcd"
    assert list(document.volume().sweeps[0].fields) == ["IP"]
    assert document.validate()[0].path == "records[0].fields[0]"


def test_a_tape_of_many_volumes():
    document = read(b"".join(ray(POWER, volume=v, sweep=s) for v in (4, 5) for s in (1, 2, 2)))
    volumes = document.volumes()
    assert [len(sweep.azimuth) for sweep in next(volumes).sweeps] == [1, 2]
    assert next(volumes).metadata["volume_number"] == 5
    with pytest.raises(rc.RadarCodecError, match=r"2 volumes; use volumes\(\)"):
        document.volume()


def test_the_builder_respects_the_block_limit():
    rays = [chill.Ray(fields=[chill.Power(gates=np.zeros(4000, np.uint8))]) for _ in range(9)]
    document = rc.new(chill.tape_of(rays, "fortran"))
    assert [block.length for block in rc.open(document.to_bytes()).root.blocks] == [
        16192,
        16192,
        4048,
    ]
    document.root.blocks[0].records.append(rays[-1])
    with pytest.raises(rc.RadarCodecError, match=r"blocks\[0\].length.*at most 16896"):
        document.to_bytes()
    with pytest.raises(rc.RadarCodecError, match=r"records\[1\].*16896"):
        chill.tape_of([rays[0], chill.Comment(text="x" * 17000)])


def test_a_block_that_was_read_over_the_limit_still_rebuilds():
    document = read(framed([ray(gate_field(b"IP", bytes(9000))) * 2], ">I"))
    assert [finding.rule for finding in document.validate()] == ["fortran_block.length.limit"]


def test_an_odd_number_of_gates_is_padded():
    document = rc.open(ray(POWER, VELOCITY))
    document.root.records[0].fields[0].gates = [1, 2, 3]
    assert document.to_bytes() == ray(gate_field(b"IP", [1, 2, 3]), VELOCITY)


@pytest.mark.parametrize("counts", ["", ">I", "<I"])
@pytest.mark.parametrize("damage", [b"\xfe" * 40, b"\x13\x37\x90\x00" * 8 + b"\1", b"CD\x05\0" * 5])
def test_salvage_resynchronises(counts, damage):
    blocks = [framed([ray(POWER, azimuth=512 * n)], counts) for n in range(6)]
    broken = damage + blocks[2][60:]
    content = b"".join([*blocks[:2], broken, *blocks[3:], blocks[0][:-7]])
    with pytest.raises(rc.RadarCodecError):
        rc.open(content)
    document = rc.open(content, salvage=True)
    assert document.volume().sweeps[0].azimuth.tolist() == [0, 45, 135, 180, 225]
    skipped, cut_off = document.validate()[:2]
    assert f"skipped {len(broken)} bytes from byte {2 * len(blocks[0])}" in skipped.message
    assert (skipped.rule, cut_off.rule) == ("salvage.skipped", "salvage.cut_off")
    assert document.to_bytes(rebuild=True) == content


def test_damage_that_looks_like_the_end_of_the_medium_hides_nothing():
    block = framed([ray(POWER)], "<I")
    content = block + b"\xff" * 6 + block
    with pytest.raises(rc.RadarCodecError):
        rc.open(content)
    assert len(rc.open(content, salvage=True).volume().sweeps[0].azimuth) == 2


@pytest.mark.parametrize(
    "option", [{"utc_offset": -360}, {"utc_offset": "6"}, {"gate_spacing_ns": -1}]
)
def test_a_senseless_option_is_refused(option):
    with pytest.raises(rc.RadarCodecError, match=next(iter(option))):
        rc.open(ray(POWER)).volume(**option)
    with pytest.raises(rc.RadarCodecError, match="did you mean 'nyquist_velocity'"):
        rc.open(ray(POWER)).volume(nyquist=3)


def report_of(volume, tmp_path):
    findings = rc.write(volume, tmp_path / "out.nc", "cfradial2")
    return "\n".join(f"{finding.rule} {finding.path}: {finding.message}" for finding in findings)


@pytest.mark.parametrize(("zone", "expected"), [(None, "unknown"), (b"CS", "CS"), (b"UT", None)])
def test_the_clock_is_utc_only_if_something_says_so(zone, expected, tmp_path):
    header = uf_record({b"DZ": [0]}, layout="no gates", code=b"CU", zone=zone) if zone else b""
    document = read(header + ray(POWER))
    assert document.volume().metadata.get("local_time_zone") == expected
    assert ("uncertain time" in report_of(document.volume(), tmp_path)) == bool(expected)
    assert "local_time_zone" not in document.volume(utc_offset=0).metadata


def test_a_placeholder_is_an_unknown_time_but_a_later_volume_is_none(tmp_path):
    document = read(ray(POWER) * 3 + ray(POWER, year=0) + ray(POWER, year=89, volume=2))
    first, second = document.volumes()
    assert np.isnat(first.sweeps[0].time).tolist() == [False, False, False, True]
    assert second.sweeps[0].time[0].item().year == 1989
    assert "housekeeping.time.placeholder" in {finding.rule for finding in document.validate()}
    assert "unknown time: 1 rays" in report_of(first, tmp_path)


def test_an_rhi_to_the_north_has_its_angle_there():
    rays = [ray(POWER, length=13, azimuth=count, status=1 << 7) for count in (4094, 4)]
    assert read(b"".join(rays)).volume().sweeps[0].fixed_angle == pytest.approx(360 / 4096)


def test_velocity_may_have_its_own_time_between_pulses():
    metadata = read(ray(POWER, gate_field(b"VE", [0, 9], extra=[800]))).volume().sweeps[0].metadata
    assert_allclose([metadata["prt"], metadata["IP_prt"]], [[800e-6], [1040e-6]])


def test_further_housekeeping_is_reported_where_it_is_set(tmp_path):
    report = report_of(read(ray(POWER)).volume(), tmp_path)
    assert "housekeeping.polarization_sequence" in report
    assert "housekeeping.spare" not in report
