# For type checkers: `runtime.keep_path` makes this module when the program runs.
from radarcodec.runtime.testing.tree_properties import misread_items as misread_items
from radarcodec.runtime.testing.tree_properties import one_breakage_of_each as one_breakage_of_each
from radarcodec.runtime.testing.tree_properties import written_and_read as written_and_read
