# For type checkers: `runtime.keep_path` makes this module when the program runs.
from radarcodec.runtime.testing.record_properties import (
    assert_block_round_trips as assert_block_round_trips,
)
from radarcodec.runtime.testing.record_properties import assert_paths_agree as assert_paths_agree
from radarcodec.runtime.testing.record_properties import assert_same_tree as assert_same_tree
from radarcodec.runtime.testing.record_properties import damaged as damaged
