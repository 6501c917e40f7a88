"""The public surface is what `public_names.txt` lists. Lines may be added to it, never taken out.

`python tests/promises/test_public_names.py` prints the present list.
"""

import dataclasses
import inspect
import pkgutil
from importlib import import_module
from pathlib import Path

import click

import radarcodec as rc
from radarcodec import formats
from radarcodec_tools.cli import radarcodec

MODULES = [
    "radarcodec",
    "radarcodec.adapters",
    "radarcodec.geometry",
    "radarcodec.strategies",
    "radarcodec.trees",
    *(f"radarcodec.formats.{found.name}" for found in pkgutil.iter_modules(formats.__path__)),
]


def arguments(function):
    signature = inspect.signature(function)
    bare = [
        given.replace(annotation=given.empty)
        for given in signature.parameters.values()
        if given.name != "self"
    ]
    return str(inspect.Signature(bare))


def members(kind):
    own = [base for base in kind.__mro__ if base.__module__.startswith("radarcodec")]
    for base in own:
        for name in {*vars(base), *vars(base).get("__annotations__", ())}:
            value = vars(base).get(name)
            if not name.startswith("_"):
                yield name + (arguments(value) if inspect.isfunction(value) else "")


def names_in(module):
    exported = getattr(module, "__all__", None) or [n for n in vars(module) if n[0] != "_"]
    generated = []
    for name in exported:
        value, full = getattr(module, name), f"{module.__name__}.{name}"
        if inspect.isfunction(value):
            yield full + arguments(value)
        elif inspect.isclass(value) and value.__module__.startswith("radarcodec."):
            yield from (full, *(f"{full}.{member}" for member in members(value)))
        else:
            # Their own members are in the generated reference.
            generated.append(full)
    yield from generated


def flags_of(command, name):
    yield name
    for parameter in command.params:
        is_flag = isinstance(parameter, click.Option)
        yield from (f"{name} {flag}" for flag in parameter.opts if is_flag)
    for inner in getattr(command, "commands", {}).values():
        yield from flags_of(inner, f"{name} {inner.name}")


def surface():
    public = [import_module(name) for name in MODULES if "._" not in name]
    limits = (f"radarcodec.limits.{field.name}" for field in dataclasses.fields(rc.limits))
    names = [name for module in public for name in names_in(module)]
    return sorted({*names, *limits, *flags_of(radarcodec, "$ radarcodec")})


def test_the_surface_is_the_listed_one():
    assert surface() == Path(__file__).with_name("public_names.txt").read_text().splitlines()


if __name__ == "__main__":
    print("\n".join(surface()))
