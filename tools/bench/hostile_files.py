"""Files made to exhaust a reader: bombs past each limit, and awkward shapes below them."""

from __future__ import annotations

import bz2
import gzip
import io
import struct
import zipfile
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from radarcodec._fuzzing.originals import from_scene
from radarcodec._scenes.drawn import DrawnScene
from radarcodec.formats import chill, netcdf3, uf, wsr98d
from radarcodec_generated.chill.layout import CODEC as CHILL
from radarcodec_generated.netcdf3.layout import CODEC as NETCDF3
from radarcodec_generated.uf.layout import CODEC as UF
from radarcodec_generated.wsr98d.layout import CODEC as WSR98D

_TINY = DrawnScene.sized(sweeps=1, rays=2, gates=2, fields=1)
_SPEC = "language: 1\nkind: binary\nname: bomb\n"


def _radials(moments: list[list[tuple[int, int]]]) -> tuple[bytes, bytes]:
    """The headers, and a radial for each list of (type, gates)."""
    root = wsr98d.BaseData(cuts=[wsr98d.Cut()])
    headers = WSR98D.build(root)
    for own in moments:
        stored = [wsr98d.Moment(data_type=kind, gates=np.full(n, 9, "u1")) for kind, n in own]
        root.radials.append(wsr98d.Radial(moments=stored))
    return headers, WSR98D.build(root)[len(headers) :]


def _repeated(moments: list[list[tuple[int, int]]], times: int) -> bytes:
    headers, radials = _radials(moments)
    return headers + radials * times


def _uf_record(gates: int, fields: int = 1) -> uf.UfRecord:
    def body() -> uf.FieldBody:
        return uf.FieldBody(gates=np.ones(gates, ">i2"), specific=uf.OtherWords())

    return uf.UfRecord(fields=[uf.Field(name=name, body=body()) for name in ["DZ"] * fields])


def _uf(records: list[Any]) -> bytes:
    return UF.build(uf.BareTape(records=records))


def _chill(records: list[Any]) -> bytes:
    return CHILL.build(chill.BareTape(records=records))


def _chill_ray(fields: list[Any]) -> chill.Ray:
    return chill.Ray(housekeeping=chill.Housekeeping(), fields=fields)


def _zip_bomb() -> bytes:
    buffer = io.BytesIO()
    with (
        zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("bomb", "w") as member,
    ):
        for _ in range(1100):
            member.write(bytes(1 << 20))
    return buffer.getvalue()


def _many_sweeps(format: str, count: int) -> bytes:
    return from_scene(format, DrawnScene.sized(count, 36, 100, 2)).content


def _odim(edit: Callable[[Any], object]) -> bytes:
    import h5py

    buffer = io.BytesIO(from_scene("odim", _TINY.with_only(())).content)
    with h5py.File(buffer, "r+") as file:
        edit(file)
    return buffer.getvalue()


def _huge_array(file: Any) -> None:
    del file["dataset1/data1/data"]
    file.create_dataset("dataset1/data1/data", (2, 1 << 40), "u1", chunks=(1, 1024))
    file["dataset1/where"].attrs["nbins"] = 1 << 40


def _link_cycles(file: Any) -> None:
    import h5py

    file["dataset1/data1/quality1"] = file["dataset1"]
    file["dataset1/data2"] = h5py.SoftLink("/dataset1/data3")
    file["dataset1/data3"] = h5py.SoftLink("/dataset1/data2")
    group = file.create_group("doubling")
    for _ in range(50):
        group["b"] = inner = group.create_group("a")
        group = inner


def _many_axes() -> bytes:
    header = b"CDF\1" + struct.pack(">4i4sI2i", 0, 10, 1, 1, b"x", 2**31 - 1, 0, 0)
    variable = struct.pack(">3i4si", 11, 1, 1, b"v", 300_000) + bytes(4 * 300_000)
    return header + variable + struct.pack(">5i", 0, 0, 1, 0, 0)


def _aliases() -> bytes:
    lines = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}' if n else 'x'] * 9)}]" for n in range(12)]
    return (_SPEC + "\n".join(lines)).encode()


# By name: the limit that must refuse it, if any, and how to make it.
BOMBS: dict[str, tuple[str, Callable[[], bytes]]] = {
    "gzip of 16 GiB": ("decompressed_bytes", lambda: gzip.compress(bytes(1 << 24)) * 1024),
    "bzip2 of 64 GiB": ("decompressed_bytes", lambda: bz2.compress(bytes(1 << 24)) * 4096),
    "zip of 1.1 GiB": ("decompressed_bytes", _zip_bomb),
    "HDF5 array of 2 TiB": ("array_bytes", lambda: _odim(_huge_array)),
    "one long ray among short ones": (
        "padding_bytes",
        lambda: _repeated([[(2, 1)]], 20_000) + _radials([[(2, 1 << 20)]])[1],
    ),
    "a different field in each ray": (
        "padding_bytes",
        lambda: _repeated([[(100 + kind, 10)] for kind in range(5000)], 1),
    ),
    "20 million records": ("records", lambda: _chill([chill.Comment(text="")]) * 20_000_000),
    "netCDF variable of 300,000 axes": ("", _many_axes),
    "groups 500 deep": ("tree_depth", lambda: _odim(lambda f: f.create_group("a/" * 500))),
    "HDF5 link cycles": ("", lambda: _odim(_link_cycles)),
    "spec of 9^12 aliases": ("spec_values", _aliases),
    "spec with an alias of itself": ("tree_depth", lambda: f"{_SPEC}a: &a [*a]".encode()),
    "spec 100,000 deep": ("tree_depth", lambda: f"{_SPEC}a: {'[' * 100_000}".encode()),
}


def _nested_junk(count: int) -> bytes:
    """Each record starts a block that runs on to the end, and is found wanting only there."""
    head = _chill([chill.Comment(text="junk")])[:-4]
    good = CHILL.build(chill.tape_of([chill.Comment(text="good")], "fortran"))
    links = (head + struct.pack(">I", 8 * (count - index - 1)) for index in range(count))
    return good + b"\xff" * 5 + b"".join(links) + b"\xff" * 4


def _zero_tail(count: int) -> bytes:
    """Many would-be blocks, each of which ends in the same long run of zeros."""
    good = CHILL.build(chill.tape_of([chill.Comment(text="good")], "fortran"))
    false_start = struct.pack(">I", 500 * count) + _chill([chill.Comment(text="")]) + b"\xff" * 4
    return good + false_start * count + bytes(500 * count) + b"\xff"


def _variables(count: int) -> bytes:
    root = netcdf3.File(dimensions=[netcdf3.Dimension(name="time", length=0)])
    for index in range(count):
        ids, data = np.zeros(index % 2, "u4"), np.ones((2,) * (index % 2))
        root.variables.append(netcdf3.Variable(name=f"v{index}", dimension_ids=ids, data=data))
    return NETCDF3.build(root)


def _cut_for_each_radial(count: int) -> bytes:
    cuts = [wsr98d.Cut() for _ in range(count)]
    moments = [wsr98d.Moment(data_type=kind, gates=np.ones(1, "u1")) for kind in (2, 3, 4)]
    radials = [wsr98d.Radial(cut_number=cut + 1, moments=moments) for cut in range(count)]
    return WSR98D.build(wsr98d.BaseData(cuts=cuts, radials=[*radials]))


def _differing_chill(count: int) -> bytes:
    rays = [_chill_ray([chill.Power(gates=np.ones(500 + 2 * n, "u1"))]) for n in range(10)]
    return _chill(rays) * (count // 10)


# By name: the usual count, whether it needs salvage, and how to make a file of any count.
SHAPES: dict[str, tuple[int, bool, Callable[[int], bytes]]] = {
    "wsr98d, like radials": (4000, False, lambda n: _repeated([[(2, 1000), (3, 1000)]], n)),
    "wsr98d, each radial unlike the last": (
        4000,
        False,
        lambda n: _repeated([[(2, 990 + k), (3, 1000)][: 1 + k % 2] for k in range(10)], n // 10),
    ),
    "wsr98d, one radial of many moments": (2000, False, lambda n: _repeated([[(2, 1)] * n], 1)),
    "wsr98d, a cut for each radial": (2000, False, _cut_for_each_radial),
    "uf, each record unlike the last": (
        2000,
        False,
        lambda n: _uf([_uf_record(500 + k, 1 + k % 3) for k in range(10)]) * (n // 10),
    ),
    "uf, one record of many fields": (250, False, lambda n: _uf([_uf_record(1, n)])),
    "chill, each ray unlike the last": (4000, False, _differing_chill),
    "chill, one ray of many fields": (
        700,
        False,
        lambda n: _chill([_chill_ray([chill.Power(gates=np.ones(0, "u1")) for _ in range(n)])]),
    ),
    "uf, junk after each record": (500, True, lambda n: (_uf([_uf_record(50)]) + b"\xff" * 6) * n),
    "chill, false starts that overlap": (500, True, _nested_junk),
    "chill, false starts before zeros": (1000, True, _zero_tail),
    "netcdf3, many variables": (500, False, _variables),
    "odim, many sweeps": (12, False, partial(_many_sweeps, "odim")),
    "cfradial1, many sweeps": (12, False, partial(_many_sweeps, "cfradial1")),
    "cfradial2, many sweeps": (12, False, partial(_many_sweeps, "cfradial2")),
}
