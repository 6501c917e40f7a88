"""Failures and seed corpora on disk."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any
from weakref import WeakSet

import numpy as np

from radarcodec._bytes.saving import save_bytes
from radarcodec._catalogue.opening import format_to_open
from radarcodec._fuzzing.case import CONFORMING, Case, Original
from radarcodec._fuzzing.trials import Trial
from radarcodec_tools.fuzz.campaign import Failure
from radarcodec_tools.fuzz.outcomes import Demands


def suffix_of(format: str) -> str:
    """Some decoders go by the name."""
    return next(iter(format_to_open(format).suffixes), ".bin")


def _name(label: str, case: Case) -> str:
    return f"{label}-{hashlib.sha256(case.content).hexdigest()[:10]}{suffix_of(case.format)}"


def file_of(failure: Failure, folder: Path) -> Path:
    return folder / _name(failure.outcome.result, failure.case)


def save_failure(failure: Failure, file: Path, replay: str) -> dict[str, Any]:
    """Write the file, its report and, if it conforms, its right values. Returns the report."""
    case, outcome = failure.case, failure.outcome
    report = {
        "failure": outcome.result,
        "detail": outcome.detail,
        "cause": case.cause,
        "features": [feature.name for feature in failure.features],
        "kind": case.kind,
        "path": case.path,
        "file": str(file),
        "bytes": len(case.content),
        "run": failure.run,
        "count": failure.count,
        "replay": replay,
        "output": outcome.output,
    }
    file.parent.mkdir(parents=True, exist_ok=True)
    save_bytes(case.content, file)
    save_bytes(json.dumps(report, indent=1).encode(), f"{file}.json")
    if case.values is not None:
        demands = {name: sorted(keys) for name, keys in vars(failure.demands).items()}
        terms = np.array(json.dumps({"tolerances": dict(case.tolerances), "demands": demands}))
        keys = np.array([*case.values], str)
        np.savez_compressed(f"{file}.npz", keys, *case.values.values(), terms=terms)
    return report


def remove_failure(file: Path) -> None:
    for suffix in ("", ".json", ".npz"):
        Path(f"{file}{suffix}").unlink(missing_ok=True)


def load_case(format: str, file: Path) -> tuple[Case, Demands]:
    content, arrays = file.read_bytes(), Path(f"{file}.npz")
    if not arrays.exists():
        return Case(format, content, "saved", str(file)), Demands()
    with np.load(arrays) as archive:
        stored = dict(archive)
    # The first release saved none.
    terms = json.loads(str(stored.pop("terms", "{}")))
    keys, *arrays_in_order = stored.values()
    values = dict(zip(keys.tolist(), arrays_in_order, strict=True))
    case = Case(format, content, CONFORMING, str(file), "", values, terms.get("tolerances", {}))
    return case, Demands(**{name: frozenset(own) for name, own in terms.get("demands", {}).items()})


def write_corpus(trials: Iterable[Trial], folder: Path) -> tuple[int, int]:
    """Seeds, and a dictionary in the syntax of AFL++ and libFuzzer. Returns how many of each."""
    (folder / "seeds").mkdir(parents=True, exist_ok=True)
    seeds: set[str] = set()
    tokens: set[bytes] = set()
    seen: WeakSet[Original] = WeakSet()
    for trial in trials:
        cases: Sequence[Case] = [trial.case]
        if trial.original not in seen:
            seen.add(trial.original)
            cases = [trial.case, trial.original.intact()]
            tokens.update(trial.original.tokens())
        for case in cases:
            seeds.add(name := _name(case.kind, case))
            (folder / "seeds" / name).write_bytes(case.content)
    # Both fuzzers pass over longer words.
    words = sorted(token for token in tokens if 0 < len(token) <= 64)
    lines = "".join(f'"{_escaped(word)}"\n' for word in words)
    (folder / "tokens.dict").write_text(lines)
    return len(seeds), len(words)


def _escaped(word: bytes) -> str:
    return "".join(chr(b) if 32 <= b < 127 and b not in b'"\\' else f"\\x{b:02x}" for b in word)
