"""Which quantity a field is, and which of several fields gets a format's name for it."""

from itertools import permutations

import made_volumes as made
import numpy as np
import pytest
from format_names import WRITABLE
from made_volumes import ArrayField, through
from pyart.default_config import DEFAULT_METADATA
from xradar.model import sweep_vars_mapping

from radarcodec._volume.quantities import identify, label_for
from radarcodec_generated.quantities import QUANTITIES

Z = "equivalent_reflectivity_factor"
V = "radial_velocity_of_scatterers_away_from_instrument"


@pytest.mark.parametrize(
    ("name", "standard_name", "long_name", "units", "quantity"),
    [
        ("DBZ", None, None, None, "DBZH"),
        ("dBZv", Z, "vertical reflectivity", "dBZ", "DBZV"),
        ("Zv", Z, None, "dBZ", "DBZV"),
        ("reflectivity", Z, "Reflectivity, vertical channel", "dBZ", "DBZV"),
        ("reflectivity", Z, "Reflectivity of the vertically pointing radar", "dBZ", "DBZH"),
        ("DBZ", Z, "Reflectivity after clutter removal and noise threshold", "dBZ", "DBZH"),
        ("uDBZ", Z, None, "dBZ", "TH"),
        ("DBZ_F", Z, None, "dBZ", "DBZH"),
        ("ZDR_raw", "log_differential_reflectivity_hv", None, "dB", "UZDR"),
        ("VEL", V, "dealiased velocity", "m s-1", "VRADDH"),
        ("Vh", f"{V}_h", None, "m/s", "VRADH"),
        ("VEL", None, None, "cm/s", "VRADH"),
        ("KDP", None, "derivative of differential phase", "deg/km", "KDP"),
        ("RR", "radar_estimated_precipitation_rate", "Rain rate", "mm/h", "RATE"),
        ("NCPV", "radar_normalized_coherent_power_v", None, "1", "SQIV"),
        ("REC", "radar_scatterer_classification", None, None, "CLASS"),
        # The channel or the correction is left open.
        ("moment_3", Z, None, "dBZ", None),
        ("moment_3", f"radar_{Z}_h", None, "dBZ", None),
        ("moment_3", "log_differential_reflectivity_hv", None, "dB", None),
        ("VEL_CORR", V, None, "m/s", None),
        ("Z", None, None, None, None),
        # They disagree.
        ("DBZH", f"radar_{Z}_v", None, "dBZ", None),
        ("DBZH", Z, "uncorrected reflectivity", "dBZ", None),
        ("DBZH", Z, None, "mm6 m-3", None),
        ("VEL", "doppler_spectrum_width", None, "m/s", None),
        ("TH", f"radar_linear_{Z}_h", None, "unitless", None),
        # It is something else.
        ("VEL", "radial_velocity_of_scatterers_towards_instrument", None, "m/s", None),
        ("velocity", None, "vertical velocity", "m/s", None),
        ("reflectivity_xpol", Z, None, "dBZ", None),
        ("DBZ_minus_ZDR", Z, None, "dBZ", None),
    ],
)
def test_all_the_evidence_is_weighed(name, standard_name, long_name, units, quantity):
    attributes = {"standard_name": standard_name, "long_name": long_name, "units": units}
    assert identify(name, attributes).quantity == quantity


def test_the_fields_of_other_libraries():
    for name in ["DBZH", "DBZV", "VRADH", "VRADV", "VRADDH", "UWRADH", "UZDR", "UPHIDP", "RHOHV"]:
        assert identify(name, sweep_vars_mapping[name]).quantity == name
    assert identify("DBTV", sweep_vars_mapping["DBTV"]).quantity == "TV"
    pyart = {
        "total_power": "TH",
        "corrected_reflectivity": "DBZH",
        "corrected_velocity": "VRADDH",
        "unfolded_differential_phase": "PHIDP",
        "simulated_velocity": None,
        "differential_phase_texture": None,
        "hydroclass_entropy": None,
        "noisedBZ_hh": None,
        "rain_rate": None,
    }
    assert {name: identify(name, DEFAULT_METADATA[name]).quantity for name in pyart} == pyart


def test_each_row_is_found_from_its_own_description():
    for key, row in QUANTITIES.items():
        attributes = {"standard_name": row.standard_name, "long_name": row.long_name}
        assert identify(key, attributes | {"units": row.units}).key == key


def test_a_label_holds_only_for_the_field_that_was_given_it():
    attributes = {"standard_name": Z, "long_name": "reflectivity", "units": "dBZ"}
    attributes |= label_for("XY", attributes, "DBZH")
    assert identify("XY", attributes).quantity == "DBZH"
    assert identify("XY", attributes | {"units": "mm/h"}).quantity is None
    assert identify("XY_smooth", attributes).quantity is None
    assert identify("XY_smooth", attributes | {"odim_quantity": "TH"}).quantity == "TH"
    rate = identify("RATE", attributes | {"units": "mm/h"})
    assert (rate.quantity, rate.inherited) == ("RATE", ("standard_name", "long_name"))


def constant(code, quantity):
    return ArrayField(np.full((12, 6), code, np.uint8), quantity)


def written(fields, folder, format):
    sweep = made.sweep()
    sweep.fields.clear()
    sweep.fields.update(fields)
    fields = through(made.volume(sweep), folder, format)[0].volume().sweeps[0].fields
    return {name: (field.quantity, field.values()[0, 0]) for name, field in fields.items()}


def test_a_rule_chooses_among_candidates(tmp_path):
    rivals = {"DBZH": constant(0, "DBZH"), "DZ": constant(84, "DBZH"), "CZ": constant(104, "DBZH")}
    for order in permutations(rivals):
        fields = {name: rivals[name] for name in order}
        assert written(fields, tmp_path, "odim")["DBZH"] == ("DBZH", 20)
        moments = written(fields, tmp_path, "wsr98d")
        assert (moments["DBZH"][1], moments["ZC"][1]) == (10, 20)


@pytest.mark.parametrize("format", WRITABLE)
def test_no_field_becomes_another_quantity(format, tmp_path):
    quantities = {"DBZH": "DBZH", "second": "DBZH", "DBZV": "DBZV", "VRADDH": "VRADDH"}
    quantities |= {"ZC": None, "VR": None, "ZDR": None, "velocity": None}
    fields = {name: constant(66 + 2 * i, quantities[name]) for i, name in enumerate(quantities)}
    by_value = {i + 1: quantity for i, quantity in enumerate(quantities.values())}
    found = written(fields, tmp_path, format)
    assert all(quantity in (by_value[value], None) for quantity, value in found.values())
    if format == "wsr98d":
        assert found == {"DBZH": ("DBZH", 1), "VC": ("VRADDH", 4)}
