"""`radarcodec convert --template`"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NoReturn

from radarcodec._bytes.saving import replace_file
from radarcodec._catalogue.encoding import target_named
from radarcodec_tools.batch.convert_job import Conversion
from radarcodec_tools.batch.inputs import Input
from radarcodec_tools.batch.metadata_template import Template
from radarcodec_tools.cli import many_files
from radarcodec_tools.cli.terminal import print_json, say


def write_template(
    trial: Conversion, inputs: Sequence[Input], jobs: int, scheduler: str | None, as_json: bool
) -> NoReturn:
    """Inputs that fail are reported as in a conversion, and the others still make the template."""
    template = Template(target_named(trial.target), trial.writing.get("version"))
    many_files.each_file(
        trial,
        inputs,
        template.add,
        ("tried", "refused"),
        jobs=jobs,
        scheduler=scheduler,
        as_json=as_json,
        summarise=lambda: _save(template, trial, as_json),
    )


def _save(template: Template, trial: Conversion, as_json: bool) -> None:
    if not template.files:
        return
    content, count = template.text().encode(), len(template.lacking)
    if trial.output == "-":
        trial.to_stdout(content)
        return
    replace_file(content, trial.output, replace=trial.existing == "overwrite")
    if as_json:
        print_json({"template": trial.output, "missing": template.lacking})
        return
    advice = f"fill in {count} {'entry' if count == 1 else 'entries'}, and give it to --metadata"
    say((f"{trial.output}: ", "bold"), advice if count else "nothing is missing")
