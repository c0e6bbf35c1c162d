"""Runs the Pagefind binary over a volume's prose."""

import os
import re
import shutil
import subprocess
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from pagefind_bin import get_executable

from ..language.words import is_unspaced, segments, unspaced_run
from ..problems import Place, fail

# Above this, Pagefind bundles its one fragment a page into shared files, since some hosts limit the number of
# files. The number is a judgement, which leaves a plain edition's 45 class pages a fragment each.
_MOST_FRAGMENT_FILES = 60
_TERM_LIST = re.compile(r'<ul class="terms\b')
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


def index_prose(pages: Iterable[tuple[str, str]], language: str, scratch: Path, output: Path) -> None:
    """Indexes the pages, each given as address and HTML, from copies that it makes in `scratch`."""
    for address, html in pages:
        copy = scratch / address
        copy.parent.mkdir(parents=True, exist_ok=True)
        # Pagefind would parse the term lists only to ignore them, and join a deletion to its insertion.
        prose = _without_term_lists(html).replace("</del><ins", "</del> <ins")
        copy.write_bytes(_with_spaces(_in_plain_words(prose)).encode())
    options = [
        "--force-language",
        language,
        "--keep-index-url",
        "--quiet",
        f"--max-fragments={_MOST_FRAGMENT_FILES}",
    ]
    try:
        command = [get_executable(), "--site", ".", "--output-path", output.resolve(), *options]
        # Neither a pagefind.yml of the user's nor a PAGEFIND_GLOB may change the index.
        environment = {
            key: value for key, value in os.environ.items() if not key.upper().startswith("PAGEFIND_")
        }
        process = subprocess.run(
            command, cwd=scratch, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        )
    except OSError as error:
        fail(Place("pagefind"), f"Pagefind cannot be started ({error})", _REMEDY)
    said = " ".join(process.stdout.decode(errors="replace").split())
    if process.returncode or not (output / "pagefind-entry.json").is_file():
        fail(Place("pagefind"), f"Pagefind failed with status {process.returncode}: {said}", _REMEDY)
    for pattern in _UNUSED_FILES:
        for file in output.glob(pattern):
            file.unlink()
    shutil.rmtree(scratch)
