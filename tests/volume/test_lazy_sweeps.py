import copy
import pickle

import numpy as np
import pytest

import radarcodec as rc
from radarcodec import adapters
from radarcodec._volume.unsaved import HandedOut


def sweep(index):
    time = np.zeros(2, "datetime64[s]")
    return rc.Sweep(
        mode="sector", fixed_angle=index, azimuth=[0, 1], elevation=index, time=time, fields={}
    )


def three(asked, **keywords):
    def one(index):
        asked.append(index)
        return sweep(index) if index < 3 else None

    return adapters.lazy_sweeps(one, **keywords)


def test_with_a_count_only_the_sweep_that_is_used_is_made():
    sweeps = three(asked := [], count=3)
    assert (len(sweeps), sweeps[-1].fixed_angle, sweeps[np.int64(2)].fixed_angle) == (3, 2, 2)
    with pytest.raises(IndexError):
        sweeps[3]
    assert asked == [2]
    assert [own.fixed_angle for own in sweeps] == [0, 1, 2]
    assert asked == [2, 0, 1]


def test_all_are_made_together_and_one_that_was_handed_out_stays():
    sweeps = three(asked := [], every=lambda: map(sweep, range(3)))
    second = sweeps[1]
    with pytest.raises(IndexError):
        sweeps[3]
    assert [own is second for own in sweeps] == [False, True, False]
    assert asked == [1, 3]


def test_the_end_must_be_told():
    with pytest.raises(TypeError, match="count"):
        adapters.lazy_sweeps(sweep)


@pytest.mark.parametrize(
    "copied", [copy.copy, copy.deepcopy, lambda own: pickle.loads(pickle.dumps(own))]
)
def test_a_copy_has_all_the_sweeps(copied):
    assert [own.fixed_angle for own in copied(three([], count=3))] == [0, 1, 2]


@pytest.mark.parametrize("change", [lambda s: s.pop(), lambda s: s[1].metadata.update(prt=1)])
def test_changes_are_noticed_without_making_sweeps(change):
    sweeps, watched = three(asked := [], count=3), HandedOut()
    watched.add(rc.Volume(latitude=0, longitude=0, altitude=0, sweeps=sweeps), 0)
    assert not watched.has_changes
    assert asked == []
    change(sweeps)
    assert watched.has_changes


@pytest.mark.parametrize(("told", "made"), [(3, [0, 2]), (None, [0])])
def test_a_count_that_costs_time_is_asked_for_only_when_needed(told, made):
    answers = [told]
    sweeps = three(asked := [], count=answers.pop, every=lambda: map(sweep, range(3)))
    assert (sweeps[0].fixed_angle, answers) == (0, [told])
    assert (sweeps[-1].fixed_angle, len(sweeps), asked) == (2, 3, made)
