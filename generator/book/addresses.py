"""Makes every address in the site. Those of a volume's pages are relative to the volume's folder."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable
from datetime import date

from ..model.changes import Change, Correction
from ..model.edition import Kind
from ..model.pictures import Image
from ..model.text import Subject

LANDING = "index.html"
NOT_FOUND = "404.html"
SITEMAP = "sitemap.xml"
SERVE_SETTINGS = "serve.json"
STATIC = "static/"
ACCENT_STYLES = STATIC + "css/accent.css"
SITE_DATA = "data/site.js"
CATALOGUE = "versions.json"
PICKER_PAGE = "picker.html"
PICKER_SCRIPT = "picker.js"
PICKER_MANIFEST = "data/picker.js"
PICKER_GRAMMARS = "data/grammars.js"

FRONT = "index.html"
NOTES = "notes.html"
REMARKS = "remarks.html"
SEARCH = "search.html"
LIST = "list.html"
INFORMATION_INDEX = "info/index.html"
CHANGES_INDEX = "changes/index.html"
COMPARE = "changes/compare.html"
CORRECTIONS = "corrections.html"
AUDIT = "audit.html"
SAMPLE_PORTFOLIO = "downloads/portfolio.csv"
VOLUME_JSON = "downloads/classification.json"
PAGEFIND = "pagefind"

# An anchor is also a file's name, and this keeps it well within the 255 bytes that file systems allow.
_LONGEST_CODE = 120


def sitemap_part(number: int) -> str:
    return f"sitemap-{number}.xml"


def schema(name: str) -> str:
    return f"schema/{name}"


def version_folder(year: int) -> str:
    return f"{year}/"


def skos(year: int) -> str:
    return f"{version_folder(year)}classification.ttl"


def volume_folder(year: int, language: str) -> str:
    return f"{year}/{language}/"


def current_folder(language: str) -> str:
    """Returns the folder whose pages lead to the version in force."""
    return f"current/{language}/"


def feed(language: str) -> str:
    return f"{current_folder(language)}feed.xml"


def up_from(address: str) -> str:
    """Returns the way back to the folder that the address is relative to."""
    return "../" * address.count("/")


def class_page(number: int) -> str:
    return f"classes/{number:02}.html"


def term_row(number: str) -> str:
    return f"classes/{number[:2]}.html#{number}"


def accepted_page(number: int, part: int = 1) -> str:
    """Returns the page of a class's own terms. A long list goes on in `35-2.html`."""
    return f"accepted/{number:02}{f'-{part}' if part > 1 else ''}.html"


def tree_page(number: int, part: int = 1) -> str:
    return f"hierarchy/{number:02}{f'-{part}' if part > 1 else ''}.html"


def group_anchor(code: str) -> str:
    """Returns the anchor of an office's group. Its code may be any text, so odd signs go by code point."""
    return "group-" + re.sub(r"[^A-Za-z0-9._-]", lambda sign: f"u{ord(sign[0]):04x}", code)[:_LONGEST_CODE]


def group_information_page(code: str) -> str:
    return f"info/{group_anchor(code)}.html"


def group_information_pages(codes: Collection[str], taken: Iterable[str]) -> dict[str, str]:
    """Returns a page of its own for each code, even on a file system that ignores case.

    Codes that would share a page, or have one that is `taken`, all end in a hash. None keeps the plain
    address, since a link to that could then lead to another group's note.
    """
    plain = {code: group_information_page(code) for code in codes}
    claims = Counter(address.casefold() for address in (*plain.values(), *taken))
    return {
        code: address
        if claims[address.casefold()] == 1
        else f"info/{group_anchor(code)}-{hashlib.sha256(code.encode()).hexdigest()[:12]}.html"
        for code, address in plain.items()
    }


def information_index(part: int) -> str:
    """Returns a page of the index of information files. A long one goes on in `index-2.html`."""
    return f"info/index-{part}.html" if part > 1 else INFORMATION_INDEX


def natural_key(code: str) -> list[str]:
    """Returns a sort key by which 9.2 comes before 9.10, and G0902 before G1001."""
    return [piece.zfill(20) if piece.isdecimal() else piece for piece in re.split(r"(\d+)", code)]


def letter_page(kind: Kind, letter: str) -> str:
    """Returns the page of a letter. Those outside ASCII go by code point: Ñ is `goods-u00f1.html`."""
    name = "".join(c if c.isascii() else f"u{ord(c):04x}" for c in letter.lower())
    return f"alphabetical/{kind}-{name}.html"


def short_name(subject: Subject) -> str:
    """Names a subject in anchors and file names, as `090627`, `class-09` or `group-9.1`."""
    if subject.kind == "class":
        return f"class-{subject.class_number:02}"
    return f"group-{subject.number}" if subject.kind == "group" else subject.number


def class_anchor(number: int) -> str:
    return short_name(Subject("class", str(number)))


def information_page(subject: Subject) -> str:
    return f"info/{short_name(subject)}.html"


def subject_address(subject: Subject) -> str:
    """Returns the address to which a link to the subject leads."""
    if subject.kind == "term":
        return term_row(subject.number)
    if subject.kind == "class":
        return class_page(subject.class_number)
    page = REMARKS if subject.kind == "remark" else tree_page(subject.class_number)
    return f"{page}#{short_name(subject)}"


def changes_page(class_number: int) -> str:
    return f"changes/{class_number:02}.html" if class_number else "changes/remarks.html"


def comparison(from_year: int) -> str:
    return f"{COMPARE}?from={from_year}"


def change_anchor(change: Change) -> str:
    if change.topic not in ("term", "group", "information"):
        return change.topic
    prefix = ("info-" if change.topic == "information" else "") + (
        "former-" if change.is_number_reused else ""
    )
    return prefix + short_name(change.subject)


def change_entry(change: Change) -> str:
    """Returns the address of a change on its class's change page."""
    return f"{changes_page(change.subject.class_number)}#{change_anchor(change)}"


def correction_anchor(correction: Correction) -> str:
    """Returns the entry's anchor. One page has the notes of all classes, and a text on several days."""
    change = correction.change
    return f"{change_anchor(change)}-{change.subject.class_number}-{correction.date.isoformat()}"


def correction_entry(correction: Correction) -> str:
    return f"{CORRECTIONS}#{correction_anchor(correction)}"


def corrections_of(day: date) -> str:
    """Returns the address of one day's corrections."""
    return f"{CORRECTIONS}#on-{day.isoformat()}"


def markdown_page(file_stem: str) -> str:
    """Returns the address of a Markdown page, made of its file's name in ASCII."""
    letters = unicodedata.normalize("NFKD", file_stem.lower())
    name = "".join(c if c.isascii() else f"u{ord(c):04x}" for c in letters if not unicodedata.combining(c))
    return (re.sub(r"[^a-z0-9_]+", "-", name).strip("-") or "page") + ".html"


def download(name: str) -> str:
    return f"downloads/{name}"


def data_file(name: str) -> str:
    return f"data/{name}.js"


def word_table_folder(language: str) -> str:
    """Returns the folder of a language's word table, which serves all versions."""
    return f"words/{language}/"


def word_table_part(language: str, name: str | int) -> str:
    return f"{word_table_folder(language)}{name}.js"


def image_file(image: Image) -> str:
    return f"images/{image.name}"


def logo_file(suffix: str, is_dark: bool = False) -> str:
    return f"{STATIC}logo{'-dark' * is_dark}{suffix.lower()}"
