"""How a value is stored, described without the library that stores it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

Padding = Literal["nullterm", "nullpad", "spacepad"]

NUMBER_TYPES: dict[str, np.dtype[Any]] = {
    f"{kind}{8 * size}": np.dtype(f"<{kind}{size}")
    for kind, sizes in (("i", (1, 2, 4, 8)), ("u", (1, 2, 4, 8)), ("f", (4, 8)))
    for size in sizes
}


@dataclass(frozen=True)
class DataType:
    """Text of fixed length has the dtype `S<n>`; text of any length is `object`, holding bytes."""

    dtype: np.dtype[Any]
    padding: Padding = "nullterm"
    utf8: bool = False
    encoded: bytes | None = None
    """HDF5's own description, for a type that the fields above do not pin down."""
    committed: str = ""
    """The path of the named type that this is a use of."""

    @cached_property
    def is_text(self) -> bool:
        return self.dtype.kind == "S" or (self.dtype.kind == "O" and self.encoded is None)

    @cached_property
    def is_number(self) -> bool:
        return self.dtype.kind in "iuf"

    @cached_property
    def is_boolean(self) -> bool:
        """The enum of FALSE and TRUE as which h5py stores booleans."""
        return self.dtype.kind == "b"

    @cached_property
    def is_plain(self) -> bool:
        """Numbers or text of fixed length, which numpy holds just as the file does."""
        return self.dtype.kind in "iufS" and self.encoded is None

    @property
    def name(self) -> str:
        """As a spec names it: i16, f64, char, string; else compound or other."""
        if self.is_number:
            return f"{self.dtype.kind}{8 * self.dtype.itemsize}"
        if self.is_text:
            return "char" if self.dtype.kind == "S" else "string"
        if self == REFERENCE:
            return "reference"
        return "compound" if self.dtype.names else "other"

    def __str__(self) -> str:
        if self.name == "char":
            return f"char[{self.dtype.itemsize}] {self.padding}" + " utf8" * self.utf8
        return self.name + " big-endian" * (self.dtype.byteorder == ">")


STRING = DataType(np.dtype(object), utf8=True)
REFERENCE = DataType(np.dtype(object), encoded=b"")


@dataclass(frozen=True)
class Reference:
    """A value that points at another object of the file; an empty path points nowhere."""

    path: str


def decode_text(stored: bytes, padding: Padding = "nullterm") -> str:
    """Files declare ASCII whatever they hold, so what is not UTF-8 is taken for Latin-1."""
    stored = stored.partition(b"\0")[0]
    if padding == "spacepad":
        stored = stored.rstrip(b" ")
    try:
        return stored.decode()
    except UnicodeDecodeError:
        return stored.decode("latin-1")


def name_of(text: str) -> str:
    """A name from a record, with each byte that is not UTF-8 as the surrogate that restores it."""
    stored: bytes | None = getattr(text, "raw", None)
    return text if stored is None else stored.partition(b"\0")[0].decode("utf-8", "surrogateescape")


def encode_text(text: str | bytes) -> bytes:
    return text if isinstance(text, bytes) else text.encode("utf-8", "surrogateescape")


def text_array(texts: object, dtype: np.dtype[Any] | None = None, spare: int = 0) -> NDArray[Any]:
    """Texts as bytes, in `dtype` or else in a fixed length that leaves `spare` bytes free."""
    given = np.asarray(texts, dtype=object)
    encoded = [encode_text(text) for text in given.flat]
    if dtype is None:
        dtype = np.dtype(f"S{max(max(map(len, encoded), default=0) + spare, 1)}")
    return np.array(encoded, dtype).reshape(given.shape)


def type_of(array: NDArray[Any]) -> DataType:
    return STRING if array.dtype.kind == "O" else DataType(array.dtype)


def same_values(left: NDArray[Any] | None, right: NDArray[Any] | None) -> bool:
    """Equal bit for bit, so that NaN equals itself and 0.0 differs from -0.0."""
    if left is None or right is None:
        return left is right
    if left.shape != right.shape or left.dtype != right.dtype:
        return False
    if left.dtype.names:
        return all(same_values(left[name], right[name]) for name in left.dtype.names)
    if not left.dtype.hasobject:
        return left.tobytes() == right.tobytes()
    return all(
        same_values(a, b) if isinstance(a, np.ndarray) else a == b
        for a, b in zip(left.flat, right.flat, strict=True)
    )
