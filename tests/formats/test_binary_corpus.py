import numpy as np
import pytest
from corpus import assert_matches_expected, corpus_file, corpus_names, expected_values

import radarcodec as rc
from radarcodec._bytes.source import load_source
from radarcodec_generated.wsr98d import constructs


@pytest.mark.parametrize("name", [*corpus_names("wsr98d"), *corpus_names("uf")])
def test_real_files_rebuild_and_have_the_expected_values(name):
    content = bytes(load_source(corpus_file(name)).data)
    document = rc.open(content)
    assert document.format == name.split("/")[0]
    assert document.to_bytes(rebuild=True) == content
    if name in expected_values():
        assert_matches_expected(document.volume(), name)
    else:
        with pytest.raises(rc.RadarCodecError, match="product"):
            document.volume()
        assert constructs.ROOT.parse(content) == document.root
        assert document.root.product_header.product_type == document.root.header.product_type


def test_the_real_uf_file_has_its_place_and_time():
    volume = rc.open(corpus_file("uf/MC3E_NPOL_2011_0524_2356_hid.uf.gz")).volume()
    assert (volume.latitude, volume.longitude) == pytest.approx((36.5442, -97.1756), abs=1e-4)
    sweep = volume.sweeps[0]
    assert (sweep.mode, sweep.fixed_angle) == ("rhi", 171)
    assert sweep.time[0] == np.datetime64("2011-05-24T23:56:01")
