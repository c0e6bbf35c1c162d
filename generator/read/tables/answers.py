"""These lists tell a plain yes and a plain no.

An x is neither: it ticks a box in Europe, and refuses in East Asia.
"""

from collections.abc import Iterable

from .values import plain

# Each pair has the words for yes, then those for no, without case or accents.
# A ticked box reads as "true".
_IN_ANY_LANGUAGE = "yes y true ok okay confirmed ✓ ✔ ☑ ✅", "no n false 0"
_ANSWERS = {
    "ar": ("نعم", "لا"),
    "bg": ("да", "не"),
    "cs": ("ano", "ne"),
    "da": ("ja j", "nej"),
    "de": ("ja j wahr bestatigt", "nein falsch"),
    "el": ("ναι", "οχι"),
    "es": ("si s verdadero confirmado", "falso"),
    "et": ("jah", "ei"),
    "fa": ("بله آری", "خیر نه"),
    "fi": ("kylla", "ei"),
    "fr": ("oui o vrai confirme", "non faux"),
    "he": ("כן", "לא"),
    "hi": ("हाँ हां", "नहीं"),
    "hr": ("da", "ne"),
    "hu": ("igen", "nem"),
    "id": ("ya", "tidak"),
    "is": ("ja", "nei"),
    "it": ("si s vero", "falso"),
    "ja": ("はい ○ 〇", "いいえ"),
    "ko": ("예 네 ○", "아니요 아니오"),
    "lt": ("taip", "ne"),
    "lv": ("ja", "ne"),
    "ms": ("ya", "tidak"),
    "nb": ("ja j", "nei"),
    "nl": ("ja j waar", "nee"),
    "no": ("ja j", "nei"),
    "pl": ("tak", "nie"),
    "pt": ("sim s", "nao"),
    "ro": ("da", "nu"),
    "ru": ("да", "нет"),
    "sk": ("ano", "nie"),
    "sl": ("da ja", "ne"),
    "sr": ("да da", "не ne"),
    "sv": ("ja j", "nej"),
    "th": ("ใช่", "ไม่ ไม่ใช่"),
    "tr": ("evet", "hayır"),
    "uk": ("так", "ні"),
    "vi": ("co vang", "khong"),
    "zh": ("是 是的 确认 確認", "否 不"),
}


def _is_among(side: int, answer: str, languages: Iterable[str]) -> bool:
    known = [_IN_ANY_LANGUAGE, *(_ANSWERS.get(code.partition("-")[0], ("", "")) for code in languages)]
    return plain(answer).strip(" .!。\ufe0f") in plain(" ".join(each[side] for each in known)).split()


def is_yes(answer: str, languages: Iterable[str]) -> bool:
    """Says whether the answer is a plain yes, in English or one of the languages."""
    return bool(answer) and _is_among(0, answer, languages)


def is_no(answer: str, languages: Iterable[str]) -> bool:
    """Says whether the answer is a plain no, in English or one of the languages."""
    return _is_among(1, answer, languages)
