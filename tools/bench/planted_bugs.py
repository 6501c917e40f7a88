"""Runs until each planted bug is found: cases from the spec, against blind byte mutation.

Run: cd tools && python -m bench.planted_bugs [SEEDS]. The C half needs gcc.
"""

from __future__ import annotations

import re
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import islice
from pathlib import Path
from random import Random

from radarcodec._fuzzing.case import Case
from radarcodec._fuzzing.trials import Trials
from radarcodec_tools.fuzz.decoders import Call, Command, Decoder, Terms
from radarcodec_tools.fuzz.outcomes import HANG, judge

RUNS = 2000
# What the two decoders do not set out to read.
WITHOUT = ("phased-array", "manual-scan", "gate-count-by-ray", "absent-moment", "empty-moment")
SOURCES = {
    language: Path(__file__).parent / f"planted/decoder.{language}" for language in ("py", "c")
}
_INTERESTING = (0, 1, -1, 16, 32, 64, 100, 127, -128, 255, 256, 1000, 4096, 32767, -32768, 65535)


def bugs(language: str) -> list[str]:
    marks = re.findall(r"""bug(?:\(| [=!]= )["'](\w+)["']""", SOURCES[language].read_text())
    return list(dict.fromkeys(marks))


def compile_decoder(folder: Path) -> Path:
    subprocess.run(["gcc", "-O0", "-o", folder / "decoder", SOURCES["c"]], check=True)
    return folder / "decoder"


def from_spec(seed: int, small: bool = False) -> list[Case]:
    """What `radarcodec fuzz wsr98d --seed SEED --runs 2000` runs, without those features."""
    trials = Trials("wsr98d", seed, without=WITHOUT, small=small)
    return [trial.case for trial in islice(trials, RUNS)]


def blind(seed: int) -> Iterator[Case]:
    """It gets conforming files and their right values too, and small ones, which favours it."""
    random = Random(seed)
    covering = Trials("wsr98d", seed, without=WITHOUT, small=True).covering
    assert covering is not None
    for original in covering.originals():
        if original.values is not None:
            yield original.intact()
            for _ in range(20):
                yield Case("wsr98d", _havoc(original.content, random), "blind", "")


def _havoc(original: bytes, random: Random) -> bytes:
    """One to eight changes of the kinds that AFL makes, without its feedback."""
    content = bytearray(original)
    for _ in range(1 << random.randrange(4)):
        at, span = random.randrange(len(content)), random.randint(1, 64)
        match random.randrange(8):
            case 0:
                content[at] ^= 1 << random.randrange(8)
            case 1:
                content[at] = random.randrange(256)
            case 2:
                content[at] = (content[at] + random.randint(-35, 35)) % 256
            case 3 | 4:
                width = random.choice([1, 2, 4])
                value = random.choice([*_INTERESTING, 2**31 - 1, -(2**31)]) % 256**width
                content[at : at + width] = value.to_bytes(width, "little")
            case 5:
                content[at : at + span] = random.randbytes(1) * span
            case 6:
                content[at:at] = content[random.randrange(len(content)) :][:span]
            case _:
                del content[at + 1 : random.choice([at + span, len(content)])]
    return bytes(content)


def first_failure(
    program: Path | None, bug: str, cases: Iterable[Case], timeout: float = 2
) -> tuple[int, str] | None:
    """The run on which it first fails, and how. Without a program, the decoder is Python's."""
    terms = Terms(timeout=timeout, memory=100, refusals=["FormatError"], values=True)
    with tempfile.TemporaryDirectory() as folder:
        decoder: Decoder = (
            Command([str(program), bug, "{}"], terms, Path(folder), "case.bin")
            if program
            else Call(f"bench.planted.decoder:{bug}", terms, Path(folder), "case.bin")
        )
        with closing(decoder):
            for run, case in enumerate(islice(cases, RUNS), 1):
                outcome = judge(case, decoder.run(case))
                if outcome.is_failure and (outcome.result != HANG or decoder.run(case).is_failure):
                    return run, outcome.result
    return None


def _cell(found: list[tuple[int, str] | None]) -> str:
    runs = [entry[0] for entry in found if entry]
    spread = f", median {statistics.median(runs):.0f}, worst {max(runs)}" if runs else ""
    return f"{len(runs)}/{len(found)}{spread}"


def main(seeds: int) -> None:
    rivals = {
        "spec": [from_spec(seed) for seed in range(seeds)],
        "blind": [list(islice(blind(seed), RUNS)) for seed in range(seeds)],
    }
    print("| Decoder | Bug | Shows as | From the spec | Blind |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for language, program in (("py", None), ("c", compile_decoder(Path(folder)))):
            for bug in [*bugs(language), "none"]:
                ours, theirs = (
                    [first_failure(program, bug, cases) for cases in lists]
                    for lists in rivals.values()
                )
                shown = ", ".join(sorted({entry[1] for entry in ours if entry}))
                print(
                    f"| {language} | {bug} | {shown} | {_cell(ours)} | {_cell(theirs)} |",
                    flush=True,
                )


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 3)
