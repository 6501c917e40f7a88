"""All that the code of a tree spec imports. Users keep such code, so no name ever leaves.

A name is loaded when it is first asked for, so reading loads no checks and no test library.
"""

from typing import TYPE_CHECKING

from radarcodec.runtime import on_demand

HOMES = {
    ".": "require_version",
    ".testing.tree_breakages": "Breakage breakages demands",
    ".testing.tree_examples": "Example conforming",
    ".testing.tree_properties": "misread_items one_breakage_of_each written_and_read",
    ".tree.accessors": "Attr Child Inherited Named Numbered",
    ".tree.schema": (
        "ALWAYS AttributeStorage Enum Format Formula Item Layout PackingRule Rule Schema Term"
    ),
    ".tree.validate": "every_finding validate",
    ".tree.views": "GroupView VariableView",
}

if TYPE_CHECKING:
    from radarcodec.runtime import require_version as require_version
    from radarcodec.runtime.testing.tree_breakages import Breakage as Breakage
    from radarcodec.runtime.testing.tree_breakages import breakages as breakages
    from radarcodec.runtime.testing.tree_breakages import demands as demands
    from radarcodec.runtime.testing.tree_examples import Example as Example
    from radarcodec.runtime.testing.tree_examples import conforming as conforming
    from radarcodec.runtime.testing.tree_properties import misread_items as misread_items
    from radarcodec.runtime.testing.tree_properties import (
        one_breakage_of_each as one_breakage_of_each,
    )
    from radarcodec.runtime.testing.tree_properties import written_and_read as written_and_read
    from radarcodec.runtime.tree.accessors import Attr as Attr
    from radarcodec.runtime.tree.accessors import Child as Child
    from radarcodec.runtime.tree.accessors import Inherited as Inherited
    from radarcodec.runtime.tree.accessors import Named as Named
    from radarcodec.runtime.tree.accessors import Numbered as Numbered
    from radarcodec.runtime.tree.schema import ALWAYS as ALWAYS
    from radarcodec.runtime.tree.schema import AttributeStorage as AttributeStorage
    from radarcodec.runtime.tree.schema import Enum as Enum
    from radarcodec.runtime.tree.schema import Format as Format
    from radarcodec.runtime.tree.schema import Formula as Formula
    from radarcodec.runtime.tree.schema import Item as Item
    from radarcodec.runtime.tree.schema import Layout as Layout
    from radarcodec.runtime.tree.schema import PackingRule as PackingRule
    from radarcodec.runtime.tree.schema import Rule as Rule
    from radarcodec.runtime.tree.schema import Schema as Schema
    from radarcodec.runtime.tree.schema import Term as Term
    from radarcodec.runtime.tree.validate import every_finding as every_finding
    from radarcodec.runtime.tree.validate import validate as validate
    from radarcodec.runtime.tree.views import GroupView as GroupView
    from radarcodec.runtime.tree.views import VariableView as VariableView
else:
    __getattr__ = on_demand(__name__, HOMES)
