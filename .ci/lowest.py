"""Print each lower bound of pyproject.toml as an exact version, for pip to install."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text())["project"]
extras = project["optional-dependencies"]
# Of the tools for working on radarcodec, only the test runner: other readers need later libraries.
del extras["lint"], extras["pyart"]
extras["test"] = [requirement for requirement in extras["test"] if requirement.startswith("pytest")]

for requirement in sorted(set(project["dependencies"]).union(*extras.values())):
    if not requirement.startswith(f"{project['name']}["):
        bound = re.match(r"([\w.\[\]-]+)>=([\w.]+)", requirement)
        if bound is None:
            raise SystemExit(f"{requirement} has no lower bound in pyproject.toml")
        print(f"{bound[1]}=={bound[2]}")
