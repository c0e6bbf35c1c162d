"""Runs the Pagefind binary over a volume's prose."""

import os
import re
import shutil
import subprocess
import unicodedata
from collections.abc import Iterable, Mapping
from functools import partial
from itertools import chain
from pathlib import Path

from pagefind_bin import get_executable

from ..language.words import is_unspaced, segments, unspaced_run
from ..problems import Place, fail
from ..reuse import Files, Reuse

# Above this, Pagefind bundles its one fragment a page into shared files, since some hosts limit the number of
# files. The number is a judgement, which leaves a plain edition's 45 class pages a fragment each.
_MOST_FRAGMENT_FILES = 60
_TERM_LIST = re.compile(r'<ul class="terms\b')
_SCRIPT = re.compile("<script[^<>]*></script>")
_FULL_WIDTH_MARK = re.compile("[、。，；：（）「」《》]")
# Pagefind would join the words on both sides of these signs. static/js/search/prose.js divides a query alike.
_DIVIDING = re.compile(r"[‒–—―…](?=[^\s‒–—―…])")
_LIGATURE = re.compile("[ﬀ-ﬆĳĲ]")
_UNUSED_FILES = ("pagefind-*ui.*", "pagefind-highlight.js")
_REMEDY = "check the free disk space, or reinstall pagefind-bin"


def _without_term_lists(html: str) -> str:
    first, *lists = _TERM_LIST.split(html)
    return "".join([first, *(each.partition("</ul>")[2] for each in lists)])


def _with_spaces(html: str) -> str:
    """Puts spaces into Chinese, Japanese and the like, since the plain Pagefind binary needs them."""
    if not is_unspaced(html):
        return html
    return unspaced_run().sub(lambda run: " ".join(segments(run[0])), _FULL_WIDTH_MARK.sub(r" \g<0> ", html))


def _in_plain_words(html: str) -> str:
    """Divides words at dashes and ellipses, and spells out ligatures, as a reader would type them."""
    spelt = _LIGATURE.sub(lambda sign: unicodedata.normalize("NFKC", sign[0]), html)
    return _DIVIDING.sub(r"\g<0> ", spelt)


def _to_index(html: str) -> str:
    """Returns a page as Pagefind should see it."""
    # Pagefind would parse the term lists only to ignore them, and join a deletion to its insertion.
    prose = _without_term_lists(html).replace("</del><ins", "</del> <ins")
    # The addresses of scripts change with any text of the site, and would keep the index from being reused.
    return _with_spaces(_in_plain_words(_SCRIPT.sub("", prose)))


class ProseIndexer:
    """Makes the full-text indexes of one build, or takes them over from the last."""

    def __init__(self, scratch: Path, reuse: Reuse) -> None:
        self._scratch, self._reuse = scratch, reuse
        self._program = [_run(["--version"], None).stdout, Path(__file__).read_bytes()]

    def index(self, pages: Iterable[tuple[str, str]], language: str, home: str) -> Files:
        """Returns the index of the pages, each given as address and HTML, as files in the folder `home`."""
        prose = {address: _to_index(html) for address, html in pages}
        inputs: list[str | bytes] = [*self._program, home, language, *chain.from_iterable(prose.items())]
        return self._reuse.files(inputs, partial(_indexed, prose, language, home, self._scratch / home))


def _indexed(prose: Mapping[str, str], language: str, home: str, scratch: Path) -> Files:
    """Runs Pagefind over copies of the pages, which it makes in `scratch`."""
    pages, output = scratch / "pages", scratch / "index"
    for address, html in prose.items():
        (pages / address).parent.mkdir(parents=True, exist_ok=True)
        (pages / address).write_bytes(html.encode())
    options = [
        "--force-language",
        language,
        "--keep-index-url",
        "--quiet",
        f"--max-fragments={_MOST_FRAGMENT_FILES}",
    ]
    process = _run(["--site", ".", "--output-path", output.resolve(), *options], pages)
    said = " ".join(process.stdout.decode(errors="replace").split())
    if process.returncode or not (output / "pagefind-entry.json").is_file():
        fail(Place("pagefind"), f"Pagefind failed with status {process.returncode}: {said}", _REMEDY)
    used = (file for file in output.rglob("*") if file.is_file() and not any(map(file.match, _UNUSED_FILES)))
    files = {home + file.relative_to(output).as_posix(): file.read_bytes() for file in used}
    shutil.rmtree(scratch)
    return files


def _run(arguments: list[str | Path], folder: Path | None) -> subprocess.CompletedProcess[bytes]:
    # Neither a pagefind.yml of the user's nor a PAGEFIND_GLOB may change the index.
    environment = {key: value for key, value in os.environ.items() if not key.upper().startswith("PAGEFIND_")}
    try:
        command = [get_executable(), *arguments]
        return subprocess.run(
            command, cwd=folder, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        )
    except OSError as error:
        fail(Place("pagefind"), f"Pagefind cannot be started ({error})", _REMEDY)
