"""What headers, titles and file names say: a column's role, a language, a version."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

import icu

from .values import plain

# Content finds the columns. These only decide between columns that look alike.
_HINTS = {
    "fallback": r"^fallback_language$",
    "synonyms": r"synonym|sinonim|синоним|同义",
    "sort": r"\bsort|\btri\b|ordena|reading|сортиров|排序|読み",
    "other": (
        r"comment|remar|bemerk|anmerk|observ|\bnot[ea]s?\b|action|status|\b(old|"
        r"previous|former|alte?r?|ancien\w*|prop)\b"
    ),
    "number": r"bas(ic|is|e\b)|number|numm?er|numero|\bn[or°º]\b|№|code|номер|编号|番号|번호",
    "class": r"^(cl|kl)\b|[ck]lass?|класс|клас|类|類|류",
    "label": (
        r"label|term|libelle|indica|begriff|bezeichn|descri|wording|"
        r"goods|waren|produ|name|наименован|名称"
    ),
}
_CODE = r"[a-z]{2}(?:[-_](?:han[st]|latn|cyrl|br|pt|tw|hk|cn))?"
_CODE_IN_HEADER = re.compile(rf"^({_CODE})(?:$|\s*[-–:/(]\s|\s*\()|(?:_|[-–] ?|[(\[])({_CODE})[)\]]?$")
_VERSION = re.compile(
    r"(?<![0-9])(?:([0-9]{1,2})[-–](?=20[0-9]{2}(?![-0-9]{3})))?(20[0-9]{2})(?:0101)?(?![0-9])"
)
_CITATION = re.compile(r"(?:NCL|Sample)\W{0,3}(?:([0-9]{1,2})[-–])?(20[0-9]{2})(?![0-9])", re.IGNORECASE)


class Naming(NamedTuple):
    language: str = ""
    year: int | None = None
    edition: int | None = None


def role_of(header: str) -> str:
    words = plain(header).replace("_", " ") if header != "fallback_language" else header
    return next((role for role, hint in _HINTS.items() if re.search(hint, words)), "")


@cache
def _languages_by_name() -> dict[str, str]:
    names = {}
    for code in sorted({code for code in icu.Locale.getAvailableLocales() if len(code) == 2}):
        locale = icu.Locale(code)
        for speaker in (locale, *map(icu.Locale, ("en", "fr", "es", "de"))):
            names[plain(locale.getDisplayLanguage(speaker))] = code
    return names


def _as_language(code: str) -> str:
    return code.replace("_", "-") if code[:2] in _languages_by_name().values() else ""


def language_of_header(header: str) -> str:
    """From `de`, `DE - Waren`, `label_de`, `Begriff (de)`, `Deutsch` or `German`."""
    words = plain(header)
    if (code := _CODE_IN_HEADER.search(words)) and (language := _as_language(code[1] or code[2])):
        return language
    named = {_languages_by_name().get(word) for word in (words, *re.findall(r"\w+", words))} - {None}
    return (named.pop() or "") if len(named) == 1 else ""


def cited_in(text: str) -> Naming:
    """From `NCL (12-2023)`, and from the `NCL 12-2024 fr` of our own workbooks."""
    cited = _CITATION.search(text)
    if cited is None:
        return Naming()
    after = re.fullmatch(rf" ({_CODE})", text[cited.end() :])
    return Naming(_as_language(after[1]) if after else "", int(cited[2]), int(cited[1]) if cited[1] else None)


def named_by(file: Path) -> Naming:
    """From `partial-2024-fr.csv`, or from the folders of a site's `2024/fr/downloads/terms.csv`."""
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
