"""Every example in the README and the manual runs, page by page, in order, in an empty folder.

- A block whose first line is a comment that names a file is saved under that name.
- Other `python` blocks are run, and other `yaml` blocks must pass `spec check`.
- Each line of an `sh` block must succeed, or end in `# exits with N`.
- A `text` block straight after an `sh` or `python` block holds lines of its output, in which `...`
  stands for anything.
- `<!-- not run: WHY -->` before a block exempts it.
- The sample files below are there if the page names them.
"""

import io
import os
import re
import subprocess
import sys
import tomllib
from contextlib import redirect_stdout
from pathlib import Path

import pytest
from commands import run
from storms import sample_path

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
SAMPLES = {"storm.bin": "wsr98d", "storm.tap": "chill", "storm.h5": "odim", "storm.nc": "cfradial1"}
SAMPLES |= {"storm.vol": "rainbow", "storm.chl": "chl"}
BLOCK = re.compile(
    r"^(<!-- not run: .+? -->\n+)?```(\w*)\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", re.S | re.M
)
# `.ci/run` does these itself, in a fresh environment.
SETUP = re.compile(r"python3 -m venv |\S*pip install |\.venv/bin/python -m pytest")
SHELL = 'set -eo pipefail; python() { "$PYTHON" "$@"; }; '


def run_shell(script, bin):
    path = os.pathsep.join(filter(None, [os.getcwd(), os.environ.get("PYTHONPATH")]))
    environment = {**os.environ, "PYTHON": sys.executable, "PYTHONPATH": path}
    environment["PATH"] = f"{bin}{os.pathsep}{os.environ['PATH']}"
    output = ""
    for line in script.replace("\\\n", "").splitlines():
        steps = [step for step in line.split(" && ") if not SETUP.match(step)]
        command = ["bash", "-c", SHELL + " && ".join(steps).replace(".venv/bin/", "")]
        result = subprocess.run(
            command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        stated = re.search(r"# exits with (\d)", line)
        assert result.returncode == (int(stated[1]) if stated else 0), f"{line}\n{result.stdout}"
        output += result.stdout
    return output


def install_entry_points(pyproject):
    """What pip would leave behind, as far as entry points go."""
    lines = []
    for group, entries in tomllib.loads(pyproject)["project"]["entry-points"].items():
        lines += [f"[{group}]", *(f"{name} = {target}" for name, target in entries.items())]
    Path("mine-1.dist-info").mkdir()
    Path("mine-1.dist-info/METADATA").write_text("Name: mine\nVersion: 1\n")
    Path("mine-1.dist-info/entry_points.txt").write_text("\n".join(lines))


def assert_lines_in(output, expected):
    for line in expected.splitlines():
        pattern = ".*".join(map(re.escape, line.split("...")))
        assert re.search(f"^{pattern}$", output, re.M), f"{line}\nis not in\n{output}"


def run_block(language, code, expected, names, bin):
    if saved := re.match(r"# (\w+\.(?:yaml|py|toml))\n", code):
        Path(saved[1]).write_text(code)
        if language == "toml":
            install_entry_points(code)
    elif language == "python":
        with redirect_stdout(io.StringIO()) as printed:
            exec(code, names)
        assert_lines_in(printed.getvalue(), expected)
    elif language == "yaml":
        Path("example.yaml").write_text(code)
        run("spec", "check", "example.yaml")
    elif language == "sh":
        assert_lines_in(run_shell(code, bin), expected)
    else:
        assert language == "text", f"nothing runs a block of {language!r}"


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```" in page.read_text()], ids=lambda page: page.name
)
def test_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    program = tmp_path / ".bin" / "radarcodec"
    program.parent.mkdir()
    program.write_text('#!/bin/sh\nexec "$PYTHON" -m radarcodec_tools "$@"\n')
    program.chmod(0o755)
    text, names = page.read_text(), {}
    blocks = BLOCK.findall(text)
    assert sum(2 + 2 * bool(block[3]) for block in blocks) == len(re.findall("^ *```", text, re.M))
    for exempt, language, code, expected in blocks:
        for name, format in SAMPLES.items():
            if name in code and not Path(name).exists():
                Path(name).write_bytes(sample_path(format).read_bytes())
        if not exempt:
            run_block(language, code, expected, names, program.parent)


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_resolve(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / file if file else page
        assert target.exists() and (not anchor or anchor in anchors_of(target)), (file, anchor)
