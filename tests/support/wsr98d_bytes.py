"""WSR-98D bytes written out from the standard's tables, sharing nothing with the spec."""

import struct

START = 1_700_000_000


def block(size, *fields):
    content = bytearray(size)
    for offset, code, *values in fields:
        struct.pack_into("<" + code, content, offset, *values)
    return bytes(content)


def generic_header(kind=1, magic=b"RSTM"):
    return block(32, (0, "4shhi", magic, 2, 0, kind))


def site(name=b"Nanhai"):
    return block(128, (0, "8s32sffiifff", b"Z9200", name, 23.5, 113.25, 180, 150, 2800, 0.5, 1))


def task(cuts, scan_type=0):
    return block(256, (0, "32s", b"VCP21"), (160, "5i", 3, scan_type, 1570, START, cuts))


def cut(elevation=0.5, log=250, doppler=250, start=0, azimuth=0.0, mask=4):
    return block(
        256,
        (0, "iiffi", 1, 1, 1000, 750, 1),
        (20, "ff", azimuth, elevation),
        (44, "iiiii", log, doppler, 150000, 150000, start),
        (80, "fQQIf", 26.5, mask, 0, 63, 0.25),
        (172, "ihhhh", 2, 3, 5, 30, 4),
    )


def moment(kind=2, gates=(0, 66, 86), scale=2, offset=66, size=1):
    data = struct.pack(f"<{len(gates)}{'H' if size == 2 else 'B'}", *gates)
    return block(32, (0, "iiihhi", kind, scale, offset, size, 0, len(data))) + data


def radial(moments=None, cut=1, azimuth=10.0, elevation=0.5, state=1, number=1, zip_type=0):
    moments = [moment()] if moments is None else moments
    body = b"".join(moments)
    place = (0, "5iff", state, 0, number, number, cut, azimuth, elevation)
    rest = (28, "4i", START + number, 250_000, len(body), len(moments))
    return block(64, place, rest, (50, "B", zip_type)) + body


def base_data(radials=None, cuts=None, scan_type=0, name=b"Nanhai"):
    cuts = [cut()] if cuts is None else cuts
    radials = (
        [radial(azimuth=10.0 * n, number=n + 1) for n in range(4)] if radials is None else radials
    )
    return generic_header() + site(name) + task(len(cuts), scan_type) + b"".join([*cuts, *radials])


def phased_array(beam_size, sub_pulses=2, radials=4):
    parts = [
        generic_header(16, bytes(4)),
        block(128, (0, "8s", b"ZGZ01"), (40, "ffiifii", 23, 113, 64, 60, 9.5, 2, 64)),
        block(256, (160, "5iq", 3, 0, 3, 2, 0, START)),
        *[
            block(beam_size, (0, "iii", index, 2, sub_pulses), (144, "i", 20000))
            for index in range(3)
        ],
        *[block(256, (0, "hhf", n, 1, n + 0.5), (72, "ffiii", 30, 30, 0, 0, 200)) for n in (1, 2)],
    ]
    for number in range(radials):
        body = moment(gates=(70 + number, 4))
        place = (0, "5iff", 1, 0, number, number, 1 + number % 2, number // 2, 1)
        parts.append(block(128, place, (28, "qiii", START, 0, len(body), 1)) + body)
    return b"".join(parts)
