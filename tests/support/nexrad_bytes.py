"""NEXRAD Level II files, packed by hand from the interface control documents."""

import bz2
import struct
import zlib

DAY, NOON = 19876, 43_200_000  # 1 June 2024
FRAME = 2432


def header(version=b"AR2V0006.", station=b"KOAK"):
    return version + b"042" + struct.pack(">II4s", DAY, NOON, station)


def message(kind, body, channel=8):
    head = struct.pack(">12xHBBHHIHH", 8 + len(body) // 2, channel, kind, 7, DAY, NOON, 1, 1)
    return head + body if kind in (29, 31) else (head + body).ljust(FRAME, b"\0")


def pattern(elevations, number=212):
    """A cut has 20 pulses at the low PRF and 64 at the high one."""
    cuts = (
        struct.pack(
            ">HBBBBHh12xHHH18x", round(own * 32768 / 180) % 65536, 0, 4, 0, 1, 20, 8192, 0, 5, 64
        )
        for own in elevations
    )
    head = struct.pack(
        ">4H4B10x", 11 + 23 * len(elevations), 2, number, len(elevations), 1, 1, 2, 2
    )
    return message(5, head + b"".join(cuts))


def status(build=2210, halfwords=60):
    return message(
        2, struct.pack(">7HhHH", 16, 2, 4, 2, 900, 0, 28, 212, 0, build).ljust(2 * halfwords, b"\0")
    )


def moment(name=b"REF", codes=(0, 86, 1, 106), scale=2, offset=66, code="B", first=2125, step=250):
    head = struct.pack(
        ">c3s4xHhHHhBBff",
        b"D",
        name,
        len(codes),
        first,
        step,
        50,
        16,
        0,
        8 * struct.calcsize(code),
        scale,
        offset,
    )
    return head + struct.pack(f">{len(codes)}{code}", *codes)


def volume_block(latitude=37.25, longitude=-122.5, heights=(100, 20), size=52):
    block = struct.pack(">4sHBBffhH20xH", b"RVOL", size, 3, 0, latitude, longitude, *heights, 212)
    return block.ljust(size, b"\0")


def constants(size=28, **site):
    limits = struct.pack(">4sHHffH", b"RRAD", size, 1500, -80, -81, 2650).ljust(size, b"\0")
    return [volume_block(**site), struct.pack(">4sHhf", b"RELV", 12, -12, -44), limits]


def radial(blocks, ray=0, cut=1, state=1, station=b"KOAK", order=None, compression=0):
    """A block that is None gets a pointer of 0. `order` is that in which the blocks are stored."""
    pointers, stored = [0] * len(blocks), b""
    for index in order or range(len(blocks)):
        if blocks[index] is not None:
            pointers[index] = 72 + len(stored)
            stored += blocks[index]
    stored += bytes(len(stored) % 2)
    time = NOON + 20_000 * (cut - 1) + 50 * ray
    head = struct.pack(
        ">4sIHHfBxH", station, time, DAY, ray + 1, ray + 0.5, compression, 72 + len(stored)
    )
    head += struct.pack(">4BfBBH", 2, state, cut, 1, cut - 0.5, 0, 0, len(blocks))
    stored = [bytes, bz2.compress, zlib.compress][compression](stored)
    stored += bytes(len(stored) % 2)
    return message(
        31, (head + struct.pack(f">{len(blocks)}I", *pointers)).ljust(72, b"\0") + stored
    )


def legacy_radial(ray=0, cut=1, state=1, reflectivity=(0, 86, 1, 106), velocity=(), step=2):
    """Its widths have the codes of its velocities."""
    counts = len(reflectivity), len(velocity)
    starts = 100, 100 + counts[0], 100 + sum(counts)
    pointers = [
        start if count else 0 for start, count in zip(starts, (*counts, counts[1]), strict=True)
    ]
    time = NOON + 20_000 * (cut - 1) + 50 * ray
    head = struct.pack(">I7H", time, DAY, 1500, 184 * ray, ray + 1, state, 96 * cut, cut)
    head += struct.pack(">hh5H4x5H14xH", 0, -375, 1000, 250, *counts, 1, *pointers, step, 21, 2650)
    body = head.ljust(100, b"\0") + bytes([*reflectivity, *velocity, *velocity])
    return message(1, body.ljust(2400, b"\0"), channel=0)


def generic_radial(**place):
    return radial([*constants(), moment()], **place)


def radials(cuts=1, rays=4, make=generic_radial):
    def state(cut, ray):
        return (0 if cut else 3) if not ray else 1 if ray < rays - 1 else 2 if cut < cuts - 1 else 4

    return [
        make(ray=ray, cut=cut + 1, state=state(cut, ray))
        for cut in range(cuts)
        for ray in range(rays)
    ]


def record(messages, sign=1):
    stream = bz2.compress(b"".join(messages))
    return struct.pack(">i", sign * len(stream)) + stream


def metadata(cuts=1):
    return [bytes(FRAME), pattern([cut + 0.5 for cut in range(cuts)]), status()]


def records(messages, size=120):
    starts = range(0, len(messages), size)
    return b"".join(
        record(messages[at : at + size], -1 if at == starts[-1] else 1) for at in starts
    )


def archive(cuts=1, rays=4):
    return header() + record(metadata(cuts)) + records(radials(cuts, rays))


def plain_archive(cuts=1, rays=4):
    return header() + b"".join(metadata(cuts) + radials(cuts, rays))


def legacy_archive(cuts=1, rays=4, make=legacy_radial):
    return header(b"ARCHIVE2.") + b"".join(radials(cuts, rays, make))
