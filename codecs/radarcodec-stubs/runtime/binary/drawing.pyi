# For type checkers: `runtime.keep_path` makes this module when the program runs.
from radarcodec.runtime.testing.record_strategies import Recipe as Recipe
from radarcodec.runtime.testing.record_strategies import Recipes as Recipes
from radarcodec.runtime.testing.record_strategies import floats_between as floats_between
from radarcodec.runtime.testing.record_strategies import masks_of as masks_of
from radarcodec.runtime.testing.record_strategies import members_between as members_between
