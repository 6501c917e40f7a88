"""HDF5 files that h5py and netCDF4 write, which between them have every kind of structure."""

import tempfile
from functools import partial
from pathlib import Path

import h5py
import netCDF4
import numpy as np
from h5py import h5d, h5f, h5p, h5s, h5t

GRID = np.arange(1, 601, dtype="<i2").reshape(20, 30)
NUMBERS = ["u1", "i1", "<u2", ">i2", "<i4", ">u4", "<u8", ">i8", "<f4", ">f4", "<f8", ">f8"]
FILTERS = {
    "none": {},
    "deflate": {"compression": "gzip", "compression_opts": 7},
    "shuffle": {"shuffle": True},
    "fletcher32": {"fletcher32": True},
    "all": {"compression": "gzip", "shuffle": True, "fletcher32": True},
}


def by_h5py(fill, libver="earliest", sizes=None, **options):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "made.h5")
        if sizes is None:
            file = h5py.File(path, "w", libver=libver, **options)
        else:
            creation, access = h5p.create(h5p.FILE_CREATE), h5p.create(h5p.FILE_ACCESS)
            creation.set_sizes(*sizes)
            oldest = h5f.LIBVER_EARLIEST if libver == "earliest" else h5f.LIBVER_LATEST
            access.set_libver_bounds(oldest, h5f.LIBVER_LATEST)
            file = h5py.File(h5f.create(bytes(path), h5f.ACC_TRUNC, fcpl=creation, fapl=access))
        with file:
            fill(file)
        return path.read_bytes()


def with_properties(file, name, change):
    change(properties := h5p.create(h5p.DATASET_CREATE))
    space = h5s.create_simple(GRID.shape)
    h5d.create(file.id, name.encode(), h5t.STD_I16LE, space, properties)
    file[name][...] = GRID


def storage(file):
    def early(properties):
        properties.set_chunk((7, 8))
        properties.set_alloc_time(h5d.ALLOC_TIME_EARLY)

    file["contiguous"], file["scalar"], file["null"] = GRID, 1.5, h5py.Empty("f4")
    file.create_dataset("unwritten", (5,), "f4", fillvalue=7, track_times=True)
    file.create_dataset("no_chunks_yet", (5,), "f4", chunks=(2,), maxshape=(None,))
    with_properties(file, "compact", lambda properties: properties.set_layout(h5d.COMPACT))
    with_properties(file, "implicit", early)
    for name, filters in FILTERS.items():
        create = partial(file.create_group(name).create_dataset, data=GRID, **filters)
        create("single", chunks=GRID.shape)
        create("fixed", chunks=(7, 8))
        create("extensible", chunks=(7, 8), maxshape=(None, 30))
        create("tree", chunks=(7, 8), maxshape=(None, None))
    skipping = file.create_dataset("skipping", GRID.shape, "<i2", chunks=(10, 30), compression=1)
    skipping.id.write_direct_chunk((0, 0), GRID[:10].tobytes(), filter_mask=1)


def deep_indexes(file):
    """Sparse, so that they reach their pages and lower levels with few chunks."""
    for name, filters in (("plain", {}), ("checked", {"fletcher32": True})):
        create = partial(file.create_group(name).create_dataset, dtype="u2", **filters)
        create("fixed", (3500,), chunks=(1,))[[3, 2100, 3499]] = 7
        growing = create("extensible", (140_000,), chunks=(1,), maxshape=(None,))
        growing[[0, 5, 100, 300, 9000, 134_200]] = 7
        create("tree", data=GRID[:4], chunks=(1, 1), maxshape=(None, None))


def datatypes(file):
    for code in NUMBERS:
        file[code] = file.attrs[code] = GRID[0].astype(code)
    file["named"] = np.dtype([("angle", "f4"), ("name", h5py.string_dtype()), ("pair", "i2", 2)])
    others = {
        "text": np.array([b"one", b"three"]),
        "strings": np.array(["één", "two"], h5py.string_dtype()),
        "lists": np.array([GRID[0, :2], GRID[0, :3]], h5py.vlen_dtype("<i2")),
        "truths": np.array([True, False]),
        "enum": np.array([1, 2], h5py.enum_dtype({"rain": 1, "hail": 2}, ">i2")),
        "half": np.float16([1.5]),
        "complex": np.complex64([1 + 2j]),
        "opaque": np.array([b"ab"], "V2"),
        "references": np.array([file["u1"].ref], h5py.ref_dtype),
        "regions": np.array([file["u1"].regionref[2:5]], h5py.regionref_dtype),
    }
    for name, values in others.items():
        file[name] = file.attrs[name] = values
    rows = np.array([(0.5, "low", (1, 2))], file["named"].dtype)
    file.create_dataset("rows", data=rows, dtype=file["named"], compression="gzip")
    file.attrs.create("rows", rows, dtype=file["named"])
    file["number"] = np.dtype(">i4")
    file.create_dataset("numbered", data=GRID, dtype=file["number"])
    file.create_dataset("arrays", (2,), np.dtype(("f4", (2, 3))))[...] = np.ones((2, 2, 3))
    h5d.create(file.id, b"bits", h5t.STD_B16LE, h5s.create_simple((2,)))
    h5t.UNIX_D32LE.copy().commit(file.id, b"time")


def links(file):
    file["array"] = GRID
    file["again"], file["soft"] = file["array"], h5py.SoftLink("/array")
    file["outer"] = h5py.ExternalLink("other.h5", "/there")
    file.create_group("group")["up"] = file["/"]
    file["/"].id.set_comment(b"group", b"A remark")
    file.create_dataset("apart", (4,), "u1", external=[("values.bin", 0, 4)])
    virtual = h5py.VirtualLayout((3,), "i2")
    virtual[:] = h5py.VirtualSource("other.h5", "there", (3,))
    file.create_virtual_dataset("virtual", virtual)


def crowded(file):
    """Enough for trees of several levels and heaps of several blocks, with holes in them."""
    group = file.create_group("group", track_order=True)
    file["array"] = GRID
    for number in range(300):
        file[f"link {number}"] = file["array"]
    for number in range(60):
        group[f"link {number}"] = file["array"]
        group.attrs[f"attribute {number}"] = np.arange(1, 2 + number)
    group.attrs["nearly huge"], group.attrs["huge"] = np.arange(1, 480), np.arange(1, 9000)
    del group["link 7"], group.attrs["attribute 7"], file["link 7"]


def by_netcdf(model):
    with tempfile.TemporaryDirectory() as folder:
        with netCDF4.Dataset(path := Path(folder, "made.nc"), "w", format=model) as file:
            file.setncatts({f"note_{number}": "text" * number for number in range(12)})
            file.createDimension("time", None)
            file.createDimension("range", 30)
            for number in range(8):
                deflate, shuffle, fletcher32 = (bool(number >> bit & 1) for bit in range(3))
                filters = {"zlib": deflate, "shuffle": shuffle, "fletcher32": fletcher32}
                axes = ("time", "range")
                file.createVariable(f"v{number}", "f8", axes, chunksizes=(9, 30), **filters)
                file[f"v{number}"][:] = GRID
            file.createVariable("range", "f4", ("range",))[:] = GRID[0]
            if model == "NETCDF4":
                file.createGroup("inner").createVariable("mode", str, ("time",))[0] = "sector"
        return path.read_bytes()


VARIANTS = {
    **{
        f"{fill.__name__}-{libver}": partial(by_h5py, fill, libver)
        for fill in (storage, deep_indexes, datatypes, links, crowded)
        for libver in ("earliest", "latest")
    },
    "storage-v110": partial(by_h5py, storage, ("v110", "v110")),
    "datatypes-v108": partial(by_h5py, datatypes, ("v108", "v108")),
    "user_block": partial(by_h5py, storage, "latest", userblock_size=1024),
    "old_user_block": partial(by_h5py, datatypes, userblock_size=512),
    "short_addresses": partial(by_h5py, datatypes, sizes=(4, 4)),
    "mixed_sizes": partial(by_h5py, crowded, "latest", sizes=(4, 8)),
    "old_mixed_sizes": partial(by_h5py, datatypes, sizes=(8, 4)),
    "shortest_addresses": partial(by_h5py, links, sizes=(2, 2)),
    "kept_free_space": partial(by_h5py, crowded, "latest", fs_strategy="fsm", fs_persist=True),
    "paged": partial(by_h5py, storage, "latest", fs_strategy="page", fs_persist=True),
    "netcdf4": partial(by_netcdf, "NETCDF4"),
    "netcdf4_classic": partial(by_netcdf, "NETCDF4_CLASSIC"),
}
