"""Mending a binary file. Its layout fixes types and widths, which leaves values and spellings."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial

from radarcodec._document.binary.outline import rules_of
from radarcodec._document.binary.paths import resolve
from radarcodec.runtime.binary.checks import Rules
from radarcodec.runtime.binary.records import Record
from radarcodec.runtime.findings import Change, Finding, Mend
from radarcodec.runtime.wording import value_words


def mends(root: Callable[[], Record], findings: Iterable[Finding], rules: Rules) -> list[Mend]:
    unlisted = {
        f"{block.name}.{name}.value" for block in rules.values() for name, _ in block.checked
    }
    return [
        partial(_put_right, root, finding, rules)
        for finding in findings
        if finding.rule in unlisted
    ]


def _put_right(root: Callable[[], Record], finding: Finding, rules: Rules) -> list[Change]:
    (place,) = resolve(root(), finding.path, rules)
    old = place.value
    new = rules_of(rules, place.record, place.field).value_meant(old)
    if new is None:
        return []
    place.put(new)
    return [Change(finding.path, finding.rule, value_words(old), value_words(new))]
