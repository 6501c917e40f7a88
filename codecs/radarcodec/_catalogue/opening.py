"""Finding a file's format and handing it to that format's reader."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any, Literal, overload

from radarcodec._bytes.foreign import looks_like
from radarcodec._bytes.source import Source, SourceLike, name_of, read_source, unwrap_source
from radarcodec._catalogue import cut_off, listing, users
from radarcodec._catalogue.documents import document_class, is_profile
from radarcodec._document.base import Document
from radarcodec._format import Format
from radarcodec.runtime.errors import RadarCodecError

if TYPE_CHECKING:
    from radarcodec.formats import (
        cfradial1,
        cfradial2,
        chill,
        chl,
        cinrad,
        dorade,
        hdf5,
        iris,
        ncas,
        netcdf3,
        nexrad,
        odim,
        rainbow,
        uf,
        wsr98d,
    )


def format_to_open(name: str) -> Format:
    """By its name, or by a SpecPath."""
    format = listing.format_named(name)
    if not is_profile(format):
        return format
    if entry := users.entry_points().get(name):
        return users.registered(name, entry.value)
    title, base = format._module("views").SCHEMA.title, document_class(format).format
    hint = f"{title} files are {base}, and {name} is a profile to validate or write them by"
    raise RadarCodecError(f"unknown format {name!r}; {hint}")


def class_of(name: str) -> type[Document[Any]]:
    """That of the documents of a format, by its name or by a SpecPath."""
    return document_class(format_to_open(name))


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
    source: SourceLike, format: Literal["cinrad"], *, salvage: bool = ...
) -> Document[cinrad.Root]: ...
@overload
def open(
    source: SourceLike, format: Literal["dorade"], *, salvage: bool = ...
) -> Document[dorade.File]: ...
@overload
def open(
    source: SourceLike, format: Literal["uf"], *, salvage: bool = ...
) -> Document[uf.Root]: ...
@overload
def open(
    source: SourceLike, format: Literal["iris"], *, salvage: bool = ...
) -> Document[iris.Root]: ...
@overload
def open(
    source: SourceLike, format: Literal["nexrad"], *, salvage: bool = ...
) -> Document[nexrad.Root]: ...
@overload
def open(
    source: SourceLike, format: Literal["netcdf3"], *, salvage: bool = ...
) -> Document[netcdf3.File]: ...
@overload
def open(
    source: SourceLike, format: Literal["hdf5"], *, salvage: bool = ...
) -> Document[hdf5.File]: ...
@overload
def open(
    source: SourceLike, format: Literal["rainbow"], *, salvage: bool = ...
) -> Document[rainbow.File]: ...
@overload
def open(
    source: SourceLike, format: Literal["chl"], *, salvage: bool = ...
) -> Document[chl.File]: ...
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
    spec: users.SpecLike | None = None,
    salvage: bool = False,
    **options: Any,
) -> Document[Any]:
    """Read a path, bytes or a binary file. The source is never changed.

    The format and any bzip2, gzip or zip wrapper are found from the content. With `salvage`, a
    damaged file gives its whole records, and `validate()` reports the rest. `spec` reads it by
    a format of your own: the path of a spec or a Python module, that module, its Format, or the
    package that `load_spec` or `radarcodec generate` made.
    """
    if spec is not None and format is not None:
        raise TypeError("give either format or spec")
    chosen = None if spec is None else users.format_from(spec)
    stored: Source | None = None

    def opened(stored: Source, salvage: bool) -> Document[Any]:
        loaded = unwrap_source(stored, salvage)
        own = chosen or (format_to_open(format) if format else detect(loaded))
        return document_class(own)._read(loaded, salvage, options)

    try:
        stored = read_source(source)
        return opened(stored, salvage)
    except RadarCodecError as error:
        error.file = name_of(source)
        if stored is not None and cut_off.is_cut_off(error):
            cut_off.explain(error, None if salvage else partial(opened, stored, True))
        raise


def new(root: object, **options: Any) -> Document[Any]:
    """Make a document from a root that you built, such as a `wsr98d.BaseData`."""
    package = sys.modules.get(type(root).__module__.rpartition(".")[0])
    formats = listing.formats() if not hasattr(package, "_SPEC_KIND") else _formats_of(package)
    for format in formats:
        if (document := document_class(format)._new(root, options)) is not None:
            return document
    raise TypeError(f"{type(root).__name__} is not the root of a file in any format")


def _formats_of(package: Any) -> Iterator[Format]:
    """A user's package has the parts that are registered for it, if any are."""
    if entry := users.entry_points().get(package._SPEC_NAME):
        format = users.registered(entry.name, entry.value)
        if format._package is package:
            yield format
    yield users.format_from(package)


def detect(source: Source) -> Format:
    failures: list[str] = []
    for format in listing.formats(failures):
        if not is_profile(format) and document_class(format)._recognises(source):
            return format
    inside = f" inside the {source.wrappers[-1]} wrapper" if source.wrappers else ""
    raise RadarCodecError(
        "; ".join(failures),
        offset=0,
        expected=f"a radar file ({', '.join(readable())}){inside}",
        found=looks_like(source.data),
    )


def readable() -> list[str]:
    """The names of the formats that files open as."""
    return [
        name
        for name in listing.names()
        if not (listing.is_shipped(name) and is_profile(listing.shipped(name)))
    ]
