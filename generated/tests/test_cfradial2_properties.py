# Generated from the cfradial2 spec by `radarcodec generate`. Do not edit.
"""Properties of CfRadial 2."""

from __future__ import annotations

from random import Random

import pytest
from hypothesis import given

from radarcodec.runtime.for_tree import (
    conforming,
    demands,
    every_finding,
    misread_items,
    one_breakage_of_each,
    validate,
    written_and_read,
)
from radarcodec_generated.cfradial2 import strategies
from radarcodec_generated.cfradial2.schema import SCHEMA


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
