"""A volume that goes to Py-ART or xarray and comes back unchanged changes no byte."""

import pytest
from corpus import corpus_file
from every_file import KINDS

import radarcodec as rc

AWKWARD = {
    "no_site": "cfradial/20220124_180000.nc",
    "ranges_by_ray": "cfradial/WLS200S-218_2021-07-01_13-03-28_dbs_452_100m.nc",
    "padded_text": "cfradial/houkasacrcfrM1.a1.20210922.150006.nc",
    "two_gate_lengths": "odim/pvol_selek_20170113T153000Z__one_scan_malfunc.h5",
    "slashes_in_keys": "odim/seatv-RHIVol-20251215-085918-2621.h5",
    "quality_layers": "odim/pvol_qc_searl_20161103T0900.h5",
}


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("source", [*(kind for kind in KINDS if kind.rays), *AWKWARD], ids=str)
def test_nothing_changes(source):
    document = rc.open(corpus_file(AWKWARD[source]) if isinstance(source, str) else source.make())
    content = document.to_bytes()
    for made in (document.volume().to_pyart(), document.volume().to_xarray()):
        assert document.update(made) == []
        assert document.to_bytes() == content
