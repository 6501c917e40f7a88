"""Runs until `radarcodec fuzz --values` finds each bug of the decoders in `unseen/`.

Run: cd tools && python -m bench.unseen_bugs [--seed N] [FORMAT...]

Those bugs were written from the standards alone, without sight of the fuzzer. Each is a misreading
of valid files, so only the failure of a conforming file counts as finding it.
"""

from __future__ import annotations

import argparse
import json
import sys
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import closing
from importlib import import_module
from itertools import islice
from pathlib import Path
from typing import Any

from radarcodec._fuzzing.trials import Trials
from radarcodec_tools.fuzz.campaign import Campaign
from radarcodec_tools.fuzz.decoders import Call, Terms

# What each decoder does not set out to read.
WITHOUT: dict[str, list[str]] = {
    "wsr98d": [],
    "odim": ["sweep-mode=rhi", "mixed-modes", "single-rays"],
    "cfradial1": [],
    "nexrad": [],
}
RUNS = 500
_SWITCH = "bug.json"


def bugs(format: str) -> dict[str, str]:
    return dict(import_module(f"bench.unseen.{format}").BUGS)


def read(file: str) -> Any:
    """The decoder and the bug that are named beside the file. So one worker serves for all."""
    format, bug = json.loads(Path(file).with_name(_SWITCH).read_text())
    return import_module(f"bench.unseen.{format}").read(file, bug)


def first_failures(
    format: str, seed: int, runs: int = RUNS
) -> Iterator[tuple[str | None, int | None, str]]:
    """For no bug and then for each: the run that first fails, if any does, and its cause."""
    # Each decoder gets the same files until it first fails.
    trials = Trials(format, seed, without=WITHOUT[format])
    numbered = enumerate(islice(trials, runs), 1)
    whole = {run: own for run, own in numbered if own.case.values is not None}
    terms = Terms(timeout=30, refusals=["ValueError"], values=True)
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(Call("bench.unseen_bugs:read", terms, Path(folder), "case")) as decoder,
    ):
        for bug in (None, *bugs(format)):
            Path(folder, "input", _SWITCH).write_text(json.dumps([format, bug]))
            found = next(Campaign(decoder, trials.covering).run(whole.values()), None)
            yield (bug, list(whole)[found.run - 1], found.case.cause) if found else (bug, None, "")


def main(formats: Iterable[str], seed: int) -> bool:
    """Says whether every bug was found, and nothing in the right decoders."""
    is_sound = True
    print("| Format | Bug | Run | Cause |\n|---|---|---|---|")
    for format in formats:
        for bug, run, cause in first_failures(format, seed):
            print(f"| {format} | {bug or 'none'} | {run or 'not found'} | {cause} |", flush=True)
            is_sound &= (run is None) == (bug is None)
    return is_sound


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("formats", nargs="*", default=list(WITHOUT))
    parser.add_argument("--seed", type=int, default=0)
    sys.exit(not main(**vars(parser.parse_args())))
