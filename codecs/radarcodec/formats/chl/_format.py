"""CSU-CHILL archive files: their document and their parts."""

from __future__ import annotations

import radarcodec_generated.chl
from radarcodec._document.base import Document
from radarcodec._format import Format
from radarcodec.formats.chl._sweep_table import Places, places, point_to_sweeps, points_right
from radarcodec_generated.chl import records


class ChlDocument(Document[records.File]):
    """Offsets stay as they are stored, even wrong ones, until an edit moves what they point to.

    A `reindex` part would also mend those of a file whose rays were cut out long ago, which could
    then not be built again from its dump.
    """

    _watched: tuple[records.File, Places] | None = None

    @property
    def root(self) -> records.File:
        root: records.File = super().root  # type: ignore[safe-super]
        if self._watched is None or self._watched[0] is not root:
            self._watched = root, places(root)
        return root

    def to_bytes(self, rebuild: bool = False) -> bytes:
        content: bytes = super().to_bytes(rebuild)  # type: ignore[safe-super]
        if self._watched is None or places(root := self._watched[0]) == self._watched[1]:
            return content
        if not points_right(root):
            point_to_sweeps(root)
            content = super().to_bytes(rebuild)  # type: ignore[safe-super]
        self._watched = root, places(root)
        return content


FORMAT = Format(
    radarcodec_generated.chl,
    document=ChlDocument,
    volume="radarcodec.formats.chl._volume:read_volume",
    update="radarcodec.formats.chl._update:update",
    check="radarcodec.formats.chl._reports:check",
    left_behind="radarcodec.formats.chl._reports:left_behind",
    details="radarcodec.formats.chl._reports:details",
    sample="radarcodec.formats.chl._sample:make",
    suffixes=(".chl",),
)
