"""Files as people keep them give the same site, byte for byte, as the clean ones."""

import re
import shutil
import unicodedata

import pytest

import nicepress
from nicepress import resources

from .support.commands import run
from .support.masters import NAMESPACE, edit, picture, zipped
from .support.quick_builds import building_quickly
from .support.sites import Volume, fingerprint

CLEAN = resources.SAMPLE / "2026"
FILES = {file.name: file.read_bytes() for file in sorted(CLEAN.rglob("*.*"))}
XML = {name: data.decode() for name, data in FILES.items() if name.endswith(".xml")}
PICTURES = {name: data for name, data in FILES.items() if name not in XML}


def wipo_zips():
    kinds = {name: name.split("-")[-2] if name in XML else "illustrations" for name in FILES}
    return {
        f"ncl-20260101-{kind}-20260715.zip": zipped(
            {n: data for n, data in FILES.items() if kinds[n] == kind}
        )
        for kind in kinds.values()
    }


def cluttered():
    return {f"Mes données/NCL 2026 (é)/{name}": data for name, data in FILES.items()} | {
        f"__MACOSX/._{next(iter(XML))}": b"\0\5\26\7",
        ".DS_Store": b"\0\0\0\1Bud1",
        "schemas/texts.xsd": b'<schema xmlns="http://www.w3.org/2001/XMLSchema"/>',
        "guide.pdf": b"%PDF-1.4",
        "pom.xml": b"<project><name>other</name></project>",
    }


def renamed():
    names = ["labels.xml", "TEXTS.XML", *(f"texts ({index}).xml" for index in range(len(XML)))]
    return PICTURES | {new: FILES[old] for new, old in zip(names, XML, strict=False)}


def rewritten(change=str, encoding="utf-8", declared="UTF-8"):
    return lambda: (
        PICTURES
        | {
            name: change(text).replace('"UTF-8"', f'"{declared}"').encode(encoding, "xmlcharrefreplace")
            for name, text in XML.items()
        }
    )


def substituted(pattern, replacement):
    return rewritten(lambda text: re.sub(pattern, replacement, text))


def six_digits(text):
    def in_full(match):
        return match[0].replace('basicNumber="', f'basicNumber="{match[1]:0>2}')

    return re.sub(r'<Class [^>]*classNumber="(\d+)".*?</Class>', in_full, text, flags=re.DOTALL)


def prefixed(text):
    return re.sub(r"<(/?)(?=\w)", r"<\1ncl:", text).replace("xmlns=", "xmlns:ncl=")


VARIANTS = {
    "WIPO's zips": wipo_zips,
    "a zip of zips": lambda: {"all.zip": zipped(wipo_zips())},
    "clutter, spaces and accents": cluttered,
    "clutter in a zip": lambda: {"Archive.ZIP": zipped(cluttered())},
    "a zip and its unpacked copy": lambda: wipo_zips() | FILES,
    "renamed": renamed,
    "byte-order mark": rewritten(encoding="utf-8-sig"),
    "UTF-16": rewritten(encoding="utf-16", declared="UTF-16"),
    "UTF-16 under the old declaration": rewritten(encoding="utf-16"),
    "Latin-1": rewritten(encoding="latin-1", declared="ISO-8859-1"),
    "Windows-1252": rewritten(encoding="cp1252", declared="windows-1252"),
    "CRLF": substituted("\n", "\r\n"),
    "blank first line": substituted("^", "\n"),
    "pasted after a no-break space": substituted("^", "\xa0\n"),
    "prefixed": rewritten(prefixed),
    "no namespace": substituted(f' xmlns="{NAMESPACE}"', ""),
    "comments": substituted(r"(<Label>\w)", r"\1<!-- note -->"),
    "CDATA": substituted(r"<Label>([^<&]*)<", r"<Label><![CDATA[\1]]><"),
    "indented": substituted(r"<(Label|HeadingItem|Include)>(\S+) ([^<]*)</", r"<\1>\n\t\2\n\t\3\n</"),
    "decomposed accents": rewritten(lambda text: unicodedata.normalize("NFD", text)),
    "ids with spaces": substituted(r'dRef="([^"]*)"', r'dRef=" \1 "'),
    "IdRef": substituted(" idRef=", " IdRef="),
    "upper-case language": substituted(r'language="en"', 'language="EN"'),
    "six digits": rewritten(six_digits),
    "no leading zero": rewritten(lambda text: six_digits(text).replace('Number="0', 'Number="')),
}


@pytest.fixture(scope="module")
def clean_site(tmp_path_factory):
    with building_quickly():
        return fingerprint(nicepress.build(CLEAN, tmp_path_factory.mktemp("clean"), strict=True).output)


@pytest.mark.usefixtures("quick_builds")
@pytest.mark.parametrize("variant", VARIANTS)
def test_the_same_site_comes_of(source, publish, clean_site, variant):
    files = VARIANTS[variant]()
    assert files != FILES
    for name, data in files.items():
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        (source / name).write_bytes(data)
    assert fingerprint(publish().site) == clean_site


@pytest.mark.parametrize("padding", ["", " "])
def test_a_long_file_is_utf_8_to_its_last_byte(edition, check, padding):
    # With one padding or the other, any even offset falls inside a letter.
    edit(edition.texts, "<ClassesTexts>", f"<!--{padding}{'é' * 40_000}--><ClassesTexts>")
    assert check() == []
    edition.texts.write_bytes(edition.texts.read_bytes() + "é".encode()[:1])
    assert "byte 0xC3 is not valid UTF-8" in check()[0]["message"]


def test_single_files_are_sources_and_short_numbers_are_padded(edition):
    edit(edition.structure, 'basicNumber="000', 'basicNumber="')
    [version] = nicepress.load(edition.texts, edition.structure).versions
    assert version.volumes["en"].terms["090002"].labels == ("snow goggles", "ski goggles")


def test_a_folder_of_scans_is_a_source_of_pictures(edition, tmp_path):
    (scans := tmp_path / "scans").mkdir()
    (scans / "dial.tif").write_bytes(picture(kind="TIFF"))
    assert [
        each for each in nicepress.load(edition.folder, scans).problems if each.severity != "notice"
    ] == []


def test_the_later_generation_wins_and_the_summary_says_so(edition, tmp_path):
    later = shutil.copy(edition.texts, edition.folder / "A reissue.xml")
    edit(later, "2023-06-01", "2023-11-30")
    edit(later, "wool scarves", "woollen scarves")
    result = run("build", edition.folder)
    assert Volume(tmp_path / "site").texts("classes/25.html", ".label") == ["woollen scarves"]
    assert f"{edition.texts}: notice: superseded by the later generation of 2023-11-30" in result.stderr


def test_two_different_files_of_one_generation_are_an_error(edition, check):
    edit(shutil.copy(edition.texts, edition.folder / "copy.xml"), "wool", "silk")
    [problem] = check()
    assert problem["severity"] == "error"
    assert "same date of generation but differ" in problem["message"]


@pytest.mark.parametrize(("language", "severity"), [("fr", "warning"), ("pl", "error")])
def test_an_undeclared_code_page_is_never_guessed_silently(edition, check, language, severity):
    file = edition.translate(language, {"090001": "marées"})
    file.write_bytes(file.read_text(encoding="utf-8").encode("cp1252"))
    [problem] = [each for each in check() if each["file"] == str(file)]
    assert problem["severity"] == severity
    assert "encoding" in problem["message"]
