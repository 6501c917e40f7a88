# For type checkers: `runtime.keep_path` makes this module when the program runs.
from radarcodec.runtime.testing.tree_breakages import Breakage as Breakage
from radarcodec.runtime.testing.tree_breakages import breakages as breakages
from radarcodec.runtime.testing.tree_breakages import demands as demands
