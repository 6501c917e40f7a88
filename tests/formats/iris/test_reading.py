"""IRIS files made from the guide's offsets, with the values that its tables give."""

import iris_bytes as iris
import numpy as np
import pytest
from iris_bytes import RECORD, product, ray

import radarcodec as rc
from radarcodec.formats.iris import _types
from radarcodec.runtime.binary.framing import Across

NAN = np.nan
# By data type: its name, quantity, units, some codes and their values.
# The Nyquist velocity is 12.5 m/s, and the wavelength 5 cm.
TABLES = {
    1: ("DBT", "TH", "dBZ", [0, 1, 64, 255], [NAN, -31.5, 0, 95.5]),
    3: ("VEL", "VRADH", "m/s", [0, 1, 128, 255], [NAN, -12.5, 0, 12.5]),
    4: ("WIDTH", "WRADH", "m/s", [0, 64, 128], [NAN, 3.125, 6.25]),
    5: ("ZDR", "ZDR", "dB", [0, 1, 129, 255], [NAN, -7.9375, 0.0625, 7.9375]),
    9: ("DBZ2", "DBZH", "dBZ", [0, 1, 65534, 65535], [NAN, -327.67, 327.66, NAN]),
    11: ("WIDTH2", "WRADH", "m/s", [0, 1, 65534], [NAN, 0.01, 655.34]),
    13: ("RAINRATE2", "RATE", "mm/h", [0, 1, 2, 0x1001, 0x2001], [NAN, 0, 1e-4, 0.4096, 0.8193]),
    14: ("KDP", "KDP", "degree/km", [0, 1, 127, 128, 129, 255], [NAN, -30, -0.05, 0, 0.05, NAN]),
    16: ("PHIDP", "PHIDP", "degree", [0, 1, 128, 255], [NAN, 0, 90, NAN]),
    17: ("VELC", "VRADDH", "m/s", [0, 1, 128, 255], [NAN, -75, 0, NAN]),
    18: ("SQI", "SQIH", "1", [0, 1, 2, 128, 254, 255], [NAN, 0, 0.0629, 0.7085, 1, NAN]),
    20: ("RHOHV2", "RHOHV", "1", [0, 1, 65534], [NAN, 0, 1]),
    24: ("PHIDP2", "PHIDP", "degree", [0, 1, 32768], [NAN, 0, 180]),
    25: ("LDRH", "LDR", "dB", [0, 1, 226, 254], [NAN, -45, 0, 5.6]),
    32: ("HEIGHT", None, "km", [0, 1, 128, 254], [NAN, 0, 12.7, NAN]),
    35: ("SHEAR", None, "m/s/km", [1, 128, 254], [-25.4, 0, 25.2]),
    37: ("FLIQUID2", "ACRR", "mm", [0, 1000, 0x2001], [0, 1, 8.194]),
    41: ("VVEL2", None, "m/s", [65436, 0, 100], [-1, 0, 1]),
    55: ("HCLASS", "CLASS", None, [0, 9, 255], [NAN, 9, NAN]),
    66: ("SNR16", "SNRHC", "dB", [27133, 32768], [-56.35, 0]),
    73: ("DBZE8", None, "dBZ", [84], [10]),
    130: ("TYPE_130", None, None, [0, 7], [NAN, 7]),
}


def sweep_of(content, **options):
    return rc.open(content, **options).volume().sweeps[0]


def noisy(sweeps=3):
    """Sweeps of several records each."""
    codes = np.random.default_rng(5).integers(1, 255, (sweeps, 40, 2, 200))
    rays = [[ray(9 * n, t2=z, t3=v) for n, (z, v) in enumerate(own)] for own in codes]
    return product(rays), codes


@pytest.mark.parametrize("order", "<>")
def test_each_coding_of_gates(order):
    data = {f"t{kind}": row[3] for kind, row in TABLES.items()}
    document = rc.open(content := product([[ray(0, **data)]], order=order))
    fields = document.volume().sweeps[0].fields
    assert list(fields) == [row[0] for row in TABLES.values()]
    for name, quantity, units, codes, values in TABLES.values():
        assert (fields[name].quantity, fields[name].units) == (quantity, units)
        np.testing.assert_allclose(fields[name].values(), [values], atol=5e-5, err_msg=name)
        assert fields[name].range.tolist() == [125 + 250 * gate for gate in range(len(codes))]
    assert [finding.rule for finding in document.validate()] == ["data_header.data_type.enum"]
    assert document.to_bytes(rebuild=True) == content


def test_new_rays_get_the_class_that_the_spec_reads():
    kinds = range(1, 90)
    content = rc.open(product([[ray(0, **{f"t{k}": [1] for k in kinds})]])).root.sweeps[0].content
    for kind, own in zip(kinds, content.rays, strict=True):
        assert type(own.content.data) is _types.RECORDS.get(kind, _types.GATE_RECORDS[-1])
        assert own.content.data.gates.itemsize == 1 + (kind in iris.TWO_BYTES)


@pytest.mark.parametrize(
    ("scheme", "polarization", "nyquist", "width", "ratio"),
    [(1, 3, 25, 6.25, 2 / 3), (2, 0, 37.5, 6.25, 3 / 4), (3, 2, 25, 3.125, 4 / 5)],
)
def test_two_prfs_widen_the_velocity_but_not_the_width(scheme, polarization, nyquist, width, ratio):
    rays = [[ray(0, t3=[255], t4=[128])]]
    sweep = sweep_of(product(rays, scheme=scheme, polarization=polarization))
    assert sweep.fields["VEL"].values().item() == sweep.metadata["nyquist_velocity"] == nyquist
    assert sweep.fields["WIDTH"].values().item() == width
    assert (sweep.metadata["prt"], sweep.metadata["prt_ratio"]) == (0.001, ratio)


@pytest.mark.parametrize("task", [{"prf": 0}, {"scheme": 9}])
def test_a_velocity_without_its_scale_is_refused(task):
    fields = sweep_of(product([[ray(0, t2=[84], t3=[255])]], **task)).fields
    assert fields["DBZ"].values().item() == 10
    with pytest.raises(rc.RadarCodecError, match="Nyquist"):
        fields["VEL"].values()


def test_missed_and_short_rays():
    rays = [ray(0, t2=[84, 0, 84], t3=[128]), None, ray(2, t3=[255]), ray(3, t2=[64]), None]
    sweep = sweep_of(product([rays]))
    np.testing.assert_allclose((sweep.azimuth + 1) % 360, [1, 3, 4], atol=0.01)
    field = sweep.fields["DBZ"]
    np.testing.assert_array_equal(field.values(), [[10, NAN, 10], [NAN] * 3, [0, NAN, NAN]])
    assert field.missing()["below_threshold"].sum() == 1
    assert field.missing()["not_scanned"].sum() == 5
    np.testing.assert_array_equal(sweep.fields["VEL"].values(), [[0], [12.5], [NAN]])


@pytest.mark.parametrize(
    ("code", "tilts", "mode", "fixed"),
    [
        (1, False, "sector", -0.5),
        (4, False, "azimuth_surveillance", -0.5),
        (2, True, "rhi", 359.5),
        (7, True, "elevation_surveillance", 359.5),
        (3, False, "manual_ppi", 3),
        (3, True, "manual_rhi", 200),
        (5, False, "manual_ppi", 3),
    ],
)
def test_scan_modes(code, tilts, mode, fixed):
    angles = [(200, own) if tilts else (own % 360, 3) for own in (-2, 60, 182)]
    rays = [ray(*own, width=(0, 1) if tilts else (1, 0), t2=[1]) for own in angles]
    sweep = sweep_of(product([rays], mode=code, fixed=(-0.5, 0, 0)))
    assert (sweep.mode, sweep.fixed_angle) == (mode, pytest.approx(fixed, abs=0.01))
    np.testing.assert_allclose(np.transpose([sweep.azimuth, sweep.elevation]), angles, atol=0.01)


@pytest.mark.parametrize(("flags", "hour"), [(0x800, "08"), (0, "14"), (0x400, "13")])
def test_local_time_becomes_utc(flags, hour):
    content = product(clock=(28_800, flags + 250, 2024, 6, 1), minutes_west=360)
    assert sweep_of(content).time[1] == np.datetime64(f"2024-06-01T{hour}:00:01.250")


def test_extended_headers_give_times_and_a_moving_platform():
    place = iris.angle(-10, 32), iris.angle(150, 32)
    items = (0, "i", 1234), (14, "3H", *map(iris.angle, (-2, 3, 270))), (28, "II2xh", *place, 17)
    rays = [[ray(0, seconds=1, t0=iris.block("<", 54, *items), t2=[84])]]
    volume = rc.open(product(rays, extension=1)).volume()
    assert (volume.latitude, volume.longitude) == pytest.approx((-30, -70))
    for sweep in (volume.sweeps[0], sweep_of(product(rays, extension=2))):
        assert sweep.time[0] == np.datetime64("2024-06-01T08:00:01.234")
    wanted = {"pitch": -2, "roll": 3, "heading": 270, "latitude": -10, "altitude": 17}
    found = {key: volume.sweeps[0].metadata[key].item() for key in wanted}
    assert found == pytest.approx(wanted, abs=0.01)


def test_one_sweep_unpacks_only_its_own_records(monkeypatch):
    content, codes = noisy()
    sizes, unpack = [], Across.unpack
    monkeypatch.setattr(Across, "unpack", lambda *a: sizes.append(len(a[1])) or unpack(*a))
    np.testing.assert_array_equal(
        rc.open(content).volume().sweeps[1].fields["VEL"].raw, codes[1, :, 1]
    )
    assert sizes == [(len(content) - 2 * RECORD) // 3]


@pytest.mark.parametrize("lacking", [100, RECORD])
def test_a_cut_off_file_is_refused_and_salvaged(lacking):
    content, codes = noisy()
    with pytest.raises(rc.RadarCodecError):
        list(rc.open(content[:-lacking]).volume().sweeps)
    document = rc.open(content[:-lacking], salvage=True)
    *whole, last = document.volume().sweeps
    assert [len(sweep.time) for sweep in whole] == [40, 40] and 20 < len(last.time) < 40
    np.testing.assert_array_equal(last.fields["DBZ"].raw, codes[2, : len(last.time), 0])
    assert "resized_product.size" in {finding.rule for finding in document.validate()}
    assert document.to_bytes(rebuild=True) == content[:-lacking]


def test_a_file_that_ends_between_sweeps_is_reported(tmp_path):
    document = rc.open(noisy()[0][: 5 * RECORD])
    for findings in (document.validate(), rc.write(document.volume(), tmp_path / "out", "odim")):
        assert any("after 1 of the 3 sweeps" in finding.message for finding in findings)


def test_a_ray_too_many_does_not_pass_one_type_for_another():
    rays = [ray(9 * n, t2=[84] * 4, t3=[255] * 4) for n in range(4)]
    third = iris.coded_ray("<", iris.DBZ, rays[2])
    content = product([rays]).replace(third, b"\1\0" + third)[:-2]
    with pytest.raises(rc.RadarCodecError, match="8 rays of all data types"):
        sweep_of(content)
    assert sweep_of(content, salvage=True).fields["VEL"].values().tolist() == [[12.5] * 4] * 2


def test_salvage_steps_over_a_sweep_whose_start_is_damaged():
    content, codes = noisy()
    content = content[: 2 * RECORD] + b"\xff" * 200 + content[2 * RECORD + 200 :]
    document = rc.open(content, salvage=True)
    volume = document.volume()
    assert [sweep.metadata["sweep_number"] for sweep in volume.sweeps] == [1, 2]
    document.update(volume.replace(sweeps=volume.sweeps[1:]))
    kept = sweep_of(document.to_bytes(), salvage=True)
    np.testing.assert_array_equal(kept.fields["DBZ"].raw, codes[2, :, 0])


def test_a_sweep_without_rays_does_not_hinder_the_others(tmp_path):
    document = rc.open(product([[None] * 2, [ray(0, t2=[84, 64]), ray(1, t2=[84, 64])]]))
    assert [len(sweep.time) for sweep in document.volume().sweeps] == [0, 2]
    rc.write(document.volume(), tmp_path / "out", "odim")
    assert len(rc.open(tmp_path / "out").volume().sweeps) == 1


def test_other_products_are_named():
    content = bytearray(product())
    content[24] = 3
    with pytest.raises(rc.RadarCodecError, match=r"IRIS \(Sigmet\) product other than RAW"):
        rc.open(bytes(content))
