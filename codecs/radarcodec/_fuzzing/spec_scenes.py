"""Files from a spec alone, whose features are the choices that the spec leaves open."""

from __future__ import annotations

from random import Random
from typing import Any

from radarcodec._format import Format
from radarcodec._scenes.drawn import DrawnScene
from radarcodec.runtime.testing.wishes import Wishes


def takes_wishes(format: Format) -> bool:
    """A binary package from the first release does not, nor one with a rule that no file keeps."""
    strategies = format._module("strategies")
    if not hasattr(strategies, "RECIPES"):
        return True
    return bool(strategies.RECIPES.can_conform(format._module("layout").CODEC))


def root_for(format: Format, scene: DrawnScene) -> Any:
    """The scene is left with only those features that the file really has."""
    strategies, wishes = format._module("strategies"), Wishes(scene.choose)
    if hasattr(strategies, "RECIPES"):
        root = strategies.RECIPES.wished(format._module("layout").CODEC, wishes, scene.seed)
    else:
        # A binary format starts sooner without the code for trees.
        from radarcodec.runtime.testing.tree_examples import wished

        root = wished(strategies.SCHEMA, Random(scene.seed), wishes)
    for topic in wishes.unmet():
        del scene.taken[topic]
    return root
