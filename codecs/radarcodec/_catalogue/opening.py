"""Finding a file's format and handing it to that format's reader."""

from __future__ import annotations

from importlib import import_module
from itertools import chain
from typing import TYPE_CHECKING, Any, Literal, Protocol, overload

from radarcodec._bytes.foreign import looks_like
from radarcodec._bytes.source import Source, SourceLike, load_source, name_of
from radarcodec._catalogue import own_formats as own
from radarcodec._document.base import Document
from radarcodec.runtime.errors import RadarCodecError, suggest

if TYPE_CHECKING:
    from radarcodec.formats import cfradial1, cfradial2, chill, ncas, netcdf3, odim, uf, wsr98d

# In the order of detection. Each is imported only when those before it have declined the file.
READERS = {
    "wsr98d": "radarcodec.formats.wsr98d._document",
    "uf": "radarcodec.formats.uf._document",
    # Before netCDF, because a CHILL record of 326 words also starts with "CDF\x01".
    "chill": "radarcodec.formats.chill._document",
    "odim": "radarcodec.formats.odim._document",
    "cfradial1": "radarcodec.formats.cfradial1._document",
    "cfradial2": "radarcodec.formats.cfradial2._document",
    # After CfRadial, whose classic files are netCDF too.
    "netcdf3": "radarcodec.formats.netcdf3._document",
}


class Reader(Protocol):
    """What each module of READERS offers as `READER`."""

    def recognises(self, source: Source) -> bool: ...

    def read(self, source: Source, salvage: bool, options: dict[str, Any]) -> Document[Any]: ...

    def new(self, root: object, options: dict[str, Any]) -> Document[Any] | None:
        """A document around `root`, or None if it is not a root of this format."""


def reader_of(format: str) -> Reader:
    if isinstance(format, own.SpecPath):
        return own.reader_for(format.package)
    if format not in READERS:
        if format in own.registered():
            return own.registered_reader(format)
        raise unknown_format(format)
    reader: Reader = import_module(READERS[format]).READER
    return reader


def unknown_format(format: str) -> RadarCodecError:
    hint = suggest(format, [*READERS, *own.registered()])
    if format.endswith((".yaml", ".yml")):
        hint = "give a spec with --spec, or spec= in Python"
    if format == "ncas":
        hint = "NCAS-Radar files are cfradial1, and ncas is a profile to validate or write them by"
    return RadarCodecError(f"unknown format {format!r}; {hint}")


@overload
def open(
    source: SourceLike, format: Literal["wsr98d"], *, salvage: bool = ...
) -> Document[wsr98d.Root]: ...
@overload
def open(
    source: SourceLike, format: Literal["chill"], *, salvage: bool = ..., variant: str | int = ...
) -> chill.ChillDocument: ...
@overload
def open(
    source: SourceLike, format: Literal["uf"], *, salvage: bool = ...
) -> Document[uf.Root]: ...
@overload
def open(
    source: SourceLike, format: Literal["netcdf3"], *, salvage: bool = ...
) -> Document[netcdf3.File]: ...
@overload
def open(
    source: SourceLike, format: Literal["odim"], *, salvage: bool = ...
) -> Document[odim.File]: ...
@overload
def open(
    source: SourceLike, format: Literal["cfradial1"], *, salvage: bool = ...
) -> Document[cfradial1.File | ncas.File]: ...
@overload
def open(
    source: SourceLike, format: Literal["cfradial2"], *, salvage: bool = ...
) -> Document[cfradial2.File]: ...
@overload
def open(
    source: SourceLike, format: str | None = ..., *, salvage: bool = ..., **options: Any
) -> Document[Any]: ...
def open(
    source: SourceLike,
    format: str | None = None,
    *,
    spec: own.SpecLike | None = None,
    salvage: bool = False,
    **options: Any,
) -> Document[Any]:
    """Read a path, bytes or a binary file. The source is never changed.

    The format and any bzip2, gzip or zip wrapper are found from the content. With `salvage`, a
    damaged file gives its whole records, and `validate()` reports the rest. `spec` reads it by
    a spec of your own: a path, or the package that `load_spec` or `radarcodec generate` made.
    """
    if spec is not None and format is not None:
        raise TypeError("give either format or spec")
    chosen = None if spec is None else own.reader_for(own.package_from(spec))
    try:
        loaded = load_source(source, salvage)
        reader = chosen or (reader_of(format) if format else detect(loaded))
        return reader.read(loaded, salvage, options)
    except RadarCodecError as error:
        error.file = name_of(source)
        raise


def new(root: object, **options: Any) -> Document[Any]:
    """Make a document from a tree that you built, such as a `wsr98d.BaseData`."""
    own_reader = own.reader_of_root(root)
    for reader in [own_reader] if own_reader else map(reader_of, READERS):
        document = reader.new(root, options)
        if document is not None:
            return document
    raise TypeError(f"{type(root).__name__} is not the root of a file in any format")


def detect(source: Source) -> Reader:
    failures: list[str] = []
    for reader in chain(map(reader_of, READERS), own.registered_readers(failures)):
        if reader.recognises(source):
            return reader
    inside = f" inside the {source.wrappers[-1]} wrapper" if source.wrappers else ""
    raise RadarCodecError(
        "; ".join(failures),
        offset=0,
        expected=f"a radar file ({', '.join([*READERS, *sorted(own.registered())])}){inside}",
        found=looks_like(source.data),
    )
