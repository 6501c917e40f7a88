"""Small files of a tree format in many ways of storage, as seeds for atheris_run.py.

    python tools/bench/hdf5_seeds.py FORMAT FOLDER

Each has a size of its own, by which the mutator tells them apart.
"""

from __future__ import annotations

import io
import sys
import tempfile
from collections.abc import Iterator
from itertools import cycle
from pathlib import Path
from random import Random
from typing import Any

import h5py
import netCDF4

from radarcodec._fuzzing.originals import from_scene
from radarcodec._scenes.drawn import DrawnScene, at_random

_SCENES = 6
_STORAGES: list[dict[str, Any]] = [
    {},
    {"compression": "gzip", "shuffle": True},
    {"chunks": True, "fletcher32": True},
    {"unlimited": 1, "compression": "gzip"},
    {"unlimited": 2},
]
# The oldest library that may read it, and further options of the file.
_FILES: list[tuple[str, dict[str, Any]]] = [
    ("earliest", {}),
    ("earliest", {"userblock_size": 512}),
    ("v108", {"track_order": True}),
    ("v110", {}),
    ("latest", {}),
    ("latest", {"track_order": True}),
]
_REFERENCES = ("DIMENSION_LIST", "REFERENCE_LIST")


def _by_h5py(content: bytes, oldest: str, options: dict[str, Any], first: int) -> bytes:
    storages, stream = cycle(_STORAGES[first:] + _STORAGES[:first]), io.BytesIO()

    def copy(path: str, old: Any) -> None:
        if isinstance(old, h5py.Group):
            new = target.require_group(path)
        else:
            is_grid = old.ndim == 2 and old.size and old.dtype.kind in "iuf"
            storage = dict(next(storages)) if is_grid else {}
            if axes := storage.pop("unlimited", 0):
                storage["maxshape"] = (None,) * axes + old.shape[axes:]
            if storage:
                storage["chunks"] = tuple(-(-size // 2) for size in old.shape)
            new = target.create_dataset(path, data=old[()], dtype=old.dtype, **storage)
        for name in old.attrs:
            if name not in _REFERENCES:
                new.attrs.create(name, old.attrs[name], dtype=old.attrs.get_id(name).dtype)

    def attach(path: str, old: Any) -> None:
        for axis, scales in enumerate(old.dims if "DIMENSION_LIST" in old.attrs else ()):
            for scale in scales.values():
                target[path].dims[axis].attach_scale(target[scale.name])

    with (
        h5py.File(io.BytesIO(content)) as source,
        h5py.File(stream, "w", libver=(oldest, "latest"), **options) as target,
    ):
        copy("/", source)
        source.visititems(copy)
        source.visititems(attach)
    return stream.getvalue()


def _by_netcdf(content: bytes, options: dict[str, Any]) -> bytes:
    def copy(source: Any, target: Any) -> None:
        target.setncatts(source.__dict__)
        for name, dimension in source.dimensions.items():
            target.createDimension(name, None if name == "time" else len(dimension))
        for name, old in source.variables.items():
            attributes = dict(old.__dict__)
            given = dict(options if old.ndim == 2 and old.dtype is not str else {})
            if "time" in old.dimensions:
                given["chunksizes"] = [max(1, size // 2) for size in old.shape]
            fill = attributes.pop("_FillValue", None)
            new = target.createVariable(name, old.dtype, old.dimensions, fill_value=fill, **given)
            new.setncatts(attributes)
            for variable in (old, new):
                variable.set_auto_maskandscale(False)
                variable.set_auto_chartostring(False)
            new[...] = old[...]
        for name, group in source.groups.items():
            copy(group, target.createGroup(name))

    with tempfile.TemporaryDirectory() as folder:
        (old := Path(folder, "old.nc")).write_bytes(content)
        with netCDF4.Dataset(old) as source, netCDF4.Dataset(old.with_stem("new"), "w") as target:
            copy(source, target)
        return old.with_stem("new").read_bytes()


def seeds(format: str) -> Iterator[tuple[str, bytes]]:
    for number, (oldest, options) in zip(range(_SCENES), cycle(_FILES)):
        sizes = 1 + (number == 1), 4, 5, 2
        varied = DrawnScene.sized(*sizes, chooser=at_random(Random(number), 0.3))
        yield f"sample-{number}", from_scene(format, varied).content
        content = from_scene(format, DrawnScene.sized(*sizes, seed=number)).content
        if format.startswith("cfradial"):
            filters = {"zlib": bool(number & 1), "fletcher32": bool(number & 2)}
            content = _by_netcdf(content, filters)
            if number < 4:
                yield f"netcdf4-{number}", content
        yield f"h5py-{oldest}-{number}", _by_h5py(content, oldest, options, number % len(_STORAGES))


def main(format: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    sizes: set[int] = set()
    for name, content in seeds(format):
        while len(content) in sizes:
            content += b"\0"
        sizes.add(len(content))
        (folder / name).write_bytes(content)
    print(f"{len(sizes)} files of {min(sizes)} to {max(sizes)} bytes in {folder}")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
