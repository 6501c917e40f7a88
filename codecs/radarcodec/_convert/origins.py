"""What a report owes to the files that a volume came from."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from radarcodec._convert.draft import Draft
from radarcodec._convert.report import Report
from radarcodec._volume.origin import Origin

SOURCE_VERSION = "source"
_CONSTANTS = ("r_calib_radar_constant_h", "r_calib_radar_constant_v")


def report_left_behind(origins: Sequence[Origin], report: Report) -> None:
    for origin in origins:
        for finding in origin.damage:
            place = f"source: {finding.path}" if finding.path else "source"
            report.note("dropped", place, finding.message)
        for what in origin.data_left_behind:
            report.note("dropped", "source", f"the file also holds {what}")
        report.lost_metadata(*origin.metadata_left_behind)


def source_version(origins: Sequence[Origin], format: str) -> str | None:
    """The newest version of `format` among the sources, if any is in that format."""
    standards = (origin.standard for origin in origins)
    return max((s["version"] for s in standards if s.get("profile") == format), default=None)


def offer_source_version(draft: Draft, format: str, version: str) -> None:
    """A newer version requires more, which a valid file of an older one need not have."""
    own = source_version(draft.origins, format)
    fails = any(found.rule in ("missing", "invalid") for found in draft.report.findings())
    if fails and own not in (None, version) and all(origin.is_valid for origin in draft.origins):
        draft.report.note(
            "advice",
            "version",
            f"the source passes validation as version {own}, and this file does not as {version}; "
            f'version="{SOURCE_VERSION}" (--version {SOURCE_VERSION}) keeps {own}',
        )


def report_radar_constants(draft: Draft, alike: Collection[str]) -> None:
    """For a target that has a place for them, and means what the formats `alike` mean."""
    if draft.origins and all(origin.format in alike for origin in draft.origins):
        return
    for key in _CONSTANTS:
        if key not in draft.given and any(
            draft.value(key, scan) is not None for scan in draft.scans
        ):
            draft.report.note(
                "uncertain",
                key,
                "the radar constant is copied unchanged, but it differs by 60 dB between ranges "
                "in metres and in kilometres, and real files follow both; set it to confirm it",
            )
