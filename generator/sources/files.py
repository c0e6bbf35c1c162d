"""One file of a source, on disk or inside zips, read within the size limit."""

import zipfile
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import IO

from .. import limits
from ..problems import Place, fail

# Marks a folder as a built site.
MANIFEST_NAME = ".nicepress.json"

# zipfile raises RuntimeError for a password, and its subclass for an unknown compression.
READ_ERRORS = (OSError, EOFError, RuntimeError, ValueError, zipfile.BadZipFile, zlib.error)


@dataclass(frozen=True, eq=False)
class SourceFile:
    """`path` is for messages; a zip reads as a folder in it."""

    path: str
    size: int
    open: Callable[[], IO[bytes]]
    named_by_user: bool = False

    @property
    def name(self) -> str:
        return self.path.replace("\\", "/").rpartition("/")[2]

    def head(self, length: int) -> bytes:
        try:
            with self.open() as stream:
                return stream.read(length)
        except READ_ERRORS as error:
            remedy = "check its permissions, or download it again if it is damaged"
            fail(Place(self.path), f"the file cannot be read ({error})", remedy)

    def read(self) -> bytes:
        if self.size > limits.FILE_BYTES:
            limit = limits.FILE_BYTES // limits.MEGABYTE
            message = f"the file is too large: {self.size:,} bytes, and the limit is {limit} MB"
            fail(Place(self.path), message, "use the file as WIPO publishes it")
        # One byte more makes zipfile reach the end and verify the checksum.
        return self.head(self.size + 1)
