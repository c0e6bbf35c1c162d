"""Lets a process that builds again and again, as that of `serve` does, read the master files only once."""

import hashlib
from collections.abc import Callable, Sequence
from copy import deepcopy
from pathlib import Path
from typing import NamedTuple

from ..model.edition import Version
from ..model.pictures import Picture
from ..problems import Report
from ..sources import found_files
from ..sources.files import READ_ERRORS


class Share(NamedTuple):
    """A share is what one process has read of the master files."""

    versions: list[Version]
    pictures: dict[str, Picture]
    report: Report


class RememberedMasters:
    """Holds what was last read, for as long as every file in the sources keeps its name and its bytes."""

    def __init__(self) -> None:
        self._digest: bytes | None = None
        self._shares: list[Share] = []

    def shares(self, sources: Sequence[Path], read: Callable[[], list[Share]]) -> list[Share]:
        """Returns what `read` gives for the sources, and calls it only if they have changed."""
        digest = _digest_of(sources)
        if digest is None or digest != self._digest:
            # The old model is let go first, so that two are never held at once.
            self._digest, self._shares = None, []
            self._shares = read()
            # A file that was saved meanwhile may have been read in either state.
            self._digest = digest if digest == _digest_of(sources) else None
        # The model is frozen, but a build counts on in the problems that it takes over.
        return [share._replace(report=deepcopy(share.report)) for share in self._shares]


def _digest_of(sources: Sequence[Path]) -> bytes | None:
    """Returns a digest of all the files, since any may be a picture, or None if one cannot be read."""
    digest = hashlib.sha256()
    try:
        with found_files(sources, Report()) as files:
            for file in files:
                with file.open() as stream:
                    content = hashlib.file_digest(stream, "sha256")  # type: ignore[call-overload]
                digest.update(repr((file.path, file.named_by_user, content.digest())).encode())
    except READ_ERRORS:
        return None
    return digest.digest()
