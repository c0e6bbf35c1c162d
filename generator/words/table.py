"""Reads and writes the file of a word table. docs/formats.md describes its format."""

import json
import math
import zipfile
import zlib
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import IO

from .. import limits
from ..language.words import TWINS, fold
from ..problems import Place, fail
from .weighting import Weighting

FILE_NAME = "words.zip"
FORMAT = 2

# Each coordinate is one of the eight values that fit a normal distribution best (Lloyd-Max).
LEVELS = (-2.152, -1.344, -0.756, -0.245, 0.245, 0.756, 1.344, 2.152)
# A word's weight is exp((its six bits - 48) / 8).
WEIGHT_ZERO, WEIGHT_STEPS = 48, 8

_MEMBERS = ("table.json", "words.txt", "vectors.bin", "phrases.txt", "phrases.bin")


@dataclass(frozen=True)
class WordTable:
    """A word table holds a packed vector for each of a language's words, which are folded and sorted.

    The vectors of two tables can be compared if the tables have the same `space`.
    """

    language: str
    dimensions: int
    space: str
    credits: list[str]
    weighting: Weighting
    words: list[str]
    vectors: bytes
    # Phrases and trades are stems with spaces between.
    phrases: list[str] = field(default_factory=list)
    phrase_vectors: bytes = b""
    trades: dict[str, list[str]] = field(default_factory=dict)

    @property
    def width(self) -> int:
        """A word takes this many bytes: six bits of weight, then three for each dimension."""
        return (6 + 3 * self.dimensions) // 8

    def weight(self, position: int) -> float:
        """Returns how much the word at this position counts in a text. The usual weight is 1."""
        return math.exp(((self.vectors[position * self.width] >> 2) - WEIGHT_ZERO) / WEIGHT_STEPS)


def write_table(table: WordTable, file: Path | IO[bytes]) -> None:
    """Saves the table in the newest format. The same table always gives the same bytes."""
    about = {"format": FORMAT, "language": table.language, "dimensions": table.dimensions}
    about |= {"space": table.space, "credits": table.credits, "grammar": asdict(table.weighting)}
    about |= {"trades": table.trades}
    contents: tuple[str | bytes, ...] = (
        json.dumps(about, ensure_ascii=False, indent=1),
        "\n".join(table.words),
        table.vectors,
        "\n".join(table.phrases),
        table.phrase_vectors,
    )
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in zip(_MEMBERS, contents, strict=True):
            packing = zipfile.ZIP_DEFLATED if isinstance(content, str) else zipfile.ZIP_STORED
            archive.writestr(zipfile.ZipInfo(name), content, packing)


def read_table(file: Path) -> WordTable:
    """Reads a table of any format so far, and fails with a remedy if the file is damaged or too large."""
    remedy = "make it again with nicepress words, or take it out"
    try:
        with zipfile.ZipFile(file) as archive:
            if any(member.file_size > limits.FILE_BYTES for member in archive.infolist()):
                raise ValueError(f"it is larger than {limits.FILE_BYTES // limits.MEGABYTE} MB")
            about, words, vectors = map(archive.read, _MEMBERS[:3])
            said = json.loads(about)
            if said["format"] not in (1, FORMAT):
                fail(Place(str(file)), f"the word table has format {said['format']}", "use a later nicepress")
            phrases, phrase_vectors = map(archive.read, _MEMBERS[3:]) if said["format"] > 1 else (b"", b"")
        table = WordTable(
            language=str(said["language"]),
            dimensions=int(said["dimensions"]),
            space=str(said["space"]),
            credits=[*map(str, said["credits"])],
            weighting=Weighting(**said["grammar"]),
            words=words.decode().split("\n"),
            vectors=vectors,
            phrases=phrases.decode().splitlines(),
            phrase_vectors=phrase_vectors,
            trades={str(name): [*map(str, keys)] for name, keys in dict(said.get("trades", {})).items()},
        )
        sizes = [len(table.words) * table.width, len(table.phrases) * table.width]
        if table.dimensions % 8 != 6 or [len(vectors), len(phrase_vectors)] != sizes:
            raise ValueError("its words and its vectors do not agree")
    except (OSError, ValueError, KeyError, TypeError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
        fail(Place(str(file)), f"the word table cannot be read ({error})", remedy)
    has_twins = said["format"] == 1 and any(letter.encode() in words for letter in TWINS)
    return _refolded(table) if has_twins else table


def _refolded(table: WordTable) -> WordTable:
    """Folds the words again, since format 1 kept apart the letters that keyboards confuse."""
    width = table.width
    vectors = {
        fold(word): table.vectors[at * width : (at + 1) * width] for at, word in enumerate(table.words)
    }
    return replace(table, words=sorted(vectors), vectors=b"".join(vectors[word] for word in sorted(vectors)))
