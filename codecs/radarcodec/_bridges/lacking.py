"""The one error for all that another library's sweeps lack."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from radarcodec.runtime.errors import RadarCodecError


def refuse_incomplete(kind: str, lacking: Mapping[str, Sequence[str]], site: Sequence[str]) -> None:
    """`lacking` is by path. A file can be written without a site, so that alone is no error."""
    paths: dict[str, list[str]] = {}
    for path, names in lacking.items():
        if names:
            paths.setdefault(_either(names), []).append(path)
    if not paths:
        return
    (first, (path, *alike)), *others = paths.items()
    parts = [f"this {kind} has no {first}"]
    parts += [f"the same goes for {', '.join(alike)}"] * bool(alike)
    parts += [f"there is no {what} in {', '.join(where)}" for what, where in others]
    if site:
        parts.append(f"it also has no {_either(site)}, which most formats require")
    raise RadarCodecError("; ".join(parts), path=path)


def _either(names: Sequence[str]) -> str:
    return " or ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
