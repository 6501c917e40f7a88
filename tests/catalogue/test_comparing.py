"""`rc.diff` on every kind of file."""

import io
import json
import struct
from dataclasses import asdict
from pathlib import Path

import pytest
from commands import run
from every_file import KINDS
from storms import sample_path, small_sample_path

import radarcodec as rc


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind.text], ids=str)
def test_an_edit_is_found_before_and_after_saving(kind, tmp_path):
    old, new = tmp_path / "old", tmp_path / "new"
    old.write_bytes(kind.make())
    assert rc.diff(old, io.BytesIO(old.read_bytes())) == []
    with rc.open(old) as document:
        document._assign([(kind.text_path, kind.text[:-1] + "Q")])
        unsaved, *checksums = rc.diff(old, document)
        document.save(new)
    assert all(own.path.endswith(".checksum") for own in checksums)
    assert kind.text[-1] in unsaved.left
    assert "Q" in unsaved.right
    assert rc.diff(old.read_bytes(), new) == [unsaved, *checksums]
    printed = json.loads(run("diff", old, new, "--json", status=1))
    assert printed["differences"] == list(map(asdict, [unsaved, *checksums]))


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind.rays], ids=str)
def test_an_edited_gate_is_found(kind):
    content = kind.make()
    with rc.open(bytearray(content)) as document:
        assert document.root is not None  # Which takes a copy that can be written.
        field = next(iter(document.volume().sweeps[0].fields.values()))
        codes = field.raw.copy()
        codes[0, -1] = 77
        field.set_raw(codes)
        # The size of a compressed record changes with its content.
        (change,) = (own for own in rc.diff(content, document) if not own.path.endswith("control"))
    assert "77" in change.right


@pytest.mark.parametrize("format", ["wsr98d", "uf", "odim", "cfradial1"])
def test_a_new_document_equals_its_file(format):
    with rc.open(small_sample_path(format)) as opened, rc.new(opened.root) as document:
        assert rc.diff(document, document.to_bytes()) == []


def test_offsets_lead_to_the_bytes_and_a_limit_cuts_the_list():
    document = rc.open(sample_path("wsr98d"))
    for index, radial in enumerate(document.root.radials[:3]):
        radial.spot_blank = 70 + index
    changes, content = rc.diff(sample_path("wsr98d"), document), document.to_bytes()
    assert [content[change.right_offset] for change in changes] == [70, 71, 72]
    assert rc.diff(sample_path("wsr98d"), document, limit=2) == changes[:2]


def test_documents_of_a_spec_of_your_own_are_compared():
    spec = Path(__file__).parents[1] / "support/own_specs/minimal.yaml"
    first, second = (rc.open(struct.pack("<2f", 1, last), spec=spec) for last in (2, 3))
    (change,) = rc.diff(first, second)
    assert (change.path, change.right, change.right_offset) == ("values[1]", "3.0", 4)


def test_mistakes_are_named():
    with pytest.raises(rc.RadarCodecError, match="left is uf, right is odim"):
        rc.diff(sample_path("uf"), sample_path("odim"))
    with pytest.raises(rc.RadarCodecError, match="a limit of 0 or more"):
        rc.diff(sample_path("uf"), sample_path("uf"), limit=-1)
