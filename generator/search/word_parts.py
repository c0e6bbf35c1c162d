"""Divides a word table into the parts that a browser loads.

A whole table is megabytes. The words of the site's own texts come in one part, since every query needs them.
The rest is cut into alphabetical shards, of which an index names the first words, so a typed word costs one
small file.
"""

from base64 import b64encode
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import asdict
from string import ascii_lowercase, digits

from ..book import addresses
from ..book.scripts import as_script
from ..book.site import Site
from ..language.grammar import Grammar
from ..language.words import words
from ..words.compounds import Parts, common_heads
from ..words.table import LEVELS, WEIGHT_STEPS, WEIGHT_ZERO, WordTable
from .evidence import evidence_items

# With its words, a shard of this many vector bytes is some 25 KB gzipped.
_SHARD_BYTES = 21_000
# A word's other forms are looked for so far from it in alphabetical order. The number is a judgement.
_REACH = 20
# The core has so many further heads of compounds: some 90 KB, as much as the first fetch has room for.
_FURTHER_HEADS = 2000


def own_word_parts(site: Site, language: str) -> Iterator[tuple[str, str]]:
    """Yields the part with the words of the official texts, and that with the further ones of own terms."""
    table, grammar = site.word_tables[language], site.grammars.of(language)
    width = table.width

    def selection(name: str, positions: list[int]) -> tuple[str, str]:
        vectors = b"".join([table.vectors[at * width : (at + 1) * width] for at in positions])
        return _part(language, name, [table.words[at] for at in positions], vectors)

    core = _positions(table, grammar, _texts(site, language))
    if _is_typed(site, language):
        core |= _shortest(table)
        if grammar.joints:
            stems = {grammar.stem(table.words[at]) for at in core}
            further = [at for at in common_heads(table) if grammar.stem(table.words[at]) not in stems]
            core.update(further[:_FURTHER_HEADS])
    yield selection("core", sorted(core))
    volumes = (book.volume for book in site.books.values() if book.volume.language == language)
    if accepted := {term.label for volume in volumes for each in volume.accepted for term in each.terms}:
        yield selection("accepted", sorted(_positions(table, grammar, accepted) - core))


def _shard_starts(site: Site, language: str) -> range:
    table = site.word_tables[language]
    return range(0, len(table.words) if _is_typed(site, language) else 0, _SHARD_BYTES // table.width)


def shards(site: Site, language: str) -> Iterator[tuple[str, str]]:
    """Yields the whole table in alphabetical shards."""
    table, starts = site.word_tables[language], _shard_starts(site, language)
    for number, start in enumerate(starts):
        vectors = table.vectors[start * table.width : (start + starts.step) * table.width]
        yield _part(language, number, table.words[start : start + starts.step], vectors)


def phrases_and_index(site: Site, language: str) -> Iterator[tuple[str, str]]:
    """Yields the table's phrases and trades if it has any, and its index."""
    table, starts = site.word_tables[language], _shard_starts(site, language)
    if has_phrases := bool(starts and (table.phrases or table.trades)):
        vectors64 = b64encode(table.phrase_vectors).decode()
        phrases = {"phrases": table.phrases, "vectors": vectors64, "trades": table.trades}
        yield as_script(addresses.word_table_part(language, "phrases"), phrases)
    index = {
        "hasPhrases": has_phrases,
        "dimensions": table.dimensions,
        "levels": LEVELS,
        "weightZero": WEIGHT_ZERO,
        "weightSteps": WEIGHT_STEPS,
        "weighting": asdict(table.weighting),
        "shards": [table.words[start] for start in starts],
        "credits": table.credits,
    }
    yield as_script(addresses.word_table_part(language, "index"), index)


def _part(language: str, name: str | int, own_words: list[str], vectors: bytes) -> tuple[str, str]:
    # Base 64 needs no escaping, and JSON would look through megabytes of it for nothing.
    address, script = as_script(addresses.word_table_part(language, name), {"words": " ".join(own_words)})
    start, _, end = script.rpartition("}")
    return address, f'{start},"vectors":"{b64encode(vectors).decode()}"}}{end}'


def _is_typed(site: Site, language: str) -> bool:
    """Tells whether readers type in the language, which they do not if it only stands in for translations."""
    return any(code == language for _, code in site.books)


def _texts(site: Site, language: str) -> set[str]:
    texts = set()
    for book in site.books.values():
        if language in book.word_tables:
            terms = book.volume.terms.values()
            texts |= {each.label for term in terms if term.language == language for each in term.indications}
            texts |= {item.text for item in evidence_items(book) if item.language == language}
    return texts


def _positions(table: WordTable, grammar: Grammar, texts: set[str]) -> set[int]:
    """Returns where the table has the words of these texts, or the parts of the compounds that it lacks."""
    tokens = set(" ".join(texts).split())
    # Apart from the rest, ASCII takes the quick way.
    plain = set(filter(str.isascii, tokens))
    distinct = {*words(" ".join(plain)), *words(" ".join(tokens - plain))}
    found = {word: _forms(table, grammar, word) for word in distinct}
    if grammar.joints:
        parts = Parts(table.words, grammar)
        found = {
            word: forms or [bisect_left(table.words, part) for part in parts.of(word)]
            for word, forms in found.items()
        }
    return {at for positions in found.values() for at in positions}


def _shortest(table: WordTable) -> set[int]:
    """Returns the words of one or two signs. Typing passes through them, and would fetch a shard for each."""
    signs = digits + ascii_lowercase
    short = (first + second for first in signs for second in ("", *signs))
    found = ((word, bisect_left(table.words, word)) for word in short)
    return {at for word, at in found if table.words[at : at + 1] == [word]}


def _forms(table: WordTable, grammar: Grammar, word: str) -> list[int]:
    """Returns the word's position, or else those of its other forms, which the browser takes for it."""
    at = bisect_left(table.words, word)
    if table.words[at : at + 1] == [word]:
        return [at]
    root = grammar.stem(word)
    near = range(max(0, at - _REACH), min(len(table.words), at + _REACH))
    return [other for other in near if grammar.stem(table.words[other]) == root]
