"""One reader of Markdown, for notes and pages: what it hides, and what it takes from other programs."""

import base64
import gzip
import zipfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image, PngImagePlugin

import nicepress
from nicepress.markdown import inside, tokens_of
from nicepress.problems import Report

from .support.masters import Edition, picture
from .support.offices import configure, entry
from .support.sites import link_faults
from .support.tables import problems

pytestmark = pytest.mark.usefixtures("quick_builds")

NOTE, PAGE = ("info/090001.html", ".one-note"), ("about.html", "main")
# In these, S stands for a private word and P for one to publish.
FRONT_MATTER = [
    *("", "---\nstatus: S\n---\n", "--- \n\n# S\ndate created: S\n--- \n", "---\nby: S\n...\n"),
    *('+++\nby = "S"\n+++\n', "\n\n---\ntags:\n  - S\nx: |\n  <!-- S\n  ---\n---\n", "% S\n% S\n"),
    *("<!-- S -->\n---\nby: S\n---\n", "---\n---\n"),
]
COMMENTS = [
    "",
    "<!-- S -->",
    "%%S%%",
    "<!-- S\n\nS -->",
    "%%\nS\n```\nS\n%%",
    "<!-- `S | %% -->",
    "<!--S--><!-->",
]
BLOCKS = [
    *("P C P", "C\nP", "P\nC", "## P C", "- P C\n- P", "> P C P", "P\n\n---\n\nP", "**P C P**", "~~P~~ C"),
    *("| P | P |\n|---|---|\nC\n| P C | P |", "`<!--` P `-->` C", "`%%` P C", "```\n<!-- P\n```\nP C"),
    *("P[^n] C\n\n[^n]: P C", "[P](https://example.org/) C", "![P](shot.png) C", "\\<!-- P C", "C"),
]


@st.composite
def documents(draw):
    blocks = draw(st.lists(st.sampled_from(BLOCKS), max_size=6, unique=True))
    pieces = "\n\n".join([draw(st.sampled_from(FRONT_MATTER)) + "\n# P\n\nP", *blocks]).split("C")
    text = "".join(piece + draw(st.sampled_from(COMMENTS)) for piece in pieces[:-1]) + pieces[-1]
    first, *others = text.replace("S", "secret").split("P")
    words = [f"word{at}x" for at in range(len(others))]
    text = first + "".join(map(str.__add__, words, others))
    return text.replace("\n", draw(st.sampled_from(["\n", "\r\n"]))), words


@settings(max_examples=500)
@given(documents())
def test_the_parser_sees_no_hidden_text_and_all_other(document):
    text, words = document
    tokens = tokens_of(text, "note.md", Report())
    seen = " ".join(f"{each.content} {each.attrs}" for token in tokens for each in (token, *inside(token)))
    assert "secret" not in seen and [word for word in words if word not in seen] == []


def everything_in(site):
    for file in filter(Path.is_file, site.rglob("*")):
        data = file.read_bytes()
        if zipfile.is_zipfile(file):
            with zipfile.ZipFile(file) as archive:
                data = b"".join(map(archive.read, archive.namelist()))
        yield file, gzip.decompress(data) if data[:2] == b"\x1f\x8b" else data


@settings(max_examples=8)
@given(documents())
def test_nothing_private_reaches_any_file_of_the_site_and_all_else_does(tmp_path_factory, document):
    text, words = document[0].replace("secret", "zqsecret"), document[1]
    folder = tmp_path_factory.mktemp("private")
    Edition(folder / "source")
    (about := PngImagePlugin.PngInfo()).add_text("Author", "zqsecret")
    for name in ("notes/090001.md", "own/about.md"):
        (folder / name).parent.mkdir()
        (folder / name).write_bytes(text.encode())
        Image.new("RGB", (9, 9)).save((folder / name).with_name("shot.png"), pnginfo=about)
    own = 'content = "own"\nlogo = "own/shot.png"\nsuggestions = false\nfooter = "Us <!-- zqsecret -->"\n'
    (folder / "nicepress.toml").write_text(own + entry("information", "notes"))
    site = nicepress.build(folder / "source", folder / "site", config=folder / "nicepress.toml").output
    assert [file for file, data in everything_in(site) if b"zqsecret" in data] == []
    for address, _ in (NOTE, PAGE):
        page = (site / "2024/en" / address).read_text("utf-8")
        assert [word for word in words if word not in page] == []


def write(text, **files):
    for folder, name in (("notes", "090001.md"), ("own", "about.md")):
        Path(folder, "media").mkdir(parents=True, exist_ok=True)
        Path(folder, name).write_text(text, "utf-8")
        for each, content in files.items():
            Path(folder, each).write_bytes(content)
    configure('content = "own"\n', entry("information", "notes"))


@pytest.mark.parametrize(
    "text",
    [
        "---\nstatus: internal",
        "---\nstatus: [internal\n---",
        "---\nJust words.\n---",
        "+++\nby: us\n+++",
        "---\n# Title\n---",
    ],
)
def test_front_matter_that_cannot_be_read_is_an_error(edition, source, text):
    write(f"\n{text}\n\nText")
    errors = problems(source, severity="error")
    assert [each.partition(": error")[0] for each in errors] == ["notes/090001.md:2", "own/about.md:2"]


@pytest.mark.parametrize(
    ("written", "width"),
    [
        ("![[a b.png]]", None),
        ("![[media/a b.png|120]]", "120"),
        ("![Legend|120x80](media/a%20b.png)", "120"),
        ("![Legend](media/a b.png =120x)", "120"),
        ('![Legend](<media/a b.png>){width="1.25in"\nheight="1in"}', "120"),
        ("![Legend](./media/a%20b.png){ width=50% }", None),
        ('<img src="media/a b.png" style="width:1.25in;height:1in" onerror="alert(1)" />', "120"),
        (f"![Legend](data:image/png;base64,{base64.b64encode(picture()).decode()})", None),
    ],
)
def test_pictures_as_other_programs_write_them(edition, publish, written, width):
    write(f"Before {written} after", **{"media/a b.png": picture()})
    volume = publish()
    for address, holder in (NOTE, PAGE):
        [shown] = volume.select(address, f"{holder} img")
        assert volume.texts(address, f"{holder} p")[0] == "Before after" and "onerror" not in shown.attrib
    assert shown.get("width") == width and link_faults(volume.site) == []


def test_footnotes_struck_text_and_links_between_pages(edition, publish):
    text = "## Fees {#fees}\n\n~~Old~~ [*new*]{.underline}[^a] "
    text += "[[250001|scarves]] [help](250001.md#More%20Help)"
    text += "\n\n[^a]: Note."
    write(text, **{"250001.md": b"Words\n\n## More Help"})
    volume = publish()
    for address, holder in (NOTE, PAGE):
        assert volume.texts(address, f"{holder} p")[0] == "Old new[1] scarves help"
        assert volume.texts(address, f"{holder} del, {holder} s") == ["Old"]
        assert volume.texts(address, f"{holder} ol li")[0].startswith("Note.")
        assert "Fees" in volume.texts(address, f"{holder} h2, {holder} h3")
    assert volume.values("about.html", "main p > a")[:2] == ["250001.html", "250001.html#more-help"]
    assert link_faults(volume.site) == []


def test_what_is_left_out_is_said_with_its_line(edition, source):
    write("---\na: b\n---\n<!-- x\ny -->\n![a](gone.png)\n\n[^lost]: Words\n\nText %% never closed")
    said = problems(source)
    for file in ("notes/090001.md", "own/about.md"):
        own = " ".join(each.removeprefix(file) for each in said if each.startswith(file))
        assert ":6: warning: picture gone.png is missing" in own and "[^lost]" in own
        assert ":10: warning: the comment is never closed" in own


@pytest.mark.parametrize(
    "text",
    [
        "*a " * 600 + "b* " * 600,
        ">" * 600 + " a",
        "![" * 600 + "a" + "](b)" * 600,
        "^[" * 600 + "a" + "]" * 600,
    ],
)
def test_deep_nesting_is_no_traceback(edition, source, text):
    write(text)
    assert all("deeper than the limit" in each for each in problems(source, severity="error"))
