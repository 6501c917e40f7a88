"""Further objects beside the fields, each of which takes structures of its own."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from radarcodec.formats.hdf5._sample.draft import Draft

_COUNTS = np.arange(-5, 19, dtype="<i2").reshape(4, 6) * 41
Extra = Callable[[Draft], None]
_EXTRAS: dict[str, tuple[str, Extra]] = {}
"""By the name of the feature, which is that of the function."""


def add_extras(draft: Draft) -> None:
    for name, (words, add) in _EXTRAS.items():
        if draft.scene.has(name, words):
            add(draft)


def _when(words: str) -> Callable[[Extra], Extra]:
    def note(add: Extra) -> Extra:
        _EXTRAS[add.__name__.strip("_").replace("_", "-")] = words, add
        return add

    return note


@_when("arrays are of one number, of none, or have no dataspace")
def _scalars(draft: Draft) -> None:
    draft.numbers("elevation", np.float64(0.5))
    draft.numbers("no_rays", np.zeros((0, 3), "f4"))
    draft.file.attrs["nothing"] = draft.h5py.Empty("f4")
    draft.array("nothing", data=draft.h5py.Empty("S4"))


@_when("an array has two names")
def _hard_link(draft: Draft) -> None:
    draft.file["range"], draft.values["range"] = draft.file["distance"], draft.values["distance"]


@_when("there are soft links")
def _soft_links(draft: Draft) -> None:
    draft.group("notes")
    draft.file["remarks"] = draft.h5py.SoftLink("/notes")


@_when("a link leads to another file")
def _external_link(draft: Draft) -> None:
    draft.group("outer")["earlier"] = draft.h5py.ExternalLink("no such file.h5", "/")


@_when("a group holds a link to itself")
def _cycle(draft: Draft) -> None:
    group = draft.group("loop")
    group["again"] = group


@_when("a group has hundreds of links, and has lost some")
def _many_links(draft: Draft) -> None:
    group, blank = draft.group("crowd"), draft.array("blank", data=np.bytes_("-"))
    for number in range(280):
        group.id.links.create_hard(b"link %d" % number, blank.parent.id, b"blank")
    del group["link 7"], group["link 130"]
    for number in (77, 200):
        draft.numbers(f"crowd/link {number} and a half", _COUNTS + number)


@_when("the names in a group take over half a megabyte")
def _vast_group(draft: Draft) -> None:
    group, blank = draft.group("vast"), draft.array("dash", data=np.bytes_("-"))
    for number in range(150):
        group[f"{number:3900}"] = blank


@_when("a name is longer than 255 bytes")
def _long_name(draft: Draft) -> None:
    draft.numbers("long " * 900, _COUNTS)


@_when("an array has dozens of attributes, and a comment")
def _many_attributes(draft: Draft) -> None:
    array = draft.numbers("described", _COUNTS, track_order=draft.is_ordered)
    for number in range(40):
        array.attrs[f"attribute {number}"] = np.arange(number + 1)
    array.attrs["large"] = np.arange(700 if draft.is_oldest else 9000)
    del array.attrs["attribute 7"]
    draft.file["/"].id.set_comment(b"described", b"A remark")


@_when("two arrays have the same attributes")
def _twins(draft: Draft) -> None:
    twins = [draft.numbers(path, _COUNTS * sign) for path, sign in (("twin", 1), ("other", -1))]
    for array in twins:
        array.attrs["table"] = np.arange(50)


@_when("unfiltered chunks were all given room at once, and so need no index")
def _implicit_index(draft: Draft) -> None:
    properties = draft.properties()
    properties.set_alloc_time(draft.h5py.h5d.ALLOC_TIME_EARLY)
    draft.numbers("unindexed", _COUNTS, chunks=(3, 4), dcpl=properties)


@_when("arrays have shrunk and grown again")
def _resized(draft: Draft) -> None:
    for kept in (0, 2):
        array = draft.numbers(f"kept_{kept}", _COUNTS, chunks=(3, 4), maxshape=(9, 9))
        array.resize(kept, axis=0)
        array.resize(len(_COUNTS), axis=0)
        draft.values[f"kept_{kept}"][kept:] = 0


@_when("long arrays have few of their chunks written")
def _sparse_arrays(draft: Draft) -> None:
    """They reach the pages and the lowest levels of each kind of index."""
    written = {None: [3, 2100, 3499], (None,): [0, 5, 100, 300, 9000, 134_200]}
    for most, places in list(written.items())[: 1 + draft.allows_unlimited]:
        path, shape = "sparse_growing" if most else "sparse", (places[-1] + 1,)
        array = draft.array(path, shape=shape, dtype="u1", chunks=(1,), maxshape=most)
        draft.values[path] = right = np.zeros(shape, "u1")
        for number, place in enumerate(places, 1):
            array[place] = right[place] = number


@_when("compressed arrays are larger than 128 kB")
def _large_arrays(draft: Draft) -> None:
    values = np.resize(_COUNTS, (260, 255))
    for number in range(3):
        draft.numbers(f"large_{number}", values + number, chunks=values.shape, compression="gzip")
    noise = np.random.default_rng(0).integers(256, size=(2, 1 << 17), dtype="u1")
    draft.numbers("noise", noise, chunks=(1, noise.shape[1]), compression=1)


@_when("integers are packed by the scale-offset filter")
def _scale_offset(draft: Draft) -> None:
    draft.numbers("scaled", _COUNTS, chunks=(3, 4), scaleoffset=0, fillvalue=41)


@_when("integers use only some of their bits")
def _padded_integers(draft: Draft) -> None:
    h5t = draft.h5py.h5t
    for path, whole in (("padded", h5t.STD_I16LE), ("padded_big_endian", h5t.STD_I32BE)):
        kind = whole.copy()
        kind.set_precision(8 * kind.get_size() - 5)
        kind.set_offset(3)
        _of_type(draft, path, kind, _COUNTS)


@_when("floats are not those of IEEE 754")
def _unusual_floats(draft: Draft) -> None:
    kind = draft.h5py.h5t.IEEE_F32LE.copy()
    kind.set_fields(23, 16, 7, 0, 16)
    kind.set_precision(24)
    kind.set_size(3)
    kind.set_ebias(63)
    _of_type(draft, "short_floats", kind, np.append(_COUNTS / 8, [np.nan, np.inf]))


@_when("an array holds an enum or a bit field")
def _enums(draft: Draft) -> None:
    kind = draft.h5py.enum_dtype({"rain": 1, "hail": 300}, ">i2")
    draft.numbers("classes", np.array([300, 1, 1], kind))
    bits, flags = draft.h5py.h5t.STD_B16LE, np.array([1, 0x8001], "<u2")
    _of_type(draft, "flags", bits, flags, bits)


def _of_type(draft: Draft, path: str, kind: Any, values: Any, in_memory: Any = None) -> None:
    h5py = draft.h5py
    space = h5py.h5s.create_simple(values.shape)
    array = h5py.h5d.create(draft.file.id, path.encode(), kind, space, draft.properties())
    array.write(h5py.h5s.ALL, h5py.h5s.ALL, values, in_memory)
    draft.values[path] = values


def _both_ways(draft: Draft, **arrays: Any) -> None:
    for name, values in arrays.items():
        draft.array(name, data=values)
        draft.file.attrs[name] = values


@_when("arrays and attributes hold text")
def _text(draft: Draft) -> None:
    free = np.array(["Luleå", "", "two"], draft.h5py.string_dtype())
    _both_ways(draft, fixed_text=np.array([b"one", b"three"]), free_text=free)
    draft.array("unwritten_text", shape=(2,), dtype="S4", fillvalue=b"none")
    draft.array("no_text", data=free[:0])
    # Deflated first, it is shorter than the one value that is to be shuffled.
    properties = draft.properties()
    properties.set_deflate(4)
    properties.set_shuffle()
    draft.array("padded_text", data=np.array([b"a"], "S200"), chunks=(1,), dcpl=properties)


@_when("arrays and attributes hold records")
def _compounds(draft: Draft) -> None:
    plain = np.array([(0.5, b"low", (1, 2))], [("angle", ">f4"), ("name", "S3"), ("pair", "i2", 2)])
    draft.file["record"] = np.dtype([("names", draft.h5py.string_dtype(), 2), ("count", "u1")])
    named = np.array([(("low", ""), 3), (("high", "top"), 200)], draft.file["record"].dtype)
    _both_ways(draft, records=plain)
    options = {"chunks": (2,), "shuffle": True, "compression": "gzip"}
    draft.array("shuffled_records", data=np.resize(plain, 3), **options)
    draft.array("named_records", data=named, dtype=draft.file["record"])
    draft.file.attrs.create("named_records", named, dtype=draft.file["record"])


@_when("arrays and attributes hold lists, references, truths, complex or opaque values")
def _other_types(draft: Draft) -> None:
    h5py = draft.h5py
    targets = [draft.file["azimuth"].ref, draft.group("inner").ref, draft.group("inner/most").ref]
    _both_ways(
        draft,
        lists=np.array([_COUNTS[0, :2], _COUNTS[0, :3]], h5py.vlen_dtype("<i2")),
        references=np.array([*targets, h5py.Reference()], h5py.ref_dtype),
        truths=np.array([True, False]),
        complex=np.array([1 + 2j], "c8"),
        opaque=np.array([b"ab"], "V2"),
    )
