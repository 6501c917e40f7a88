"""A field's packing must account for its values."""

import numpy as np
import pytest
from storms import small_sample

import radarcodec as rc


def sample(format):
    return rc.open(small_sample(format))


@pytest.mark.parametrize("format", ["wsr98d", "uf", "chill", "odim", "cfradial1", "cfradial2"])
def test_packing_turns_codes_into_the_values(format):
    for field in next(sample(format).volumes()).sweeps[0].fields.values():
        packing = field.packing
        values = field.raw * np.float64(packing.gain) + packing.offset
        values[np.isin(field.raw, sum(packing.special.values(), ()))] = np.nan
        np.testing.assert_allclose(values, field.values(), rtol=1e-6)


def test_a_scale_that_varies_by_ray_is_no_packing():
    document = sample("wsr98d")
    document.root.radials[5].moments[0].scale = 4
    first, second, _ = (sweep.fields["DBZH"] for sweep in document.volume().sweeps)
    assert first.packing is None
    assert (second.packing.gain, second.packing.offset) == (0.5, -33)
    assert second.packing.special["range_folded"] == (1,)


def test_a_calibration_table_is_no_packing():
    volume = next(sample("chill").volumes(calibration=np.arange(256.0) ** 0.5))
    assert volume.sweeps[0].fields["IP"].packing is None
