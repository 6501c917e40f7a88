"""What radarcodec's own readers promise for any input, as functions that a fuzzer can call."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from enum import IntEnum
from importlib import import_module
from pathlib import Path
from typing import Any

import radarcodec as rc
from radarcodec._catalogue.opening import class_of
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._fuzzing.binary_faults import unpack_all
from radarcodec._fuzzing.case import Values
from radarcodec._fuzzing.right_values import values_of
from radarcodec.runtime.containers.files import hdf5_start

# The construct path takes seconds for a megabyte.
_MOST_FOR_CONSTRUCT = 50_000
# A bomb would otherwise take the time and the memory that the fuzzer allows for one run.
_MOST_UNPACKED = 1 << 27


class Effort(IntEnum):
    """How far to go with a tree. Each step takes several times as long as the one before."""

    READ = 0
    VALIDATE = 1
    REBUILD = 2


@contextmanager
def _unpacking_less() -> Iterator[None]:
    usual = rc.limits.decompressed_bytes
    rc.limits.decompressed_bytes = min(usual, _MOST_UNPACKED)
    try:
        yield
    finally:
        rc.limits.decompressed_bytes = usual


@_unpacking_less()
def check_reader(
    content: bytes, format: str | None = None, effort: Effort = Effort.REBUILD
) -> None:
    """Raise anything but a RadarCodecError if reading `content` breaks a promise."""
    with warnings.catch_warnings():
        warnings.filterwarnings("error", category=RuntimeWarning, module="radarcodec")
        format = _open_and_use(content, format, effort)
        if (
            effort == Effort.REBUILD
            and format != "hdf5"
            and hdf5_start(memoryview(content)) is not None
        ):
            _open_and_use(content, "hdf5", effort)
    if (
        format
        and len(content) <= _MOST_FOR_CONSTRUCT
        and issubclass(kind := class_of(format), BinaryDocument)
    ):
        # It needs construct, which is slow to load.
        from radarcodec.runtime.testing.record_properties import assert_paths_agree

        constructs = import_module(f"{kind._package()}.constructs")
        # It follows only the pointers that the spec declares.
        assert_paths_agree(replace(kind._codec, walker=None), constructs.ROOT, content)


def _open_and_use(content: bytes, format: str | None, effort: Effort) -> str | None:
    """With salvage if need be. Returns the format, if it is known by now."""
    for salvage in (False, True):
        try:
            document = rc.open(content, format, salvage=salvage)
        except rc.RadarCodecError:
            continue
        with document:
            format = format or document.format
            if _use(document, salvage, effort):
                break
    return format


def _use(document: rc.Document[Any], salvage: bool, effort: Effort) -> bool:
    """Whether all of it could be unpacked."""
    with suppress(rc.RadarCodecError):
        if effort >= Effort.VALIDATE or isinstance(document, BinaryDocument):
            document.validate()
    with suppress(rc.RadarCodecError):
        document._summary()
    with suppress(rc.RadarCodecError):
        for volume in document.volumes():
            for sweep in volume.sweeps:
                for field in sweep.fields.values():
                    _use_field(field, len(sweep.azimuth))
    if isinstance(document, BinaryDocument):
        try:
            unpack_all(document.root)
        except rc.RadarCodecError:
            assert not document._salvage, "salvage left damage in a stream"
            return False
        rebuilt = document.to_bytes(rebuild=True)
        # Salvage corrects a count of interleaved records, as docs/formats/netcdf3.md says.
        recounted = document._salvage and document.format == "netcdf3"
        same = (
            len(rebuilt) == len(document._source.data)
            if recounted
            else rebuilt == document._source.data
        )
        assert same, "what was accepted does not rebuild"
    elif effort == Effort.REBUILD:
        # The records of a whole HDF5 file are rebuilt as the format hdf5.
        is_hdf5 = hdf5_start(document._source.data) is not None
        with suppress(rc.RadarCodecError):
            document.to_bytes(rebuild=salvage or not is_hdf5)
    return True


def _use_field(field: rc.Field, rays: int) -> None:
    with suppress(rc.RadarCodecError):
        assert field.raw.shape[:2] == field.shape, "raw is not of the field's shape"
        assert field.values().shape[0] == rays, "a field lacks a row for each ray"
        field.missing()
    with suppress(rc.RadarCodecError):
        assert field.range.shape[-1] == field.shape[1], "a gate lacks a range"


def check_spec_compiler(path: Path) -> None:
    """A spec is refused with a RadarCodecError, or gives Python that compiles."""
    # A worker that only reads starts sooner without the compiler.
    from radarcodec_tools.compiler.generate import compile_shipped

    try:
        files = compile_shipped(path.parent)
    except rc.RadarCodecError:
        return
    for name, text in files.items():
        if name.endswith(".py"):
            compile(text, name, "exec")


@_unpacking_less()
def read(file: str) -> Values:
    """radarcodec as a decoder for `radarcodec fuzz --values --call`."""
    content = Path(file).read_bytes()
    check_reader(content)
    with rc.open(content) as document:
        return values_of(document)
