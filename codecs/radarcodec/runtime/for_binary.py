"""All that the code of a binary spec imports. Users keep such code, so no name ever leaves.

A name is loaded when it is first asked for, so reading loads no checks and no test library.
"""

from typing import TYPE_CHECKING

from radarcodec.runtime import on_demand

HOMES = {
    ".": "require_version",
    ".binary.areas": "Area InterleavedArea Placement",
    ".binary.arrays": "Array OddArray",
    ".binary.bit_fields": "BitField",
    ".binary.bulk": "Bulk",
    ".binary.byte_orders": "ByteOrders",
    ".binary.checks": "BlockRules FieldRules Rule Rules STRUCTURE_RULES check_records",
    ".binary.checksums": "Checksum checksum_holds",
    ".binary.codec": "Codec",
    ".binary.compression": "Compression",
    ".binary.constructs": (
        "ConstructBlock ConstructBytes ConstructText Equals File Float32b Float32l IfRoom Numbers"
        " Placed Recomputed Repeat Shared Sized Switch Usual When With"
    ),
    ".binary.framing": "Across",
    ".binary.history": "index_",
    ".binary.interleaved": "Interleaved",
    ".binary.kinds": "Bytes Choice Items Nested Number Text",
    ".binary.operators": (
        "among bfloat16 choose exactly item larger negate numbers prod quotient remainder smaller"
        " fpow_ lookup_ lshift_ pow_ rshift_ sqrt_"
    ),
    ".binary.packed": "Packed",
    ".binary.records": "Record Skipped read_on_use unpacked_on_use",
    ".binary.recursion": "Recursive",
    ".binary.run_lengths": "RunLengths",
    ".binary.scope": "REST Measure Pick Scope",
    ".binary.space": "Pointer Space Structure",
    ".binary.spelt": "Delimited Written",
    ".binary.steps": "Block Endian Extent Fixed Let Member Partial",
    ".binary.stepwise": "Stepwise",
    ".binary.straight": (
        "MisfitError Runs StepByStep columns_by delimited peek_at run_of too_deep too_many"
    ),
    ".binary.text": "Charset",
    ".testing.record_chance": "Between Examples Listed",
    ".testing.record_properties": (
        "assert_block_round_trips assert_paths_agree assert_reader_agrees assert_same_records"
        " damaged"
    ),
    ".testing.record_strategies": "Recipe Recipes floats_between masks_of members_between",
}

if TYPE_CHECKING:
    from radarcodec.runtime import require_version as require_version
    from radarcodec.runtime.binary.areas import Area as Area
    from radarcodec.runtime.binary.areas import InterleavedArea as InterleavedArea
    from radarcodec.runtime.binary.areas import Placement as Placement
    from radarcodec.runtime.binary.arrays import Array as Array
    from radarcodec.runtime.binary.arrays import OddArray as OddArray
    from radarcodec.runtime.binary.bit_fields import BitField as BitField
    from radarcodec.runtime.binary.bulk import Bulk as Bulk
    from radarcodec.runtime.binary.byte_orders import ByteOrders as ByteOrders
    from radarcodec.runtime.binary.checks import STRUCTURE_RULES as STRUCTURE_RULES
    from radarcodec.runtime.binary.checks import BlockRules as BlockRules
    from radarcodec.runtime.binary.checks import FieldRules as FieldRules
    from radarcodec.runtime.binary.checks import Rule as Rule
    from radarcodec.runtime.binary.checks import Rules as Rules
    from radarcodec.runtime.binary.checks import check_records as check_records
    from radarcodec.runtime.binary.checksums import Checksum as Checksum
    from radarcodec.runtime.binary.checksums import checksum_holds as checksum_holds
    from radarcodec.runtime.binary.codec import Codec as Codec
    from radarcodec.runtime.binary.compression import Compression as Compression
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
    from radarcodec.runtime.binary.constructs import Shared as Shared
    from radarcodec.runtime.binary.constructs import Sized as Sized
    from radarcodec.runtime.binary.constructs import Switch as Switch
    from radarcodec.runtime.binary.constructs import Usual as Usual
    from radarcodec.runtime.binary.constructs import When as When
    from radarcodec.runtime.binary.constructs import With as With
    from radarcodec.runtime.binary.framing import Across as Across
    from radarcodec.runtime.binary.history import index_ as index_
    from radarcodec.runtime.binary.interleaved import Interleaved as Interleaved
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
    from radarcodec.runtime.binary.operators import fpow_ as fpow_
    from radarcodec.runtime.binary.operators import item as item
    from radarcodec.runtime.binary.operators import larger as larger
    from radarcodec.runtime.binary.operators import lookup_ as lookup_
    from radarcodec.runtime.binary.operators import lshift_ as lshift_
    from radarcodec.runtime.binary.operators import negate as negate
    from radarcodec.runtime.binary.operators import numbers as numbers
    from radarcodec.runtime.binary.operators import pow_ as pow_
    from radarcodec.runtime.binary.operators import prod as prod
    from radarcodec.runtime.binary.operators import quotient as quotient
    from radarcodec.runtime.binary.operators import remainder as remainder
    from radarcodec.runtime.binary.operators import rshift_ as rshift_
    from radarcodec.runtime.binary.operators import smaller as smaller
    from radarcodec.runtime.binary.operators import sqrt_ as sqrt_
    from radarcodec.runtime.binary.packed import Packed as Packed
    from radarcodec.runtime.binary.records import Record as Record
    from radarcodec.runtime.binary.records import Skipped as Skipped
    from radarcodec.runtime.binary.records import read_on_use as read_on_use
    from radarcodec.runtime.binary.records import unpacked_on_use as unpacked_on_use
    from radarcodec.runtime.binary.recursion import Recursive as Recursive
    from radarcodec.runtime.binary.run_lengths import RunLengths as RunLengths
    from radarcodec.runtime.binary.scope import REST as REST
    from radarcodec.runtime.binary.scope import Measure as Measure
    from radarcodec.runtime.binary.scope import Pick as Pick
    from radarcodec.runtime.binary.scope import Scope as Scope
    from radarcodec.runtime.binary.space import Pointer as Pointer
    from radarcodec.runtime.binary.space import Space as Space
    from radarcodec.runtime.binary.space import Structure as Structure
    from radarcodec.runtime.binary.spelt import Delimited as Delimited
    from radarcodec.runtime.binary.spelt import Written as Written
    from radarcodec.runtime.binary.steps import Block as Block
    from radarcodec.runtime.binary.steps import Endian as Endian
    from radarcodec.runtime.binary.steps import Extent as Extent
    from radarcodec.runtime.binary.steps import Fixed as Fixed
    from radarcodec.runtime.binary.steps import Let as Let
    from radarcodec.runtime.binary.steps import Member as Member
    from radarcodec.runtime.binary.steps import Partial as Partial
    from radarcodec.runtime.binary.stepwise import Stepwise as Stepwise
    from radarcodec.runtime.binary.straight import MisfitError as MisfitError
    from radarcodec.runtime.binary.straight import Runs as Runs
    from radarcodec.runtime.binary.straight import StepByStep as StepByStep
    from radarcodec.runtime.binary.straight import columns_by as columns_by
    from radarcodec.runtime.binary.straight import delimited as delimited
    from radarcodec.runtime.binary.straight import peek_at as peek_at
    from radarcodec.runtime.binary.straight import run_of as run_of
    from radarcodec.runtime.binary.straight import too_deep as too_deep
    from radarcodec.runtime.binary.straight import too_many as too_many
    from radarcodec.runtime.binary.text import Charset as Charset
    from radarcodec.runtime.testing.record_chance import Between as Between
    from radarcodec.runtime.testing.record_chance import Examples as Examples
    from radarcodec.runtime.testing.record_chance import Listed as Listed
    from radarcodec.runtime.testing.record_properties import (
        assert_block_round_trips as assert_block_round_trips,
    )
    from radarcodec.runtime.testing.record_properties import (
        assert_paths_agree as assert_paths_agree,
    )
    from radarcodec.runtime.testing.record_properties import (
        assert_reader_agrees as assert_reader_agrees,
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
