"""`rc.write`: a volume, or what another library made of one, saved in any format."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from radarcodec._bridges.sources import as_volume
from radarcodec._bytes.saving import save_bytes
from radarcodec._catalogue.encoding import encode, format_for
from radarcodec._catalogue.users import SpecLike, format_from
from radarcodec._convert.report import LossError, losses
from radarcodec._volume import Volume
from radarcodec.runtime.findings import Finding

if TYPE_CHECKING:
    from pyart.core import Radar
    from xarray import Dataset, DataTree


def write(
    volume: Volume | DataTree | Dataset | Radar,
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    spec: SpecLike | None = None,
    fields: Iterable[str] | None = None,
    sweeps: Iterable[int] | None = None,
    metadata: Mapping[str, Any] | None = None,
    strict: bool = False,
    **options: Any,
) -> list[Finding]:
    """Write a volume, DataTree or Radar atomically; return what it changed, left out or lacked.

    `format` is odim, cfradial1, ncas, cfradial2, wsr98d or uf; unless given, the suffix decides.
    It may also be a registered format, or `spec` may give one as it does for `open`.
    `fields` (keys or quantities) and `sweeps` (from 0) choose a part. `metadata` adds to the
    volume's, and overrules it. With `strict`, any loss raises LossError and nothing is written.
    The options are `version`, `container`, `compression` and `keep_order`, where the
    format has them. `version="source"` keeps the version of the file that was read.
    """
    if spec is not None and format is not None:
        raise TypeError("give either format or spec")
    content, findings = encode(
        as_volume(volume),
        format_from(spec) if spec is not None else format or format_for(path),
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
