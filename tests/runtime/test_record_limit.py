"""Both paths hold a list to `limits.records`."""

from importlib import import_module

import pytest

import radarcodec as rc
from radarcodec.runtime.testing.record_properties import assert_paths_agree

SPEC = """
language: 1
kind: binary
name: listed
title: A list
source: These tests
endian: big
root: file
blocks:
  file:
    fields:
      - {name: total, type: u8}
      - {name: entries, list: entry, %s}
  entry:
    fields:
      - {name: number, type: u8}
"""
ENDINGS = {
    "count": "count: total",
    "rest": "size: rest",
    "until": "until: item.number == 4",
    "while": "while: remaining > 0",
    "bulk": "size: rest, bulk: true",
    "last": "size: rest, bulk: true, padded: true, tail: after, last: 'peek(u8, 0) > 0'",
}


@pytest.mark.parametrize("ending", ENDINGS)
def test_both_paths_refuse_too_many_items_in_the_same_words(ending, tmp_path, monkeypatch):
    (path := tmp_path / "listed.yaml").write_text(SPEC % ENDINGS[ending])
    package, content = rc.load_spec(path).__name__, b"\4\1\2\3\4"
    codec, root = (
        import_module(f"{package}.layout").CODEC,
        import_module(f"{package}.constructs").ROOT,
    )
    monkeypatch.setattr(rc.limits, "records", 4)
    assert len(codec.parse(content).root.entries) == 4
    assert_paths_agree(codec, root, content)
    for most in (3, 1):
        monkeypatch.setattr(rc.limits, "records", most)
        with pytest.raises(rc.RadarCodecError, match="over the limit records"):
            codec.parse(content)
        assert_paths_agree(codec, root, content)
