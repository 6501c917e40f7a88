"""From the files, folders, globs and URLs on a command line to the files themselves."""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePath, PurePosixPath
from typing import NamedTuple

from radarcodec._urls import file_system, is_url, reaching
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.messages import explain

_WILDCARD = re.compile(r"[*?[]")


class Input(NamedTuple):
    file: str
    relative: str = ""
    """Its path under the folder, or the fixed part of the glob, that led to it."""
    problem: str = ""
    """Why it cannot be worked on. It then counts as a failure."""

    @property
    def name(self) -> PurePath:
        return PurePath(
            self.relative
            or PurePath(self.file.partition("?")[0] if is_url(self.file) else self.file).name
        )


def find_inputs(arguments: Iterable[str], ignored: Iterable[str] = ()) -> list[Input]:
    """Each file once, in order. Hidden files, and the `ignored` paths, are not searched."""
    outside = {Path(path).resolve() for path in ignored}
    found: dict[str, Input] = {}
    for argument in arguments:
        try:
            inputs = list(_remote(argument) if is_url(argument) else _local(argument, outside))
            if not inputs:
                raise RadarCodecError(f"{argument}: no file is found there")
        except (RadarCodecError, OSError) as error:
            inputs = [Input(argument, problem=explain(error))]
        for item in inputs:
            found.setdefault(item.file if is_url(item.file) else os.path.abspath(item.file), item)
    return list(found.values())


def _fixed_part(pattern: str) -> str:
    wildcard = _WILDCARD.search(pattern)
    return os.path.dirname(pattern[: wildcard.start()]) if wildcard else pattern


def _local(argument: str, ignored: set[Path]) -> Iterator[Input]:
    is_pattern = _WILDCARD.search(argument) and not os.path.lexists(argument)
    if not is_pattern and (argument == "-" or not os.path.isdir(argument)):
        yield Input(argument)
        return
    top = (_fixed_part(argument) or ".") if is_pattern else argument
    # An output folder that holds the inputs cannot be left out.
    ignored = {path for path in ignored if not Path(top).resolve().is_relative_to(path)}
    for match in sorted(glob.glob(argument, recursive=True)) if is_pattern else [argument]:
        for file, problem in _walk(match):
            place = Path(file).resolve()
            if ignored.isdisjoint([place, *place.parents]):
                yield Input(file, os.path.relpath(file, top), problem)


def _walk(path: str) -> Iterator[tuple[str, str]]:
    """Each file, and each folder that cannot be listed with the reason."""
    if not os.path.isdir(path):
        yield path, ""
        return
    try:
        entries = sorted(os.scandir(path), key=lambda entry: entry.name)
    except OSError as error:
        yield path, explain(error)
        return
    for entry in entries:
        # A link to a folder may lead in a circle, and reading a pipe may never end.
        is_broken = entry.is_symlink() and not os.path.exists(entry.path)
        is_wanted = entry.is_file() or entry.is_dir(follow_symlinks=False) or is_broken
        if is_wanted and not entry.name.startswith("."):
            yield from _walk(entry.path)


def _remote(url: str) -> Iterator[Input]:
    system, path = file_system(url)
    with reaching(url):
        # A question mark starts a query far more often than it stands for a character.
        is_pattern = "*" in path or "[" in path.rpartition("/")[2]
        if not is_pattern and (url.startswith("http") or not system.isdir(path)):
            yield Input(url)
            return
        top = _fixed_part(path).rstrip("/")
        matches = system.glob(path) if is_pattern else [path]
        files = sorted({file for match in matches for file in system.find(match)})
    # What follows :: says where an archive lies.
    _, chained, outer = url.partition("::")
    for file in files:
        relative = PurePosixPath(file.removeprefix(top).lstrip("/"))
        if not any(part.startswith(".") for part in relative.parts):
            yield Input(system.unstrip_protocol(file) + chained + outer, str(relative))
