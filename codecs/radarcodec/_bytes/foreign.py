"""Saying what a file looks like when it is none of our formats."""

from __future__ import annotations

from radarcodec.runtime.containers.libraries import HDF5_SIGNATURE
from radarcodec.runtime.errors import RadarCodecError

# Members or attributes of the root that give another layout away.
_HDF5_LAYOUTS = (
    ({"scan0", "how"}, "a GAMIC volume"),
    ({"overview", "geographic"}, "a file in KNMI's own layout"),
    ({"what", "dataset1"}, "ODIM_H5"),
    ({"what"}, "the layout that came before ODIM_H5 2.0"),
    ({"SAF"}, "a satellite product of a EUMETSAT SAF"),
    ({"_NCProperties"}, "a netCDF-4 file"),
)
_SIGNATURES = (
    (HDF5_SIGNATURE, "an HDF5 or netCDF-4 file"),
    (b"\x0e\x03\x13\x01", "an HDF4 file"),
    (b"CDF", "a netCDF classic file"),
    (b"SDUS", "a NEXRAD Level III product"),
    (b"<product", "a Rainbow 5 product"),
    (b"\x1b\x00\x08\x00", "an IRIS (Sigmet) product other than RAW"),
    (b"\x17\x00\x04\x00", "an IRIS (Sigmet) ingest header, not a RAW product"),
    (b"BUFR", "a BUFR message"),
    (b"GRIB", "a GRIB message"),
    (b"\x89PNG", "a PNG image"),
    (b"\xff\xd8\xff", "a JPEG image"),
    (b"%PDF", "a PDF document"),
    (b"\xfd7zXZ", "xz-compressed data; unpack it first"),
    (b"\x28\xb5\x2f\xfd", "zstd-compressed data; unpack it first"),
    (b"\x1f\x9d", "compress (.Z) data; unpack it first"),
    (b"7z\xbc\xaf", "a 7-Zip archive; unpack it first"),
    (b"Rar!", "a RAR archive; unpack it first"),
    (b"version https://git-lfs", "a Git LFS pointer, not the file it stands for"),
    (b"<!doctype html", "an HTML page"),
    (b"<!DOCTYPE html", "an HTML page"),
    (b"<html", "an HTML page"),
    (b"<?xml", "an XML document"),
)


def looks_like(data: memoryview) -> str:
    head = bytes(data[:512])
    if not head:
        return "an empty file"
    if head.startswith(HDF5_SIGNATURE) and (description := _hdf5_layout(data)):
        return f"what looks like {description}"
    for magic, description in _SIGNATURES:
        if head.startswith(magic):
            return f"what looks like {description}"
    if head[257:262] == b"ustar":
        return "what looks like a tar archive; unpack it first"
    if all(32 <= byte < 127 or byte in b"\t\r\n" for byte in head):
        return f"{len(data)} bytes of text starting {head[:24].decode()!r}"
    return f"{len(data)} bytes starting {head[:12].hex(' ')}"


def _hdf5_layout(data: memoryview) -> str:
    from radarcodec.runtime.containers.files import Hdf5File

    try:
        root = Hdf5File(data).root
        members, names = list(root.members), {*root.members, *root.attributes}
    except RadarCodecError:
        return ""
    kind = next((f"{kind}: " for marks, kind in _HDF5_LAYOUTS if marks <= names), "")
    listed = ", ".join(members[:6]) + ", ..." * (len(members) > 6)
    return f"{kind}an HDF5 file that holds {listed or 'nothing'}"
