"""CINRAD SA, SB and CB files, written without radarcodec."""

import struct


def radial(
    azimuth=0.0,
    elevation=0.5,
    cut=1,
    state=1,
    reflectivity=(0, 86, 1),
    velocity=(),
    width=None,
    starts=(500, 125),
    step=2,
    size=2432,
    room=None,
):
    """Code 86 is 10 dBZ. `room` is the bytes that reflectivity takes, with or without gates."""
    width = [129] * len(velocity) if width is None else width
    room = len(reflectivity) if room is None else room
    azimuth, elevation = (round(angle * 32768 / 180) % 65536 for angle in (azimuth, elevation))
    head = struct.pack("<14xH12xI", 1, 28_800_000 + azimuth)
    head += struct.pack("<7H", 19876, 4600, azimuth, 1, state, elevation, cut)
    head += struct.pack("<2h5HI", *starts, 1000, 250, len(reflectivity), len(velocity), 0, 0)
    head += struct.pack("<5H14xH38x", 100, 100 + room, 100 + room + len(velocity), step, 21, 2700)
    gates = bytes(reflectivity).ljust(room, b"\0") + bytes(velocity) + bytes(width)
    return (head + gates).ljust(size, b"\0")


def volume(cuts=1, **more):
    """Four radials in each cut."""
    states = [0, 1, 1, 2] * cuts
    states[0], states[-1] = 3, 4
    return b"".join(
        radial(90 * (n % 4), 0.5 + n // 4, 1 + n // 4, state, **more)
        for n, state in enumerate(states)
    )
