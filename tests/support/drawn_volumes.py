"""Hypothesis strategies for volumes."""

from dataclasses import replace

import made_volumes as made
import numpy as np
from hypothesis import strategies as st
from made_volumes import ArrayField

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


# Names with their quantities: rivals for one quantity, other channels, and strangers.
_FURTHER = {
    "reflectivity": "DBZH",
    "CZ": "DBZH",
    "DBZV": "DBZV",
    "VRADDH": "VRADDH",
    "VRADV": "VRADV",
    "VEL": "VRADH",
    "RATE": "RATE",
    "mask": None,
    "DZ": None,
    "KDP": None,
}
_SPEEDS = st.floats(4, 60).map(lambda speed: round(speed, 2))


@st.composite
def _awkward_sweeps(draw, number, further):
    sweep = draw(sweeps(number))
    rays, own, metadata = len(sweep.azimuth), dict(sweep.fields), {}
    for name in further:
        if draw(st.booleans()):
            gain = draw(st.sampled_from([0.5, 0.01, 1 / 3]))
            own[name] = draw(fields(_FURTHER[name], rays, ("u2", gain, -7.3, 1, 900, (0, 65535))))
            own[name].name = name
    speeds = draw(st.lists(_SPEEDS, max_size=2))
    if speeds:
        metadata["nyquist_velocity"] = np.resize(speeds, rays) if speeds[1:] else speeds[0]
    for name in own.keys() & {"VRADV", "VEL", "DBZH"}:
        if draw(st.booleans()):
            metadata[f"{name}_nyquist_velocity"] = draw(_SPEEDS)
    metadata |= draw(st.sampled_from([{}, {"prt": 1e-3}, {"prt": 1 / 900, "prt_ratio": 4 / 3}]))
    time = sweep.time + np.timedelta64(draw(st.sampled_from([0, 123_456])), "us")
    if draw(st.integers(0, 5)) == 5:
        time[draw(st.sampled_from([slice(None), slice(2, 3)]))] = "NaT"
    azimuth = (sweep.azimuth + draw(st.sampled_from([0, 0.007, -180]))) % 360
    return replace(sweep, azimuth=azimuth, time=time, fields=own, metadata=metadata)


@st.composite
def awkward_volumes(draw):
    """Those that most formats cannot hold exactly."""
    further = draw(st.lists(st.sampled_from(list(_FURTHER)), unique=True, max_size=3))
    count = draw(st.integers(1, 3))
    own = [draw(_awkward_sweeps(number, further)) for number in range(count)]
    return made.volume(*own, time_coverage_start="2024-06-01T23:59:50Z")
