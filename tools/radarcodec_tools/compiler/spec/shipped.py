"""Where the shipped specs are, and the package that they compile to."""

from pathlib import Path

PACKAGE = "radarcodec_generated"


def shipped_specs() -> Path:
    """The specs inside the wheel or, in an editable install, those of the checkout."""
    packaged = Path(__file__).parents[2] / "specs"
    return packaged if packaged.is_dir() else Path(__file__).parents[4] / "specs"


def is_shipped(spec: Path) -> bool:
    """A checkout's specs count too, whichever copy of radarcodec compiles them."""
    folder = spec.resolve().parent
    in_checkout = folder.name == "specs" and (folder.parent / "generated" / PACKAGE).is_dir()
    return in_checkout or folder == shipped_specs().resolve()
