"""Each language's endings. They are stated here alone: the build uses them, and writes them for the browser.

Snowball's stemmers also take "paints" for "painting", which the check of a filing must not; see
docs/figures.md. ICU knows no endings.
"""

from functools import cache
from typing import NamedTuple

from .words import fold

# A group is what a word's forms share, then the endings that stand for it. "-" is nothing, and "^" the
# start of a word. The longest ending counts, so a group of one keeps a word from a shorter rule.
_PLURALS = {
    "en": (
        "- s, ss, s se ses, x xe xes, z ze zes, ch che ches, sh she shes, o oe oes, y ie ies, u use uses,"
        "ys ysis, es esis, lens, canvas, atlas, bias, iris, trellis, thermos, chili chilies, chilli chillies,"
        "knife knives, wife wives, leaf leaves, loaf loaves, sheaf sheaves, scarf scarves, wharf wharves,"
        "shelf shelves, calf calves, half halves, wolf wolves, hoof hooves, thief thieves,"
        "man men mens, child children, foot feet, tooth teeth, ^mou ^mice, ^goos ^geese,"
        "^medium ^media ^mediums, ^cactu ^cacti, ^fungu ^fungi, ^antenna ^antennae"
    ),
    "fr": "- s, ss, u ux, al au aus aux ail ails, ^oeil ^yeux",
    "es": (
        "- s e es ese eses, z ce ces, a ase ases, i ise ises, o ose oses, u use uses,"
        "an án, en én, in ín, on ón, un ún"
    ),
}
_ANY_PLURAL = "- s, ss"

# The endings of nouns and adjectives, and the articles that join a word.
_SCANDINAVIAN = "a e t n r s ar er or en et na ne ene erne arna erna orna"
_CASE_ENDINGS = {
    "bg": "а я о е и ът ят та то те ата ите ове еве",
    "cs": "a e i o u y ou em am ach ech ich ych ami emi imi ymi ove ovi um eho emu im ym",
    "da": _SCANDINAVIAN,
    "de": "e n s en er es em ern",
    "el": "α ε η ι ο ασ εσ ησ οσ οι ου ων ια ιου ιων ουσ εισ εων δεσ τα των",
    "fi": "t n a en et it ia ja jen ien ssa sta lle lla",
    "he": "ה ת ים ות י",
    "hr": "a e i o u om em ama ima ih og ovi evi",
    "hu": "k t ak ek ok at et ot ban ben hoz hez nak nek",
    "it": "a e i o he hi",
    "nb": _SCANDINAVIAN,
    "nl": "e n s en eren",
    "no": _SCANDINAVIAN,
    "pl": "a e i o u y ia ie iu ow om em iem ach ami ego emu ej ym im ych ich ymi imi owi owie",
    "pt": "s es ao oes aes l is m ns",
    "ro": "a e i ii le ul ui uri lor ilor ele",
    "ru": (
        "а я о е ы и у ю ь ов ев еи ам ям ах ях ом ем ои ами ями ыи ии ая яя ое ее "
        "ые ие ых их ым им ыми ими ого его ому ему ую ью"
    ),
    "sk": "a e i o u y ou om am ach och ich ych ami mi ymi ov ia eho emu ej ym",
    "sv": _SCANDINAVIAN,
    "tr": "i u a e si su in un nin nun da de dan den lar ler lari leri larin lerin",
    "uk": "а я о е и і у ю ь ів еи ам ям ах ях ом ем ою ею ами ями ии іи их іх им ім ими ого ому оі",
    "ar": "ة ه ات ين ون ية",
}
_PREFIXES = {"ar": "ال وال بال لل", "he": "ה"}


class Inflections(NamedTuple):
    """`endings` gives what takes each ending's place in a stem, of which `shortest` letters must be left.

    Where they are `loose`, they are a bare list, and search tries each of them and not only the longest.
    """

    endings: dict[str, str]
    prefixes: list[str]
    shortest: int
    loose: bool


@cache
def inflections_of(language: str) -> Inflections:
    """A language of which nothing is known gets a plain -s."""
    code = language.partition("-")[0]
    if code in _CASE_ENDINGS:
        endings = dict.fromkeys(fold(_CASE_ENDINGS[code]).split(), "")
        return Inflections(endings, _PREFIXES.get(code, "").split(), shortest=4, loose=True)
    groups = [group.split() for group in _PLURALS.get(code, _ANY_PLURAL).split(",")]
    endings = {ending: shared.strip("-") for shared, *others in groups for ending in others or [shared]}
    return Inflections(endings, [], shortest=3, loose=False)


@cache
def _longest_ending(language: str) -> int:
    return max(map(len, inflections_of(language).endings))


def stem(word: str, language: str) -> str:
    """What a word's forms share. It need not be a word. engine/words/language.js gives the same."""
    endings, _, shortest, _ = inflections_of(language)
    marked = f"^{word}"
    for start in range(max(0, len(marked) - _longest_ending(language)), len(marked)):
        shared = endings.get(marked[start:])
        if shared is not None and start + len(shared) > shortest:
            return (marked[:start] + shared)[1:]
    return word
