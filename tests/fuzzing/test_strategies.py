import struct
from operator import itemgetter

import numpy as np
import pytest
from format_names import READABLE
from hypothesis import given, settings
from hypothesis import strategies as st

import radarcodec as rc
from radarcodec import strategies
from radarcodec._fuzzing import originals
from radarcodec._fuzzing.right_values import as_arrays, in_any_sweep, misreadings, values_of
from radarcodec._scenes.drawn import DrawnScene

SMALL = DrawnScene.sized(sweeps=2, rays=3, gates=4, fields=2)


def cases_of(format):
    original = originals.from_scene(format, SMALL.with_only(()))
    return original, {fault.cause: fault for fault in original.faults(itemgetter(0))}


@pytest.mark.parametrize("format", READABLE)
@settings(max_examples=4)
@given(data=st.data())
def test_a_conforming_file_has_no_errors_and_holds_its_values(format, data):
    case = data.draw(strategies.conforming(format))
    document = rc.open(case.content)
    assert (document.format, case.kind) == (format, "conforming")
    assert [own for own in document.validate() if own.severity == "error"] == []
    found = as_arrays(values_of(document))
    assert list(misreadings(case, found, due=map(in_any_sweep, case.values))) == []


@pytest.mark.parametrize("format", READABLE)
def test_every_kind_of_damage_changes_the_file(format):
    original, faults = cases_of(format)
    changing = {
        kind
        for kind in originals.kinds_of(format)
        if any(original.broken(fault) for fault in faults.values() if fault.kind == kind)
    }
    absent = {
        "uf": {"float"},
        "chill": {"float"},
        "iris": {"float"},
        "cinrad": {"float", "text"},
        "cfradial1": {"link"},
        "cfradial2": {"link"},
        "netcdf3": {"range"},
        "rainbow": {"float", "range"},
    }
    # A header may have no room for deep nesting.
    assert {fault.kind for fault in faults.values()} - {"nesting"} == changing - {"nesting"}
    # Whether a file has these is the scene's choice, as is its container.
    optional = {"stream", "checksum", "nesting"} | ({"pointer"} if format == "cfradial1" else set())
    assert set(originals.kinds_of(format)) - changing - optional == absent.get(format, set())


@pytest.mark.parametrize(
    ("cause", "path", "offset", "content"),
    [
        ("cut count set to -1", "task.cut_count", 336, struct.pack("<i", -1)),
        ("radial length set to -64", "radials[0].length", 964, struct.pack("<i", -64)),
        ("scan type set to 7", "task.scan_type", 324, struct.pack("<i", 7)),
        ("site latitude set to inf", "site.latitude", 72, struct.pack("<f", np.inf)),
        ("site code filled to its end, with no terminator", "site.code", 32, b"A" * 8),
    ],
)
def test_a_cause_says_exactly_what_was_done(cause, path, offset, content):
    original, faults = cases_of("wsr98d")
    case, whole = original.broken(faults[cause]), original.content
    assert (case.path, case.values) == (path, None)
    assert case.content == whole[:offset] + content + whole[offset + len(content) :]


def test_blocks_move_with_and_without_their_counts():
    original, faults = cases_of("wsr98d")

    def cuts(cause):
        return [cut.elevation for cut in rc.open(faults[cause].make()).root.cuts]

    first, second = (sweep.fixed_angle for sweep in SMALL.scan())
    assert cuts("cuts[0] repeated") == [first, first, second]
    assert cuts("cuts[0] dropped") == [second]
    assert cuts("cuts[0] swapped with the next") == [second, first]
    raw = faults["cuts[0] dropped, with counts left as they were"].make()
    assert raw == original.content[:416] + original.content[672:]


def test_an_item_of_a_tree_is_removed_retyped_and_reshaped():
    _, faults = cases_of("odim")

    def dataset(cause):
        return rc.open(faults[f"/dataset1/{cause}"].make()).root._node.members["dataset1"].members

    assert "nbins" not in dataset("where/nbins removed")["where"].attributes
    assert dataset("where/nbins stored as text")["where"].attributes["nbins"].value == "4"
    assert dataset("where/nbins raised to 5")["where"].attributes["nbins"].value == 5
    assert dataset("data1/data transposed")["data1"].members["data"].shape == (4, 3)


@pytest.mark.parametrize("format", ["uf", "odim"])
@settings(max_examples=3)
@given(data=st.data())
def test_kinds_narrow_the_strategy(format, data):
    case = data.draw(strategies.broken(format, "cut"))
    assert case.kind == "cut" and case.cause.endswith(f"at byte {len(case.content)}")
    with pytest.raises(rc.RadarCodecError, match="did you mean 'cut'"):
        strategies.broken(format, ["cuts"])


RULED_SPEC = """
language: 1
kind: binary
name: ruled
endian: little
root: span
blocks:
  span:
    fields: [{name: low, type: u8}, {name: high, type: u8}]
    rules: [{name: order, check: low < high, message: it is backward}]
"""


def test_conforming_files_of_ones_own_spec_keep_its_rules(tmp_path):
    (tmp_path / "ruled.yaml").write_text(RULED_SPEC)

    @given(strategies.conforming(spec=tmp_path / "ruled.yaml"))
    def check(case):
        assert case.values["low"] == case.content[0] < case.content[1] == case.values["high"]

    check()
