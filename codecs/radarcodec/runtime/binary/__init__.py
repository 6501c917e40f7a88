"""The runtime of binary specs."""

from radarcodec.runtime import keep_path

keep_path(
    f"{__name__}.drawing",
    ".testing.record_strategies",
    "Recipe Recipes floats_between masks_of members_between",
)
keep_path(
    f"{__name__}.properties",
    ".testing.record_properties",
    "assert_block_round_trips assert_paths_agree assert_same_tree damaged",
)
