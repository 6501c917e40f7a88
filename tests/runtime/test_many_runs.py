"""Many run-length streams are unpacked together just as each is alone."""

import numpy as np
import pytest

from radarcodec.runtime.binary.columns import ScanError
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


def together(stored):
    bounds = np.cumsum([0, *map(len, stored)])
    return CODING.unpack_rows(b"".join(stored), bounds, 0, Budget())


@pytest.mark.parametrize("count", [5, 400])
def test_each_stream_gets_its_own_words(count):
    contents, stored = streams(count)
    content, bounds = together(stored)
    assert bytes(content) == b"".join(contents)
    assert np.diff(bounds).tolist() == list(map(len, contents))


@pytest.mark.parametrize("count", [5, 400])
def test_the_first_stream_whose_codes_overrun_it_is_named(count):
    _, stored = streams(count)
    stored[1:4] = b"", b"\3\0\2\x80\7\0", b"\2\x80"
    with pytest.raises(ScanError) as caught:
        together(stored)
    assert caught.value.offset == 2
