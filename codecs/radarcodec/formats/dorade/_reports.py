"""What `validate`, `info` and the report of a conversion say of a DORADE file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np

from radarcodec._document.base import Document
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.dorade._headers import Headers
from radarcodec.formats.dorade._index import faults
from radarcodec.formats.dorade._rays import Rays
from radarcodec.formats.dorade._volume import ARRAYS, why_unreadable
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding
from radarcodec_generated.dorade import enums, records

_WITH_DATA = ("radar_status", "in_situ_data", "separate_frequencies", "mini_rims", "time_series")
_WITH_SETTINGS = {
    "extra_stuff": "the headers of the original format",
    "field_radar": "FRIB",
    "field_lidar": "FLIB",
    "in_situ_descriptor": "SITU",
    "navigation_descriptor": "NDDS",
    "waveform": "WAVE",
    "edit_history": "the history of edits",
}
_PADDING_BYTES = 4


def details(document: Document[Any]) -> dict[str, object]:
    root = Tables(document).root
    is_compressed = getattr(Headers(root).sensor, "data_compress", 0) == enums.Compression.HRD
    return {
        "byte_order": f"{root.endian}-endian",
        "gates": "compressed" if is_compressed else "plain",
    }


def check(document: Document[Any]) -> Iterator[Finding]:
    def warning(path: str, rule: str, message: str) -> Finding:
        return Finding("warning", path, rule, message, affects_reading=True)

    tables = Tables(document)
    root, headers = tables.root, Headers(tables.root)
    if not len(tables["ray"]):
        yield warning("blocks", "volume.empty", "the file has no rays")
    elif problem := why_unreadable(tables, headers):
        yield warning("blocks", "file.descriptors", problem)
    else:
        try:
            lost = _unread_gates(tables, headers)
        except RadarCodecError as error:
            yield Finding("error", "blocks", "file.gates", str(error), affects_reading=True)
        else:
            yield from (warning("blocks", "field_data.read", f"no sweep has {own}") for own in lost)
    for place, parameter in enumerate(root.parameters):
        if parameter.parameter_scale == 0 and parameter.binary_format != enums.BinaryFormat.FLOAT32:
            path = f"parameters[{place}].parameter_scale"
            yield warning(path, "parameter.scale", "it is 0, so the field cannot be decoded")
    for record, name, true in faults(root, document):
        if isinstance(record, records.RotationTable):
            message = f"the {name} of RKTB do not agree with the rays"
        else:
            block = getattr(record, "id", "a key table")
            message = f"{name} of {block} is {getattr(record, name)}, but should be {true}"
        # A file that is cut between two blocks shows it only in these.
        may_be_cut = name in ("num_rays", "sizeof_file")
        yield Finding(
            "warning", _path(root, record, name), f"index.{name}", message, "", 1, may_be_cut
        )


def _path(root: records.File, record: Any, name: str) -> str:
    for holder in ("opening", "before_parameters", "blocks"):
        for place, block in enumerate(getattr(root, holder)):
            keys = getattr(getattr(block, "extension", None), "key_tables", [])
            if block is record:
                return f"{holder}[{place}].{name}"
            for number in (number for number, key in enumerate(keys) if key is record):
                return f"{holder}[{place}].extension.key_tables[{number}].{name}"
    return name


def _unread_gates(tables: Tables, headers: Headers) -> list[str]:
    data, found = tables["field_data"], []
    if not len(data):
        return []
    cells = len(headers.centres())
    is_unread = (data.span("unread")[1] > 0) | (Rays(tables).owning(data) < 0)
    for name, count in Counter(data["pdata_name"][is_unread].tolist()).items():
        why = "its parameter, type, compression or ray is unknown"
        found.append(f"{count} blocks of the field {name.decode('latin-1').strip()!r}: {why}")
    for array in ARRAYS[1:]:
        _, size, each = data.span(array)
        if beyond := np.count_nonzero(
            (size > 0) & (size - cells * each.astype(int) >= _PADDING_BYTES)
        ):
            found.append(f"the gates of {beyond} blocks that lie beyond the last range")
    return found


def left_behind(document: Document[Any]) -> tuple[list[str], list[str]]:
    tables = Tables(document)
    headers = Headers(tables.root)
    data = _unread_gates(tables, headers)
    for table in (tables[name] for name in (*_WITH_DATA, "unknown_block")):
        ids = Counter(table["id"].tolist())
        data += [f"{own.decode('latin-1')} blocks ({count})" for own, count in ids.items()]
    if (rest := bytes(tables.root.trailing)).strip(b"\0"):
        data.append(f"bytes after the last block ({len(rest)})")
    parameters = headers.parameters.values()
    held = {
        "comments": len(tables["comment"]),
        "the descriptions of fields": any(own.param_description.strip() for own in parameters),
        "the thresholds of fields": any(
            own.threshold_field.strip() not in ("", "NONE") for own in parameters
        ),
        "the pulses of fields that differ from the first": len(
            {(own.num_samples, own.pulse_width, own.polarization) for own in parameters}
        )
        > 1,
        "the marks of bad rays": (tables["ray"]["ray_status"] == enums.RayStatus.BAD).any(),
        "the platform blocks of a fixed radar": len(tables["platform"]) and not headers.is_mobile,
        "the qualifiers of QDAT blocks": len(tables["qualifiers"]),
    } | {what: len(tables[name]) for name, what in _WITH_SETTINGS.items()}
    return data, [what for what, is_held in held.items() if is_held]
