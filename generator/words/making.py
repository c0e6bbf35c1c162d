"""Makes a word table. This module and most that it imports need the words extra."""

import hashlib
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

import torch
import wordfreq

from .. import resources
from ..language.grammar import Grammar
from ..language.words import spellings_of, words
from ..model.edition import LAST_OF_GOODS
from ..problems import Place, fail
from .aligning import aligned
from .example import Example
from .packing import packed
from .set_phrases import find_phrases
from .table import FILE_NAME, WordTable, read_table
from .teacher import Teacher
from .trades import CREDIT, find_trades
from .tuning import Tuning

# With three bits for each and six for the weight, a word fills exactly 36 bytes.
_DIMENSIONS = 94
# Even a short word list is aligned by this many English words, well above a teacher's 768 dimensions.
_FEWEST_ANCHORS = 2000
_WORDFREQ_CREDIT = (
    "Words: wordfreq, by Robyn Speer (CC BY-SA 4.0), with SUBTLEX, OpenSubtitles and its other sources."
)


@dataclass(frozen=True)
class Recipe:
    """A recipe holds all that a table is made from.

    With `examples`, the vectors are tuned. Without, they are aligned with our English table.
    """

    grammar: Grammar
    model: str
    size: int
    word_list: list[str] | None
    labels: list[Example]
    notes: list[Example]
    examples: list[Example]
    credits: list[str]
    wordnet: Path | None = None
    # If this table is given, its words are kept, and only phrases and trades are found anew.
    kept: WordTable | None = None


def make_table(recipe: Recipe, say: Callable[[str], None]) -> WordTable:
    """Makes the table that the recipe describes, and tells `say` of its progress."""
    table = recipe.kept or _table_of_words(recipe, say)
    examples = _distinct(recipe)
    if recipe.labels and (
        found := find_phrases(table, recipe.grammar, recipe.labels, recipe.notes, examples)
    ):
        phrases = sorted(found)
        vectors = packed(torch.stack([found[key] for key in phrases]))
        table = replace(table, phrases=phrases, phrase_vectors=vectors)
    if recipe.wordnet:
        goods = (text for text, number in recipe.labels + examples if number <= LAST_OF_GOODS)
        heads = {recipe.grammar.phrase(text).head for text in goods}
        trades = find_trades(recipe.wordnet, recipe.grammar, set(table.words), heads)
        table = replace(table, trades=trades, credits=[*dict.fromkeys([*table.credits, CREDIT])])
    return table


def _table_of_words(recipe: Recipe, say: Callable[[str], None]) -> WordTable:
    torch.manual_seed(0)
    listed = (
        _frequent_words(recipe.grammar.code, recipe.size)
        if recipe.word_list is None
        else recipe.word_list[: recipe.size]
    )
    in_texts = (
        word
        for each in (*recipe.labels, *recipe.notes, *recipe.examples)
        for word in spellings_of(each.text.lower())
    )
    spellings = _by_folded_form([*listed, *in_texts])
    if len(spellings) < 2:
        fail(Place(), "there are no words to make a table of", "give a word list with one word on each line")
    teacher = Teacher(recipe.model, say)
    credits = [f"Word vectors: learnt from {teacher.name}.", *recipe.credits]
    if recipe.examples:
        tuning = Tuning(recipe.grammar, spellings, recipe.labels, recipe.notes, _distinct(recipe), teacher)
        vectors, weighting = tuning.run(_DIMENSIONS, say)
        # A rotation spreads the coordinates evenly, and the usual weight becomes 1.
        vectors = (
            vectors @ torch.linalg.qr(torch.randn(_DIMENSIONS, _DIMENSIONS)).Q / vectors.norm(dim=1).median()
        )
        space = hashlib.sha256(packed(vectors)).hexdigest()[:16]
    else:
        english = read_table(resources.CONTENT / "en" / FILE_NAME)
        anchors = _anchors(english, max(len(listed), _FEWEST_ANCHORS))
        vectors, weighting = aligned(recipe.grammar, spellings, english, anchors, teacher)
        space, credits = english.space, credits + english.credits
    credits += [_WORDFREQ_CREDIT] if recipe.word_list is None else []
    folded = list(spellings)
    order = sorted(range(len(folded)), key=folded.__getitem__)
    in_order = [folded[at] for at in order]
    return WordTable(
        recipe.grammar.code,
        vectors.shape[1],
        space,
        [*dict.fromkeys(credits)],
        weighting,
        in_order,
        packed(vectors[order]),
    )


def _anchors(english: WordTable, most: int) -> dict[str, str]:
    """Returns the English words to align by: the frequent ones, then the rare ones, which name goods."""
    known = set(english.words)
    spellings = _by_folded_form([*_frequent_words("en", most), *english.words])
    return dict([pair for pair in spellings.items() if pair[0] in known][:most])


def _distinct(recipe: Recipe) -> list[Example]:
    """Returns the examples that are no label, each once, without the {blanks} that an applicant fills in."""
    seen = {(*words(text), number) for text, number in recipe.labels}
    found = []
    for text, number in recipe.examples:
        text = re.sub(r"\{.*?\}", " ", text)
        if (key := (*words(text), number)) not in seen and len(key) > 1:
            seen.add(key)
            found.append(Example(text, number))
    return found


def _frequent_words(language: str, size: int) -> list[str]:
    code = language.partition("-")[0].replace("no", "nb")
    if code not in wordfreq.available_languages():
        fail(Place(), f'wordfreq has no words of language "{language}"', "give your own with --word-list")
    return [word for word in wordfreq.top_n_list(code, size) if not any(map(str.isdigit, word))]


def _by_folded_form(spellings: Iterable[str]) -> dict[str, str]:
    """Maps each folded word to its first spelling, since the teacher reads a word best with its accents."""
    found: dict[str, str] = {}
    for spelling in spellings:
        if len(folded := words(spelling)) == 1:
            found.setdefault(folded[0], spelling)
    return found
