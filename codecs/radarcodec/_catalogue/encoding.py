"""Choosing a format to write, running its writer and checking the file that it made."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from radarcodec._bytes.source import Source
from radarcodec._bytes.wrappers import unwrapped
from radarcodec._catalogue import listing
from radarcodec._catalogue.documents import document_class
from radarcodec._catalogue.users import SpecPath
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._format import Format
from radarcodec._volume import Volume
from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.findings import Finding

if TYPE_CHECKING:
    from radarcodec._convert.draft import Draft


def targets() -> Iterator[Format]:
    return (format for format in listing.formats() if format.write)


def target_named(name: str | Format) -> Format:
    """Also takes a SpecPath."""
    found = name
    if isinstance(name, str) and (
        isinstance(name, SpecPath) or name in listing.SHIPPED or name in listing.names()
    ):
        found = listing.format_named(name)
    if isinstance(found, Format) and found.write:
        return found
    name = found.name if isinstance(found, Format) else found
    hint = suggest(name, [target.name for target in targets()])
    raise RadarCodecError(f"cannot write the format {name!r}; {hint}")


def format_for(path: str | os.PathLike[str]) -> str:
    suffix = unwrapped(path).suffix.lower()
    for target in targets():
        if suffix in target.suffixes:
            return target.name
    raise RadarCodecError(f"the name {os.fspath(path)!r} does not say which format to write")


def suffix_problem(format: str, path: str | os.PathLike[str]) -> str:
    """Empty unless the name ends as another format's do, and not as this one's."""
    suffix = unwrapped(path).suffix.lower()
    own = listing.shipped(format).suffixes if format in listing.SHIPPED else ()
    if not own or not suffix or suffix in own:
        return ""
    others = (other.name for other in listing.formats() if suffix in other.suffixes)
    if (other := next(others, None)) is None:
        return ""
    return (
        f"the name ends in {suffix}, as those of {other} files do, but the file is {format}; "
        f"end it in {own[0]}, or convert it to {other}"
    )


def check_options(target: Format, options: Mapping[str, Any]) -> dict[str, Any]:
    """Those that are not None."""
    given = {name: value for name, value in options.items() if value is not None}
    for name in given.keys() - target.options:
        hint = suggest(name, target.options)
        raise RadarCodecError(f"{target.name} has no option {name!r}; {hint}")
    if given.get("compression", 0) not in range(10):
        raise RadarCodecError(
            path="compression", expected="0 to 9", found=repr(given["compression"])
        )
    if given.get("version", "source") != "source" and (schema := _versioned_schema(target)):
        given["version"] = schema.checked_version(str(given["version"]))
    return given


def _versioned_schema(target: Format) -> Any:
    """That of a tree format whose writer lets the user choose among the spec's versions."""
    if "version" not in target.options or issubclass(document_class(target), BinaryDocument):
        return None
    return target._module("views").SCHEMA


def encode(
    volume: Volume,
    format: str | Format,
    *,
    file_name: str = "",
    fields: Iterable[str] | None = None,
    sweeps: Iterable[int] | None = None,
    metadata: Mapping[str, Any] | None = None,
    **options: Any,
) -> tuple[bytes, list[Finding]]:
    # Every command imports this module, and most must not wait for these.
    from radarcodec._convert import origins
    from radarcodec._convert.platforms import bring_to_earth
    from radarcodec._convert.preparing import prepare

    target = target_named(format)
    options = check_options(target, options)
    if not isinstance(volume, Volume):
        raise TypeError(f"expected a Volume, not {type(volume).__name__}")
    if isinstance(sweeps, str) or not isinstance(sweeps, Iterable | None):
        raise TypeError(f"sweeps takes a list of numbers, such as [0], not {sweeps!r}")
    if not isinstance(metadata, Mapping | None):
        raise TypeError(f"metadata takes a dict, not {type(metadata).__name__}")
    schema = _versioned_schema(target)
    wants_own = schema and options.get("version") == origins.SOURCE_VERSION
    own = origins.source_version(volume._origins, target.name) if wants_own else None
    stated = own if wants_own else options.get("version")
    if schema:
        options["version"] = stated or schema.default_version
    given = {}
    if metadata:
        # ODIM's names are understood for any target. Only then need its writer be loaded.
        from radarcodec.formats.odim._writer.given_metadata import with_odim_keys

        given = with_odim_keys(metadata, volume, target.name, options.get("version"))
    draft = prepare(volume, fields, sweeps, given)
    draft.file_name = unwrapped(file_name).name
    draft.is_version_chosen = bool(stated or wants_own)
    if wants_own and own is None:
        message = f"the source is not {target.name}, so version {options['version']} is written"
        draft.report.note("estimated", "version", message)
    if problem := suffix_problem(target.name, file_name):
        draft.report.note("suffix", "file name", problem)
    if not target.has_platforms:
        bring_to_earth(draft)
    content = _finished(draft, target, target._part("write")(draft, **options), options)
    if schema:
        origins.offer_source_version(draft, target.name, options["version"])
    return content, draft.report.findings()


def _finished(draft: Draft, target: Format, root: Any, options: Mapping[str, Any]) -> bytes:
    """The file. Each error that the validator finds in it is reported."""
    kind = document_class(target)
    is_binary = issubclass(kind, BinaryDocument)
    stored = {key: options[key] for key in options.keys() & {"container"} if not is_binary}
    document = kind._new(root, stored)
    if document is None:
        raise TypeError(f"the writer of {target.name} gave a {type(root).__name__}, not a root")
    if isinstance(document, BinaryDocument):
        document = kind._read(Source(memoryview(document._codec.build(root))), False, {})
    document._source.name = draft.file_name
    for finding in document._findings_by_item():
        if finding.severity != "error":
            continue
        if key := draft.key_of(finding):
            draft.report.missing(key)
        else:
            draft.report.note("invalid", finding.path, finding.message)
    if is_binary:
        draft.report_unplaced()
    return document.to_bytes()
