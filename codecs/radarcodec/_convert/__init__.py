"""Writing a Volume in any format. Each format's `_writer` builds its tree from a Draft."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

from radarcodec._bytes.saving import save_bytes
from radarcodec._bytes.wrappers import unwrapped
from radarcodec._convert.merging import merge
from radarcodec._convert.report import LossError, losses
from radarcodec._volume import Volume
from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.findings import Finding

if TYPE_CHECKING:
    from xarray import Dataset, DataTree

__all__ = ["TARGETS", "LossError", "check_options", "encode", "format_for", "merge", "write"]


class Target(NamedTuple):
    suffixes: tuple[str, ...]
    """The first is the usual one."""
    options: tuple[str, ...] = ()
    has_platforms: bool = False
    """It can hold angles that are relative to a moving platform, and any mode."""


_NETCDF = ("version", "container", "compression", "keep_order")
TARGETS = {
    "odim": Target((".h5", ".hdf5", ".hdf"), ("version", "compression")),
    "cfradial1": Target((".nc", ".nc4", ".cdf"), _NETCDF[1:], has_platforms=True),
    "ncas": Target((".nc",), _NETCDF, has_platforms=True),
    "cfradial2": Target((".nc",), ("compression",), has_platforms=True),
    "wsr98d": Target((".bin",)),
    "uf": Target((".uf",)),
}


def write(
    volume: Volume | DataTree | Dataset,
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    fields: Iterable[str] | None = None,
    sweeps: Iterable[int] | None = None,
    metadata: Mapping[str, Any] | None = None,
    strict: bool = False,
    **options: Any,
) -> list[Finding]:
    """Write a volume or an xarray tree atomically; return what that changed, left out or lacked.

    `format` is odim, cfradial1, ncas, cfradial2, wsr98d or uf; unless given, the suffix decides.
    `fields` (keys or quantities) and `sweeps` (from 0) choose a part. `metadata` adds to the
    volume's, and overrules it. With `strict`, any loss raises LossError and nothing is written.
    The options are `version`, `container`, `compression` and `keep_order`, where the
    format has them. `version="source"` keeps the version of the file that was read.
    """
    content, findings = encode(
        _as_volume(volume),
        format or format_for(path),
        file_name=os.fspath(path),
        fields=fields,
        sweeps=sweeps,
        metadata=metadata,
        **options,
    )
    if strict and losses(findings):
        raise LossError(findings)
    save_bytes(content, path)
    return findings


def _as_volume(source: Any) -> Any:
    # Whoever holds a tree has imported xarray already.
    xarray = sys.modules.get("xarray")
    if xarray is None or not isinstance(source, xarray.DataTree | xarray.Dataset):
        return source
    from radarcodec._bridges.xarray.from_datatree.volume import volume_of

    return volume_of(source)


def encode(
    volume: Volume,
    format: str,
    *,
    file_name: str = "",
    fields: Iterable[str] | None = None,
    sweeps: Iterable[int] | None = None,
    metadata: Mapping[str, Any] | None = None,
    **options: Any,
) -> tuple[bytes, list[Finding]]:
    # These load the tables of several formats, which reading a file must not wait for.
    from radarcodec._convert import origins
    from radarcodec._convert.platforms import bring_to_earth
    from radarcodec._convert.preparing import prepare
    from radarcodec._document.tree.document import schema_of
    from radarcodec.formats.odim._writer.given_metadata import with_odim_keys

    options = check_options(format, options)
    if not isinstance(volume, Volume):
        raise TypeError(f"expected a Volume, not {type(volume).__name__}")
    if isinstance(sweeps, str) or not isinstance(sweeps, Iterable | None):
        raise TypeError(f"sweeps takes a list of numbers, such as [0], not {sweeps!r}")
    if not isinstance(metadata, Mapping | None):
        raise TypeError(f"metadata takes a dict, not {type(metadata).__name__}")
    wants_own = options.get("version") == origins.SOURCE_VERSION
    own = origins.source_version(volume._origins, format) if wants_own else None
    if "version" in TARGETS[format].options:
        stated = own if wants_own else options.get("version")
        options["version"] = stated or schema_of(format).default_version
    version = options["version"] if format == "odim" else None
    given = with_odim_keys(metadata or {}, volume, format, version)
    draft = prepare(volume, fields, sweeps, given)
    draft.file_name = unwrapped(file_name).name
    if wants_own and own is None:
        message = f"the source is not {format}, so version {options['version']} is written"
        draft.report.note("estimated", "version", message)
    if not TARGETS[format].has_platforms:
        bring_to_earth(draft)
    origins.report_radar_constants(draft, format, list(given))
    content = import_module(f"radarcodec.formats.{format}._writer").encode(draft, **options)
    if "version" in options:
        origins.offer_source_version(draft, format, options["version"])
    return content, draft.report.findings()


def check_options(format: str, options: Mapping[str, Any]) -> dict[str, Any]:
    """Those that are not None."""
    if format not in TARGETS:
        raise RadarCodecError(f"cannot write the format {format!r}; {suggest(format, TARGETS)}")
    given = {name: value for name, value in options.items() if value is not None}
    for name in given.keys() - TARGETS[format].options:
        hint = suggest(name, TARGETS[format].options)
        raise RadarCodecError(f"{format} has no option {name!r}; {hint}")
    if given.get("compression", 0) not in range(10):
        raise RadarCodecError(
            path="compression", expected="0 to 9", found=repr(given["compression"])
        )
    if given.get("version", "source") != "source":
        from radarcodec._document.tree.document import schema_of

        given["version"] = schema_of(format).checked_version(str(given["version"]))
    return given


def format_for(path: str | os.PathLike[str]) -> str:
    suffix = unwrapped(path).suffix.lower()
    for format, target in TARGETS.items():
        if suffix in target.suffixes:
            return format
    raise RadarCodecError(f"the name {os.fspath(path)!r} does not say which format to write")
