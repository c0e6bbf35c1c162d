"""A source file lies on disk or inside zips, and is read within the size limit."""

import re
import zipfile
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Self

from .. import limits
from ..problems import Place, fail

_CLUTTER = re.compile(
    r"\..*|~\$.*|.*~|__MACOSX.*|Thumbs\.db|desktop\.ini|#recycle|\$RECYCLE\.BIN|@eaDir", re.IGNORECASE
)
# This file marks a folder as a built site.
MANIFEST_NAME = ".nicepress.json"

# zipfile raises RuntimeError for a password, and its subclass for an unknown compression.
READ_ERRORS = (OSError, EOFError, RuntimeError, ValueError, zipfile.BadZipFile, zlib.error)

PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".gif", ".webp", ".tif", ".tiff", ".bmp")

_DIVIDE = "divide it into several files, or save it without its pictures and what else is not to be read"
_IF_TOO_LARGE = {
    ".xml": "use the file as WIPO publishes it",
    **dict.fromkeys(PICTURE_SUFFIXES, "save the picture with fewer pixels, or as a JPEG"),
}


@dataclass(frozen=True, eq=False)
class SourceFile:
    """A source file is opened on demand. Its `path` is for messages, and shows a zip as a folder."""

    path: str
    size: int
    open: Callable[[], IO[bytes]]
    named_by_user: bool = False

    @classmethod
    def on_disk(cls, path: Path, named_by_user: bool = False) -> Self:
        """Returns the source for a file that is in no zip."""
        return cls(str(path), path.stat().st_size, lambda: path.open("rb"), named_by_user)

    @property
    def name(self) -> str:
        return self.path.replace("\\", "/").rpartition("/")[2]

    def head(self, length: int) -> bytes:
        """Returns the first `length` bytes, or fails with a remedy if they cannot be read."""
        try:
            with self.open() as stream:
                return stream.read(length)
        except READ_ERRORS as error:
            remedy = "check its permissions, or download it again if it is damaged"
            fail(Place(self.path), f"the file cannot be read ({error})", remedy)

    def read(self) -> bytes:
        """Returns all the bytes, or fails if the file is too large or damaged."""
        if self.size > limits.FILE_BYTES:
            limit = limits.FILE_BYTES // limits.MEGABYTE
            message = f"the file is too large: {self.size:,} bytes, and the limit is {limit} MB"
            fail(Place(self.path), message, _IF_TOO_LARGE.get(Path(self.name).suffix.lower(), _DIVIDE))
        # One byte more makes zipfile reach the end and verify the checksum.
        return self.head(self.size + 1)


def is_clutter(name: str) -> bool:
    """Says whether a file or folder is hidden, or one that a system, an editor or a recycle bin keeps."""
    return name not in (".", "..") and _CLUTTER.fullmatch(name) is not None
