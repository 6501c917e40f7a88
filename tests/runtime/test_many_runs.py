"""Many run-length streams are unpacked together just as each is alone."""

import numpy as np
import pytest

from radarcodec.runtime.binary.columns import ScanError
from radarcodec.runtime.binary.joined import _in_order
from radarcodec.runtime.binary.run_lengths import RunLengths
from radarcodec.runtime.binary.unpacked import Budget

CODING = RunLengths(
    "<u2",
    copies=lambda raw: raw - 0x8000,
    repeats=lambda raw: raw * (raw > 2),
    ends=lambda raw: raw == 1,
    fill=lambda scope: 0,
)


def streams(count):
    random = np.random.default_rng(count)
    words = [(random.random(size) < 0.3).astype("<u2") for size in random.integers(0, 90, count)]
    return [own.tobytes() for own in words], [CODING.pack(own.tobytes(), None, 0) for own in words]


def together(stored, between=b"\5\x80"):
    ends = np.cumsum([len(own) + len(between) for own in stored]) - len(between)
    starts = ends - list(map(len, stored))
    return CODING.unpack_rows(memoryview(between.join(stored)), starts, ends, 0, Budget())


@pytest.mark.parametrize("between", [b"", b"\5\x80"])
@pytest.mark.parametrize("count", [5, 400])
def test_each_stream_gets_its_own_words(count, between):
    contents, stored = streams(count)
    content, bounds = together(stored, between)
    assert bytes(content) == b"".join(contents)
    assert np.diff(bounds).tolist() == list(map(len, contents))


@pytest.mark.parametrize("count", [5, 400])
def test_the_first_stream_whose_codes_overrun_it_is_named(count):
    _, stored = streams(count)
    stored[1:4] = b"", b"\3\0\2\x80\7\0", b"\2\x80"
    with pytest.raises(ScanError) as caught:
        together(stored)
    assert caught.value.offset == 2


@pytest.mark.parametrize(("between", "step"), [(b"??", 1), (b"?", 1), (b"??", -1)])
def test_streams_may_lie_at_odd_places_and_in_any_order(between, step):
    contents, stored = streams(9)
    ends = np.cumsum([len(own) + len(between) for own in stored])
    starts, data = ends - list(map(len, stored)), memoryview(between + between.join(stored))
    content, _ = CODING.unpack_rows(*_in_order(data, starts[::step], ends[::step], 2), 0, Budget())
    assert bytes(content) == b"".join(contents[::step])


def test_streams_that_are_all_empty_unpack_to_nothing():
    content, bounds = together([b""] * 50, b"")
    assert (bytes(content), bounds.tolist()) == (b"", [0] * 51)
