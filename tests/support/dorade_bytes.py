"""DORADE sweep files, written and walked without radarcodec."""

import struct
from itertools import groupby

EMPTY = -32768
CODES = (1000, EMPTY, EMPTY, EMPTY, -250)
"""10 and -2.5 dBZ."""
_LETTERS = {1: "b", 2: "h", 3: "i", 4: "f", 5: "h"}


def hrd(codes, empty):
    """A lone empty gate is copied, because a run of 1 would end the ray."""
    words = []
    for is_empty, run in groupby(codes, lambda code: code == empty):
        run = [code % 65536 for code in run]
        words += [len(run)] if is_empty and run[1:] else [0x8000 + len(run), *run]
    return [*words, 1]


def sweep_file(
    order=">",
    compressed=True,
    long=False,
    sswb=196,
    ranges="CELV",
    centres=(100, 300, 500, 700, 900),
    qdat=False,
    data_offset=0,
    form=2,
    codes=CODES,
    scale=100,
    bias=0,
    empty=EMPTY,
    names=(b"DBZ",),
    radar_type=0,
    scan_mode=8,
    platform=None,
    corrections=None,
    date=(2024, 6, 1, 8, 0, 0),
    clocks=None,
    sweeps=1,
    between=(),
    lidar=False,
):
    """Four rays in each sweep. `platform` has the 18 numbers of ASIB; rotation is added to."""

    def block(name, layout, *values):
        content = struct.pack(order + layout, *values)
        content += bytes(-len(content) % 4)
        return name + struct.pack(order + "i", 8 + len(content)) + content

    head = block(b"VOLD", "2hi20s6h8s8s4h", 1, 7, 0, b"TRIAL", *date, b"", b"", 0, 0, 0, 1)
    common = (radar_type, scan_mode, 18, 0, 0, len(names), len(names) + 2, compressed, 0, 0, 0)
    common += (115, 30, 0.125, 16, 150)
    if lidar:
        head += block(b"LIDR", "8s32x2h3f4h7fif40x", b"Kestrel", *common, 1, 500)
    else:
        numbers = (b"Kestrel", 68, 250, -110, -999, 45, -999, 1, 1, *common, 1, 1, 5.5, 1)
        extension = "116xf16x20s" * long
        more = (0.5, b"Hilltop") * long
        head += block(b"RADD", "8s8f2h3f4h7f2hf16xf16x" + extension, *numbers, *more)
    if corrections:
        head += block(b"CFAC", "16f", *corrections)
    for name in names:
        numbers = (
            name.ljust(8),
            b"",
            b"",
            1,
            1,
            1,
            150,
            0,
            64,
            form,
            b"NONE",
            0,
            scale,
            bias,
            empty,
        )
        more = (data_offset,) * long
        head += block(b"PARM", "8s40s8s2hf4h8s3fi" + "16xi92x" * long, *numbers, *more)
    if ranges == "CELV":
        head += block(
            b"CELV", f"i{len(centres)}f{4 * (1500 - len(centres))}x", len(centres), *centres
        )
    elif ranges == "CSFD":
        head += block(b"CSFD", "i3f24x2h12x", 2, 100, 200, 400, 2, 3)

    is_coded = compressed and form == 2
    words, letter = (hrd(codes, empty), "H") if is_coded else (codes, _LETTERS[form])
    skipped = max(40 * qdat, data_offset - 16)
    body, entries, start = b"", [], sswb + len(head)
    for sweep in range(sweeps):
        body += block(b"SWIB", "8s2i3fi", b"Kestrel", sweep, 4, 0, 270, 0.5 + sweep, 0)
        for number in range(4):
            clock = clocks[number] if clocks else (153, 8, sweep, number, 250)
            ray = block(b"RYIB", "2i4h4fi", sweep, *clock, 90 * number, 0.5 + sweep, -999, 18, 0)
            angle = 90 * number + (corrections[0] if corrections else 0)
            if platform:
                own = [*platform[:11], platform[11] + 90 * number, *platform[12:]]
                ray += block(b"ASIB", "18f", *own)
                if scan_mode == 9:
                    angle = own[11] + own[8] + (corrections[14] if corrections else 0)
            for name in names:
                layout = f"8s{skipped}x{len(words)}{letter}"
                ray += block(b"QDAT" if qdat else b"RDAT", layout, name, *words)
            entries += [angle % 360, start + len(body), len(ray)]
            body += ray + b"".join(block(name, f"{size}x") for name, size in between)
    body += block(b"NULL", "")
    layout = "f4i4x8i" + "f2i" * 4 * sweeps
    lookup = [4 * sweeps - 4 + slot // 2 if slot % 2 == 0 else -1 for slot in range(8)]
    table = block(b"RKTB", layout, 8 / 360, 8, 64, 32, 4 * sweeps, *lookup, *entries)
    history = block(b"SEDS", "8s", b"unfold\n")
    at = start + len(body)
    keys = (at, len(table), 2, at + len(table), len(history), 3)
    numbers = (0, 1717228800, 1717228803, at + len(table + history), 0, 1717228800, len(names))
    if sswb == 36:
        first = block(b"SSWB", "7i", *numbers)
    else:
        layout = f"7i8s{sswb - 196}x2d3i28x6i72x"
        first = block(b"SSWB", layout, *numbers, b"Kestrel", 0, 0, 1, 2, 0, *keys)
    return first + head + body + table + history


def walk(content):
    """The byte order, and the name, offset and length of each block."""
    order, blocks, at = ">" if content[4] == 0 else "<", [], 0
    while at < len(content):
        blocks.append(
            (content[at : at + 4], at, struct.unpack_from(order + "i", content, at + 4)[0])
        )
        at += blocks[-1][2]
    assert at == len(content)
    return order, blocks


def assert_indexes_are_true(content):
    """Returns the angles of the table of rays, and its lookup."""
    order, blocks = walk(content)
    last = {name: (at, size) for name, at, size in blocks}
    at, size = last[b"SSWB"]
    assert struct.unpack_from(order + "i", content, at + 20)[0] == len(content)
    keys = list(struct.iter_unpack(order + "3i", content[at + size - 96 : at + size - 72]))
    assert keys[0] == (*last[b"RKTB"], 2)
    assert keys[1] == ((*last[b"SEDS"], 3) if b"SEDS" in last else (0, 0, 0))
    rays, counts = [], []
    for name, at, size in blocks:
        if name == b"SWIB":
            counts.append(struct.unpack_from(order + "i", content, at + 20)[0])
        elif name == b"RYIB":
            rays.append([at, size])
            counts[-1] -= 1
        elif name in (b"ASIB", b"RDAT", b"QDAT"):
            rays[-1][1] += size
    assert not any(counts)
    at = last[b"RKTB"][0]
    slots, first, lookup, count = struct.unpack_from(order + "4i", content, at + 12)
    entries = list(struct.iter_unpack(order + "f2i", content[at + first :][: 12 * count]))
    assert [list(entry[1:]) for entry in entries] == rays
    angles = [entry[0] for entry in entries]
    return angles, struct.unpack_from(f"{order}{slots}i", content, at + lookup)
