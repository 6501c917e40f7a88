"""From one format to another and back, every value stays at its angles, range and time."""

import re
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import made_volumes as made
from made_volumes import COMPLETE, ArrayField, assert_same_gates, errors, through

FORMATS = ["odim", "cfradial1", "cfradial2", "wsr98d", "uf"]
OPTIONS = {
    "odim": st.fixed_dictionaries(
        {"version": st.sampled_from(["2.4", "2.0", "2.1", "2.2", "2.3"])}
    ),
    "cfradial1": st.fixed_dictionaries({"container": st.sampled_from(["netcdf4", "classic"])}),
}
# Every format holds these exactly: type, gain, offset, least and greatest code, special codes.
PACKINGS = [
    ("u1", 0.5, -32.0, 1, 254, (0, 255)),
    ("u1", 1 / 16, -8.125, 5, 255, (0, 2)),
    ("i1", 0.25, 0.0, -127, 126, (-128, 127)),
    ("u2", 1 / 64, -100.0, 1, 20000, (0, 65535)),
    (">i2", 1 / 128, 0.0, -20000, 20000, (-32767, -32768)),
    ("f4", 1.0, 0.0, -300, 300, (-8888, -9999)),
]


@st.composite
def fields(draw, quantity, rays, packing=None):
    dtype, gain, offset, low, high, (below, unscanned) = packing or draw(st.sampled_from(PACKINGS))
    random = np.random.default_rng(draw(st.integers(0, 99)))
    codes = random.integers(low, high, (rays, draw(st.integers(2, 5))), endpoint=True).astype(dtype)
    codes[random.random(codes.shape) < 0.2] = below
    codes[random.random(codes.shape) < draw(st.sampled_from([0, 0.1]))] = unscanned
    return ArrayField(
        codes,
        quantity,
        gain=gain,
        offset=offset,
        special={"below_threshold": (below,), "not_scanned": (unscanned,)},
        start=draw(st.sampled_from([0, 0, 40_000])),
        step=draw(st.sampled_from([250, 250, 1000])),
    )


@st.composite
def sweeps(draw, number):
    mode = draw(st.sampled_from(["azimuth_surveillance", "sector", "rhi"]))
    rays, first = draw(st.sampled_from([8, 12, 20])), draw(st.integers(0, 360 * 64 - 1)) / 64
    jitter = np.random.default_rng(rays).integers(0, 16, rays) / 64
    steps = draw(st.sampled_from([1, -1])) * np.arange(rays)
    names = draw(st.lists(st.sampled_from(["VRADH", "ZDR", "TH"]), unique=True, max_size=2))
    if mode == "rhi":
        azimuth, elevation, angle = first + jitter, 45 + 2 * steps + jitter, first
    else:
        azimuth = first + steps * (3 if mode == "sector" else 360 / rays) + jitter
        elevation, angle = number + jitter, number
    own = {name: draw(fields(name, rays)) for name in ["DBZH", *names]}
    return made.sweep(
        own, azimuth=azimuth % 360, elevation=elevation, angle=angle, mode=mode, after=30 * number
    )


@st.composite
def volumes(draw):
    return made.volume(*(draw(sweeps(number)) for number in range(draw(st.integers(1, 3)))))


@pytest.mark.parametrize("pair", list(combinations(FORMATS, 2)), ids="-".join)
@settings(max_examples=settings().max_examples // 5)
@given(source=volumes(), data=st.data())
def test_there_and_back(pair, source, data, tmp_path_factory):
    folder, volume = tmp_path_factory.mktemp("trip"), source
    first, second = data.draw(st.permutations(pair))
    for format in (first, second, first):
        options = data.draw(OPTIONS.get(format, st.just({})))
        document, findings = through(volume, folder, format, metadata=COMPLETE[format], **options)
        assert not {"requantised", "rounded", "invalid", "missing"} & {f.rule for f in findings}
        assert errors(document) == []
        volume = document.volume()
        assert_same_gates(volume, source)
        if "uf" not in pair:
            assert_same_gates(volume, source, "below_threshold")
        assert (volume.latitude, volume.longitude, volume.altitude) == (-33.5, -70.25, 520)


@pytest.mark.parametrize("format", FORMATS)
@settings(max_examples=settings().max_examples // 2)
@given(
    gain=st.floats(1e-4, 0.05) | st.floats(-0.05, -1e-4),
    offset=st.floats(-300, 300),
    dtype=st.sampled_from(["u2", "i4", "u4", "i8", "f4", "f8"]),
    data=st.data(),
)
def test_values_change_by_no_more_than_is_reported(
    format, gain, offset, dtype, data, tmp_path_factory
):
    field = data.draw(fields("DBZH", 8, (dtype, gain, offset, 1, 65534, (0, 65535))))
    source = made.volume(made.sweep({"DBZH": field}))
    document, findings = through(source, tmp_path_factory.mktemp("any"), format)
    stated = [re.search(r"values.* by up to (\S+)", finding.message) for finding in findings]
    bound = max([float(found[1]) for found in stated if found], default=0)
    assert bound == 0 or format in ("wsr98d", "uf")
    assert_same_gates(document.volume(), source, tolerance=bound * 1.01)
