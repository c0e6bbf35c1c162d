import os
import subprocess
import sys
import zipfile
from xml.sax.saxutils import escape

import pytest

from nicepress import limits

from .support.commands import NICEPRESS, run
from .support.masters import TERMS, Edition, edit, includes, picture, zipped
from .support.sites import read_page

pytestmark = pytest.mark.usefixtures("quick_builds")

MARKUP = '<img src=x onerror="alert(1)"></script><b>&amp; {{ 7*7 }}'


@pytest.mark.parametrize(
    "doctype",
    [
        '[<!ENTITY e SYSTEM "{secret}">]',
        'SYSTEM "{secret}"',
        '[<!ENTITY a "aaaaaaaaaa"><!ENTITY b "&a;&a;&a;&a;"><!ENTITY e "&b;&b;&b;&b;">]',
    ],
)
def test_no_entity_or_dtd_is_resolved(edition, tmp_path, doctype):
    (secret := tmp_path / "secret.txt").write_text("swordfish")
    edit(edition.texts, "?>", f"?>\n<!DOCTYPE ClassificationTexts {doctype.format(secret=secret.as_uri())}>")
    edit(edition.texts, "wool", "&e;")
    result = run("build", edition.folder)
    assert result.returncode == 1
    assert f"{edition.texts}:2: error: the file has a DOCTYPE" in result.stderr
    assert "swordfish" not in result.stderr


def test_xinclude_is_not_followed(edition, tmp_path, publish):
    (secret := tmp_path / "secret.txt").write_text("swordfish")
    include = f'<include xmlns="http://www.w3.org/2001/XInclude" parse="text" href="{secret.as_uri()}"/>'
    edit(edition.texts, "wool", f"{include}wool")
    assert publish(strict=False).texts("classes/25.html", ".label") == ["wool scarves"]


def test_no_name_in_a_source_makes_a_path(edition, tmp_path, publish):
    members = {"../../outside.png": picture(), f"{tmp_path}/absolute.png": picture(colour="red")}
    (edition.folder / "pictures.zip").write_bytes(zipped(members))
    (tmp_path / "private.png").write_bytes(picture(colour="blue"))
    edition.pictures(a="../../outside.png", b="absolute.png", c="../private.png")
    references = "".join(f'<IllustrationRef idRef="{key}">legend</IllustrationRef>' for key in "abc")
    edition.write("ClassificationInformationFiles", f'<Analysis idRef="t090001">{references}</Analysis>')
    for file in edition.folder.glob("*.xml"):
        file.write_text(file.read_text().replace("t090001", "../../id"))
    volume = publish(strict=False)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["private.png", "site", "source"]
    assert {file.read_bytes() for file in (volume.site / "images").iterdir()} == set(members.values())
    assert (volume.folder / "info/090001.html").is_file()


@pytest.mark.parametrize(
    "attribute", ['language="en"', 'version="2024"', 'basicNumber="0001"', 'Number="9.1"']
)
def test_a_code_or_number_that_is_a_path_is_an_error(edition, check, attribute):
    edition.groups({"9.1": []})
    for file in edition.folder.iterdir():
        file.write_text(file.read_text().replace(attribute, attribute.replace('="', '="../')))
    assert any(each["severity"] == "error" and "../" in each["message"] for each in check())


def test_only_web_and_mail_addresses_become_links(source, publish):
    safe = ["http://example.org/", "HTTPS://example.org/", "mailto:office@example.org"]
    unsafe = ["javascript:alert(1)", " JavaScript:alert(1)", "data:text/html,x", "//example.org", "file:///x"]
    links = [f'<ExternalLink linkURI="{uri}">link</ExternalLink>' for uri in safe + unsafe]
    Edition(source, notes={9: includes(*links)})
    volume = publish(strict=False)
    assert volume.values("classes/09.html", ".note a") == safe
    assert len(volume.select("classes/09.html", ".note li")) == len(links)


def test_markup_in_any_text_stays_text(source, publish):
    text = escape(MARKUP)
    Edition(source, TERMS | {"090003": f"old {MARKUP}"}, year=2023)
    edition = Edition(source, TERMS | {"090001": MARKUP}, {9: includes(text)})
    edit(edition.texts, "Things of kind 9", text)
    edition.groups({"9.1": ["t090001"]}, {"9.1": text})
    edition.write("GeneralRemarks", f"<Introduction>{text}</Introduction>")
    edition.write(
        "NCLFixedTexts", "".join(f'<text id="{k}">{text}</text>' for k in ("class", "history", "site_title"))
    )
    (source / "a.png").write_bytes(picture())
    edition.pictures(a="a.png")
    body = f'<P>{text}</P><IllustrationRef idRef="a">{text}</IllustrationRef>'
    edition.write("ClassificationInformationFiles", f'<Analysis idRef="t090001">{body}</Analysis>')
    volume = publish()
    for file in volume.folder.rglob("*.html"):
        page = read_page(file)
        assert not page.xpath("//*[@onerror] | //b"), file
        assert MARKUP in page.text_content()
    assert volume.texts("classes/09.html", '[id="090001"] .label') == [MARKUP]


def huge_file(edition):
    with edition.texts.open("ab") as file:
        file.truncate(limits.FILE_BYTES + 1)


def zip_bomb(edition):
    with (
        zipfile.ZipFile(edition.folder / "bomb.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("texts.xml", "w") as member,
    ):
        member.write(edition.texts.read_bytes())
        for _ in range(600):
            member.write(b" " * limits.MEGABYTE)
    edition.texts.unlink()


def claimed_size(edition):
    with zipfile.ZipFile(edition.folder / "bomb.zip", "w") as archive:
        archive.writestr("a.bin", b"")
        archive.getinfo("a.bin").file_size = limits.UNPACKED_BYTES + 1


def nested_zips(edition):
    data = zipped({"a.txt": b""})
    for _ in range(limits.ZIP_DEPTH):
        data = zipped({"inner.zip": data})
    (edition.folder / "outer.zip").write_bytes(data)


def deep_elements(edition):
    edit(edition.texts, "wool", "<Emphasis>" * 20_000 + "</Emphasis>" * 20_000)


def many_elements(edition):
    edit(edition.texts, "wool", "<a/>" * 7_000_000)


def deep_groups(edition):
    edition.groups({"9" + ".1" * (limits.GROUP_DEPTH + 1): []})


def many_members(edition):
    (edition.folder / "many.zip").write_bytes(
        zipped({f"{number}": b"" for number in range(limits.ZIP_MEMBERS + 1)})
    )


# A child's peak memory starts at its parent's, so a small process stands between.
MEASURE = """import resource, subprocess, sys
status = subprocess.call(sys.argv[1:])
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)"""


@pytest.mark.skipif(sys.platform != "linux", reason="memory is read in Linux's units")
@pytest.mark.parametrize(
    "spoil",
    [huge_file, zip_bomb, claimed_size, nested_zips, deep_elements, many_elements, deep_groups, many_members],
)
def test_what_is_past_a_limit_is_refused_in_little_memory(edition, spoil):
    spoil(edition)
    command = [sys.executable, "-c", MEASURE, *NICEPRESS, "build", edition.folder]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 1
    assert "limit" in result.stderr
    assert "Traceback" not in result.stderr
    assert int(result.stdout) < 500_000


def test_a_link_that_loops_in_a_source_folder_ends(edition, check):
    os.symlink(edition.folder, edition.folder / "again")
    assert check() == []
