"""Copying and pickling the document of every format."""

import copy
import gzip
import pickle

import numpy as np
import pytest
from every_file import KINDS
from wsr98d_bytes import base_data

import radarcodec as rc


@pytest.mark.parametrize("kind", KINDS, ids=str)
def test_a_deep_copy_has_the_edits_so_far_and_no_later_ones(kind):
    document = rc.open(content := kind.make())
    twin = copy.deepcopy(document)
    assert (type(twin), twin.to_bytes()) == (type(document), content)
    with pytest.raises(rc.RadarCodecError, match=r"cannot be pickled.*to_bytes"):
        pickle.dumps(document)
    if kind.rays:
        volume = document.volume()
        field = next(iter(volume.sweeps[0].fields.values()))
        field.set_values(field.values() * 0 + np.nanmin(field.values()) + 1)
        document.update(volume)
        assert copy.deepcopy(document).to_bytes() == document.to_bytes() != content
        assert twin.to_bytes() == content


def test_a_deep_copy_keeps_the_name_and_what_salvage_found(tmp_path):
    (path := tmp_path / "cut.gz").write_bytes(gzip.compress(base_data()[:-5])[:-4])
    document = rc.open(path, salvage=True)
    twin = copy.deepcopy(document)
    assert len(document.validate()) >= 2
    assert (twin.validate(), repr(twin)) == (document.validate(), repr(document))
