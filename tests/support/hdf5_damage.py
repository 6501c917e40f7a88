"""Random damage to the structures of an HDF5 file, with their checksums made right again."""

import radarcodec as rc
from radarcodec.runtime.binary.checksums import checksum_of

NUMBERS = (0, 1, 2, 3, 7, 8, 0x7F, 0x80, 0xFF)


def structures_of(content):
    """The start and end of each, and the place of any lookup3 checksum in it."""
    found = []
    for own in rc.open(content, "hdf5").root.structures:
        name, stored = type(own.content).__name__, getattr(own.content, "checksum", None)
        if name == "bytes" or (name.endswith("Values") and own.size > 200):
            continue
        place = None
        if stored is not None and not name.endswith("Values"):
            piece = content[own.address : own.address + own.size]
            find = piece.index if name == "DirectBlock" else piece.rindex
            place = find(stored.to_bytes(4, "little"))
        found.append((own.address, own.address + own.size, place))
    return found


def damaged(content, structures, random):
    edited = bytearray(content)
    for start, end, place in random.choices(structures, k=random.choice((1, 1, 2, 4))):
        # Heads matter most, and some structures are mostly empty.
        at = random.randrange(start, min(end, start + random.choice((24, 200, 5000))))
        new = random.choice(
            (
                bytes([edited[at] ^ 1 << random.randrange(8)]),
                bytes([random.choice(NUMBERS)]),
                bytes([random.choice((0, 0xFF))]) * random.choice((2, 4, 8)),
                random.choice(structures)[0].to_bytes(4, "little"),
            )
        )[: end - at]
        edited[at : at + len(new)] = new
        if place is not None:
            is_whole = place + 4 < end - start
            checksum = checksum_of("lookup3", bytes(edited[start:end]), place, is_whole)
            edited[start + place : start + place + 4] = checksum.to_bytes(4, "little")
    return bytes(edited)
