"""The one source of each language's endings. tests/browser/test_endings.py holds the browser to it."""

import pytest

from nicepress.language.inflections import stem

SAME = {
    "en": "glove gloves, pie pies, adhesive adhesives, valve valves, knife knives, bookshelf bookshelves,"
    "berry berries, cookie cookies, box boxes, axe axes, hose hoses, gas gases, lens lenses, bus buses,"
    "virus viruses, menu menus, blouse blouses, quiche quiches, brush brushes, tomato tomatoes, shoe shoes,"
    "mouse mice, goose geese, tooth teeth, specimen specimens, snowman snowmen, prosthesis prostheses",
    "fr": "gant gants, cheval chevaux, tuyau tuyaux, vitrail vitraux, chapeau chapeaux, jeu jeux, pneu pneus",
    "es": "guante guantes, papel papeles, lápiz lápices, camión camiones, club clubes, clase clases,"
    "mes meses, autobus autobuses, maniquí maniquíes",
    "de-at": "schuh schuhe, lampe lampen",
    "xx": "hat hats",
}
DIFFERENT = {
    "en": "paint painting, engine engineer, can cane, safe save, hoe hose, tea tease, ski sky",
    "fr": "pâte pâté, port porte, pot pote",
    "es": "puerta puerto, bolsa bolso",
    "de": "eis eisen",
}


def pairs(table):
    return [(language, *pair.split()) for language, listed in table.items() for pair in listed.split(",")]


@pytest.mark.parametrize(("table", "are_same"), [(SAME, True), (DIFFERENT, False)], ids=["forms", "words"])
def test_the_forms_of_a_word_share_a_stem_and_other_words_do_not(table, are_same):
    found = {(one, other): stem(one, code) == stem(other, code) for code, one, other in pairs(table)}
    assert [pair for pair, is_same in found.items() if is_same != are_same] == []
