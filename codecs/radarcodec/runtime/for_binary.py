"""All that the code of a binary spec imports. Users keep such code, so no name ever leaves.

A name is loaded when it is first asked for, so reading loads no checks and no test library.
"""

from typing import TYPE_CHECKING

from radarcodec.runtime import on_demand

HOMES = {
    ".": "require_version",
    ".binary.areas": "Area InterleavedArea Placement",
    ".binary.arrays": "Array",
    ".binary.bulk": "Bulk",
    ".binary.byte_orders": "ByteOrders",
    ".binary.checks": "BlockRules FieldRules Rule Rules check_records",
    ".binary.codec": "Codec",
    ".binary.constructs": (
        "ConstructBlock ConstructBytes ConstructText Equals File Float32b Float32l IfRoom Numbers"
        " Placed Recomputed Repeat Sized Switch Usual When With"
    ),
    ".binary.kinds": "Bytes Choice Items Nested Number Text",
    ".binary.operators": (
        "among bfloat16 choose exactly item larger negate numbers prod quotient remainder smaller"
    ),
    ".binary.records": "Record Skipped",
    ".binary.scope": "REST Measure Pick Scope",
    ".binary.steps": "Block Endian Extent Fixed Let Member Partial",
    ".binary.text": "Charset",
    ".testing.record_properties": (
        "assert_block_round_trips assert_paths_agree assert_same_records damaged"
    ),
    ".testing.record_strategies": "Recipe Recipes floats_between masks_of members_between",
}

if TYPE_CHECKING:
    from radarcodec.runtime import require_version as require_version
    from radarcodec.runtime.binary.areas import Area as Area
    from radarcodec.runtime.binary.areas import InterleavedArea as InterleavedArea
    from radarcodec.runtime.binary.areas import Placement as Placement
    from radarcodec.runtime.binary.arrays import Array as Array
    from radarcodec.runtime.binary.bulk import Bulk as Bulk
    from radarcodec.runtime.binary.byte_orders import ByteOrders as ByteOrders
    from radarcodec.runtime.binary.checks import BlockRules as BlockRules
    from radarcodec.runtime.binary.checks import FieldRules as FieldRules
    from radarcodec.runtime.binary.checks import Rule as Rule
    from radarcodec.runtime.binary.checks import Rules as Rules
    from radarcodec.runtime.binary.checks import check_records as check_records
    from radarcodec.runtime.binary.codec import Codec as Codec
    from radarcodec.runtime.binary.constructs import ConstructBlock as ConstructBlock
    from radarcodec.runtime.binary.constructs import ConstructBytes as ConstructBytes
    from radarcodec.runtime.binary.constructs import ConstructText as ConstructText
    from radarcodec.runtime.binary.constructs import Equals as Equals
    from radarcodec.runtime.binary.constructs import File as File
    from radarcodec.runtime.binary.constructs import Float32b as Float32b
    from radarcodec.runtime.binary.constructs import Float32l as Float32l
    from radarcodec.runtime.binary.constructs import IfRoom as IfRoom
    from radarcodec.runtime.binary.constructs import Numbers as Numbers
    from radarcodec.runtime.binary.constructs import Placed as Placed
    from radarcodec.runtime.binary.constructs import Recomputed as Recomputed
    from radarcodec.runtime.binary.constructs import Repeat as Repeat
    from radarcodec.runtime.binary.constructs import Sized as Sized
    from radarcodec.runtime.binary.constructs import Switch as Switch
    from radarcodec.runtime.binary.constructs import Usual as Usual
    from radarcodec.runtime.binary.constructs import When as When
    from radarcodec.runtime.binary.constructs import With as With
    from radarcodec.runtime.binary.kinds import Bytes as Bytes
    from radarcodec.runtime.binary.kinds import Choice as Choice
    from radarcodec.runtime.binary.kinds import Items as Items
    from radarcodec.runtime.binary.kinds import Nested as Nested
    from radarcodec.runtime.binary.kinds import Number as Number
    from radarcodec.runtime.binary.kinds import Text as Text
    from radarcodec.runtime.binary.operators import among as among
    from radarcodec.runtime.binary.operators import bfloat16 as bfloat16
    from radarcodec.runtime.binary.operators import choose as choose
    from radarcodec.runtime.binary.operators import exactly as exactly
    from radarcodec.runtime.binary.operators import item as item
    from radarcodec.runtime.binary.operators import larger as larger
    from radarcodec.runtime.binary.operators import negate as negate
    from radarcodec.runtime.binary.operators import numbers as numbers
    from radarcodec.runtime.binary.operators import prod as prod
    from radarcodec.runtime.binary.operators import quotient as quotient
    from radarcodec.runtime.binary.operators import remainder as remainder
    from radarcodec.runtime.binary.operators import smaller as smaller
    from radarcodec.runtime.binary.records import Record as Record
    from radarcodec.runtime.binary.records import Skipped as Skipped
    from radarcodec.runtime.binary.scope import REST as REST
    from radarcodec.runtime.binary.scope import Measure as Measure
    from radarcodec.runtime.binary.scope import Pick as Pick
    from radarcodec.runtime.binary.scope import Scope as Scope
    from radarcodec.runtime.binary.steps import Block as Block
    from radarcodec.runtime.binary.steps import Endian as Endian
    from radarcodec.runtime.binary.steps import Extent as Extent
    from radarcodec.runtime.binary.steps import Fixed as Fixed
    from radarcodec.runtime.binary.steps import Let as Let
    from radarcodec.runtime.binary.steps import Member as Member
    from radarcodec.runtime.binary.steps import Partial as Partial
    from radarcodec.runtime.binary.text import Charset as Charset
    from radarcodec.runtime.testing.record_properties import (
        assert_block_round_trips as assert_block_round_trips,
    )
    from radarcodec.runtime.testing.record_properties import (
        assert_paths_agree as assert_paths_agree,
    )
    from radarcodec.runtime.testing.record_properties import (
        assert_same_records as assert_same_records,
    )
    from radarcodec.runtime.testing.record_properties import damaged as damaged
    from radarcodec.runtime.testing.record_strategies import Recipe as Recipe
    from radarcodec.runtime.testing.record_strategies import Recipes as Recipes
    from radarcodec.runtime.testing.record_strategies import floats_between as floats_between
    from radarcodec.runtime.testing.record_strategies import masks_of as masks_of
    from radarcodec.runtime.testing.record_strategies import members_between as members_between
else:
    __getattr__ = on_demand(__name__, HOMES)
