"""The file around the messages, as ICD 2620010J describes it."""

from __future__ import annotations

import bz2
from typing import Any

from radarcodec._scenes.storm import Storm
from radarcodec.formats.nexrad._sample.cuts import Plan
from radarcodec.formats.nexrad._sample.generic import station_of
from radarcodec.formats.nexrad._sample.metadata import metadata, status
from radarcodec_generated.nexrad import records

_RADIALS_IN_RECORD, _FEWEST_COMPRESSED = 120, 90
_VERSIONS = {f"{number:02}": f"AR2V{number:04}." for number in (6, 2, 3, 4, 5, 7)}
_LEGACY_VERSIONS = {"AR2V0001": "AR2V0001.", "ARCHIVE2": "ARCHIVE2."}
_MODEL_BYTES = 140_000


def archive(plan: Plan, cuts: list[list[Any]]) -> Any:
    scene = plan.scene
    if plan.is_chunk:
        return records.Chunk(records=_packed(plan, _in_records(plan, cuts)))
    header = _header(plan, cuts[0][0])
    # Small files are left plain at first, where a fuzzer reaches every field.
    is_large_storm = isinstance(scene, Storm) and scene.rays >= _FEWEST_COMPRESSED
    if is_large_storm or scene.has("bzip2", "the messages lie in bzip2 records"):
        parts = [metadata(plan, is_whole=True), *_in_records(plan, cuts)]
        return records.Archive(header=header, records=_packed(plan, parts))
    first = metadata(plan, scene.has("metadata-frames", "a plain file has 134 metadata frames"))
    messages = [message for cut in cuts for message in _with_status(plan, cut)]
    return records.PlainArchive(header=header, messages=first + messages)


def _header(plan: Plan, radial: Any) -> records.VolumeHeader:
    scene = plan.scene
    if plan.is_legacy:
        version = scene.choose("version of message 1", _LEGACY_VERSIONS)
        station = "" if version == "ARCHIVE2." else station_of(plan)
    else:
        version, station = scene.choose("version", _VERSIONS), station_of(plan)
    extension = "999" if plan.ends_early else "001"
    return records.VolumeHeader(
        version=version, extension=extension, day=radial.day, time=radial.time, station=station
    )


def _with_status(plan: Plan, radials: list[Any]) -> list[Any]:
    if plan.scene.has("status-among-radials", "status messages lie among the radials"):
        return [status(plan), radials[0], status(plan), *radials[1:], status(plan)]
    return radials


def _in_records(plan: Plan, cuts: list[list[Any]]) -> list[list[Any]]:
    scene, radials = plan.scene, [radial for cut in cuts for radial in cut]
    few = max(5, len(radials) // 8)
    sizes = {"120 radials": _RADIALS_IN_RECORD, "one cut": 0, "a few radials": few}
    size = scene.choose("content of a record", sizes)
    parts = [radials[at : at + size] for at in range(0, len(radials), size)] if size else cuts
    parts = [_with_status(plan, own) for own in parts]
    if scene.has("status-records", "records with only a status message precede the radials"):
        parts = [[status(plan)], [status(plan)], *parts]
    if not plan.is_legacy and scene.has("model-data", "the last record holds model data"):
        # Whoever takes it for frames of the usual size finds radials in it.
        parts.append([records.LongMessage(**plan.sender, content=b"\x1f" * _MODEL_BYTES)])
    return parts


def _packed(plan: Plan, parts: list[list[Any]]) -> list[records.CompressedRecord]:
    packed = [
        records.CompressedRecord(content=records.RecordContent(messages=own)) for own in parts
    ]
    negative = {"in the last record": packed[-1:], "in no record": [], "in every record": packed}
    for record in plan.scene.choose("negative control word", negative):
        record.control = -1
    if plan.scene.has("bzip2-levels", "the records differ in bzip2's size of block"):
        # The builder keeps the size that a record had.
        for number, record in enumerate(packed):
            record.content_stream = bz2.compress(b"", 1 + number * 4 % 9)
    return packed
