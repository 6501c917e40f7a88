"""Making blobs."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec_generated.rainbow import records


def content_of(codes: NDArray[Any]) -> NDArray[np.uint8]:
    return np.ascontiguousarray(codes, codes.dtype.newbyteorder(">")).reshape(-1).view(np.uint8)


def angle_codes(degrees: Any, size: int = 2) -> NDArray[Any]:
    return np.asarray(np.rint(degrees * 256**size / 360) % 256**size, f"u{size}")


def add_blob(root: records.File, codes: NDArray[Any], least: int = 0) -> dict[str, object]:
    """Gives the attributes by which the header names it."""
    taken = (blob.number + 1 for blob in root.blobs if isinstance(blob, records.Blob))
    number, content = max([least, *taken]), content_of(codes)
    body = records.Compressed(unpacked_size=len(content), content=content)
    root.blobs.append(records.Blob(number=number, body=body))
    shape = dict(zip(("rays", "bins"), codes.shape, strict=False))
    return {"blobid": number, **shape, "depth": 8 * codes.itemsize}
