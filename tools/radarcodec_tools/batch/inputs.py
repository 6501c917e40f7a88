"""From the files, folders, globs and URLs on a command line to the files themselves."""

from __future__ import annotations

import glob
import os
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path, PurePath, PurePosixPath
from typing import Any, NamedTuple

import radarcodec as rc
from radarcodec._bytes.urls import HTTP, file_system, is_url, protocol_of, split_chain
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.batch.isolation import note_file, ration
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
        own = split_chain(self.file)[1].partition("?")[0] if is_url(self.file) else self.file
        return PurePath(self.relative or PurePath(own).name)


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


def is_one_file(arguments: Sequence[str], inputs: Sequence[Input]) -> bool:
    """Whether one file was named, and not a folder or glob, however many files that has."""
    return [*arguments] == [inputs[0].file] and not os.path.isdir(arguments[0])


def open_document(file: str, format: str | None, salvage: bool = False) -> rc.Document[Any]:
    note_file(file)
    ration()
    return rc.open(sys.stdin.buffer if file == "-" else file, format, salvage=salvage)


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
    caches, link, archive = split_chain(url)
    if not archive or not any(map(_is_remote_pattern, archive.split("::"))):
        for file, relative in _members(link, f"::{archive}" if archive else ""):
            yield Input(caches + file, relative)
        return
    # fsspec opens one archive at a time. Each gets a folder among the outputs.
    for found in _remote(archive) if is_url(archive) else _local(archive, set()):
        try:
            for file, relative in _members(link, f"::{found.file}"):
                yield Input(caches + file, str(found.name / Input(file, relative).name))
        except OSError as error:
            yield found._replace(problem=explain(error))


def _is_remote_pattern(link: str) -> bool:
    # A question mark starts a query far more often than it stands for a character.
    path = link.partition("?")[0] if protocol_of(link) in HTTP else link
    return "*" in path or "[" in path.rpartition("/")[2]


def _members(link: str, archive: str) -> list[tuple[str, str]]:
    """The URL and the relative path of each file that one link of a chain stands for."""
    is_pattern = _is_remote_pattern(link)
    if not is_pattern and protocol_of(link) in HTTP:
        return [(link + archive, "")]
    with file_system(link + archive) as (system, path):
        if not is_pattern and path and not system.isdir(path):
            return [(link + archive, "")]
        matches = system.glob(path, detail=True) if is_pattern else {path: {}}
        files = {
            file
            for match, info in matches.items()
            for file in ([match] if info.get("type") == "file" else system.find(match))
        }
    top = (_fixed_part(path) if is_pattern else path).rstrip("/")
    # From the link as it was typed, because fsspec's paths leave out hosts and users.
    depth = len(PurePosixPath(path.removeprefix(top).strip("/")).parts)
    start = link.rstrip("/").rsplit("/", depth)[0] if depth else link.removesuffix("/")
    relatives = (PurePosixPath(file.removeprefix(top).lstrip("/")) for file in sorted(files))
    return [
        (f"{start}/{relative}{archive}", str(relative))
        for relative in relatives
        # A server's index also links to itself in other orders, as ?C=N.
        if relative.parts and not any(part.startswith((".", "?")) for part in relative.parts)
    ]
