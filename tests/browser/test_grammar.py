"""The build and the browser reduce words alike, and search and the check take the same words for one."""

import json
import re
from pathlib import Path

import pytest

import nicepress
from nicepress.language.grammars import Grammars
from nicepress.language.words import spellings_of, words
from nicepress.problems import Report

from .actions import check, search

_REDUCE = """([code, all]) => {
  const language = nicepress.indexes.languageOf(code);
  const stems = all.map((word) => language.stem(word));
  const kin = Map.groupBy(all, (_, at) => stems[at]);
  const isLost = (word, at) => kin.get(stems[at]).some((other) => !language.forms(word).includes(other));
  return [stems, all.filter(isLost)];
}"""
_READ = """([code, labels]) => {
  const language = nicepress.indexes.languageOf(code);
  const { phraseOf } = nicepress.engineModules["engine/words/phrase.js"];
  const { leaningOf } = nicepress.engineModules["engine/check/drafting.js"];
  const isLimitation = (label) => leaningOf(label, undefined, language).role === "limitation";
  return [labels.map((label) => phraseOf(label, language)), labels.filter(isLimitation)];
}"""


@pytest.fixture(scope="module")
def in_four_languages(real_data):
    return nicepress.load([real_data, *sorted((real_data.parent / "tables").glob("partial-2024-*.csv"))])


@pytest.mark.parametrize("language", ["en", "fr", "es", "de"])
def test_every_word_of_the_real_data(page, translated, in_four_languages, language):
    volumes = in_four_languages.volumes_in(language)
    terms = (term for volume in volumes for term in volume.terms.values() if term.language == language)
    labels = sorted({label for term in terms for label in term.labels})
    page.goto(f"{translated}2024/{language}/list.html")
    assert page.evaluate("labels => labels.map(nicepress.text.words)", labels) == [*map(words, labels)]

    # The check keeps a word's accents, and search does not.
    spelt = sorted({word for label in labels for word in (*words(label), *spellings_of(label.lower()))})
    stems, unknown_to_search = page.evaluate(_REDUCE, [language, spelt])
    grammar = Grammars(None, Report()).of(language)
    assert len(spelt) > 3000
    assert [word for word, theirs in zip(spelt, stems, strict=True) if theirs != grammar.stem(word)] == []
    assert unknown_to_search == []

    theirs, leaning = page.evaluate(_READ, [language, labels])
    ours = [json.loads(json.dumps(grammar.phrase(label)._asdict())) for label in labels]
    assert sum(bool(phrase["denied"]) for phrase in ours) > 50
    assert [label for label, *both in zip(labels, ours, theirs, strict=True) if both[0] != both[1]] == []
    assert leaning == []


def test_a_singular_is_a_form_of_its_term_in_search_and_in_the_check(page, real):
    forms = {"ski glove": 25, "meat pie": 30, "adhesive for industrial purposes": 1, "contact lens": 9}
    page.goto(f"{real}2024/en/list.html")
    found = check(page, "\n".join(f"Class {number}: {wording}" for wording, number in forms.items()))
    assert found == [(number, wording, "variant") for wording, number in forms.items()]
    for position, wording in enumerate(forms, 1):
        offered = page.get_attribute(f'[data-position="{position}"] [data-term]', "data-term")
        assert search(page, wording)[0] == offered


def test_the_manuals_own_grammar_extends_ours(page, url_of, tmp_path):
    manual = (Path(__file__).parents[2] / "docs/languages.md").read_text("utf-8")
    (tmp_path / "own/en").mkdir(parents=True)
    (tmp_path / "own/en/grammar.toml").write_text(re.search(r"```toml\n(.*?)```", manual, re.S)[1])
    (tmp_path / "own/cy").mkdir()
    (tmp_path / "own/cy/grammar.toml").write_text('[registers]\nclass = ["Dosbarth"]')
    Path("nicepress.toml").write_text(f"content = '{tmp_path / 'own'}'")
    nicepress.build(nicepress.resources.CONTENT / "sample/2024", tmp_path / "site")
    page.goto(f"{url_of(tmp_path / 'site')}2024/en/list.html")
    found = check(page, "Dosbarth 25: Salvo capes; save for hats; except socks")
    assert [(number, verdict == "limitation") for number, _, verdict in found] == [
        (25, False),
        (25, True),
        (25, True),
    ]
