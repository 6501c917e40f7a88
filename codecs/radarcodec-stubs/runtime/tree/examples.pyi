# For type checkers: `runtime.keep_path` makes this module when the program runs.
from radarcodec.runtime.testing.tree_examples import Example as Example
from radarcodec.runtime.testing.tree_examples import conforming as conforming
