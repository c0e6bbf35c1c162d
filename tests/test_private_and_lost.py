"""What an office's documents hide is not published, and what is left out of them is said."""

import io
import json
from pathlib import Path

import openpyxl
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from PIL import Image

import nicepress
from nicepress.cli import main
from nicepress.images import published
from nicepress.markdown import parser, tokens_of
from nicepress.problems import NicepressError, Report

from .support.masters import picture
from .support.offices import configure, entry
from .support.tables import Workbook, labels_in, problems, saved_by_libreoffice, write_csv, write_workbook
from .test_markdown import NOTE, PAGE, everything_in, write
from .test_office_documents import document_with

pytestmark = pytest.mark.usefixtures("quick_builds")


def hide(file, columns="", rows=()):
    workbook = openpyxl.load_workbook(file)
    for letter in columns:
        workbook.worksheets[0].column_dimensions[letter].hidden = True
    for line in rows:
        workbook.worksheets[0].row_dimensions[line].hidden = True
    workbook.save(file)
    return file


def leaks():
    return [file for file, data in everything_in(Path("site")) if b"zqsecret" in data]


@pytest.mark.parametrize("suffix", ["", "ods", "xls"])
def test_a_hidden_column_is_not_taken_and_a_hidden_row_gets_a_warning(edition, source, suffix, capsys):
    rows = [
        ("number", "note", "Public text"),
        ("090001", "zqsecret", "Fine."),
        ("090002", "zqsecret 2", "Good."),
    ]
    file = hide(write_workbook("notes.xlsx", Notes=rows), "B", [3])
    file = saved_by_libreoffice(file, suffix) if suffix else file
    configure(entry("information", file))
    [warning] = problems(source)
    assert ":3: warning: the row is hidden, and is published" in warning and leaks() == []
    assert "Good." in Path("site/2024/en/info/090002.html").read_text("utf-8")
    main(["check", str(source)])
    assert 'hidden, so not read: column B ("note")' in "".join(capsys.readouterr())


def test_a_setting_may_name_a_hidden_column(edition, source):
    rows = [("Nummer", "Begriff", "Status"), ("090001", "Uhren", ""), ("090002", "Brillen", "gestrichen")]
    file = hide(write_workbook("de-2024.xlsx", Liste=rows), "BC")
    assert 'only if the settings name it: B ("Begriff")' in problems(source, file, severity="error")[0]
    configure(f'[[tables]]\nfile = "{file}"\ncolumns = {{ label = "B" }}\n')
    terms = nicepress.build(source, "site").classification.versions[-1].volumes["de"].terms.values()
    assert [term.labels for term in terms if term.language == "de"] == [("Uhren",)]


def test_translators_may_filter_their_workbook(edition, source):
    assert main(["translate", "de", str(source), "-o", "de.xlsx"]) == 0
    Workbook("de.xlsx").fill("de", {"090001": "Uhren"})
    before = problems(source, "de.xlsx")
    hide("de.xlsx", rows=range(2, 200))
    assert problems(source, "de.xlsx") == before and "hidden" not in str(before)
    assert labels_in(source, "de.xlsx") == {"090001": ("Uhren",)}


@pytest.mark.parametrize(
    ("old", "new", "shown"),
    [
        ("| a | b |\n|-|-|\n| yes | |", "| a | b |\n|-|-|\n| | yes |", "|  | yes |"),
        ("- a\n- b", "- a\n  - b", "↳ • b"),
        ("- a\n- b", "1. a\n2. b", "2. b"),
        ("Words", "> Words", "> Words"),
    ],
)
def test_diff_shows_a_new_structure_beside_other_changes(edition, source, capsys, old, new, shown):
    found = differences(source, capsys, f"One\n\n{old}", f"Two\n\n{new}")
    assert found.keys() == {"page", "own note"}
    assert all(shown in text.splitlines() for text in found.values())


def differences(source, capsys, *texts):
    for folder, text in zip("AB", texts, strict=True):
        write(text, **{"a.png": picture()})
        nicepress.build(source, f"{folder}/site")
    assert main(["diff", "A/site", "B/site", "--format", "json"]) == 0
    return {each["topic"]: each["new_text"] for each in json.loads(capsys.readouterr().out)["changes"]}


def test_diff_shows_strikes_footnotes_and_pictures_of_pages(edition, source, capsys):
    found = differences(source, capsys, "Pay now.", "~~Pay~~ now.[^1]\n\n![Seal](a.png)\n\n[^1]: Soon.")
    assert all("(struck: Pay) now.[1]" in found[topic] for topic in ("page", "own note"))
    assert "fn" not in found["page"]
    main(["diff", "A/site", "B/site", "--format", "html"])
    report = capsys.readouterr().out
    assert report.count("<img ") == 2 and "Old: A/site," in report and "New: B/site," in report


def test_diff_falls_back_on_the_markup(edition, source, capsys):
    assert "align-right" in differences(source, capsys, "| a |\n|-|", "| a |\n|-:|")["page"]


def rendered(text):
    tokens = tokens_of(text, "a.md", report := Report())
    warnings = [str(each) for each in report.problems if each.severity == "warning"]
    return parser().renderer.render(tokens, parser().options, {}), warnings


@pytest.mark.parametrize(
    "text",
    [
        'a\n[secret]{.comment-start id="0" author="Jo"}b[]{.comment-end id="0"}',
        'a\n[secret [1]]{.deletion\nauthor="Jo"}',
        "a\n[new]{.insertion}",
        'a <span\nclass="comment-start" id="0">secret</span>',
        "\n---\ndraft: true\n---\na",
        "\n---\nPublish: No\n---\na",
        "\n+++\ndraft = true\n+++\na",
        "# a\n---\nby: [secret\n---",
    ],
)
def test_revisions_and_drafts_are_refused(text):
    with pytest.raises(NicepressError, match=r"a\.md:2: error"):
        rendered(text)


@pytest.mark.parametrize(
    ("text", "html", "warning"),
    [
        ("a\n\n---\nby: secret\n...\n\nb", "<p>a</p><p>b</p>", ":3: warning: the block is taken for front"),
        ("a\n\n---\n\nBy: us\n\n---", "<p>a</p><hr /><p>By: us</p><hr />", ""),
        ("```\n---\nby: us\n---\n```", "<pre><code>---by: us---</code></pre>", ""),
        ("---\ndraft: false\n---\na", "<p>a</p>", ""),
        ("```{=html}\n<!-- secret -->\n```\na `<!-- secret -->`{=html}b", "<p>a b</p>", ""),
        ("C:\\dir\\%% secret %% a", "<p>C:\\dir\\ a</p>", ""),
        (
            "a\n\n\t%% b %%",
            "<p>a</p><pre><code>%% b %%</code></pre>",
            ":3: warning: what looks like a comment",
        ),
        ("\\<!\\-- a", "<p>&lt;!-- a</p>", ":1: warning: what looks like a comment"),
        ("a[^1]\n\n[^1]: b\n\n[^1]: c", None, ":3: warning: a later footnote is also [^1]"),
        ("|a|b|\n|-|-|\n|1|2|lost|", None, ":3: warning: the row has more cells"),
        ("> |a|b|\n> |-|-|\n> |1|2 \\| 3| |\n> ||2|", None, ""),
    ],
)
def test_markdown_hides_or_warns(text, html, warning):
    shown, warnings = rendered(text)
    assert html in (None, shown.replace("\n", ""))
    assert [warning in each for each in warnings] == [True] * bool(warning)


def test_a_note_in_a_table_with_a_comment_is_left_out(edition, source):
    configure(entry("information", write_csv("n.csv", ("number", "note"), ("090001", "A %% zqsecret %%"))))
    assert "n.csv:2: warning: the note has the mark of a comment" in problems(source)[0] and leaks() == []


def test_names_of_files_and_of_missing_pages_are_not_published(edition, source, publish):
    text = "# T\n\n[[zqsecret memo|our memo]] [[#T]]\n\n![[zqsecret.png]] ![[zqsecret gone.png]]\n\n"
    write(
        text + '![C:\\\\Users\\\\zqsecret\\\\a](zqsecret.png "zqsecret.png")', **{"zqsecret.png": picture()}
    )
    assert "own/about.md:3: warning: the link to zqsecret memo.md" in str(problems(source)) and leaks() == []
    volume = publish(strict=False)
    assert volume.values("about.html", "main p > a") == ["#t"]
    for (address, holder), legend in ((NOTE, "090001"), (PAGE, "")):
        assert volume.texts(address, f"{holder} p")[0] == "our memo T"
        assert [each.get("alt") for each in volume.select(address, f"{holder} img")] == [legend] * 2


def test_what_a_word_cell_holds_beside_plain_text(edition, source):
    rows = [("090001", "Uhren 10"), ("090002", "Brillen"), ("250001", "Schals "), ("350001", "Miete")]
    document, table = document_with(("Nummer", "Begriff"), *rows, ("090001²", "Wecker"))
    first, second, third, fourth = (table.cell(at, 1).paragraphs[0] for at in range(1, 5))
    first.add_run("3").font.superscript = True
    first.add_run(" CO")
    first.add_run("2").font.subscript = True
    first.style, fourth.style = "List Bullet", "List Number"
    control = "<w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent><w:r><w:t>Klick</w:t></w:r></w:sdtContent>"
    second._p.append(parse_xml(f"<w:sdt {nsdecls('w')}>{control}</w:sdt>"))
    link = f'<w:hyperlink {nsdecls("w", "r")} r:id="rId1"><w:r><w:t>hier</w:t></w:r></w:hyperlink>'
    third._p.append(parse_xml(link))
    third.add_run().add_picture(io.BytesIO(picture()))
    document.save(file := Path("de-2024.docx"))
    assert [*labels_in(source, file).values()] == [
        ("Uhren 10³ CO₂",),
        ("Brillen",),
        ("Schals hier",),
        ("Miete",),
    ]
    said = str(problems(source, file))
    for line, loss in ((3, "the placeholder"), (4, "a picture"), (4, "the address"), (5, "an automatic")):
        assert f":{line}: warning: {loss}" in said


@pytest.mark.parametrize(
    ("dpi", "orientation", "size"),
    [((204, 98), 1, (120, 125)), ((204, 98), 6, (125, 120)), ((300, 300), 1, (120, 60))],
)
def test_a_fax_has_its_true_shape(dpi, orientation, size):
    file = io.BytesIO()
    Image.new("1", (120, 60)).save(file, "TIFF", compression="group4", dpi=dpi, tiffinfo={274: orientation})
    full = published(file.getvalue(), print).full
    assert (full.width, full.height) == size


def test_a_picture_with_no_legend_is_in_the_pdf(edition, source):
    pytest.importorskip("typst")
    write("![[a.png]]", **{"a.png": picture()})
    configure("pdf = true\n", entry("information", "notes"))
    assert problems(source, severity="error") == [] and [*Path("site").rglob("*.pdf")]
