"""CSU-CHILL archive files, written without radarcodec."""

import struct

SEGMENT, TABLE, RAY = 0x5AA50002, 0x5AA80005, 0x5AA80003


def block(identifier, layout, *values):
    content = struct.pack(f"<{layout}", *values)
    return struct.pack("<Ii", identifier, 8 + len(content)) + content


def scale(bit=0, name="Z", form=3, factors=(2, 1, -64), units="dBZ"):
    """Code 84 is 10 dBZ."""
    texts = name.encode(), units.encode(), b"A field"
    return block(0x5AA80002, "i2f5i32s32s128s", form, -32, 96, bit, 0, *factors, *texts)


def radar():
    return block(0x5AA50001, "32s5f16x2f44x", b"Kestrel", 40.5, -104.5, 1432, 1, 11, 43, 43)


def processor(spacing=150, prt=1000, mode=0, prt_2=0, averaged=1, polarization=3, short=False):
    numbers = polarization, mode, 0, 0, 64, 0, averaged, 1, spacing, prt
    if short:
        return block(0x5AA50003, "7i3f32x", *numbers)
    return block(0x5AA50003, "7i3f32x2f", *numbers, prt_2, 3000)


def segment(angle=0.5, kind=0, flags=0, number=1):
    return block(SEGMENT, "16xf16s16x4I60xf", 10, b"test", kind, flags, 7, number, angle)


def power(h, v):
    return block(0x5AA50004, "2f", h, v)


def ray(azimuth=0, elevation=0.5, gates=((0,), (84,)), layout="H", mask=1, second=0, edges=()):
    numbers = azimuth, elevation, 1, 1, len(gates), 0, 250_000_000, 1_717_228_800 + second, mask
    head = block(RAY, f"4f2HI2Q2I{len(edges)}f", *numbers, 1, 64, *edges)
    return head + b"".join(struct.pack(f"<{layout}", *gate) for gate in gates)


def archive(*blocks):
    blocks = blocks or (scale(), radar(), processor(), segment(), *map(ray, (0, 90, 180, 270)))
    place, starts = 56, []
    for own in blocks:
        starts += [place] * own.startswith(struct.pack("<I", SEGMENT))
        place += len(own)
    header = block(0x5AA80004, "2I32sQ", 0x10000, 2, b"archiver", place)
    return header + b"".join(blocks) + block(TABLE, f"I{len(starts)}Q", len(starts), *starts)
