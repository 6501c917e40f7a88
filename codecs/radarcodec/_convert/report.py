"""What a conversion changed, left out or could not fill in."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding, Severity

LOST_METADATA = "metadata"
"""The path of the one finding that lists the metadata for which the target has no place."""
NO_PLACE = "the target has no place for "

# The warnings, from the gravest. Metadata that is dropped stands where its path does.
_WARNINGS = (
    "dropped",
    "requantised",
    "changed",
    "impossible",
    "unknown",
    "uncertain",
    "misread",
    "suffix",
    "rounded",
    "reordered",
    "split",
    LOST_METADATA,
    "invalid",
    "missing",
)
_OF_DATA = ("source", "fields", "range", "time", "azimuth", "elevation")


class LossError(RadarCodecError):
    """A strict conversion that was refused. `findings` holds its whole report."""

    def __init__(self, findings: Iterable[Finding] = ()) -> None:
        self.findings = list(findings)
        reasons = (f"{loss.path}: {loss.message}" for loss in losses(self.findings))
        super().__init__("a strict conversion loses and lacks nothing, but " + "; ".join(reasons))

    def __reduce__(self) -> tuple[object, ...]:
        return LossError, (self.findings,), vars(self)


def losses(findings: Iterable[Finding]) -> list[Finding]:
    """What `strict` refuses. A file that others misread or mistake has lost nothing."""
    return [f for f in findings if f.severity != "info" and f.rule not in ("misread", "suffix")]


class Report:
    """One finding stands for all the sweeps in which the same thing happens."""

    def __init__(self, fields: Collection[str] = ()) -> None:
        self._fields = fields
        self._found: dict[tuple[str, str, str], Finding] = {}
        self._amounts: dict[tuple[str, str, str], float] = {}
        self._lost: dict[str, None] = {}

    def note(self, rule: str, path: str, message: str) -> None:
        key = _key(rule, path, message)
        severity: Severity = "warning" if rule in _WARNINGS else "info"
        earlier = self._found.get(key)
        first = Finding(severity, path, rule, message)
        self._found[key] = replace(earlier, count=earlier.count + 1) if earlier else first

    def worst(self, rule: str, path: str, message: str, amount: float) -> None:
        """The message's {} gets the greatest amount."""
        self._measure(rule, path, message, amount, total=False)

    def total(self, rule: str, path: str, message: str, amount: int) -> None:
        """The message's {} gets the sum of the amounts."""
        self._measure(rule, path, message, amount, total=True)

    def _measure(self, rule: str, path: str, message: str, amount: float, total: bool) -> None:
        if not amount > 0:
            return
        self.note(rule, path, message)
        key = _key(rule, path, message)
        earlier = self._amounts.get(key, 0)
        amount = self._amounts[key] = earlier + amount if total else max(earlier, amount)
        shown = str(int(amount)) if total else f"{amount:.3g}"
        self._found[key] = replace(self._found[key], message=message.replace("{}", shown))

    def missing(self, key: str, what: str = "it") -> None:
        """`key` is the name under which the user can supply it."""
        if not any(rule == "missing" and path == key for rule, path, _ in self._found):
            self.note("missing", key, f"the target requires {what}, and the source has none")

    def lost_metadata(self, *names: str) -> None:
        self._lost |= dict.fromkeys(names)

    def findings(self) -> list[Finding]:
        """Lost data first, and information last."""
        found = list(self._found.values())
        if self._lost:
            message = NO_PLACE + ", ".join(self._lost)
            found.append(Finding("warning", LOST_METADATA, "dropped", message))
        return sorted(found, key=self._rank)

    def _rank(self, finding: Finding) -> int:
        path, rule = finding.path, finding.rule
        is_data = path in self._fields or path in _OF_DATA or path.startswith(("sweeps", "source"))
        if rule == "dropped" and not is_data:
            rule = LOST_METADATA
        return _WARNINGS.index(rule) if rule in _WARNINGS else len(_WARNINGS)


def _key(rule: str, path: str, message: str) -> tuple[str, str, str]:
    return rule, "sweeps" if path.startswith("sweeps[") else path, message
