"""Tells which texts of two volumes cannot be compared, so that no page reads as if they had not changed."""

from ..model.changes import REMARKS, Key, Topic
from ..model.edition import Volume
from ..model.lines import lines_in
from ..model.text import Subject, is_untranslated

# A key without a number stands for all texts of its kind.
GROUPS = Key("group", Subject("group", ""))
_INFORMATION = [Key("information", Subject(kind, "")) for kind in ("class", "term", "group")]


def uncompared(earlier: Volume, volume: Volume) -> tuple[Key, ...]:
    """Returns the texts that a volume lacks or has in another language, unless a file states them.

    Every class has a heading and a note, so those count even where both volumes lack them.
    """
    sides = (earlier, volume)
    classes = [Subject("class", str(number)) for number in volume.classes if number in earlier.classes]
    found = [
        key
        for key in (Key(topic, subject) for topic in ("heading", "note") for subject in classes)
        if not all(has_texts(side, *key) for side in sides) or _differs_in_language(earlier, volume, key)
    ]
    found += [
        Key("term", Subject("term", number))
        for number, term in volume.terms.items()
        if earlier.terms.get(number, term).language != term.language
    ]
    wholes = (REMARKS, GROUPS, *_INFORMATION)
    found += [key for key in wholes if has_texts(earlier, *key) != has_texts(volume, *key)]
    if has_texts(earlier, *REMARKS) and has_texts(volume, *REMARKS):
        found += [REMARKS] * _differs_in_language(earlier, volume, REMARKS)
    is_next = earlier.year == volume.year - 1
    return tuple(key for key in found if not (is_next and volume.modifications.wording_file(key.subject)))


def _differs_in_language(earlier: Volume, volume: Volume, key: Key) -> bool:
    """Tells whether a text that is not in the volumes' language keeps the two from being compared."""
    before, after = lines_in(earlier, key), lines_in(volume, key)
    if not before or not after or before == after:
        return False
    is_partly_translated = any(is_untranslated(line.text) for line in (*before, *after))
    return is_partly_translated or language_of(earlier, *key) != language_of(volume, *key)


def has_texts(volume: Volume, topic: Topic, subject: Subject) -> bool:
    """Tells whether the volume's sources cover this kind of text, so that its absence means something.

    Groups' information files come in one master file, and those of classes and terms in another.
    """
    if topic == "information":
        return any((other.kind == "group") == (subject.kind == "group") for other in volume.information)
    if topic in ("heading", "note") and (volume.origin == "table" or not volume.has_headings):
        return bool(lines_in(volume, Key(topic, subject)))
    return bool({"remarks": volume.remarks, "group": volume.groups}.get(topic, True))


def language_of(volume: Volume, topic: Topic, subject: Subject | None) -> str:
    """Returns the language of a text, which is not the volume's where it stands in for a translation."""
    if subject is None or topic in ("remarks", "information") or not volume.holds(subject):
        return volume.language
    if topic == "term":
        return volume.terms[subject.number].language
    if topic == "group":
        return volume.groups[subject.number].language
    return volume.classes[subject.class_number].text.language
