"""Takes over from the last build what it made from the same input.

A build notes, under a digest of each costly step's input, the files that the step made and their checksums.
The notes go into the site's manifest. The next build copies those files if its input has the same digest
and all of them are unaltered. No file's time is ever consulted.
"""

import hashlib
import json
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from .about import VERSION
from .sources import MANIFEST_NAME

Files = Mapping[str, bytes]
Made = dict[str, dict[str, str]]


def checksum(content: bytes) -> str:
    """Returns the SHA-256 by which the manifest and versions.json know a file."""
    return hashlib.sha256(content).hexdigest()


class Reuse:
    """Stands between one build and the site that it will replace."""

    def __init__(self, site: Path, notes: Path) -> None:
        """`notes` is a scratch folder. Steps may run in other processes, and leave their notes there."""
        self._site, self._notes = site.resolve(), notes
        self._earlier: Made = {}
        with suppress(OSError, ValueError, KeyError, TypeError):
            self._earlier = dict(json.loads((site / MANIFEST_NAME).read_bytes())["made"])
        notes.mkdir(parents=True)

    def files(self, inputs: Iterable[str | bytes], make: Callable[[], Files]) -> Files:
        """Returns the files that `make` gives, by address. `inputs` must be all that they depend on."""
        pieces = (each.encode() if isinstance(each, str) else each for each in (VERSION, *inputs))
        key = checksum(" ".join(map(checksum, pieces)).encode())
        if files := self._kept(key):
            checksums = self._earlier[key]
        else:
            files = make()
            checksums = {address: checksum(content) for address, content in files.items()}
        (self._notes / key).write_text(json.dumps(checksums, sort_keys=True), encoding="ascii")
        return files

    def made(self) -> Made:
        """Returns the notes of this build, for its manifest."""
        return {note.name: json.loads(note.read_bytes()) for note in sorted(self._notes.iterdir())}

    def _kept(self, key: str) -> Files | None:
        """Returns the earlier files, unless one is missing or altered, or the manifest is not ours."""
        with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
            checksums = self._earlier[key]
            if all((self._site / address).resolve().is_relative_to(self._site) for address in checksums):
                files = {address: (self._site / address).read_bytes() for address in checksums}
                if all(checksum(files[address]) == noted for address, noted in checksums.items()):
                    return files
        return None
