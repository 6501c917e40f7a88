"""From one format to another and back, every value stays at its angles, range and time."""

import re
from itertools import combinations, pairwise

import made_volumes as made
import pytest
from covering import EXPLORING
from drawn_volumes import fields, volumes
from hypothesis import given, settings
from hypothesis import strategies as st
from made_volumes import COMPLETE, assert_same_gates, errors, through

FORMATS = ["odim", "cfradial1", "cfradial2", "wsr98d", "uf"]
OPTIONS = {
    "odim": st.fixed_dictionaries(
        {"version": st.sampled_from(["2.4", "2.0", "2.1", "2.2", "2.3"])}
    ),
    "cfradial1": st.fixed_dictionaries({"container": st.sampled_from(["netcdf4", "classic"])}),
}
# Each format meets two others, unless every pair is asked for.
PAIRS = list(combinations(FORMATS, 2) if EXPLORING else pairwise([*FORMATS, FORMATS[0]]))


@pytest.mark.parametrize("pair", PAIRS, ids="-".join)
@settings(max_examples=settings().max_examples // 5)
@given(source=volumes(), data=st.data())
def test_there_and_back(pair, source, data, tmp_path_factory):
    folder, volume = tmp_path_factory.mktemp("trip"), source
    first, second = data.draw(st.permutations(pair))
    for format in (first, second, first):
        options = data.draw(OPTIONS.get(format, st.just({})))
        # ODIM_H5 2.0 has no NOD.
        given = COMPLETE[format] | ({"WMO": "03918"} if options.get("version") == "2.0" else {})
        document, findings = through(volume, folder, format, metadata=given, **options)
        rules = {f.rule for f in findings if f.path not in ("frequency", "pulse_width")}
        assert not {"requantised", "rounded", "invalid", "missing"} & rules
        assert errors(document) == []
        volume = document.volume()
        assert_same_gates(volume, source)
        if "uf" not in pair:
            assert_same_gates(volume, source, "below_threshold")
        assert (volume.latitude, volume.longitude, volume.altitude) == (-33.5, -70.25, 520)


@pytest.mark.parametrize("format", FORMATS)
@settings(max_examples=settings().max_examples // 2)
@given(
    gain=st.floats(1e-4, 0.05) | st.floats(-0.05, -1e-4),
    offset=st.floats(-300, 300),
    dtype=st.sampled_from(["u2", "i4", "u4", "i8", "f4", "f8"]),
    data=st.data(),
)
def test_values_change_by_no_more_than_is_reported(
    format, gain, offset, dtype, data, tmp_path_factory
):
    field = data.draw(fields("DBZH", 8, (dtype, gain, offset, 1, 65534, (0, 65535))))
    source = made.volume(made.sweep({"DBZH": field}))
    document, findings = through(source, tmp_path_factory.mktemp("any"), format)
    stated = [re.search(r"values.* by up to (\S+)", finding.message) for finding in findings]
    bound = max([float(found[1]) for found in stated if found], default=0)
    assert bound == 0 or format in ("wsr98d", "uf")
    assert_same_gates(document.volume(), source, tolerance=bound * 1.01)
