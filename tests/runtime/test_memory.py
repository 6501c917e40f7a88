"""Arrays that share a slab of huge pages stay apart."""

from random import Random

import numpy as np

from radarcodec.runtime import memory


def test_an_array_keeps_its_values_while_others_come_and_go():
    random, kept = Random(0), {}
    for number in range(120):
        array = memory.empty((random.randint(30, 900), 251), np.dtype("i4"))
        array[...] = number + 1
        kept[number + 1] = array[::7].T
        del array
        if random.random() < 0.7:
            del kept[random.choice([*kept, max(kept)])]
    assert all((view == number).all() for number, view in kept.items())
