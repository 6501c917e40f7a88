"""fbz gets only the streams that are safe for it, and changes no result and no message."""

import bz2
import random
from types import SimpleNamespace

import pytest

import radarcodec as rc
from radarcodec.runtime.binary import quick_bzip2
from radarcodec.runtime.binary.compression import Compression
from radarcodec.runtime.binary.unpacked import Budget

CONTENT = random.Random(1).randbytes(5000)
STREAM = bz2.compress(CONTENT)


def outcome(stream):
    budget = Budget()
    try:
        return Compression("bzip2").unpack(memoryview(stream), None, budget), budget.spent
    except rc.RadarCodecError as error:
        return str(error)


@pytest.mark.parametrize("bit", range(32))
def test_markers_are_counted_at_whichever_bit_they_start(bit):
    stream = (int.from_bytes(STREAM + STREAM) << bit).to_bytes(2 * len(STREAM) + 4)
    assert quick_bzip2.markers_in(stream) == (2, 2)


def test_it_gets_no_stream_that_could_pass_the_limit_or_has_another_after_it(monkeypatch):
    given = []

    def decompress(stream, format, threads):
        given.append(stream)
        return bz2.decompress(stream)

    monkeypatch.setattr(quick_bzip2, "_decoder", lambda: SimpleNamespace(decompress=decompress))
    two_blocks = bz2.compress(CONTENT * 21, 1)
    monkeypatch.setattr(rc.limits, "decompressed_bytes", 50_000_000)
    assert outcome(STREAM) == (CONTENT, len(CONTENT))
    assert outcome(two_blocks)[0] == CONTENT * 21
    assert "a second one" in outcome(STREAM + bz2.compress(b""))
    assert given == [STREAM]


def test_fbz_and_bz2_agree_on_whole_and_damaged_streams(monkeypatch):
    pytest.importorskip("fbz")
    assert quick_bzip2.unpacked(STREAM, 1 << 30) == CONTENT
    streams = [STREAM, STREAM + b"\0", STREAM + b"BZh", STREAM[:-1], bz2.compress(CONTENT * 21, 1)]
    for at in [*range(80), *range(80, len(STREAM), 97), *range(len(STREAM) - 11, len(STREAM))]:
        streams.append(STREAM[:at] + bytes([STREAM[at] ^ 1 << at % 8]) + STREAM[at + 1 :])
    quick = list(map(outcome, streams))
    monkeypatch.setattr(quick_bzip2, "_decoder", lambda: None)
    assert quick == list(map(outcome, streams))
