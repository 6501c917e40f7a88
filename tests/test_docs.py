"""The Python examples in the manual run, on the sample files."""

import re
from pathlib import Path

import pytest

from radarcodec_tools.cli.family import family_of
from radarcodec_tools.emit.binary import compile_spec

ROOT = Path(__file__).parents[1]
PAGES = [
    "README.md",
    *(f"docs/{name}.md" for name in ("library", "wsr98d", "chill-and-uf", "netcdf3")),
    *(f"docs/{name}.md" for name in ("odim", "cfradial", "geometry", "xarray")),
]
SAMPLES = {"storm.bin": "wsr98d", "storm.tap": "chill", "storm.h5": "odim", "storm.nc": "cfradial1"}


def examples(page, language):
    found = re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
    assert found
    return found


@pytest.mark.parametrize("page", PAGES)
def test_python_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for example in examples(page, "python"):
        for name, format in SAMPLES.items():
            if name in example:
                Path(name).write_bytes(family_of(format).sample(format))
        exec(example, {})


def test_the_example_spec_compiles(tmp_path):
    (tmp_path / "demo.yaml").write_text(examples("docs/binary-specs.md", "yaml")[0])
    assert (
        "class Entry"
        in compile_spec(tmp_path / "demo.yaml")["radarcodec_generated/demo/records.py"]
    )


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name
)
def test_links_resolve(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []
