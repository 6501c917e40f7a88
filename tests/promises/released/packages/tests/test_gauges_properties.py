# Generated from the gauges spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""Properties of Rain gauges."""

from __future__ import annotations

from random import Random

import pytest
from hypothesis import given

from radarcodec.runtime.tree.breakages import demands
from radarcodec.runtime.tree.examples import conforming
from radarcodec.runtime.tree.proofs import misread_items, one_breakage_of_each, written_and_read
from radarcodec.runtime.tree.validate import every_finding, validate
from gauges import strategies
from gauges.schema import SCHEMA


@given(strategies.examples())
def test_what_is_built_validates_and_reads_back_equal(example):
    assert validate(example.root) == []
    reread = written_and_read(example.root)
    assert validate(reread) == []
    assert misread_items(example, reread) == []


@pytest.mark.parametrize("version", SCHEMA.versions)
def test_a_file_with_every_item_validates_and_reads_back_equal(version):
    example = conforming(SCHEMA, Random(0), version, share=1)
    reread = written_and_read(example.root)
    assert validate(reread) == []
    assert misread_items(example, reread) == []


def test_breaking_any_one_rule_yields_its_finding():
    untried = demands(SCHEMA)
    unnoticed = []
    for breakage in one_breakage_of_each(SCHEMA):
        untried.remove(breakage.demand)
        found = {(finding.rule, finding.path) for finding in every_finding(breakage.apply())}
        if (breakage.rule, breakage.path) not in found:
            unnoticed.append(breakage)
    assert unnoticed == []
    assert untried == set()
