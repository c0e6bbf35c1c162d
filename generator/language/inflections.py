"""The endings of nouns and adjectives, and the articles that join a word, folded. ICU knows neither.

The browser has its own rules for English, French and Spanish, and gets these for the other languages.
"""

from functools import cache

_SCANDINAVIAN = "a e t n r s ar er or en et na ne ene erne arna erna orna"
_ENDINGS = {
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


@cache
def endings_of(language: str) -> list[str]:
    """The longest first."""
    return sorted(_ENDINGS.get(language.partition("-")[0], "").split(), key=len, reverse=True)


def prefixes_of(language: str) -> list[str]:
    return _PREFIXES.get(language.partition("-")[0], "").split()
