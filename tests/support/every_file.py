"""One small file of each format, container, framing and object, written without radarcodec."""

import tempfile
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import chl_bytes
import cinrad_bytes
import dorade_bytes
import iris_bytes
import netCDF4
import nexrad_bytes as nexrad
import numpy as np
import rainbow_bytes
import tape_bytes as tape
import wsr98d_bytes as wsr
from hdf5_variants import by_h5py
from tree_files import CODES, SCAN, cfradial, odim_scan, put

FRAMINGS = {"bare": "", "fortran": ">I", "simh": "<I", "short": ">H", "short_little": "<H"}
CLASSIC = {
    "classic": "NETCDF3_CLASSIC",
    "offset_64": "NETCDF3_64BIT_OFFSET",
    "data_64": "NETCDF3_64BIT_DATA",
}
CONTAINERS = {"netcdf4": "NETCDF4", "netcdf4_classic": "NETCDF4_CLASSIC", **CLASSIC}


@dataclass(frozen=True)
class Kind:
    format: str
    variant: str
    make: object
    text_path: str
    """A text field, which holds `text`."""
    text: str
    rays: tuple = ()
    """Of each sweep. Without sweeps, there is no volume."""
    values: tuple = ()
    """Those of all gates that have one."""
    can_be_drawn: bool = True
    profile: str | None = None
    fault: str = ""
    """What validation must find wrong: some files have only what it takes to read them."""

    def __str__(self):
        return f"{self.profile or self.format}-{self.variant}"


def wsr98d_product():
    headers = wsr.generic_header(2) + wsr.site() + wsr.task(1) + wsr.cut()
    return headers + wsr.block(128, (0, "i32s", 1, b"PPI")) + bytes(range(80))


def uf_tape(code):
    gates = {b"DZ": [1050, -32768, 3500]}
    rays = [tape.uf_record(gates, ray=n + 1, azimuth=640 * n) for n in range(3)]
    return tape.framed(rays, code)


def chill_tape(code):
    power = tape.gate_field(b"IP", [10, 200], first=5)
    return tape.framed([tape.ray(power, azimuth=100 * n) for n in range(3)], code)


def odim_object(name):
    where = "dataset1/where/"
    flat = {path: None for path in SCAN if path.startswith(where)}
    grid = {"xsize": 3, "ysize": 4, "xscale": 1000.0, "yscale": 500.0}
    corners = {"LL": (20.0, 67.0), "UL": (20.0, 68.0), "UR": (21.0, 68.0), "LR": (21.0, 67.0)}
    image = flat | {f"where/{key}": value for key, value in grid.items()}
    image |= {"where/projdef": "+proj=merc +ellps=WGS84", "dataset1/what/product": "MAX"}
    for corner, (longitude, latitude) in corners.items():
        image |= {f"where/{corner}_lon": longitude, f"where/{corner}_lat": latitude}
    section = grid | {"minheight": 0.0, "maxheight": 2000.0, "start_lon": 20.0, "stop_lon": 21.0}
    section |= {"start_lat": 67.0, "stop_lat": 68.0}
    levels = {"levels": 4, "interval": 500.0, "minheight": 0.0, "maxheight": 2000.0}
    second = {path.replace("set1", "set2"): value for path, value in SCAN.items()}
    changes = {
        "SCAN": {},
        "PVOL": second | {"dataset2/where/elangle": 1.5},
        "RAY": {"dataset1/data1/data": CODES[1], f"{where}nrays": 1},
        "AZIM": {f"{where}startaz": 10.0, f"{where}stopaz": 50.0},
        "ELEV": {f"{where}az_angle": 90.0, f"{where}range": 1500.0, "dataset1/what/product": "RHI"}
        | {f"{where}startel": 0.0, f"{where}stopel": 40.0, "dataset1/what/prodpar": 90.0},
        "IMAGE": image,
        "COMP": image,
        "CVOL": image | {"dataset1/what/product": "CAPPI", "dataset1/what/prodpar": 1000.0},
        "XSEC": flat | {where + key: value for key, value in section.items()},
        "VP": flat
        | {f"where/{key}": value for key, value in levels.items()}
        | {"dataset1/data1/data": CODES[:, :1]},
        "PIC": flat | {"dataset1/data1/data": CODES.ravel()},
    }[name]
    product = {"dataset1/what/product": name} if name in ("RAY", "AZIM", "XSEC", "VP") else {}
    return odim_scan({"what/object": name, **changes, **product})


def through_disk(write):
    with tempfile.TemporaryDirectory() as folder:
        write(path := Path(folder, "made.nc"))
        return path.read_bytes()


def cfradial1(container, conventions="CF/Radial"):
    def finish(file):
        file.setncatts({"Conventions": conventions, "instrument_name": "Kestrel"})
        put(file, "longitude", "f8", [], 115.0)
        put(file, "altitude", "f8", [], 120.0)

    return through_disk(lambda path: cfradial(path, finish, CONTAINERS[container]))


def cfradial2(path):
    with netCDF4.Dataset(path, "w") as file:
        file.setncatts({"Conventions": "Cf/Radial", "version": "2.0", "instrument_name": "Kestrel"})
        file.createDimension("sweep", 1)
        for name, value in {"latitude": 30.0, "longitude": 115.0, "altitude": 120.0}.items():
            put(file, name, "f8", [], value)
        file.createVariable("sweep_group_name", str, ["sweep"])[0] = "sweep_0"
        put(file, "sweep_fixed_angle", "f4", ["sweep"], [0.5])
        sweep = file.createGroup("sweep_0")
        sweep.createDimension("time", None)
        sweep.createDimension("range", 3)
        sweep.createVariable("sweep_mode", str)[...] = "sector"
        put(sweep, "time", "f8", ["time"], np.arange(4), units="seconds since 2024-06-01T08:00:00Z")
        put(sweep, "range", "f4", ["range"], [100, 300, 500], units="meters")
        put(sweep, "azimuth", "f4", ["time"], np.arange(4) * 10)
        put(sweep, "elevation", "f4", ["time"], np.full(4, 0.5))
        put(sweep, "DBZH", "i2", ["time", "range"], CODES, fill=0, scale_factor=0.5, units="dBZ")


def plain_netcdf(container, path):
    with netCDF4.Dataset(path, "w", format=CLASSIC[container]) as file:
        file.title = "Kestrel"
        file.createDimension("time", None)
        put(file, "rain", "f4", ["time"], [1.5, 2.5], units="mm")


def plain_hdf5(libver):
    def fill(file):
        file.attrs["title"] = np.bytes_("Kestrel")
        file.create_dataset("rain", data=[1.5, 2.5], compression="gzip")

    return by_h5py(fill, (libver, "v110"))


def _kinds():
    base = partial(Kind, "wsr98d", text_path="site.name", text="Nanhai")
    yield base("base_data", wsr.base_data, rays=(4,), values=(0, 10) * 4)
    yield base("product", wsr98d_product, can_be_drawn=False)
    phased = partial(wsr.phased_array, 640)
    yield Kind(
        "wsr98d",
        "phased_array",
        phased,
        "site.code",
        "ZGZ01",
        (2, 2),
        (2, 2.5, 3, 3.5),
        fault="process_mode",
    )
    for framing, code in FRAMINGS.items():
        record = "blocks[0].records[0]" if code else "records[0]"
        path, made = f"{record}.mandatory.site_name", partial(uf_tape, code)
        yield Kind("uf", f"{framing}_tape", made, path, "GREELEY", (3,), (10.5, 35) * 3)
        path, made = f"{record}.housekeeping.segment_name", partial(chill_tape, code)
        yield Kind("chill", f"{framing}_tape", made, path, "SEGMENT", (3,), (10, 200) * 3)
    made = partial(rainbow_bytes.volume, compression="none")
    yield Kind("rainbow", "plain", made, "blobs[0].compression", "none", (4,), (10,) * 4)
    path = "blocks[2].radar_name"
    yield Kind("chl", "file", chl_bytes.archive, path, "Kestrel", (4,), (10,) * 4)
    for variant, order in {"little": "<", "big": ">"}.items():
        path, made = "ingest.configuration.site_name", partial(iris_bytes.product, order=order)
        yield Kind("iris", variant, made, path, "Kestrel", (4,), (0, 10) * 4)
    swept = partial(Kind, "dorade", text_path="opening[1].proj_name", text="TRIAL", rays=(4,))
    yield swept("compressed", dorade_bytes.sweep_file, values=(10, -2.5) * 4)
    made = partial(dorade_bytes.sweep_file, "<", compressed=False, long=True)
    yield swept("plain", made, values=(10, -2.5) * 4)
    yield Kind("cinrad", "sab", cinrad_bytes.volume, "", "", (4,), (10,) * 4)

    level2 = partial(Kind, "nexrad", text="KOAK", rays=(4,), values=(10, 20) * 4)
    yield level2("records", nexrad.archive, "header.station")
    yield level2("plain", nexrad.plain_archive, "header.station")
    yield level2("message_1", nexrad.legacy_archive, "header.station")
    yield level2("chunk", lambda: b"".join(nexrad.radials()), "messages[0].station")

    def odim(name, **more):
        source = SCAN["what/source"]
        return Kind("odim", name, partial(odim_object, name), "what/source", source, **more)

    echoes = tuple(np.arange(1, 11) / 2 - 32)
    yield from (odim(name, rays=(4,), values=echoes) for name in ("SCAN", "AZIM", "ELEV"))
    yield odim("PVOL", rays=(4, 4), values=echoes * 2)
    yield odim("RAY", rays=(1,), values=echoes[2:5])
    yield from map(odim, ("IMAGE", "COMP", "CVOL", "XSEC", "VP"))
    yield odim("PIC", can_be_drawn=False)

    named = partial(Kind, text_path=":instrument_name", text="Kestrel", fault="title")
    counted = partial(named, "cfradial1", rays=(3, 3), values=tuple(np.arange(1, 24) / 2 + 10))
    for container in CONTAINERS:
        yield counted(container, partial(cfradial1, container))
        ncas = partial(cfradial1, container, "NCAS-Radar-1.0 CfRadial-1.4")
        yield counted(container, ncas, profile="ncas")
    made = partial(through_disk, cfradial2)
    yield named("cfradial2", "netcdf4", made, rays=(4,), values=tuple(np.arange(1, 12) / 2))
    for container in CLASSIC:
        made, path = (
            partial(through_disk, partial(plain_netcdf, container)),
            "attributes[title].values",
        )
        yield Kind("netcdf3", container, made, path, "Kestrel", can_be_drawn=False)
    for libver in ("earliest", "v110"):
        path = "structures[*].content.messages[*].body.values"
        yield Kind("hdf5", libver, partial(plain_hdf5, libver), path, "Kestrel", can_be_drawn=False)


KINDS = list(_kinds())
