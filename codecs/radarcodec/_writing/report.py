"""What a conversion changed, left out or could not fill in."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding, Severity

# Each rule is a loss, which `strict` refuses, except these.
_HARMLESS = ("renamed", "repacked", "padded", "estimated", "custom")


class LossError(RadarCodecError):
    """A strict conversion that was refused. `findings` holds its whole report."""

    def __init__(self, findings: Iterable[Finding] = ()) -> None:
        self.findings = list(findings)
        reasons = (f"{loss.path}: {loss.message}" for loss in losses(self.findings))
        super().__init__("a strict conversion loses and lacks nothing, but " + "; ".join(reasons))

    def __reduce__(self) -> tuple[object, ...]:
        return LossError, (self.findings,), vars(self)


def losses(findings: Iterable[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.severity != "info"]


class Report:
    """One finding stands for all the sweeps in which the same thing happens."""

    def __init__(self) -> None:
        self._found: dict[tuple[str, str, str], Finding] = {}
        self._amounts: dict[tuple[str, str, str], float] = {}

    def note(self, rule: str, path: str, message: str) -> None:
        key = (rule, "sweeps" if path.startswith("sweeps[") else path, message)
        severity: Severity = "info" if rule in _HARMLESS else "warning"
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
        key = (rule, "sweeps" if path.startswith("sweeps[") else path, message)
        earlier = self._amounts.get(key, 0)
        amount = self._amounts[key] = earlier + amount if total else max(earlier, amount)
        shown = str(int(amount)) if total else f"{amount:.3g}"
        self._found[key] = replace(self._found[key], message=message.replace("{}", shown))

    def missing(self, key: str, what: str = "it") -> None:
        """`key` is the name under which the user can supply it."""
        if not any(rule == "missing" and path == key for rule, path, _ in self._found):
            self.note("missing", key, f"the target requires {what}, and the source has none")

    def findings(self) -> list[Finding]:
        return sorted(self._found.values(), key=lambda finding: finding.severity == "info")
