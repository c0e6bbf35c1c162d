"""Joins a page's styles and scripts into one file each, under an address that changes with its content."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import groupby

from ..book import addresses
from .left_out import files_of
from .scripts import EVERY_PAGE, with_needs

# These count only at the top of a style sheet, so a publisher's sheet that has one stays apart.
_FIRST_ONLY = re.compile(rb"@(import|charset|namespace)\b")


def stamp_of(*contents: str | bytes) -> str:
    """Returns a short hash of the contents, which goes into an address to defeat stale caches."""
    digest = hashlib.sha256()
    for content in contents:
        digest.update(content.encode() if isinstance(content, str) else content)
    return digest.hexdigest()[:10]


class Assets:
    """Holds the site's static files, and makes the bundles that pages ask for.

    The stamp is a query, so that a page from before a new build still finds its files.
    """

    def __init__(self, files: Mapping[str, bytes]) -> None:
        self.files = files
        self.bundles: dict[str, bytes] = {}
        self._bundled = cache(self._addresses_of)

    def stamped(self, address: str) -> str:
        """Returns the address with its stamp, or as it is if it is not of a static file."""
        content = self.bundles.get(address, self.files.get(address))
        return address if content is None else f"{address}?v={stamp_of(content)}"

    def styles(self, names: Iterable[str]) -> list[str]:
        """Returns the addresses from which a page loads these style sheets."""
        return self._bundled("css", *names)

    def scripts(self, names: Iterable[str]) -> list[str]:
        """Returns the addresses from which a page loads these scripts and all that they need."""
        return self._bundled("js", *with_needs(names))

    def page_scripts(self, own: Iterable[str]) -> list[str]:
        """Returns the names of all the scripts that a page with these of its own loads at once."""
        return with_needs((*EVERY_PAGE, *own))

    def _addresses_of(self, kind: str, *names: str) -> list[str]:
        def can_join(address: str) -> bool:
            return address in self.files and not (
                kind == "css" and (_FIRST_ONLY.search(self.files[address]) or address.count("/") > 2)
            )

        # A publisher's template may still name a file that the settings leave out.
        left_out = files_of() - self.files.keys()
        named = (f"{addresses.STATIC}{kind}/{name}.{kind}" for name in names)
        wanted = (address for address in named if address not in left_out)
        found: list[str] = []
        for is_joined, run in groupby(wanted, can_join):
            members = list(run)
            found += [self._bundle(kind, members)] if is_joined else members
        return [*map(self.stamped, found)]

    def _bundle(self, kind: str, members: list[str]) -> str:
        """Joins the files into one, which lies beside them so that their relative addresses hold."""
        address = f"{addresses.STATIC}{kind}/page-{stamp_of(*members)}.{kind}"
        between = b"\n;\n" if kind == "js" else b"\n"
        self.bundles[address] = between.join(
            self.files[each].removeprefix(b"\xef\xbb\xbf") for each in members
        )
        return address
