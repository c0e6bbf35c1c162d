"""These functions read what headers, titles and file names say: a column's role, a language, a version."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

import icu

from .known_words import listed, plain, says

# Each of these roles has its list under [headers] in grammar.toml. A header is one piece of evidence of many.
_ROLES = ("synonyms", "sort", "other", "group", "measure", "number", "class", "heading", "parent", "label")
# These lists count only where a phrase is the whole header.
_WHOLE = {"class": "whole_class", "language": "whole_language"}
_CODE = r"[a-z]{2}(?:[-_](?:han[st]|latn|cyrl|br|pt|tw|hk|cn))?"
_CODE_IN_HEADER = re.compile(rf"^({_CODE})(?:$|\s*[-–:/(]\s|\s*\()|(?:_|[-–] ?|[(\[])({_CODE})[)\]]?$")
_VERSION = re.compile(
    r"(?<![0-9])(?:([0-9]{1,2})[-–](?=20[0-9]{2}(?![-0-9]{3})))?(20[0-9]{2})(?:0101)?(?![0-9])"
)
_CITATION = re.compile(r"(?:NCL|Sample)\W{0,3}(?:([0-9]{1,2})[-–])?(20[0-9]{2})(?![0-9])", re.IGNORECASE)


class Naming(NamedTuple):
    """A naming is what a text says of a table's language and version. What it does not say is empty."""

    language: str = ""
    year: int | None = None
    edition: int | None = None


def roles_of(header: str) -> frozenset[str]:
    """Returns every role that a header may mean. "Class No." may be the class or the number."""
    if header == "fallback_language":
        return frozenset(("fallback",))
    words = header.replace("_", " ")
    whole = (role for role, key in _WHOLE.items() if says(words, key, is_whole=True))
    return frozenset((*whole, *(role for role in _ROLES if says(words, role))))


@cache
def _languages_by_name() -> dict[str, str]:
    """Returns the codes of languages by their names.

    Each is named in its own words, in WIPO's languages and in German. WIPO's are named in every language.
    """
    codes = sorted({code for code in icu.Locale.getAvailableLocales() if len(code) == 2})
    pairs = [(code, speaker) for code in ("en", "fr", "es") for speaker in codes]
    pairs += [(code, speaker) for code in codes for speaker in (code, "en", "fr", "es", "de")]
    return {plain(icu.Locale(code).getDisplayLanguage(icu.Locale(speaker))): code for code, speaker in pairs}


@cache
def _script_of(language: str) -> icu.UnicodeSet:
    scripts = icu.Script.getCode(language.replace("-", "_")) or (icu.UScriptCode.LATIN,)
    return icu.UnicodeSet("[" + "".join(f"[:{icu.Script(each).getShortName()}:]" for each in scripts) + "]")


def is_in_script_of(text: str, language: str) -> bool:
    """Says whether the text has the language's letters, and for a language in Latin letters no others."""
    letters = [sign for sign in text if sign.isalpha()]
    own = sum(map(_script_of(language).contains, letters)) if language else 0
    return own > 0 and (own == len(letters) or not _script_of(language).contains("a"))


def is_language_code(cell: str) -> bool:
    """Says whether the cell is a code such as `de` or `pt_BR`."""
    return re.fullmatch(_CODE, cell.lower()) is not None and _as_language(cell.lower()) != ""


def _as_language(code: str) -> str:
    return code.replace("_", "-") if code[:2] in _languages_by_name().values() else ""


def language_of_header(header: str) -> str:
    """Returns the code of the one language that a header names, or else "".

    It understands `de`, `DE - Waren`, `label_de`, `Begriff (de)`, `Deutsch`, `German` and `英文名称`.
    """
    words = plain(header)
    if (code := _CODE_IN_HEADER.search(words)) and (language := _as_language(code[1] or code[2])):
        return language
    by_name = _languages_by_name() | dict(
        plain(each).rpartition(" ")[::2] for each in listed("headers.text_in")
    )
    named = {by_name.get(word) for word in (words, *re.findall(r"\w+", words))} - {None}
    if not words.isascii():
        # Chinese, Japanese and Korean put no space after the name.
        named |= {code for name, code in by_name.items() if name[1:] and name >= "\u1100" and name in words}
    return (named.pop() or "") if len(named) == 1 else ""


def cited_in(text: str) -> Naming:
    """Returns the version that a text cites, as in `NCL (12-2023)` or our workbooks' `NCL 12-2024 fr`."""
    cited = _CITATION.search(text)
    if cited is None:
        return Naming()
    after = re.fullmatch(rf" ({_CODE})", text[cited.end() :])
    return Naming(_as_language(after[1]) if after else "", int(cited[2]), int(cited[1]) if cited[1] else None)


def named_by(file: Path) -> Naming:
    """Returns what a path says, as in `partial-2024-fr.csv` or a site's `2024/fr/downloads/terms.csv`."""
    folders = file.resolve().parent.parts
    name = "-".join(folders[-3:-1]) if folders[-1:] == ("downloads",) and file.stem == "terms" else file.stem
    versions = list(_VERSION.finditer(name := name.lower()))
    codes = [found for found in re.finditer(rf"(?<![^\W_]){_CODE}(?![^\W_])", name) if _as_language(found[0])]
    if len(codes) > 1 and versions:
        codes = [
            code
            for code in codes
            if 1 in (versions[0].start() - code.end(), code.start() - versions[0].end())
        ]
    language = _as_language(codes[0][0]) if len(codes) == 1 else ""
    if len({version[2] for version in versions}) != 1:
        return Naming(language)
    return Naming(language, int(versions[0][2]), int(versions[0][1]) if versions[0][1] else None)
