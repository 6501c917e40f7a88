"""Where a Radar keeps each field and setting."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from radarcodec._volume import Field, Sweep
from radarcodec._volume.quantities import Identity, claim_of, stated_identity, unit_factor
from radarcodec._volume.settings import POSITION as POSITION

RAY_ATTRIBUTES = {
    name: name
    for name in (
        "scan_rate",
        "antenna_transition",
        "rotation",
        "tilt",
        "roll",
        "drift",
        "heading",
        "pitch",
        "georefs_applied",
        "eastward_velocity",
        "northward_velocity",
        "vertical_velocity",
        "eastward_wind",
        "northward_wind",
        "vertical_wind",
    )
} | {f"{name}_rate": f"{name}_change_rate" for name in ("heading", "pitch", "roll")}
"""The Radar's attribute for each key of a sweep's metadata."""
SWEEP_ATTRIBUTES = ("target_scan_rate", "rays_are_indexed", "ray_angle_res")
RAY_PARAMETERS = (
    "nyquist_velocity",
    "prt",
    "prt_ratio",
    "pulse_width",
    "n_samples",
    "unambiguous_range",
    "radar_measured_transmit_power_h",
    "radar_measured_transmit_power_v",
)
SWEEP_PARAMETERS = ("prt_mode", "follow_mode", "polarization_mode")
VOLUME_PARAMETERS = (
    "frequency",
    "radar_antenna_gain_h",
    "radar_antenna_gain_v",
    "radar_beam_width_h",
    "radar_beam_width_v",
    "radar_receiver_bandwidth",
)
CALIBRATION = "r_calib_"
CALIBRATION_INDEX = "r_calib_index"

# For each quantity, the field that Py-ART's functions look for; then its corrected form.
_FIELDS = {
    "DBZH": ("reflectivity", "corrected_reflectivity"),
    "TH": ("total_power",),
    "VRADH": ("velocity",),
    "VRADDH": ("corrected_velocity",),
    "WRADH": ("spectrum_width",),
    "ZDR": ("differential_reflectivity", "corrected_differential_reflectivity"),
    "RHOHV": ("cross_correlation_ratio",),
    "PHIDP": ("differential_phase", "corrected_differential_phase"),
    "KDP": ("specific_differential_phase", "corrected_specific_differential_phase"),
    "LDR": ("linear_depolarization_ratio",),
    "SQIH": ("normalized_coherent_power",),
    "SNR": ("signal_to_noise_ratio",),
    "SNRHC": ("signal_to_noise_ratio",),
    "CLASS": ("radar_echo_classification",),
    "RATE": ("radar_estimated_rain_rate",),
    "PIA": ("path_integrated_attenuation",),
}


def identity_of(key: str, field: Field) -> Identity:
    own = field._identity
    is_current = own is not None and own.quantity == field.quantity
    return own if own and is_current else stated_identity(key, field.quantity, field.units)


def field_names(sweeps: Sequence[Sweep], configured: Callable[[str], str]) -> dict[str, str]:
    """Py-ART's name for each key. Keys that no sweep has together may share one."""
    fields = {key: own for sweep in reversed(sweeps) for key, own in sweep.fields.items()}
    identities = {key: identity_of(key, own) for key, own in fields.items()}
    usual = {configured(name) for own in _FIELDS.values() for name in own}
    found = {key: key for key in fields if key in usual}

    def is_free(name: str, key: str) -> bool:
        holders = [other for other in found if found[other] == name]
        return not any(key in s.fields and any(h in s.fields for h in holders) for s in sweeps)

    for quantity, choices in _FIELDS.items():
        keys = [
            key
            for key, own in fields.items()
            if own.quantity == quantity and unit_factor(own.units, identities[key].row) == 1
        ]
        keys.sort(key=lambda key: (identities[key].is_corrected, claim_of(key, identities[key])))
        for key in (key for key in keys if key not in found):
            names = map(configured, choices[: 1 + identities[key].is_corrected])
            found[key] = next((name for name in names if is_free(name, key)), key)
    return {key: found.get(key, key) for key in fields}
