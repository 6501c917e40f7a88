"""Large fields are decoded by tables and by tiles, which must give what the formula gives."""

import numpy as np
import pytest
from tape_bytes import framed, uf_record
from wsr98d_bytes import base_data, moment, radial

import radarcodec as rc

shapes = pytest.mark.parametrize(("rays", "gates"), [(65, 128), (67, 131), (90, 1000), (300, 31)])
echoes = pytest.mark.parametrize("echo", [0, 0.02, 0.5, 1])
raggedness = pytest.mark.parametrize("ragged", [False, True])


def drawn_rays(rays, gates, echo, ragged, values, blanks):
    """Each ray has one run of echo, and a few stray gates. The last gate of all has a value."""
    random = np.random.default_rng(rays)
    for ray in range(rays):
        codes = random.choice(blanks, gates)
        first = random.integers(gates - int(echo * gates) + 1)
        codes[first : first + int(echo * gates)] = random.integers(*values, int(echo * gates))
        if echo:
            codes[random.integers(gates)], codes[-1] = random.integers(*values, 2)
        yield codes[: random.integers(gates + 1)] if ragged and ray != rays // 2 else codes


def expected_values(drawn, gates, formula, blanks):
    values = np.full((len(drawn), gates), np.nan, np.float32)
    for row, codes in zip(values, drawn, strict=True):
        row[: len(codes)] = np.where(np.isin(codes, blanks), np.nan, formula(codes.astype("f4")))
    return values


def assert_same(values, expected):
    np.testing.assert_array_equal(values, expected, strict=True)
    assert values.flags.c_contiguous and values.flags.writeable


@shapes
@echoes
@raggedness
@pytest.mark.parametrize("size", [1, 2])
def test_wsr98d(rays, gates, echo, ragged, size):
    drawn = list(drawn_rays(rays, gates, echo, ragged, (5, 256**size), range(5)))
    radials = [radial([moment(gates=codes, scale=3, size=size)]) for codes in drawn]
    if ragged:
        radials[3], drawn[3] = radial([moment(kind=3)]), drawn[3][:0]
    field = rc.open(base_data(radials)).volume().sweeps[0].fields["DBZH"]
    assert_same(field.values(), expected_values(drawn, gates, lambda raw: (raw - 66) / 3, range(5)))


@shapes
@echoes
@raggedness
def test_universal_format(rays, gates, echo, ragged):
    drawn = list(drawn_rays(rays, gates, echo, ragged, (-32767, 32768), [-32768]))
    content = framed([uf_record({b"DZ": codes.tolist()}) for codes in drawn], ">I")
    field = rc.open(content).volume().sweeps[0].fields["DZ"]
    assert_same(field.values(), expected_values(drawn, gates, lambda raw: raw / 100, [-32768]))


def test_values_follow_an_edit():
    document = rc.open(base_data([radial([moment(gates=[0] * 200, size=2)])] * 50))
    assert document.root.radials
    field = document.volume().sweeps[0].fields["DBZH"]
    assert np.isnan(field.values()).all()
    field.raw[7, 9] = 86
    assert np.argwhere(field.values() == 10).tolist() == [[7, 9]]
