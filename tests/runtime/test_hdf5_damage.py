"""A damaged HDF5 file gives a result or a RadarCodecError, in this very process."""

import io
import re
import struct
import zlib
from contextlib import suppress
from random import Random

import h5py
import netCDF4
import numpy as np
import pytest
from hdf5_damage import damaged, structures_of
from hdf5_variants import VARIANTS, by_h5py
from tree_files import cfradial, odim_scan

import radarcodec as rc
from radarcodec._document.summary import summary_of
from radarcodec.runtime.binary.checksums import lookup3, lookup3_of_each
from radarcodec.runtime.containers.files import Hdf5File, Netcdf4File
from radarcodec.runtime.containers.hdf5_read import Image
from radarcodec.runtime.containers.nodes import Node, Variable, walk
from radarcodec.runtime.containers.survey import refuse_damage
from radarcodec.runtime.limits import LIMITS


def read_all(content, kind=Hdf5File):
    for _, node in walk(kind(memoryview(content)).root):
        if isinstance(node, Node):
            for name in node.attributes:
                with suppress(rc.RadarCodecError):
                    node.attributes[name]
            assert node.storage
        if isinstance(node, Variable):
            with suppress(rc.RadarCodecError):
                assert node.read().shape[: len(node.shape)] == node.shape


@pytest.mark.parametrize(
    "variant", ["storage-earliest", "storage-latest", "datatypes-latest", "links-latest", "netcdf4"]
)
def test_random_damage(monkeypatch, variant):
    monkeypatch.setattr(LIMITS, "array_bytes", 1 << 22)
    content, random, refusals = VARIANTS[variant](), Random(variant), []
    structures, kind = structures_of(content), Netcdf4File if variant == "netcdf4" else Hdf5File
    for _ in range(50):
        try:
            read_all(damaged(content, structures, random), kind)
        except rc.RadarCodecError as error:
            refusals.append(str(error))
    assert refusals and sum("checksum" in refusal for refusal in refusals) < len(refusals) / 2


def number(value):
    return value.to_bytes(8, "little")


def test_a_wrong_checksum_is_blamed_on_its_own_object():
    def fill(file):
        for name in "abc":
            file.create_group(name).attrs["text"] = np.bytes_(name * 9)

    content = by_h5py(fill, "latest").replace(b"b" * 9, b"x" * 9)
    members = Hdf5File(memoryview(content)).root.members
    assert members["a"].attributes["text"].value == "a" * 9
    with pytest.raises(rc.RadarCodecError, match=r"^/b at byte .*lookup3 checksum"):
        members["b"]


def test_checksums_in_lockstep_equal_those_one_by_one():
    random = Random(0)
    contents = [random.randbytes(random.randint(1, 90)) for _ in range(99)] + [b"\xff" * 500]
    assert lookup3_of_each(contents) == list(map(lookup3, contents))
    # From the self-test of Bob Jenkins's lookup3.c.
    assert lookup3_of_each([b"Four score and seven years ago"]) == [0x17770551]


def test_a_tree_of_chunks_that_leads_to_itself():
    content = by_h5py(lambda file: file.create_dataset("a", data=np.arange(200), chunks=(1,)))
    root = content.index(b"TREE\x01\x01")
    leaf = content.index(b"TREE\x01\x00")
    looped = content[:root] + content[root:].replace(number(leaf), number(root), 1)
    with pytest.raises(rc.RadarCodecError, match="two ways lead"):
        Hdf5File(memoryview(looped)).root.members["a"].read()


def test_many_groups_that_claim_one_large_table_of_links():
    def fill(file):
        for index in range(100):
            file.create_group(f"empty/{index}")
        for index in range(400):
            file[f"large/{index}"] = h5py.SoftLink("/")

    content = by_h5py(fill)
    members = Hdf5File(memoryview(content)).root.members

    def table(group):
        return group.origin.header.body(group.origin.image, 17)

    for group in members["empty"].members.values():
        content = content.replace(table(group), table(members["large"]))
    with pytest.raises(rc.RadarCodecError, match="again and again"):
        read_all(content)


@pytest.mark.parametrize("format", ["odim", "cfradial1", "cfradial2"])
def test_any_axis_of_any_array_may_claim_to_be_huge(tmp_path, format):
    volume = rc.open(cfradial(tmp_path / "radar.nc", starts=(0,), ends=(5,))).volume()
    rc.write(volume.replace(longitude=1.0, altitude=2.0), path := tmp_path / "own", format=format)
    content, tried = path.read_bytes(), 0
    for start, end, place in structures_of(content):
        # A size of this file, and after it the same as the largest that the axis can have.
        for found in re.finditer(
            rb"(?=([\1-\x20]\0{7})((.{8})?)\1)", content[start:end], re.DOTALL
        ):
            edited, huge = bytearray(content), number(1 << 40)
            for at in (start + found.start(), start + found.end(2)):
                edited[at : at + 8] = huge
            if place is not None:
                checksum = lookup3(edited[start : start + place])
                edited[start + place : start + place + 4] = checksum.to_bytes(4, "little")
            with suppress(rc.RadarCodecError):
                document = rc.open(edited, format)
                tried += 1
                document.validate()
                summary_of(document)
                for field in document.volume().sweeps[0].fields.values():
                    assert field.values().size <= 24
    assert tried > 1


def test_a_chunk_is_not_inflated_beyond_its_size():
    def fill(file):
        array = file.create_dataset("a", (10,), "u1", compression="gzip")
        array.id.write_direct_chunk((0,), zlib.compress(bytes(1 << 20)))

    with pytest.raises(rc.RadarCodecError, match=r"stream of (at most )?10 bytes"):
        Hdf5File(memoryview(by_h5py(fill))).root.members["a"].read()


def test_chunks_that_are_far_larger_than_their_array(monkeypatch):
    def fill(file):
        layout = {"chunks": (50_000, 1), "maxshape": (None, 40), "compression": "gzip"}
        file.create_dataset("a", data=np.ones((1, 40), "u1"), **layout)

    monkeypatch.setattr(LIMITS, "decompressed_bytes", 1 << 20)
    with pytest.raises(rc.RadarCodecError, match="decompressed_bytes"):
        Hdf5File(memoryview(by_h5py(fill))).root.members["a"].read()


def test_many_texts_that_are_one_long_text(monkeypatch):
    def fill(file):
        file.create_dataset("a", (99,), h5py.string_dtype(), fillvalue=b"x" * 20_000)

    monkeypatch.setattr(LIMITS, "array_bytes", 1 << 20)
    with pytest.raises(rc.RadarCodecError, match="array_bytes"):
        Hdf5File(memoryview(by_h5py(fill))).root.members["a"].read()


def test_a_damaged_file_is_not_given_to_the_library_for_an_edit(monkeypatch):
    content = odim_scan(finish=lambda file: file.create_group("vendor/inner"))
    at = content.rindex(b"SNOD")
    with h5py.File(io.BytesIO(content)) as file:
        assert "inner" in file["vendor"]
    document = rc.open(content[:at] + b"XXXX" + content[at + 4 :])
    document.root.where.attributes["new"] = 1.0
    monkeypatch.delattr(h5py, "File")
    with pytest.raises(rc.RadarCodecError, match=r"/vendor.*cannot be given new structure"):
        document.to_bytes()


@pytest.mark.parametrize("fault", ["loop", "next outside", "too large", "too small"])
def test_a_damaged_list_of_free_space_is_not_given_to_the_library(monkeypatch, fault):
    content = bytearray(by_h5py(lambda file: file.create_group("a")))
    size, free, start = struct.unpack_from("<3Q", content, content.index(b"HEAP") + 8)
    stretch = {
        "loop": (free, size - free),
        "next outside": (size, size - free),
        "too large": (1, size),
        "too small": (1, 8),
    }
    struct.pack_into("<2Q", content, start + free, *stretch[fault])
    file = Hdf5File(memoryview(content))
    del file.root.members["a"]
    monkeypatch.delattr(h5py, "File")
    with pytest.raises(rc.RadarCodecError, match=r"cannot be given new structure.*free space"):
        file.to_bytes()


@pytest.mark.parametrize("signature", [b"FSHD", b"FSSE", b"BTLF"])
def test_what_only_a_writer_follows_is_checked_for_it(signature):
    def fill(file):
        group = file.create_group("group", track_order=True)
        for number in range(12):
            group.attrs[f"a{number}"], group[f"g{number}"] = number, h5py.SoftLink("/")
        file["gone"], file["kept"] = np.arange(900), np.arange(900)
        del file["gone"]

    content = by_h5py(fill, "latest", fs_strategy="fsm", fs_persist=True)
    refuse_damage(Image(memoryview(content)))
    places = [found.end() + 2 for found in re.finditer(signature, content)]
    assert len(places) > 2
    for place in places:
        broken = bytearray(content)
        broken[place] ^= 1
        with pytest.raises(rc.RadarCodecError, match="cannot be given new structure"):
            refuse_damage(Image(memoryview(broken)))


def test_the_free_space_of_a_global_heap_is_checked_for_a_writer():
    content = bytearray(by_h5py(lambda file: file.attrs.create("note", "12345678")))
    struct.pack_into("<Q", content, content.index(b"12345678") + 16, 0)
    assert Hdf5File(memoryview(content)).root.attributes["note"].value == "12345678"
    with pytest.raises(rc.RadarCodecError, match="free space of a global heap"):
        refuse_damage(Image(memoryview(content)))


def test_of_many_netcdf_variables_a_damaged_one_fails_when_it_is_needed(tmp_path):
    with netCDF4.Dataset(tmp_path / "many.nc", "w") as file:
        file.createDimension("alone", 2)
        for number in range(60):
            file.createVariable(f"v{number}", "i2", ("alone",)).note = f"number {number:02}"
        names = list(file.variables)
    content = (tmp_path / "many.nc").read_bytes()
    members = Netcdf4File(memoryview(content)).root.members
    first = members["v3"]
    assert "alone" not in members and members.get("alone") is None and "v7" in members
    assert members.apart_from(names[2:]) == names[:2]
    assert list(members) == names and members["v3"] is first

    members = Netcdf4File(memoryview(content.replace(b"number 07", b"number 70"))).root.members
    assert members["v8"].attributes["note"].value == "number 08"
    for use in (lambda: members["v7"], lambda: list(members)):
        with pytest.raises(rc.RadarCodecError, match=r"/v7.*checksum"):
            use()
