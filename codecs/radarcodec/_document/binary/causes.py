"""One cause gives one finding: which findings of a binary file only follow from others."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from radarcodec.runtime.findings import Finding

# What a file is bound to lack, or to be left with, when its end is cut off.
_OF_A_CUT = (".trailing", "volume.no_end")
_CLOCK = ("year", "month", "day", "hour", "minute", "second", "tenths", "seconds", "microseconds")


def causes_among(
    damage: Sequence[Finding], declared: Sequence[Finding], further: Iterable[Finding]
) -> list[Finding]:
    """Of the spec's findings and the format's own. No error goes, so the exit code stays."""
    is_cut = any(finding.rule == "salvage.cut_off" for finding in damage)
    wrong = {finding.path for finding in declared if finding.severity == "error"}

    def is_explained(finding: Finding) -> bool:
        if finding.rule.endswith(".time.placeholder"):
            return any(f"{finding.path}.{part}" in wrong for part in _CLOCK)
        return finding.severity != "error" and finding.path in wrong

    found = [*declared, *(finding for finding in further if not is_explained(finding))]
    return [
        finding
        for finding in found
        if not (is_cut and finding.severity != "error" and finding.rule.endswith(_OF_A_CUT))
    ]
