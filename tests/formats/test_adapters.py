"""A user's binary format gets the fields that shipped ones have. Files are packed by hand."""

import pickle
import struct
from functools import cache

import numpy as np
import pytest

import radarcodec as rc
from radarcodec import adapters

SPEC = """
language: 1
kind: binary
name: mine
endian: little
root: file
blocks:
  file:
    fields:
      - {name: rays, list: ray, size: rest, bulk: BULK}
  ray:
    head: 10
    size: length
    fields:
      - {name: length, type: u16}
      - {name: sweep, type: u8}
      - {name: step, type: u8, unset: [255]}
      - {name: azimuth, type: u16, value: raw / 10, unset: [65535], means: pointing}
      - {name: count, type: u16}
      - {name: moment_count, type: u16}
      - name: power
        array: u8
        count: count
        unit: dBZ
        value: 0.5 * raw - 33
        special: {0: below_threshold, 1: range_folded, 255: below_threshold}
      - {name: speed, array: u8, count: count, value: (raw - 129) * step / 4}
      - name: chosen
        array: u8
        count: count
        value: raw * (0.5 if step == 2 else 1.0)
        special: {0: none}
      - {name: nibble, array: u8, count: count, value: (raw & 15) / step}
      - {name: moments, list: moment, count: moment_count}
  moment:
    head: 7
    fields:
      - {name: code, type: text, size: 3, pad: space}
      - {name: scale, type: u16}
      - {name: count, type: u16}
      - {name: gates, array: i16, count: count, value: raw / scale, special: {-1: missing}}
"""
ARRAYS = ("power", "speed", "chosen", "nibble")
EVEN, RAGGED = (300, 300, 300), (300, 140, 200)


def codes(count, salt):
    return (np.arange(count) * 7 + salt) % 256


def ray(number, count, sweep=0, step=2, moments=(b"Z  ", b"V  ")):
    body = b"".join(codes(count, number + n).astype("u1").tobytes() for n in range(4))
    for n, code in enumerate(moments):
        gates = (codes(count, number + 4 + n) - 1).astype("<i2")
        body += struct.pack("<3sHH", code, 10, count) + gates.tobytes()
    head = struct.pack("<HBBHHH", 10 + len(body), sweep, step, 15 * number, count, len(moments))
    return head + body


def volume(document):
    tables = adapters.Tables(document)
    rays, moments = tables["ray"], tables["moment"]
    place, sweeps = {"first_range": 50, "gate_length": 100}, []
    for own in adapters.groups(rays["sweep"]):
        fields = [adapters.Gates(rays, name).of(own).field(name, **place) for name in ARRAYS]
        split = adapters.Gates(moments, "gates", rays=rays).of(own).split(moments["code"])
        fields += [gates.field(code.decode().strip(), **place) for code, gates in split]
        azimuth = rays.values("azimuth")[own]
        sweeps.append(
            rc.Sweep(
                mode="sector",
                fixed_angle=0,
                azimuth=azimuth,
                elevation=0 * azimuth,
                time=np.zeros(len(own), "M8[s]"),
                fields=adapters.by_name(fields),
            )
        )
    return rc.Volume(latitude=None, longitude=None, altitude=None, sweeps=sweeps)


@cache
def format_of(folder, bulk):
    (folder / "mine.yaml").write_text(SPEC.replace("BULK", bulk))
    return adapters.Format(rc.load_spec(folder / "mine.yaml"), volume=volume)


@pytest.fixture(params=["true", "false"], ids=["bulk", "parsed"])
def opened(request, tmp_path, tmp_path_factory):
    def open_(*rays):
        (tmp_path / "file").write_bytes(b"".join(rays))
        spec = format_of(tmp_path_factory.getbasetemp(), request.param)
        return rc.open(tmp_path / "file", spec=spec)

    return open_


def rays_of(counts):
    return [ray(number, count) for number, count in enumerate(counts)]


@pytest.mark.parametrize("counts", [EVEN, RAGGED, (3000,) * 3])
def test_values_follow_the_formulas_and_special_codes(opened, counts):
    sweep = opened(*rays_of(counts)).volume().sweeps[0]
    formulas = {
        "power": lambda c: np.where(np.isin(c, [0, 1, 255]), np.nan, c / 2 - 33),
        "speed": lambda c: (c - 129) / 2,
        "chosen": lambda c: np.where(c == 0, np.nan, c / 2),
        "nibble": lambda c: c % 16 / 2,
        "Z": lambda c: np.where(c == 0, np.nan, (c - 1) / 10),
        "V": lambda c: np.where(c == 0, np.nan, (c - 1) / 10),
    }
    assert list(sweep.fields) == list(formulas)
    assert sweep.azimuth.tolist() == [0, 1.5, 3]
    for n, (name, formula) in enumerate(formulas.items()):
        expected = np.full((3, counts[0]), np.nan)
        for number, count in enumerate(counts):
            expected[number, :count] = formula(codes(count, number + n))
        for field in (sweep.fields[name], pickle.loads(pickle.dumps(sweep.fields[name]))):
            np.testing.assert_allclose(field.values(), expected, rtol=1e-6, err_msg=name)
            assert (sum(field.missing().values()) == np.isnan(expected)).all()
            assert field.range[:2].tolist() == [50, 150]


def test_packing_and_units_come_from_the_spec(opened):
    fields = opened(*rays_of(EVEN)).volume().sweeps[0].fields
    special = {"below_threshold": (0, 255), "range_folded": (1,)}
    assert fields["power"].packing == rc.Packing(gain=0.5, offset=-33, special=special)
    assert fields["power"].units == "dBZ"
    assert fields["speed"].packing == rc.Packing(gain=0.5, offset=-64.5)
    assert fields["chosen"].packing.gain == 0.5
    assert fields["Z"].packing.gain == 0.1
    assert fields["nibble"].packing is None


@pytest.mark.parametrize("counts", [EVEN, RAGGED])
@pytest.mark.parametrize("name", ["speed", "V"])
def test_an_edit_changes_only_its_own_bytes(opened, counts, name):
    rays = rays_of(counts)
    document = opened(*rays)
    field = document.volume().sweeps[0].fields[name]
    assert field.raw.flags.writeable == (counts == EVEN)
    if counts == EVEN:
        field.raw[1, 5] = 200
    else:
        changed = field.raw.copy()
        changed[1, 5] = 200
        field.set_raw(changed)
    within = 10 + counts[1] + 5 if name == "speed" else 10 + 6 * counts[1] + 14 + 2 * 5
    expected = bytearray(b"".join(rays))
    assert expected[len(rays[0]) + within] != 200
    expected[len(rays[0]) + within] = 200
    assert document.to_bytes() == document.to_bytes(rebuild=True) == expected


def test_interleaved_sweeps_and_moments_that_come_and_go(opened):
    document = opened(
        ray(0, 4, moments=[b"Z  ", b"Z  "]), ray(1, 4, sweep=1), ray(2, 4, moments=[b"V  "])
    )
    first, second = (sweep.fields for sweep in document.volume().sweeps)
    assert first["Z_2"].raw[0].tolist() == (codes(4, 5) - 1).tolist()
    assert first["V"].raw[1].tolist() == (codes(4, 6) - 1).tolist()
    assert first["V"].missing()["not_scanned"][:, 0].tolist() == [True, False]
    assert second["Z"].raw.tolist() == [(codes(4, 5) - 1).tolist()]


def test_rays_may_be_taken_in_any_order(opened):
    gates = adapters.Gates(adapters.Tables(opened(*rays_of(EVEN)))["ray"], "power")
    for order in ([2, 1, 0], [1, 1], slice(None, None, 2), slice(-2, None), [True, False, True]):
        field = gates.of(order).field("power", first_range=0, gate_length=1)
        assert field.raw[:, 0].tolist() == np.arange(3)[order].tolist()


def test_an_edit_of_the_records_reaches_the_volume(opened):
    document = opened(*rays_of(EVEN))
    document.root.rays[1].azimuth = 65535
    np.testing.assert_equal(document.volume().sweeps[0].azimuth, [0, np.nan, 3])


@pytest.mark.parametrize(("step", "name"), [(255, "speed"), (0, "nibble")])
def test_an_unset_parameter_or_a_zero_divisor_is_refused(opened, step, name):
    field = opened(ray(0, 4), ray(1, 4, step=step)).volume().sweeps[0].fields[name]
    with pytest.raises(rc.RadarCodecError, match="its step is unknown"):
        field.values()


def test_slips_in_an_adapter_are_named(opened):
    tables = adapters.Tables(opened(*rays_of(EVEN)))
    rays, moments = tables["ray"], tables["moment"]
    gates = adapters.Gates(moments, "gates", rays=rays).of(slice(0, 3))
    for slip, message in [
        (lambda: tables["rays"], "no block 'rays'"),
        (lambda: rays["azimut"], "did you mean 'azimuth'"),
        (lambda: rays["power"], "no single value"),
        (lambda: adapters.Gates(rays, "azimuth"), "an array with one axis"),
        (lambda: adapters.Gates(rays, "speed", given={"stp": 1}), "does not use 'stp'"),
        (lambda: list(gates.split(rays["sweep"])), "each of the 6 records"),
        (lambda: gates.field("Z", first_range=0, gate_length=1), "split them"),
    ]:
        with pytest.raises((KeyError, rc.RadarCodecError), match=message):
            slip()


def test_a_spec_says_what_its_fields_mean(tmp_path_factory):
    package = format_of(tmp_path_factory.getbasetemp(), "true").spec
    assert package.formulas.RAY_MEANS == {"azimuth": "pointing"}
