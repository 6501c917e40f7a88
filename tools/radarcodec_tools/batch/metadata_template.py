"""The file that `convert --template` writes, for the user to fill in and give to `--metadata`."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field

from radarcodec._format import Format
from radarcodec_tools.batch.jobs import Report
from radarcodec_tools.batch.key_meanings import meaning_of

_INSTRUCTIONS = (
    "Type each value after the colon and a space, and give this file to "
    "`radarcodec convert --metadata`. An entry that you leave empty is still missing. "
    'Put a value in "double quotes" if it holds a colon or a #, or starts with punctuation.'
)


@dataclass
class Template:
    target: Format
    version: str | None
    files: list[str] = field(default_factory=list)
    lacking: dict[str, list[str]] = field(default_factory=dict)
    """For each key, the files that lack it."""
    reasons: dict[str, str] = field(default_factory=dict)

    def add(self, report: Report) -> None:
        """Take in what the trial conversion of one input has found."""
        tried = [output for output in report.get("outputs", ()) if output["status"] == "tried"]
        if tried:
            self.files.append(report["file"])
        findings = (found for output in tried for found in output["findings"])
        missing = {found["path"]: found["message"] for found in findings}
        for key, reason in missing.items():
            self.reasons.setdefault(key, reason)
            self.lacking.setdefault(key, []).append(report["file"])
            # ODIM's legend is made of both.
            if key.endswith(":flag_values"):
                meanings = key.removesuffix("values") + "meanings"
                self.lacking.setdefault(meanings, []).append(report["file"])

    def text(self) -> str:
        name = self.target.name
        if not self.lacking:
            return _comment(f"Nothing that {name} requires is missing.")
        head = _comment(f"Metadata that {name} requires, and the input lacks. {_INSTRUCTIONS}")
        return "\n".join([head, *("".join(self._entry(key)) for key in self.lacking)])

    def _entry(self, key: str) -> Iterator[str]:
        meaning = meaning_of(key, self.target, self.version)
        yield _comment(" ".join(meaning) or self.reasons.get(key, ""))
        if len(files := self.lacking[key]) < len(self.files):
            lack = f"Missing in {len(files)} of {len(self.files)} files, such as {files[0]}."
            yield _comment(f"{lack} A value here also replaces any that the others have.")
        is_plain = re.fullmatch(r"\w([\w:/.+-]*\w)?", key, re.ASCII)
        yield f"{key if is_plain else json.dumps(key)}: \n"


def _comment(text: str) -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in text)
    lines = textwrap.wrap(printable, 96, break_long_words=False, break_on_hyphens=False)
    return "".join(f"# {line}\n" for line in lines)
