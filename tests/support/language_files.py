"""A file for each spec in language_specs/, written without radarcodec."""

import bz2
import io
import struct
import zlib
from functools import cache
from pathlib import Path

import radarcodec as rc
from radarcodec.runtime.binary.checksums import lookup3

FOLDER = Path(__file__).with_name("language_specs")


@cache
def spec(name):
    return rc.load_spec(FOLDER / f"{name}.yaml")


def parcel(*rays, sign=1):
    content = b"".join(struct.pack(">HB", azimuth, len(own)) + bytes(own) for azimuth, own in rays)
    stream = bz2.compress(content, 5)
    return struct.pack(">i", sign * len(stream)) + stream


def compressed(note=None):
    parcels = parcel((10, [0, 20, 40]), (11, [2, 4, 6])) + parcel((12, [8, 9, 10]), sign=-1)
    return b"\x89Z\r\n" + (note or zlib.compress(b"clear air " * 9, 4)) + parcels


def deflated_rays():
    streams = [zlib.compress(struct.pack("<3h", 10 * ray, -5, 7)) for ray in range(3)]
    return b"".join(struct.pack("<2H", len(stream), 6) + stream for stream in streams)


def run_lengths():
    pairs = bytes([1, 5, 6, 0xFD, 9, 0x80])
    nibbles = struct.pack(">H", 3) + bytes([0x32, 0x1F, 0x00])
    first = struct.pack(">6H", 5, 3, 0x8002, 11, 12, 1)
    # Its writer copied an empty gate that it could have left to the run.
    second = struct.pack(">6H", 5, 0x8002, 13, 0xFFFF, 3, 1)
    return pairs + nibbles + struct.pack(">h", -1) + first + second


def framed():
    def ray(azimuth, *words):
        return struct.pack(f"<{len(words) + 4}H", 0x8001 + len(words), azimuth, *words, 3, 1)

    sweeps = [ray(1, 100, 200, 300) + ray(1, 0x0201) + ray(2, 400, 500, 600), ray(3, 700)]
    firsts, records = iter([6, -1, 6]), []
    for content in sweeps:
        for part, start in enumerate(range(0, len(content), 26)):
            head = struct.pack("<HHh", len(records), part, next(firsts))
            records.append(head + content[start : start + 26].ljust(26, b"\0"))
    return b"".join(records)


def histories():
    entries = bytes([1, 0, 1, 2, 40, 1, 1, 2, 2]) + struct.pack("<BfBf", 5, 0.5, 6, 1.5) + b"\x09"
    return entries + bytes([7, 1, 1, 8, 0, 8, 9, 7, 0]) + b"\xff"


def spelt():
    return b"98\nKent\0" + b" 012.50" + b"00ff" + b"<data>" + bytes(range(73))


def odd_numbers():
    def ray(word, time, levels, spare):
        numbers = (number.to_bytes(3, "big", signed=True) for number in (time, *levels))
        return b"\xaa" + struct.pack(">H", word) + b"".join(numbers) + spare

    head = (2**100).to_bytes(16, "big") + b"\2" + struct.pack("<BhBh", 1, -2, 3, 4)
    return head + ray(0xF002, -70000, [-4, 9], b"") + ray(0x3801, 6, [1 << 22], b"\1\0")


def linked(term=b"\1a\0\0b\0"):
    """The gates, a gap, the second node and then the first. Each node points to the other."""

    def node(next_address, term):
        body = struct.pack("<HHB", next_address, 9, 4) + term
        return struct.pack("<I", lookup3(bytes(4) + body)) + body

    summed = b"\x10c\0"
    second = node(31, summed + struct.pack("<I", zlib.adler32(summed)))
    head = b"\x89L\2" + struct.pack("<H", 31)
    return (
        head
        + struct.pack("<I", zlib.crc32(head))
        + b"\1\7\10\11"
        + b"\0?"
        + second
        + node(15, term)
    )


FILES = {
    make.__name__: make
    for make in (
        compressed,
        deflated_rays,
        run_lengths,
        framed,
        histories,
        spelt,
        odd_numbers,
        linked,
    )
}


def opened(name, content=None, **options):
    return rc.open(
        io.BytesIO(FILES[name]() if content is None else content), spec=spec(name), **options
    )
