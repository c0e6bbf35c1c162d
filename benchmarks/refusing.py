"""This part measures how long a source that is past a limit holds up a build."""

import io
import subprocess
import sys
import time
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from nicepress import limits

from .figures import Figure


def _zipped(members: Iterable[tuple[str, bytes]]) -> bytes:
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in members:
            archive.writestr(name, content)
    return packed.getvalue()


def _sources(texts: bytes) -> Iterator[tuple[str, str, bytes]]:
    """Yields a source past each limit, as what it is, its file name and its content."""

    def with_label(inside: bytes) -> bytes:
        return texts.replace(b"</Label>", inside + b"</Label>", 1)

    nested = b""
    for _ in range(limits.ZIP_DEPTH + 1):
        nested = _zipped([("inner.zip", nested)])
    workbook = [("[Content_Types].xml", b""), ("xl/workbook.xml", b" " * limits.WORKBOOK_UNPACKED_BYTES * 2)]
    yield "a large file", "texts.xml", texts + b" " * limits.FILE_BYTES
    yield "many elements", "texts.xml", with_label(b"<a/>" * limits.XML_MARKUP * 5)
    yield "deep elements", "texts.xml", with_label(b"<a>" * 20_000 + b"</a>" * 20_000)
    yield "a zip bomb", "all.zip", _zipped([("texts.xml", texts + b" " * limits.FILE_BYTES * 10)])
    yield "zips in zips", "all.zip", nested
    yield "many members", "all.zip", _zipped((str(at), b"") for at in range(limits.ZIP_MEMBERS + 1))
    yield "a workbook bomb", "2024-de.xlsx", _zipped(workbook)
    yield "many cells", "2024-de.csv", (b"010001," * 4 + b"\n") * (limits.TABLE_CELLS // 5 + 1)


def measure_refusals(real: Path, folder: Path) -> Iterator[Figure]:
    structure, texts = (next(real.glob(f"*classification_{kind}*")) for kind in ("top_structure", "texts"))
    for case, name, content in _sources(texts.read_bytes()):
        (folder / name).write_bytes(content)
        beside = real if name.startswith("2024-de") else structure
        command = [sys.executable, "-m", "nicepress", "build", str(beside), name]
        started = time.perf_counter()
        result = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        seconds = time.perf_counter() - started
        assert result.returncode == 1 and "limit" in result.stderr, (case, result.stderr[:1000])
        yield Figure(f"Refusal of {case}", seconds, "s", at_most=5)
