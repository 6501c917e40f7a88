"""Faults of pointers, checksums and nesting, in a user's spec and in the container of a tree."""

import io
import struct
import sys
import zlib
from functools import cache
from operator import itemgetter
from random import Random

import h5py
import pytest
from language_files import FILES, FOLDER

import radarcodec as rc
from radarcodec._catalogue.users import SpecPath
from radarcodec._fuzzing import originals
from radarcodec._scenes.drawn import DrawnScene
from radarcodec.runtime.binary.space import Space
from radarcodec_tools.fuzz.hdf5_mutation import Hdf5Mutator
from radarcodec_tools.fuzz.own_readers import Effort, check_reader

LINKED = SpecPath(str(FOLDER / "linked.yaml"))
TINY = {"sweeps": 1, "rays": 3, "gates": 4, "fields": 1}


@cache
def small_file(libver):
    stream = io.BytesIO()
    with h5py.File(stream, "w", libver=libver) as file:
        file.create_dataset("group/gates", data=range(4), chunks=(2,)).attrs["units"] = "dBZ"
    return stream.getvalue()


@cache
def faults_of(format, libver=None):
    content = FILES["linked"]() if format == LINKED else small_file(libver)
    return list(originals.real_original(content, format).faults(itemgetter(-1)))


def made(faults, target, how):
    (fault,) = [fault for fault in faults if fault.key == (target, how)]
    return fault.make()


def complaint(content, format):
    try:
        return "" if rc.open(content, format).root.structures else "empty"
    except rc.RadarCodecError as error:
        return str(error)


def test_a_checksum_is_right_unless_it_is_the_fault():
    right = 0
    for fault in faults_of(LINKED):
        if fault.kind == "checksum":
            assert "do not match" in complaint(fault.make(), LINKED), fault.cause
        elif fault.kind in ("number", "length", "enum", "text") and "width" not in fault.target:
            # One that leads elsewhere finds no checksum there.
            is_address = "address" in fault.target
            assert is_address or "do not match" not in complaint(fault.make(), LINKED), fault.cause
            right += 1
    assert right > 10


def test_a_pointer_goes_where_its_cause_says():
    fault = next(
        f for f in faults_of(LINKED) if f.key == ("file.first_address", "past the end of the file")
    )
    content = fault.make()
    head = content[: 3 + content[2]]
    assert int.from_bytes(head[3:], "little") == len(content) + 8
    assert f"first address led to byte {len(content) + 8}," in fault.cause
    assert struct.unpack_from("<I", content, len(head)) == (zlib.crc32(head),)


@pytest.mark.parametrize(("format", "block"), [(LINKED, "term"), ("hdf5", "datatype")])
def test_deep_nesting_is_sound_but_for_its_depth(format, block, monkeypatch):
    faults = faults_of(format, "earliest")
    assert "tree_depth" in complaint(
        made(faults, block, "nested in itself 1500 times more"), format
    )
    monkeypatch.setattr(rc.limits, "tree_depth", 100)
    assert complaint(made(faults, block, "nested in itself 40 times more"), format) == ""


def test_the_library_accepts_our_checksums_and_meets_the_cycle_of_groups():
    faults = faults_of("hdf5", "latest")
    how = "the object header v2 that holds it"
    with h5py.File(io.BytesIO(made(faults, "hard_link.address in object header v2", how))) as file:
        assert file["group/gates/gates"] == file["group"]
    with pytest.raises(OSError, match="checksum"):
        h5py.File(io.BytesIO(made(faults, "superblock_v2.checksum", "wrong in one bit")))


def test_a_tree_of_chunks_is_made_its_own_child():
    how = "the record that holds it, with level set to 1"
    (fault,) = [f for f in faults_of("hdf5", "earliest") if f.how == how and "chunk" in f.target]
    content = fault.make()
    node = content.index(b"TREE\1\1")
    assert struct.pack("<Q", node) in content[node : node + 100]
    assert "damaged" in complaint(content, "hdf5")


@pytest.mark.parametrize("format", ["hdf5", "odim", "cfradial1", "cfradial2"])
def test_our_readers_answer_without_the_library(format, monkeypatch):
    original = originals.from_scene(format, DrawnScene.sized(**TINY))
    random = Random(0)
    faults = list(original.faults(random.choice))
    pointers = [fault for fault in faults if fault.kind == "pointer"]
    lengths = [fault for fault in faults if fault.kind in ("length", "structure")]
    cases = map(original.broken, random.sample(pointers, 4) + random.sample(lengths, 4))
    contents = [case.content for case in cases if case]
    assert len(contents) > 4
    for library in ("h5py", "netCDF4"):
        monkeypatch.setitem(sys.modules, library, None)
    for content in contents:
        check_reader(content, format, Effort.VALIDATE)


def test_records_that_do_not_rebuild_are_noticed_under_a_tree(monkeypatch):
    content, built = originals.from_scene("odim", DrawnScene.sized(**TINY)).content, Space.built
    monkeypatch.setattr(
        Space,
        "built",
        lambda *given: built(*given).replace(b"PVOL", b"LOVP").replace(b"DBZH", b"HZBD"),
    )
    check_reader(content, "odim", Effort.VALIDATE)
    with pytest.raises((AssertionError, rc.RadarCodecError), match=r"does not rebuild|contradicts"):
        check_reader(content, "odim")


def test_most_aimed_mutations_get_past_the_checksums():
    seed = small_file("latest")
    mutator = Hdf5Mutator([seed], lambda old, most: bytes([old[0] ^ 1]) + old[1:])
    mutants = {mutator(seed, len(seed), number) for number in range(40)} - {seed}
    assert len(mutants) > 25
    assert sum("do not match" in complaint(content, "hdf5") for content in mutants) < 7
