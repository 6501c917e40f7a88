"""A share of a cross product that leaves nothing out on either side, so that tests scale."""

import os
from itertools import cycle, islice

EXPLORING = os.environ.get("HYPOTHESIS_PROFILE") == "explore"


def covering_pairs(sources, targets, each=1):
    """Each source with `each` targets in turn, or more if a target would be left over.

    HYPOTHESIS_PROFILE=explore gives every pair.
    """
    sources, targets = list(sources), list(targets)
    needed = -(-len(targets) // len(sources))
    count = len(targets) if EXPLORING else min(len(targets), max(each, needed))
    turns = cycle(targets)
    return [(source, target) for source in sources for target in islice(turns, count)]
