"""Records that are built together give the bytes, and the errors, of those built one by one."""

import struct

import numpy as np
import pytest
from storms import sample_path
from wsr98d_bytes import base_data

import radarcodec as rc
from radarcodec.runtime.binary import bulk, bulk_building
from radarcodec.runtime.binary.numbers import widen_nan


@pytest.fixture
def outcomes(monkeypatch):
    """Whether each group was built together."""
    found, lay_out = [], bulk_building.lay_out

    def noting(*arguments):
        pieces = lay_out(*arguments)
        found.append(pieces is not None)
        return pieces

    monkeypatch.setattr(bulk_building, "lay_out", noting)
    monkeypatch.setattr(bulk, "_BUILT_TOGETHER", 2)
    return found


@pytest.mark.parametrize("format", ["wsr98d", "chill"])
def test_ordinary_records_are_built_together(format, outcomes):
    path = sample_path(format)
    outcomes.clear()
    assert rc.open(path).to_bytes(rebuild=True) == path.read_bytes()
    assert sum(outcomes) > 0.9 * len(outcomes) > 0


def moment_of(radial):
    return radial.moments[0]


EDITS = {
    "a stale length": lambda r: setattr(moment_of(r), "length", 99),
    "a stale count": lambda r: setattr(r, "moment_count", 7),
    "more gates": lambda r: setattr(moment_of(r), "gates", np.arange(9, dtype="u1")),
    "gates with gaps": lambda r: setattr(moment_of(r), "gates", np.arange(6, dtype="u1")[::2]),
    "gates of another type": lambda r: setattr(moment_of(r), "gates", np.array([1, -2, 3], "i1")),
    "gates as a list": lambda r: setattr(moment_of(r), "gates", [7, 8, 9]),
    "gates in rows": lambda r: setattr(moment_of(r), "gates", np.ones((1, 3), "u1")),
    "an unknown gate size": lambda r: setattr(moment_of(r), "bin_length", 8),
    "short reserved bytes": lambda r: setattr(moment_of(r), "reserved", b"x"),
    "a number too large": lambda r: setattr(r, "noise_h", 1 << 20),
    "a signalling NaN": lambda r: setattr(r, "azimuth", widen_nan(0x7F800001)),
    "a stranger in a list": lambda r: r.moments.append(struct),
    "a field that should be absent": lambda r: setattr(r, "compressed", b"abc"),
}


@pytest.mark.parametrize("edit", EDITS.values(), ids=EDITS)
def test_anything_unusual_goes_one_by_one(edit, outcomes, monkeypatch):
    def result():
        document = rc.open(base_data())
        edit(document.root.radials[2])
        try:
            return document.to_bytes(rebuild=True)
        except rc.RadarCodecError as error:
            return str(error)

    together = result()
    assert outcomes == [True, False]
    monkeypatch.setattr(bulk_building, "lay_out", lambda *arguments: None)
    assert together == result()
