"""Which branches of our own readers the conforming files of 500 runs of the fuzzer do not reach.

Run: cd tools && python -m bench.reader_coverage [NAME...]

Each file of `unreached/` names some formats, the modules that read them, and the branches that are
left, with the reason. This exits with 1 if another branch is left, if a listed one is reached, or
if a conforming file has a finding or is misread. A branch that only raises an error is not counted.
"""

from __future__ import annotations

import ast
import json
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

import coverage
import yaml

import radarcodec as rc
from radarcodec._fuzzing.case import CONFORMING, Original
from radarcodec._fuzzing.right_values import as_arrays, misreadings, values_of
from radarcodec._fuzzing.trials import Trials
from radarcodec.runtime.containers.files import Hdf5File
from radarcodec.runtime.containers.nodes import Node, Variable, walk
from radarcodec_tools.fuzz.outcomes import without_numbers

LISTS = Path(__file__).with_name("unreached")
_LIBRARY = Path(rc.__file__).parent
# Every second run is of one of these, for as long as pairs and single features are untried.
_FILES_IN_500_RUNS = 250


def conforming(format: str) -> Iterator[Original]:
    """Those that `radarcodec fuzz FORMAT --runs 500` chooses for their features."""
    covering = Trials(format, seed=0).covering
    assert covering is not None
    for original in islice(covering.originals(), _FILES_IN_500_RUNS):
        if not covering.is_early:
            return
        yield original


def faults(original: Original, tracing: Callable[[], Any]) -> Iterator[str]:
    assert original.values is not None
    try:
        with tracing():
            document = rc.open(original.content)
            found = values_of(document)
            if original.format == "hdf5":
                _read_whole_tree(original.content)
            elif original.format != "netcdf3":
                _read_whole_volume(document.volume())
    except rc.RadarCodecError as error:
        yield f"refused: {error}"
        return
    if document.format != original.format:
        yield f"opened as {document.format}"
    yield from (words for _, words in misreadings(original.intact(), as_arrays(found)))
    yield from (f"{key} is not read" for key in _stated(original) if key not in found)
    findings = document.validate() if original.intact().kind == CONFORMING else []
    yield from (f"{own.path}: {own.message}" for own in findings if own.severity == "error")


def _read_whole_volume(volume: rc.Volume) -> list[object]:
    """What has no right values must still be reached, and raise nothing."""
    read: list[object] = [dict(volume.metadata), volume.sweeps[0], len(volume.sweeps)]
    for sweep in volume.sweeps:
        read += [sweep.mode, dict(sweep.metadata)]
        for field in sweep.fields.values():
            read += [field.raw, field.packing, field.quantity, field.units]
            read += [field.quality, field.legend, field.flags()]
    return read


def _read_whole_tree(content: bytes) -> None:
    """The right values are only the arrays of numbers, but radar formats read all the rest too."""
    for _, member in walk(Hdf5File(memoryview(content)).root):
        if isinstance(member, Node):
            dict(member.attributes), member.storage
        if isinstance(member, Variable):
            member.read()


def _stated(original: Original) -> Iterator[str]:
    values = original.values or {}
    return (key for key, own in values.items() if "nyquist" not in key or (own == own).any())


def unreached(tracer: coverage.Coverage, files: Iterable[Path]) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        tracer.json_report([str(file) for file in files], outfile=f"{folder}/report.json")
        report = json.loads(Path(folder, "report.json").read_text())
    for name, measured in report["files"].items():
        file = Path(name).resolve()
        for function, region in measured["functions"].items():
            place = f"{file.relative_to(_LIBRARY)}: {function}".removeprefix("formats/")
            if function and region["missing_lines"] and not region["executed_lines"]:
                yield place
            elif function:
                yield from (f"{place}: {branch}" for branch in _missed(file, region))


def _missed(file: Path, region: dict[str, Any]) -> Iterator[str]:
    if not (region["missing_branches"] or region["missing_lines"]):
        return
    lines, nodes = file.read_text().splitlines(), list(ast.walk(ast.parse(file.read_text())))
    blocks = [getattr(node, part, None) for node in nodes for part in ("body", "orelse")]
    failing = [own for own in blocks if isinstance(own, list) and own and _raises(own[-1])]
    errors = {block[0].lineno for block in failing if not any(map(_decides, block))}
    errors |= {block[-1].lineno for block in failing}

    def text(line: int) -> str:
        return lines[line - 1].strip() if line > 0 else "the end"

    for start, end in region["missing_branches"]:
        if start in region["executed_lines"] and end not in errors:
            yield f"{text(start)} -> {text(end)}"
    for node in nodes:
        is_missed = isinstance(node, ast.ExceptHandler) and node.lineno in region["missing_lines"]
        if is_missed and not _raises(node.body[-1]):  # type: ignore[attr-defined]
            yield text(node.lineno)  # type: ignore[attr-defined]


def _raises(statement: ast.AST) -> bool:
    return isinstance(statement, ast.Raise)


def _decides(statement: ast.AST) -> bool:
    return isinstance(statement, ast.If | ast.For | ast.While | ast.Try | ast.With | ast.Match)


def check(name: str) -> list[str]:
    """What is wrong, a line each."""
    listed = yaml.safe_load((LISTS / f"{name}.yaml").read_text())
    files = sorted(file for pattern in listed["readers"] for file in _modules(pattern))
    tracer = coverage.Coverage(None, branch=True, include=[*map(str, files)], config_file=False)
    count, by_kind = 0, dict[str, str]()
    for original in (own for format in listed["formats"] for own in conforming(format)):
        count += 1
        for fault in islice(faults(original, tracer.collect), 1):
            assert original.scene is not None
            names = ",".join(feature.name for feature in original.scene.departures)
            line, kind = f"{original.format}: {fault}, with {names}", without_numbers(fault)
            by_kind[kind] = min(by_kind.get(kind, line), line, key=len)
    problems = list(by_kind.values())
    missed = dict.fromkeys(unreached(tracer, files))
    left = [branch for branches in listed["left"].values() for branch in branches]
    print(f"{name}: {count} files, {len(problems)} kinds of fault, {len(missed)} branches left")
    problems += [f"not reached: {branch}" for branch in missed if branch not in left]
    return problems + [f"listed, but reached or gone: {own}" for own in left if own not in missed]


def _modules(pattern: str) -> list[Path]:
    if not (found := list(_LIBRARY.glob(pattern))):
        raise FileNotFoundError(f"no module of the library is {pattern}")
    return found


if __name__ == "__main__":
    names = sys.argv[1:] or sorted(file.stem for file in LISTS.glob("*.yaml"))
    wrong = [problem for name in names for problem in check(name)]
    print(*wrong, sep="\n")
    sys.exit(bool(wrong))
