"""`radarcodec fuzz`

The fuzzer, which needs an extra, is imported when it is used, so that other commands start sooner.
"""

from __future__ import annotations

import math
import shlex
import shutil
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import closing
from importlib import import_module
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import radarcodec as rc
from radarcodec._bytes.saving import check_writable
from radarcodec._bytes.wrappers import unwrapped
from radarcodec._catalogue.opening import class_of
from radarcodec_tools.batch.isolation import note_file
from radarcodec_tools.cli import common, fuzz_report
from radarcodec_tools.cli.terminal import print_json, say

if TYPE_CHECKING:
    from radarcodec._fuzzing.trials import Trial, Trials
    from radarcodec_tools.fuzz.campaign import Campaign, Failure
    from radarcodec_tools.fuzz.decoders import Decoder

_SECONDS, _SEEDS = 60, 200
_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
_FOLDER = click.Path(file_okay=False, path_type=Path)
_POSITIVE = click.FloatRange(min=0, min_open=True)


@click.command(context_settings={"show_default": True})
@click.argument("words", nargs=-1, type=click.UNPROCESSED, metavar="FORMAT [-- COMMAND...]")
@common.spec_option
@click.option("--call", metavar="MODULE:FUNCTION", help="A Python function of the file's name.")
@click.option("--seconds", type=_POSITIVE, help="Stop after this long.  [default: 60]")
@click.option("--runs", type=click.IntRange(min=1), help="Stop after this many cases.")
@click.option("--seed", default=0, help="The same seed gives the same cases.")
@click.option("--from", "source", type=_FILE, help="Break this file instead of synthetic ones.")
@click.option(
    "--refusal",
    "refusals",
    multiple=True,
    metavar="NAME",
    help="An exception, or the exit status, by which the decoder refuses a file. Repeatable.",
)
@click.option("--values", is_flag=True, help="Check the arrays it returns, or prints as JSON.")
@click.option("--timeout", type=_POSITIVE, default=5.0, help="Seconds after which a run is a hang.")
@click.option("--memory", type=click.IntRange(min=1), default=1024, help="MB that a run may take.")
@click.option("-o", "--output", type=_FOLDER, default="fuzz-failures", help="Where failures go.")
@click.option("--replay", type=_FILE, help="Run only this saved failure.")
@click.option("--corpus", type=_FOLDER, help="Write seeds and a dictionary for AFL++ or libFuzzer.")
@click.option("--kit", is_flag=True, help="With --corpus: add a file for each feature.")
@click.option(
    "--without",
    multiple=True,
    metavar="FEATURE",
    help="Make no file with this feature, as the closing table names it. Repeatable.",
)
@click.option("--features", "lists_features", is_flag=True, help="List the features, and stop.")
@common.json_option
def fuzz(
    words: tuple[str, ...],
    spec: str | None,
    call: str | None,
    seconds: float | None,
    runs: int | None,
    seed: int,
    source: Path | None,
    output: Path,
    replay: Path | None,
    corpus: Path | None,
    kit: bool,
    without: tuple[str, ...],
    lists_features: bool,
    as_json: bool,
    **limits: Any,
) -> None:
    """Run a decoder on conforming and broken files. Exits with 1 if it fails on any.

    \b
      radarcodec fuzz wsr98d -- ./decode {}
      radarcodec fuzz odim --call mypackage:read --refusal FormatError
      radarcodec fuzz --spec my.yaml -- ./decode {}

    {} is the file's name; without it, the file is standard input. A failure is a crash, a hang, a
    memory blow-up, the refusal of a conforming file or, with --values, a wrong value.
    """
    if not (spec or words):
        raise click.UsageError("name a FORMAT, or give --spec")
    format, command = (spec, words) if spec else (words[0], words[1:])
    class_of(format)
    _check_usage(command, call, bool(corpus or lists_features))
    if kit and not corpus:
        raise click.UsageError("--kit needs --corpus DIR, and is written to DIR/kit")
    if source and (kit or without or lists_features):
        raise click.UsageError("--from breaks one file, which has no features to choose from")
    from radarcodec._fuzzing.trials import Trials
    from radarcodec_tools.fuzz import case_files, decoders
    from radarcodec_tools.fuzz.campaign import Campaign

    note_file(str(source or ""))
    if lists_features:
        return fuzz_report.list_features(Trials(format, seed, without=without).covering, as_json)
    if corpus:
        small = Trials(format, seed, source, without, small=True)
        written = _write_corpus(small, runs or _SEEDS, corpus, kit, as_json)
        if not (command or call):
            return print_json(written) if as_json else None
    terms = decoders.Terms(**limits)
    name = unwrapped(source).name if source else f"case{case_files.suffix_of(format)}"

    def replay_line(file: Path) -> str:
        words = ["radarcodec", "fuzz", *["--spec"] * bool(spec), format, "--replay", str(file)]
        words += [word for refusal in terms.refusals for word in ("--refusal", refusal)]
        words += ["--values"] * terms.values + (["--from", str(source)] if source else [])
        for option in ("timeout", "memory"):
            if limits[option] != getattr(decoders.Terms, option):
                words += [f"--{option}", str(limits[option])]
        return shlex.join(words + (["--call", call] if call else ["--", *command]))

    with tempfile.TemporaryDirectory(prefix="radarcodec-") as folder:
        decoder = (
            decoders.Call(call, terms, Path(folder), name)
            if call
            else decoders.Command(command, terms, Path(folder), name)
        )
        with closing(decoder):
            if replay:
                failed = _replay(decoder, format, replay, as_json)
            else:
                limit = seconds or (math.inf if runs else _SECONDS)
                trials = Trials(format, seed, source, without)
                campaign = Campaign(decoder, trials.covering)
                reports = _run(campaign, _for(limit, islice(trials, runs)), output, replay_line)
                fuzz_report.show(campaign, reports, terms, output, as_json)
                failed = bool(reports)
    raise SystemExit(common.FOUND_FAULT if failed else 0)


def _check_usage(command: tuple[str, ...], call: str | None, has_other_job: bool) -> None:
    if (command and call) or not (command or call or has_other_job):
        raise click.UsageError("name one decoder: -- COMMAND {} or --call MODULE:FUNCTION")
    if command and not shutil.which(command[0]):
        hint = "; give each word as its own argument" if " " in command[0] else ""
        raise click.UsageError(f"cannot run {command[0]!r}: no such program{hint}")
    for module in ("hypothesis", "psutil"):
        try:
            import_module(module)
        except ImportError:
            raise rc.RadarCodecError(
                f"fuzz needs {module}: pip install 'radarcodec[fuzz]'"
            ) from None


def _for(seconds: float, trials: Iterator[Trial]) -> Iterator[Trial]:
    deadline = time.monotonic() + seconds
    for trial in trials:
        yield trial
        if time.monotonic() > deadline:
            return


def _replay(decoder: Decoder, format: str, file: Path, as_json: bool) -> bool:
    from radarcodec_tools.fuzz import case_files, outcomes

    case, demands = case_files.load_case(format, file)
    outcome = outcomes.judge(case, decoder.run(case), demands)
    if as_json:
        print_json({"result": outcome.result, "detail": outcome.detail, "output": outcome.output})
    else:
        for line in outcome.output.splitlines():
            say((line, "dim"))
        say(
            (outcome.result, "red" if outcome.is_failure else "green"),
            f" {outcome.detail}".rstrip(),
        )
    return outcome.is_failure


def _write_corpus(
    trials: Trials, runs: int, folder: Path, kit: bool, is_quiet: bool
) -> dict[str, int]:
    from radarcodec_tools.fuzz.case_files import write_corpus
    from radarcodec_tools.fuzz.kit import write_kit

    check_writable(folder / "tokens.dict")
    seeds, tokens = write_corpus(islice(trials, runs), folder)
    written = {"seeds": seeds, "tokens": tokens}
    lines = [f"{seeds} files in {folder / 'seeds'}, {tokens} tokens in {folder / 'tokens.dict'}"]
    if kit and trials.covering:
        written["kit"] = write_kit(trials.covering, folder / "kit")
        lines.append(f"{written['kit']} files with their right values in {folder / 'kit'}")
    for line in () if is_quiet else lines:
        say(line)
    return written


def _run(
    campaign: Campaign, trials: Iterator[Trial], folder: Path, replay_line: Callable[[Path], str]
) -> list[dict[str, Any]]:
    """Each failure is saved at once, in case the run is killed. Returns their reports."""
    from radarcodec_tools.fuzz.case_files import file_of, remove_failure, save_failure

    saved: dict[Failure, Path] = {}

    def save(failure: Failure) -> dict[str, Any]:
        file = file_of(failure, folder)
        if (earlier := saved.setdefault(failure, file)) != file:
            remove_failure(earlier)
        saved[failure] = file
        return save_failure(failure, file, replay_line(file))

    try:
        for failure in campaign.run(trials):
            fuzz_report.announce(save(failure))
    except KeyboardInterrupt:
        say("interrupted", error=True)
    # Saved again, now that the counts are final.
    return [save(failure) for failure in campaign.failures.values()]
