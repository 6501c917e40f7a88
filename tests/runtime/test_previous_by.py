"""`previous_by`: the latest earlier item for each key."""

import pytest

import radarcodec as rc

SPEC = """
language: 1
kind: binary
name: keyed
endian: big
root: file
choices:
  entry: {switch: "peek(u8, 0)", cases: {1: scale, 2: row}}
blocks:
  file:
    fields:
      - name: entries
        list: entry
        size: rest
        with: {forms: "previous_by(scale.form, 9, key, 2)"}
  scale:
    fields: [{name: tag, type: u8}, {name: key, type: i8}, {name: form, type: u8}]
  row:
    params: {forms: [int]}
    fields:
      - {name: tag, type: u8}
      - {name: cells, array: {columns: forms, cases: {1: u8, 2: u16}}, count: 1}
"""


def test_the_latest_item_of_each_key_counts(tmp_path):
    (spec := tmp_path / "keyed.yaml").write_text(SPEC)
    scales = bytes([1, 1, 2, 1, 0, 1, 1, 255, 1, 1, 2, 1])
    content = scales + bytes([2, 5, 1, 0]) + bytes([1, 0, 2]) + bytes([2, 2, 0, 0, 7])
    document = rc.open(content, spec=spec)
    assert [document.root.entries[at].cells.tolist() for at in (4, 6)] == [[(5, 256)], [(512, 7)]]
    assert document.to_bytes(rebuild=True) == content
    with pytest.raises(rc.RadarCodecError, match="found 9"):
        rc.open(content[3:], spec=spec)
