"""The runtime of tree specs: HDF5 and netCDF files, seen through their layouts."""

from radarcodec.runtime import keep_path

keep_path(f"{__name__}.breakages", ".testing.tree_breakages", "Breakage breakages demands")
keep_path(f"{__name__}.examples", ".testing.tree_examples", "Example conforming")
keep_path(
    f"{__name__}.proofs",
    ".testing.tree_properties",
    "misread_items one_breakage_of_each written_and_read",
)
