"""These steps find the columns of a table of terms: first the number and the class, then the labels."""

from ...model.edition import Volume
from ...model.text import bare
from .choice import Candidate, Column, Ground, Undecided, choose
from .finder import NO_HEADER, Finder
from .headers import language_of_header, roles_of
from .known_words import listed, says
from .sections import Sections
from .values import (
    basic_number,
    class_by_number,
    class_in,
    class_of_code,
    digits,
    is_number,
    is_text,
    place_in,
)

# A column holds sort expressions if this share of its cells are parts of the labels. It is a judgement.
_INSIDE_LABELS = 0.8
# From this character on, one sign may be a whole word, as in Chinese.
_FIRST_SYLLABLE = "\u3040"


def find_term_columns(finder: Finder) -> None:
    """Fills in the layout of a table of official or own terms. Raises Undecided."""
    for role in [role for role in finder.roles if role in ("label", "heading")]:
        finder.labels[finder.language], finder.holds_headings = finder.roles.pop(role), role == "heading"
    finder.take_language()
    for role in ("fallback", "synonyms", "sort"):
        for column in finder.free:
            if role in column.roles:
                finder.give(role, column, Ground.HEADER)
    sections = Sections(finder)
    are_own = finder.source.setting == "accepted_terms"
    (_find_own_terms if are_own else _find_official_terms)(finder, sections)
    # Only official terms have these, and beside several languages nothing says to which they belong.
    has_several = len(finder.labels) > 1
    for role in ("synonyms", "sort"):
        beside = finder.column(role)
        if beside and (has_several or (beside.header and (are_own or finder.holds_headings))):
            del finder.roles[role]


def _whole_numbers(finder: Finder) -> list[Candidate]:
    found = finder.whole_numbers(lambda cell: class_by_number(cell) or place_in(cell))
    # A column that only ever says "Heading" or "Note" stands where the numbers would.
    return [each for each in found if any(map(is_number, each.column.filled))] or [
        each
        for each in found
        if "heading" in map(place_in, each.column.filled) and len(set(each.column.filled)) < 3
    ]


def _short_numbers(finder: Finder) -> list[Column]:
    return [c for c in finder.free if c.mostly(_is_short) and not c.may_hold_dates]


def _is_short(cell: str) -> object:
    return 0 < len(digits(cell)) <= 4 or place_in(cell)


def _find_official_terms(finder: Finder, sections: Sections) -> None:
    """Finds numbers of six digits, or else class headings, or else short numbers with their class."""
    whole = [_against_short(finder, each, sections) for each in _whole_numbers(finder)]
    if not finder.holds_headings:
        finder.take("number", whole)
        finder.holds_headings = not finder.column("number") and _has_headings(finder)
    number = finder.column("number")
    if finder.holds_headings:
        # Headings stand once for each class, so their column of classes may well count the rows.
        found = map(finder.evidence.for_class, finder.classes)
        finder.take_class(
            [c._replace(doubt="") if c.column.counts_rows else c for c in found], is_needed=True
        )
    elif number and any(map(class_by_number, number.filled)):
        _find_class_beside(finder, number)
    else:
        _find_short_numbers(finder, sections, ruled_out=whole)
    _find_labels(finder)


def _against_short(finder: Finder, whole: Candidate, sections: Sections) -> Candidate:
    """Rules out six digits that nothing confirms, if short numbers and their classes stand beside them."""
    short = [c for c in _short_numbers(finder) if c is not whole.column and not c.counts_rows]
    is_possible = any(sections.are_named or {*finder.classes} - {column} for column in short)
    if whole.objection or whole.is_confirmed or not is_possible:
        return whole
    is_likelier = any(finder.evidence.for_short_number(c, None, False).is_confirmed for c in short)
    if is_likelier or finder.volumes or whole.column.may_hold_dates:
        return whole._replace(objection="may hold dates or ids: no header, class or version confirms it")
    return whole


def _find_class_beside(finder: Finder, number: Column) -> None:
    """Finds the class beside whole numbers. It only checks them, so a doubt about it is no error."""
    for column in finder.free:
        candidate, taken = finder.evidence.for_class(column), finder.roles.get("class")
        is_named = candidate.is_named and "other" not in column.roles and column.mostly(class_in)
        if (is_named or number.begins_with(column)) and (not taken or candidate.grounds > taken.grounds):
            finder.roles["class"] = candidate


def _find_short_numbers(finder: Finder, sections: Sections, ruled_out: list[Candidate]) -> None:
    """Finds numbers of up to four digits, and the class that completes them."""
    count = 0 if finder.column("number") else len(_short_numbers(finder))
    if not (count or finder.column("number")):
        raise Undecided("number", ruled_out)
    # Where the rows or the sheet name the class, a column of bare figures is not taken for it.
    is_needed = not sections.are_named and count != 1
    columns = [c for c in finder.classes if is_needed or "class" in c.roles or not c.mostly(digits)]
    if is_needed or any(column.mostly(class_in) for column in columns):
        found = map(finder.evidence.for_class, columns)
        finder.take_class([*(map(_if_grouped, found) if is_needed and count == 2 else found)], is_needed=True)
    in_class, short = finder.column("class"), _short_numbers(finder)
    candidates = [
        finder.evidence.for_short_number(c, in_class, any(o is not c and not o.counts_rows for o in short))
        for c in short
    ]
    if count == 1 and not in_class and not sections.are_named:
        candidates = [each._replace(doubt="has no class beside or above it") for each in candidates]
    finder.take("number", [*candidates, *ruled_out], is_needed=True)


def _if_grouped(candidate: Candidate) -> Candidate:
    """Adds a ground that tells the class from a short number: classes ascend, and repeat."""
    classes = [*filter(None, candidate.column.classes)]
    is_grouped = classes == sorted(classes) and len(set(classes)) < len(classes)
    return candidate._replace(grounds=candidate.grounds | {Ground.GROUPS_ROWS}) if is_grouped else candidate


def _has_headings(finder: Finder) -> bool:
    """Says whether a header, a title or the table's name calls its texts class headings.

    A "title" may also be a term's, so that word counts only if each class stands once.
    """
    texts = finder.texts
    headers = [column.header for column in texts if "heading" in column.roles]
    if not headers and not any("label" in column.roles for column in texts):
        headers = [finder.sheet.full_name, *(row.shown for row in finder.outline.titles)]
    said = [header for header in headers if "heading" in roles_of(header)]
    is_once = any(len(set(c.filled)) == len(c.filled) and c.mostly(class_in) for c in finder.free)
    is_plain = any(not says(header, "title") for header in said)
    has_labels = any("label" in column.roles and "heading" not in column.roles for column in texts)
    return bool(said) and (is_once or (is_plain and not has_labels))


def _find_own_terms(finder: Finder, sections: Sections) -> None:
    """Finds the labels and their class. Own terms need no codes, so a column of codes needs a ground."""
    codes = [
        each._replace(objection="")
        for each in _whole_numbers(finder)
        # A group's code, such as G390101, need not begin with the class.
        if each.is_confirmed or (each.column.mostly(class_of_code) and not finder.classes)
    ]
    finder.take("number", codes)
    _find_labels(finder)
    if finder.column("class"):
        return
    labels, number, classes = (
        next(iter(finder.labels.values())).column,
        finder.column("number"),
        finder.classes,
    )
    is_named = any("class" in column.roles for column in classes)
    if number and number.mostly(class_by_number) and not is_named:
        gives_class = any(map(number.begins_with, classes)) or not classes or number.mostly(class_of_code)
        if gives_class and not finder.evidence.misfit(labels, [*map(class_by_number, number.sample)]):
            _find_class_beside(finder, number)
            return
    elif not is_named and sections.are_worded:
        return
    finder.take_class([finder.evidence.for_class(column, labels) for column in classes], is_needed=True)


def _find_labels(finder: Finder) -> None:
    """Finds the text in the table's language, or in each language that a header names if it has none."""
    if finder.labels:
        return
    language, role = finder.language, "heading" if finder.holds_headings else "label"
    texts = finder.texts or [column for column in finder.free if column.mostly(is_text)]
    parts = {part: whole for part in texts for whole in texts if _is_sort_expression(part, whole)}
    # "Action EN" names a language, and is no wording in it.
    named = {c: "" if "other" in c.roles else language_of_header(c.header) for c in texts if c not in parts}

    def headed(code: str) -> list[Column]:
        return [column for column in named if named[column] == code]

    def chosen(code: str, columns: list[Column]) -> Candidate:
        originals = _originals(finder, code)
        return choose(role, [finder.evidence.for_label(each, role, code, originals) for each in columns])

    if language or not any(named.values()):
        own = [column for column, code in named.items() if language and code[:2] == language[:2]]
        # One column, whose header names another language, is a contradiction that the caller reports.
        best = chosen(language, headed(language) or own or headed("") or [*named])
        _doubt_if_another_is_meant(finder, role, best)
        finder.labels[language if own else named[best.column]] = best
    else:
        finder.labels = {code: chosen(code, headed(code)) for code in dict.fromkeys(named.values()) if code}
    for part, whole in parts.items():
        if [each.column for each in finder.labels.values()] == [whole]:
            finder.give("sort", part, Ground.PARTS_OF_LABELS)


def _doubt_if_another_is_meant(finder: Finder, role: str, best: Candidate) -> None:
    """Raises Undecided if another column is headed as the labels, and is yet to be filled in."""
    if best.is_named or language_of_header(best.column.header):
        return
    for column in finder.columns:
        is_meant = language_of_header(column.header) == finder.language != ""
        is_meant |= column.roles == {role} and len(best.column.filled) < len(best.column.sample)
        if is_meant and not column.mostly(is_text) and not column.mostly(is_number):
            empty = Candidate(column, objection="has hardly any text")
            raise Undecided(role, [best._replace(doubt=NO_HEADER), empty])


def _originals(finder: Finder, language: str) -> list[set[str]]:
    """Returns, for each row of the sample, its texts in the version's other languages, in lower case."""
    volumes = [volume for code, volume in finder.volumes.items() if language and code[:2] != language[:2]]
    empty = [""] * len(finder.columns[0].sample)
    numbers, classes = (c.sample if c else empty for c in map(finder.column, ("number", "class")))

    def texts(volume: Volume, number: str, stated: int | None) -> tuple[str, ...]:
        if finder.holds_headings and stated in volume.classes:
            heading = "; ".join(map(bare, volume.classes[stated or 0].text.heading))
            return (heading, f"{heading}.") if heading else ()
        term = volume.terms.get(basic_number(number, stated) or "")
        return (*term.labels, term.wording) if term and term.language == volume.language else ()

    return [
        {text.lower() for volume in volumes for text in texts(volume, number, class_in(stated))}
        for number, stated in zip(numbers, classes, strict=True)
    ]


def _is_sort_expression(part: Column, whole: Column) -> bool:
    if part is whole or {"label", "heading"} & part.roles or {"other", "group"} & whole.roles:
        return False
    pairs = [(a.lower(), b.lower()) for a, b in zip(part.sample, whole.sample, strict=True) if a]
    answers = listed("answers.yes", "answers.no")
    # A flag such as Y is a letter of many labels.
    if all((len(piece) == 1 and piece < _FIRST_SYLLABLE) or piece in answers for piece, _ in pairs):
        return False
    inside = sum(all(piece in text for piece in pieces.split(" / ")) for pieces, text in pairs)
    return inside >= _INSIDE_LABELS * len(pairs) and any(pieces != text for pieces, text in pairs)
