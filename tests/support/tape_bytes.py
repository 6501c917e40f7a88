"""CHILL and UF bytes written out from their tables, sharing nothing with the specs."""

import struct


def words(*values, order="<"):
    return b"".join(
        value if isinstance(value, bytes) else struct.pack(order + "H", value & 0xFFFF)
        for value in values
    )


def tagged(code, content):
    content += bytes(len(content) % 2)
    return code + words(2 + len(content) // 2) + content


def housekeeping(length=48, *, layout=1989, azimuth=1024, elevation=0, status=1, **given):
    year, volume, sweep = (given.get(key, 1) for key in ("year", "volume", "sweep"))
    nyquist, mode = given.get("nyquist", 6400), given.get("mode", 0)
    start = [azimuth, elevation, 7, 13, 14, 15, 6, status, 88 if year == 1 else year, 6, 21]
    start += [volume, sweep, 512, 128, 0, 0, 1040, 1200, 64, mode, 1000, 1000, 2]
    middle = [50, 300, 10, b"\1\0"] if layout == 1989 else [15000, 50, 10, 300, b"\0\1"]
    end = [4500, 1200, 1750, 100, 3, nyquist, 0, 0, b"SEGMENT\0", b"PROGRAM\0", b"HHHVHHHV"]
    return words(*start, *middle, *end).ljust(2 * length, b"\xee")[: 2 * length]


def ray(*fields, length=48, **state):
    return tagged(b"CD", words(length) + housekeeping(length, **state) + b"".join(fields))


def gate_field(code, data, first=0, extra=(), gates=None):
    """Tables 8 to 12."""
    header = {b"IP": [1, 0, first, 0], b"DR": [2, first, 64], b"R1": [3, first], b"R2": [3, first]}
    rest = [*header.get(code, [4, first]), *extra]
    count = len(data) if gates is None else gates
    return tagged(code, words(first + count, 4 + len(rest), *rest) + bytes(data))


def upper_halves(*values):
    return b"".join(struct.pack("<f", value)[2:] for value in values)


def mandatory(
    year=87, sweep=1, ray=1, part=1, volume=1, mode=1, azimuth=5760, zone=b"UT", order=">"
):
    place = [40, 26, 46 * 64, -104, -38, -13 * 64, 1432]
    return words(
        *[1, volume, ray, part, sweep, b"CHILL   ", b"GREELEY ", *place, year, 6, 21, 13, 14, 15],
        *[zone, azimuth, 96, mode, 64, 640, 89, 1, 2, b"ISWS    ", -32768],
        order=order,
    )


def uf_record(fields, optional=b"", local=b"", layout="interleaved", code=b"UF", **header):
    """`fields` maps a name to its gates, scaled by 100."""
    endian, flag = header.get("order", ">"), header.pop("flag", b"  ")
    local_at = 46 + len(optional) // 2
    data_at = local_at + len(local) // 2
    names = list(fields)
    order = {
        "interleaved": [(name, part) for name in names for part in "hg"],
        "headers first": [(name, part) for part in "hg" for name in names],
        "reversed": [(name, part) for name in reversed(names) for part in "hg"],
        "no gates": [(name, "h") for name in names],
    }[layout]
    at, position = {}, data_at + 3 + 2 * len(names)
    for name, part in order:
        at[name, part] = position
        position += len(fields[name]) if part == "g" else 21 if name == b"VR" else 19
    body = b""
    for name, part in order:
        head = [at.get((name, "g"), 0), 100, 2, 75, 150, len(fields[name]), 150, 64, 64, 1, 0, 704]
        head += [64, b"  ", 0, 0, b"  ", 1040, 16, *([2650, flag] if name == b"VR" else [])]
        body += words(*(fields[name] if part == "g" else head), order=endian)
    entries = [item for name in names for item in (name, at[name, "h"])]
    size = words(position - 1, order=endian if code == b"UF" else "<")
    directory = words(len(names), 1, len(names), *entries, order=endian)
    pointers = words(46, local_at, data_at, order=endian)
    return code + size + pointers + mandatory(**header) + optional + local + directory + body


def framed(blocks, code):
    """`code` is the struct format of the counts, or "" for none."""
    counts = [struct.pack(code, len(block)) if code else b"" for block in blocks]
    return b"".join(count + block + count for count, block in zip(counts, blocks, strict=True))
