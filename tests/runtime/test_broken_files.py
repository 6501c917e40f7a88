"""Whatever rule a file breaks, it gives a result or a RadarCodecError."""

from contextlib import suppress
from importlib import import_module

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import radarcodec as rc
from radarcodec.formats import odim
from radarcodec.runtime.containers.files import Hdf5File, Netcdf4File


def attempt(owner, *names):
    for name in names:
        with suppress(rc.RadarCodecError):
            found = getattr(owner, name, None)
            if callable(found):
                found()


def read_everything(document):
    attempt(document, "_summary")
    with suppress(rc.RadarCodecError):
        volume = document.volume()
        attempt(volume, "latitude", "longitude", "altitude", "metadata")
        for sweep in volume.sweeps:
            attempt(sweep, "mode", "fixed_angle", "azimuth", "elevation", "time", "metadata")
            for field in sweep.fields.values():
                attempt(field, "shape", "range", "raw", "values", "missing", "flags", "legend")
    with suppress(rc.RadarCodecError):
        for product in odim.products(document.root) if document.format == "odim" else ():
            attempt(product, "raw", "values", "missing", "quality", "legend", "palette")
            attempt(product, "lonlat", "height", "distance", "content")


@pytest.mark.parametrize("spec", ["odim", "cfradial1", "cfradial2"])
@settings(max_examples=2 * settings().max_examples)
@given(data=st.data())
def test_a_broken_file_is_read_or_refused_and_its_fault_found(spec, data):
    breakage = data.draw(import_module(f"radarcodec_generated.{spec}.strategies").broken())
    root = breakage.apply()
    try:
        content = (Hdf5File if spec == "odim" else Netcdf4File)(root._node).to_bytes()
    except rc.RadarCodecError:
        return  # netCDF cannot hold every broken tree.
    document = rc.open(content, spec)
    assert breakage.rule in {f.rule for f in document.validate(version=root.spec_version)}
    read_everything(document)
