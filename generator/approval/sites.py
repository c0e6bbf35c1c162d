"""Reads a built site for a comparison."""

import csv
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..book import addresses
from ..exports import catalogue
from ..exports.report import Side
from ..problems import Place, fail, failing_as
from ..reuse import checksum
from ..sources import MANIFEST_NAME
from .earlier import shared_passages
from .passages import Passages, passages_of

VolumeKey = tuple[int, str]

_REBUILD = "build the site again, or copy all of it"
_PICTURE = re.compile(r"images/\w+\.\w+")


def is_site(path: Path) -> bool:
    """Tells a built site from a source. An upload may have left out the manifest, which is a hidden file."""
    return any((path / name).is_file() for name in (MANIFEST_NAME, addresses.SITE_DATA))


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        fail(Place(str(error.filename or path)), f"the file cannot be read ({error.strerror})", _REBUILD)
    except (ValueError, LookupError, TypeError, AttributeError, csv.Error) as error:
        fail(Place(str(path)), f"it is not as nicepress wrote it ({error})", _REBUILD)


class BuiltSite:
    """Gives the passages of a site's volumes. It has no fingerprint if an earlier release built it."""

    def __init__(self, folder: Path, name: str) -> None:
        self._folder = folder
        self._contents: dict[VolumeKey, bytes] = {}
        self.side = Side(name)
        fronts = folder.glob(f"[0-9][0-9][0-9][0-9]/*/{addresses.data_file('volume')}")
        self.volumes = sorted((int(file.parts[-4]), file.parts[-3]) for file in fronts)
        if not self.volumes:
            fail(Place(str(folder)), "the site has no version", _REBUILD)
        files = {key: self._home(key) / addresses.VOLUME_JSON for key in self.volumes}
        if (folder / addresses.CATALOGUE).exists() or any(map(Path.exists, files.values())):
            self._read(files)

    def _home(self, key: VolumeKey) -> Path:
        return self._folder / addresses.volume_folder(*key)

    def _read(self, files: dict[VolumeKey, Path]) -> None:
        """Reads the volumes, and makes sure that the fingerprint which the report names is theirs."""
        file = self._folder / addresses.CATALOGUE
        with _reading(file):
            listed = json.loads(file.read_bytes())
            if listed["format"] != catalogue.FORMAT:
                fail(Place(str(file)), "a later release built this site", "compare it with that release")
            self._contents = {key: each.read_bytes() for key, each in files.items()}
            self.side = Side(self.side.name, listed["fingerprint"], listed["draft"])
        sums = {addresses.volume_folder(*k): checksum(data) for k, data in self._contents.items()}
        if catalogue.fingerprint_of(sums) != self.side.fingerprint:
            fail(Place(str(file)), "the site's volumes do not have the fingerprint that it names", _REBUILD)

    def is_same(self, other: "BuiltSite", key: VolumeKey) -> bool:
        """Tells whether both sites are known to have the very same volume."""
        return key in self._contents and self._contents[key] == other._contents.get(key)

    def passages(self, key: VolumeKey, is_whole: bool) -> Passages:
        """Returns all passages of a volume, or only those that an earlier release's site has too."""
        with _reading(self._home(key)):
            return (
                passages_of(json.loads(self._contents[key])) if is_whole else shared_passages(self._home(key))
            )

    def transfers(self, key: VolumeKey, since: int) -> dict[str, str]:
        """Returns the old number of each term that the volume's change pages show as transferred."""
        changes = json.loads(self._contents[key])["changes"] if self._contents else None
        entries = changes["entries"] if changes and changes["old_version"] == since else ()
        return {e["number"]: e["old_number"] for e in entries if e["topic"] == "term" and "old_number" in e}

    def picture(self, address: str) -> bytes:
        """Returns the content of a picture, which is empty if a row has none."""
        if not _PICTURE.fullmatch(address):
            return b""
        file = self._folder / address
        with failing_as(Place(str(file)), "the picture cannot be read", _REBUILD):
            return file.read_bytes()
