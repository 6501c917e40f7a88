"""IRIS RAW products put together from the offsets of Vaisala's structures, without radarcodec."""

import struct
from itertools import groupby

import numpy as np

RECORD = 6144
DBZ, VEL, WIDTH, KDP, DBZ2, VEL2 = 2, 3, 4, 14, 9, 10
TWO_BYTES = {8, 9, 10, 11, 12, 13, 15, 20, 21, 22, 23, 24, 26, 28, 30, 33, 36, 37, 47, 49, 51, 53}
TWO_BYTES |= {54, 56, 58, 59, 69, *range(40, 46), *range(60, 90, 2)}
# Where the parts of the task begin in the second record.
PROCESSOR, RANGES, SCAN, RADAR, IDENTITY = 624, 1264, 1424, 1744, 2064


def angle(degrees, bits=16):
    return round(degrees / 360 * 2**bits) % 2**bits


def block(order, size, *items):
    content = bytearray(size)
    for offset, code, *values in items:
        struct.pack_into(order + code, content, offset, *values)
    return bytes(content)


def run_coded(order, content):
    words = np.frombuffer(content + bytes(len(content) % 2), order + "u2").tolist()
    coded, waiting = [], []
    for word, run in [*((word, [*run]) for word, run in groupby(words)), (0, [])]:
        if word or 0 < len(run) < 3:
            waiting += run
            continue
        coded += [0x8000 + len(waiting), *waiting] if waiting else []
        coded += [len(run) or 1]
        waiting = []
    return struct.pack(f"{order}{len(coded)}H", *coded)


def ray(azimuth, elevation=0.5, seconds=0, width=(1, 0), **data):
    """Each keyword such as `t2` has the gates of that data type, or for `t0` its bytes."""
    ends = [
        angle(middle + side * own / 2)
        for side in (-1, 1)
        for middle, own in zip((azimuth, elevation), width, strict=True)
    ]
    return ends, seconds, {int(key[1:]): gates for key, gates in data.items()}


def coded_ray(order, kind, own):
    if own is None or kind not in own[2]:
        return run_coded(order, b"")
    ends, seconds, gates = own[0], own[1], own[2][kind]
    count = len(gates) if kind else 1
    content = np.array(gates).astype(order + "u2" if kind in TWO_BYTES else "u1") if kind else gates
    return run_coded(order, struct.pack(order + "4HhH", *ends, count, seconds) + bytes(content))


def sweep_records(order, number, first_record, kinds, rays, fixed, clock):
    stream = b""
    for kind in kinds:
        bits = 160 if not kind else 16 if kind in TWO_BYTES else 8
        counts = len(rays), 0, len(rays), sum(own is not None for own in rays)
        stream += block(
            order,
            76,
            (0, "hh", 24, 3),
            (12, "iHhhh", clock[0] + 30 * (number - 1), *clock[1:]),
            (24, "5hHhH", number, *counts, angle(fixed), bits, kind),
        )
    starts = []
    for own in rays:
        for kind in kinds:
            starts.append(len(stream))
            stream += coded_ray(order, kind, own)
    content, room = b"", RECORD - 12
    for index, start in enumerate(range(0, len(stream), room)):
        first = int(np.searchsorted(starts, start))
        begins = first < len(starts) and starts[first] < start + room
        offset = 12 if not index else starts[first] - start + 12 if begins else -1
        content += struct.pack(order + "4h4x", first_record + index, number, offset, first)
        content += stream[start : start + room].ljust(room, b"\0")
    return content


def product(
    sweeps=None,
    *,
    order="<",
    mode=4,
    fixed=(0.5, 1.5, 2.5),
    prf=1000,
    scheme=0,
    polarization=3,
    extension=0,
    clock=(28_800, 0x800, 2024, 6, 1),
    minutes_west=0,
):
    """`sweeps` are lists of `ray`, with None for one that was missed. The wavelength is 5 cm."""
    sweeps = sweeps or [[ray(45 + 90 * n, seconds=n, t2=[64, 0, 84]) for n in range(4)]]
    given = [own[2] for rays in sweeps for own in rays if own]
    kinds = sorted({kind for own in given for kind in own})
    count = max(len(gates) for own in given for kind, gates in own.items() if kind)
    mask = [sum(1 << kind % 32 for kind in kinds if kind // 32 == word) for word in range(5)]
    data = b""
    for number, rays in enumerate(sweeps, 1):
        first = 2 + len(data) // RECORD
        data += sweep_records(order, number, first, kinds, rays, fixed[number - 1], clock)
    head = block(
        order,
        RECORD,
        (0, "hhi4xhhi4xH", 27, 8, 2 * RECORD + len(data), 26, 6, 320, 15),
        (332 + 120, "i", prf),
        (332 + 148, "i12xi", 500, count),
    )
    ingest = block(
        order,
        RECORD,
        (0, "hhi", 23, 4, 4884),
        (12 + 82, "h4xiHhhh", len(sweeps), *clock),
        (12 + 150, "16shII", b"Kestrel".ljust(16), minutes_west, angle(-30, 32), angle(-70, 32)),
        (12 + 176, "hh3H2xi", 100, 20, len(sweeps[0]), 0, len(sweeps[0]), 12_000),
        (492, "hhi", 22, 5, 2612),
        (PROCESSOR + 4, "6I", mask[0], extension, *mask[1:]),
        (PROCESSOR + 136, "iiH4xh", prf, 100, scheme, 40),
        (RANGES, "iihhii", 12_500, 12_500 + 25_000 * count, count, count, 25_000, 25_000),
        (SCAN, "HhHh4x3H", mode, 1000, angle(12), len(sweeps), *map(angle, fixed)),
        (RADAR, "i22xH", 500, polarization),
        (RADAR + 64, "II", angle(1, 32), angle(1, 32)),
        (IDENTITY + 4, "12s", b"SURVEY".ljust(12)),
    )
    return head + ingest + data
