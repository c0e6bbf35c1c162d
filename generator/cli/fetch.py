"""`nicepress fetch` downloads a version's zips from a directory listing."""

import http.client
import io
import re
import time
import urllib.error
import urllib.request
import zipfile
from argparse import Namespace
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import IO, TypeVar
from urllib.parse import unquote, urljoin, urlsplit

from lxml import etree, html

from .. import limits
from ..about import VERSION
from ..problems import Place, counted, fail, failing_as
from ..read.kinds import FileKind
from . import console
from .reissues import set_aside_replaced

WIPO_DOWNLOAD_AREA = "https://www.wipo.int/classifications/data/nice/ITSupport_and_download_area/"

# The times and the number of folders are judgements. They keep a stalled or endless listing from hanging us.
TIMEOUT_SECONDS = 30.0
RETRY_PAUSES = (1.0, 3.0)
_LONGEST_DOWNLOAD_SECONDS = 3600
_MOST_SIBLINGS = 20
_ZIP_NAME = re.compile(r"(\w[\w-]*?)(?:-(\d{8}))?\.zip", re.ASCII | re.IGNORECASE)
_INDEX_PAGE = re.compile(r"/[^/]+\.(?:html?|php|aspx?)/?$", re.IGNORECASE)
_KINDS = [*(str(kind) for kind in FileKind if not kind.name.startswith("V1")), "illustrations"]

T = TypeVar("T")


class _Failure(Exception):
    """A download failed. `may_pass` says that the cause may be temporary, so that another try is worth it."""

    def __init__(self, reason: str, may_pass: bool = True) -> None:
        super().__init__(reason)
        self.may_pass = may_pass


def fetch(arguments: Namespace) -> int:
    folder = arguments.output or Path(f"ncl-{arguments.year}")
    with failing_as(Place(str(folder)), "the files cannot be saved", "choose another folder with -o"):
        files = _save_version(arguments.year, folder, arguments.origin)
        replaced = [line for file in files for line in set_aside_replaced(_issues_of(file))]
    console.progress()
    print(*(f"  {file.name}" for file in files), *replaced, sep="\n")
    found = {_kind_of(file.name) for file in files}
    if missing := [kind for kind in _KINDS if kind not in found]:
        print(f"Not found: {', '.join(missing)}.")
    print(f"Saved {counted(len(files), 'file')}. Next: nicepress build {console.command(folder)}")
    return 0


def _save_version(year: int, folder: Path, origin: str | None) -> list[Path]:
    """Saves the zips of a version, from WIPO or the mirror `origin`, and returns their paths."""
    # People cite a folder by its index page, and a server may answer for either alone.
    cited = origin.rstrip("/") if origin and _INDEX_PAGE.search(origin) else None
    origin = origin and _INDEX_PAGE.sub("/", origin)
    version_path = f"{year}0101/MasterFiles/"
    is_version_folder = origin is not None and origin.lower().endswith("/masterfiles/")
    listing = origin if origin and is_version_folder else (origin or WIPO_DOWNLOAD_AREA) + version_path
    url = listing
    try:
        pages = (cited, listing) if is_version_folder else (listing, origin, cited)
        zips = _first_listing([*dict.fromkeys(filter(None, pages))], year)
        folder.mkdir(parents=True, exist_ok=True)
        for name, url in zips.items():
            _save(url, folder / name)
    except _Failure as failure:
        fail(
            Place(url),
            f"the download failed ({failure})",
            f"download the zips by hand from {listing} into {folder}",
        )
    return [folder / name for name in zips]


def _issues_of(file: Path) -> list[Path]:
    """Returns the zips beside a file whose names differ from its own only by the date, the earliest first."""
    names = [name for each in file.parent.iterdir() if (name := _ZIP_NAME.fullmatch(each.name))]
    [own] = (name[1] for name in names if name[0] == file.name)
    dated = sorted((name[2] or "", name[0]) for name in names if name[1] == own)
    return [file.with_name(name) for _, name in dated]


def _first_listing(pages: list[str], year: int) -> dict[str, str]:
    """Returns the zips of the first of these pages that lists any."""
    for page in pages[:-1]:
        try:
            return _zips_of_version(page, year)
        except _Failure as failure:
            if failure.may_pass:
                raise
    return _zips_of_version(pages[-1], year)


def _kind_of(name: str) -> str:
    return next((part for part in name.lower().removesuffix(".zip").split("-") if part in _KINDS), "")


def _zips_of_version(listing: str, year: int) -> dict[str, str]:
    """Returns the address of the latest generation of each zip, by file name.

    Folders beside the listing are searched too, but only for the known kinds of file.
    """
    listing, links = _links(listing)
    if not any(_zip_name(link, year) for link in links):
        raise _Failure(f"the page lists no zip of {year}", may_pass=False)
    for sibling in _sibling_folders(listing, year):
        with suppress(_Failure):
            links += [link for link in _links(sibling)[1] if _kind_of(link.rpartition("/")[2])]
    latest: dict[str, tuple[str, str, str]] = {}
    for link in links:
        if name := _zip_name(link, year):
            candidate = (name[2] or "", name[0], link)
            latest[name[1]] = max(latest.get(name[1], candidate), candidate, key=lambda found: found[0])
    return {name: url for _, name, url in sorted(latest.values(), key=lambda found: found[1])}


def _zip_name(url: str, year: int) -> re.Match[str] | None:
    name = _ZIP_NAME.fullmatch(unquote(urlsplit(url).path).rpartition("/")[2])
    return name if name and name[1].removeprefix("ncl-").startswith(str(year)) else None


def _sibling_folders(listing: str, year: int) -> list[str]:
    own, above = urljoin(listing, "."), urljoin(listing, "..")
    with suppress(_Failure):
        if str(year) in above.rstrip("/").rpartition("/")[2]:
            above, links = _links(above)
            inside = re.compile(re.escape(urljoin(above, ".")) + r"[^/?#.]+(?=/(?:index\.html?)?$|$)")
            folders = {f"{found[0]}/" for link in links if (found := inside.match(link))}
            return sorted(folders - {own})[:_MOST_SIBLINGS]
    return []


def _links(listing: str) -> tuple[str, list[str]]:
    """Returns where the page was found after any redirect, and its links to that host."""
    page, found = io.BytesIO(), []
    address = _with_retries(lambda: _download(listing, page, limits.FILE_BYTES))
    with suppress(etree.LxmlError):
        for link in html.fromstring(page.getvalue()).xpath("//a/@href"):
            with suppress(ValueError):
                url = urljoin(address, link)
                if urlsplit(url)[:2] == urlsplit(address)[:2]:
                    found.append(url)
    return address, found


def _save(url: str, target: Path) -> None:
    """Downloads a zip under a temporary name, so that the target is whole or absent."""
    partial = target.with_name(f".{target.name}.part")

    def attempt() -> None:
        with partial.open("w+b") as file:
            _download(url, file, limits.UNPACKED_BYTES)
            if not zipfile.is_zipfile(file):
                raise _Failure("what came is not a whole zip")

    try:
        _with_retries(attempt)
        partial.replace(target)
    finally:
        partial.unlink(missing_ok=True)


def _with_retries(attempt: Callable[[], T]) -> T:
    for pause in RETRY_PAUSES:
        try:
            return attempt()
        except _Failure as failure:
            if not failure.may_pass:
                raise
        time.sleep(pause)
    return attempt()


def _download(url: str, file: IO[bytes], most_bytes: int) -> str:
    """Writes what the address holds into the file, and returns the address that answered."""
    file.seek(0)
    file.truncate()
    name = url.rstrip("/").rpartition("/")[2]
    deadline = time.monotonic() + _LONGEST_DOWNLOAD_SECONDS
    request = urllib.request.Request(url, headers={"User-Agent": f"nicepress/{VERSION}"})
    try:
        with urllib.request.urlopen(request, timeout=TIMEOUT_SECONDS) as response:
            while block := response.read1(limits.MEGABYTE):
                file.write(block)
                if file.tell() > most_bytes or time.monotonic() > deadline:
                    raise _Failure("it is past the limit of size or time", may_pass=False)
                console.progress(f"{file.tell() / limits.MEGABYTE:6.1f} MB of {name}")
            if response.length:
                raise _Failure("the connection closed early")
            return str(response.url)
    except urllib.error.HTTPError as error:
        raise _Failure(
            f"HTTP {error.code}", may_pass=error.code >= 500 or error.code in (408, 429)
        ) from error
    except (OSError, ValueError, http.client.HTTPException) as error:
        raise _Failure(str(getattr(error, "reason", error))) from error
