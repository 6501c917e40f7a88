"""The findings of a conversion, shortened to fit a screen. `--json` has them in full."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from radarcodec._convert.report import LOST_METADATA, NO_PLACE
from radarcodec_tools.batch.jobs import Report
from radarcodec_tools.cli.terminal import say

Found = Mapping[str, Any]

_REMARKS = {"skipped": "exists", "refused": "refused by --strict", "failed": "failed"}
_FAMILIES = ("r_calib_", "wsr98d_", "odim_", "uf_", "chill_")
_MOST_NAMES = 20
_BECOMES = "it becomes "


def show(report: Report, merged: int, seen: set[tuple[str, ...]], aside: bool) -> None:
    """An archive's files mostly lose the same things, so each is spelt out once."""
    source = report["file"] + (f" and {merged - 1} more" if merged > 1 else "")
    for output in report["outputs"]:
        findings, status = output["findings"], output["status"]
        keys = [(found["rule"], found["path"], found["message"]) for found in findings]
        new = [found for found, key in zip(findings, keys, strict=True) if key not in seen]
        seen.update(keys)
        notes = [
            _REMARKS.get(status),
            f"{len(keys) - len(new)} findings as above" * (new != findings),
        ]
        remark = "; ".join(filter(None, notes))
        style = "red" if status in ("refused", "failed") else "dim"
        say(
            (source, "bold"),
            f" -> {output['path']}",
            (f" ({remark})" if remark else "", style),
            error=aside,
        )
        for first, places, message in _lines(new):
            style = "cyan" if first["severity"] == "info" else "yellow"
            say((f"  {first['rule']:11} ", style), (f"{places}: ", "bold"), message, error=aside)


def _lines(findings: Sequence[Found]) -> Iterator[tuple[Found, str, str]]:
    """One for all the places of which the same is said."""
    alike: dict[tuple[str, str], list[Found]] = {}
    for found in findings:
        alike.setdefault((found["rule"], _gist(found)), []).append(found)
    for (rule, message), group in alike.items():
        places = [_place(found) for found in group]
        if message == _BECOMES:
            message = ", ".join(found["message"].removeprefix(_BECOMES) for found in group)
            message = f"{'they become' if len(group) > 1 else 'it becomes'} {message}"
        elif group[0]["path"] == LOST_METADATA and message.startswith(NO_PLACE):
            message = NO_PLACE + _shortened(message.removeprefix(NO_PLACE).split(", "))
        yield group[0], ", ".join(places) if rule == "missing" else _shortened(places), message


def _gist(found: Found) -> str:
    message: str = found["message"]
    if found["rule"] == "missing":
        return "required, but not in the source; give --set KEY=VALUE or --metadata"
    is_new_name = message.startswith(_BECOMES) and " " not in message.removeprefix(_BECOMES)
    return _BECOMES if is_new_name else message


def _place(found: Found) -> str:
    path: str = found["path"]
    has_repeats = found["count"] > 1 and path.startswith("sweeps[")
    return f"{path} (and {found['count'] - 1} more)" if has_repeats else path


def _shortened(names: Sequence[str]) -> str:
    if len(names) <= _MOST_NAMES:
        return ", ".join(names)
    families = Counter(map(_family, names))
    shown = [
        f"{_family(name)} ({count})" if (count := families[_family(name)]) > 1 else name
        for name in names
    ]
    shown = list(dict.fromkeys(shown))
    more = f" and {len(shown) - _MOST_NAMES} more" if len(shown) > _MOST_NAMES else ""
    return f"{', '.join(shown[:_MOST_NAMES])}{more}; --json lists them all"


def _family(name: str) -> str:
    if ":" in name:
        return f"*:{name.rpartition(':')[2]}"
    return next((f"{prefix}*" for prefix in _FAMILIES if name.startswith(prefix)), name)
