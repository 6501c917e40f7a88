"""Faults in the stored form of a packed field, with all the lengths around it made to match."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._fuzzing.bombs import BOMB_BYTES, bomb
from radarcodec._fuzzing.case import Fault
from radarcodec._fuzzing.field_positions import Place
from radarcodec.runtime.binary.compression import Compression
from radarcodec.runtime.binary.framing import Across
from radarcodec.runtime.binary.run_lengths import RunLengths

Ways = dict[str, Callable[[], bytes]]

_BOMB = "replaced by a bomb"
_MOST_CODES = 1 << 16
# Past the buffers that decoders set aside, and quick to unpack.
_MANY_BYTES = 1 << 14


def stream_faults(place: Place, name: str) -> Iterator[Fault]:
    field = place.packed[name]
    coding, stream, content = (
        field.stored.field.coding,
        bytes(field.stored.stream),
        field.layer.content,
    )
    word = coding.width if isinstance(coding, RunLengths) else 1
    ways: Ways = {
        "emptied": bytes,
        "cut in half": lambda: stream[: len(stream) // 2],
        "cut by one byte": lambda: stream[:-1],
        "followed by junk": lambda: stream + b"\xa5" * 8,
        "repeated": lambda: stream * 2,
        # The stated size and count of the content are left as they were.
        "made to unpack to nothing": lambda: field.packed(b""),
        "made to unpack to less": lambda: field.packed(content[:-word]),
        "made to unpack to more": lambda: field.packed(content + content[:word].ljust(word)),
        "made to unpack to far more": lambda: field.packed(content + bytes(_MANY_BYTES)),
    }
    if isinstance(coding, Compression):
        ways |= _of_compression(coding, stream)
    elif isinstance(coding, RunLengths):
        ways |= _of_runs(coding, stream)
    else:
        ways |= _of_records(coding, stream)

    def make(way: Callable[[], bytes]) -> bytes:
        return field.file_with(way())

    for how, way in ways.items():
        cause = f"the {coding.about} of {place.words_for(name)} {how}{place.layer.words}"
        target, rarity = f"{place.rules.name}.{name}", 2 if how == _BOMB else 0.75
        yield Fault("stream", target, how, place.path(name), cause, partial(make, way), rarity)


def _flipped(stream: bytes, at: int) -> bytes:
    return stream[:at] + bytes([stream[at] ^ 0x55]) + stream[at:][1:]


def _of_compression(coding: Compression, stream: bytes) -> Ways:
    return {
        "damaged in its header": partial(_flipped, stream, 0),
        "damaged in the middle": partial(_flipped, stream, len(stream) // 2),
        "damaged in its checksum": partial(_flipped, stream, -2),
        _BOMB: partial(bomb, coding.method),
    }


def _of_runs(coding: RunLengths, stream: bytes) -> Ways:
    codes = np.arange(256**coding.width).astype(coding.code)

    def of(meaning: Callable[..., object] | None) -> NDArray[np.int64]:
        return np.full(codes.shape, meaning(codes.astype(np.int64)) if meaning else 0, np.int64)

    goes_on = of(coding.ends) == 0
    copies = of(coding.copies).clip(0) * goes_on
    repeats = of(coding.repeats).clip(0) * goes_on * (copies == 0)

    def code(where: NDArray[Any]) -> bytes:
        return bytes(codes[[np.argmax(where)]].tobytes())

    end = b"" if goes_on.all() else code(~goes_on)
    reach = coding.end_of(memoryview(stream), 0, len(stream))
    body = stream[: reach - coding.width] if reach else stream
    longest = code(repeats) + bytes(coding.width * (not (coding.fill or coding.fill_of)))
    times = min(BOMB_BYTES // max(int(repeats.max()) * coding.width, 1) + 1, _MOST_CODES)
    ways: Ways = {
        "given a last run that overruns the content": lambda: body + longest + end,
        _BOMB: lambda: longest * times + end,
    }
    if copies.any():
        ways["given a last run that overruns the stream"] = lambda: body + code(copies) + end
    if (idle := goes_on & (copies + repeats == 0)).any():
        ways["given a code that stands for nothing"] = lambda: code(idle) + stream
    if end:
        ways |= {"left without its end code": lambda: body, "ended at once": lambda: end + stream}
    return ways


def _of_records(coding: Across, stream: bytes) -> Ways:
    size, head = coding.size, coding.head_size
    first, second, rest = stream[:size], stream[size : 2 * size], stream[2 * size :]
    return {
        "left without its first record": lambda: second + rest,
        "left without its last record": lambda: stream[:-size],
        "given its first record twice": lambda: first + stream,
        "given its first two records swapped": lambda: second + first + rest,
        "ended after a head": lambda: stream + stream[-size:][:head],
        "given a last head of zeros": lambda: stream[:-size] + bytes(head) + stream[head - size :],
    }
