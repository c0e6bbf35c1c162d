"""An office's notes, from a table or from a folder of Markdown and pictures."""

import io
import re
from pathlib import Path

import pytest
from PIL import Image

import nicepress

from .support.masters import TERMS, Edition, picture
from .support.offices import configure, entry
from .support.sites import Volume, link_faults, read_csv, read_page
from .support.tables import problems, write_csv

pytestmark = pytest.mark.usefixtures("quick_builds")

NOTE = "[data-information=Ours] .one-note"


def folder_of(files):
    for name, content in files.items():
        Path("notes", name).parent.mkdir(parents=True, exist_ok=True)
        Path("notes", name).write_bytes(content.encode() if isinstance(content, str) else content)
    configure(entry("information", "notes"))


def image(kind, size=(600, 400), mode="RGB", **options):
    Image.new(mode, size).save(saved := io.BytesIO(), kind, **options)
    return saved.getvalue()


def test_rows_are_matched_by_number_or_by_label_and_class(source, publish):
    Edition(source, TERMS | {"090003": "nets*", "090004": "Nets", "250002": "tide clocks"})
    rows = [
        (9, "090002", "", "By number."),
        (25, "", "Tide Clocks*", "By label."),
        (9, "", "SKI goggles", "By number."),
        (9, "", "gongs", "No term."),
        (9, "", "bells", "No term."),
        (35, "", "", "On the <class>."),
        (9, "", "nets", "Which?"),
        ("", "", "tide clocks", "Which class?"),
        (9, "090077", "", "Lost."),
    ]
    configure(entry("information", write_csv("notes.csv", ("Class", "No.", "Term", "Note"), *rows)))
    volume = publish(strict=False)
    pages = ("090002", "250002", "class-09", "class-35")
    assert [volume.texts(f"info/{page}.html", NOTE) for page in pages] == [
        ["By number."],
        ["By label."],
        ["gongs; bells No term."],
        ["On the <class>."],
    ]
    several, lost = volume.warnings
    assert ":8: warning: the note fits several terms" in several and "2 times" in several and "090077" in lost
    assert volume.values("classes/09.html", "a.info") == ["../info/090002.html"]
    assert volume.texts("info/index.html", ".information-list li")[:2] == [
        "090002 snow goggles / ski goggles Ours By number.",
        "gongs; bells Ours No term.",
    ]
    assert [row["text"] for row in read_csv(volume.folder / "downloads/information.csv")][2] == "By label."
    assert link_faults(volume.site) == []


@pytest.mark.parametrize("first_class", [9, ""])
def test_rows_below_a_title_are_read_though_the_first_have_no_class(edition, source, first_class):
    notes = [f"A long remark on the {word} of this table." for word in ("first", "second", "third")]
    rows = zip(("", first_class, ""), ("tide clocks", "ski goggles", "wool scarves"), notes, strict=True)
    configure(entry("information", write_csv("notes.csv", ("Our notes",), *rows)))
    found = nicepress.build(source).classification.versions[0].volumes["en"].notes
    assert [note.subject.number for note in found] == ["090001", "090002", "250001"]


def test_a_list_of_terms_is_no_table_of_notes(edition, source):
    configure(entry("information", write_csv("notes.csv", ("Number", "Term"), *TERMS.items())))
    assert "no column surely holds the note" in problems(source, severity="error")[0]


def test_classes_and_numbers_become_links(edition, publish):
    text = "Cl. 9, class 25 and 9 others; Classes 25 and 35; 第9类; 250001; "
    text += "not Class 7, 250077, C250001 or 9.250001"
    folder_of({"090001.md": text})
    volume = publish()
    links = volume.select("info/090001.html", f"{NOTE} a")
    assert [(link.text, link.get("href")[11:]) for link in links] == [
        ("Cl. 9", "09.html"),
        ("class 25", "25.html"),
        ("Classes 25", "25.html"),
        ("35", "35.html"),
        ("第9类", "09.html"),
        ("250001", "25.html#250001"),
    ]
    assert volume.texts("info/090001.html", NOTE) == [text]


def test_a_class_is_linked_in_the_words_of_any_grammar(edition, publish):
    folder_of({"090001.md": "klasa 9; Klassen 9 oder 25; в классе 25; dosbarth 9; dosbarthiadau 9 neu 25"})
    Path("own/cy").mkdir(parents=True)
    own = '[registers]\nclass = ["dosbarth"]\n[notes]\nclasses = ["dosbarthiadau"]\nbetween = ["neu"]'
    Path("own/cy/grammar.toml").write_text(own)
    Path("nicepress.toml").write_text('content = "own"\n' + Path("nicepress.toml").read_text())
    linked = publish().texts("info/090001.html", f"{NOTE} a")
    assert linked == ["klasa 9", "Klassen 9", "25", "классе 25", "dosbarth 9", "dosbarthiadau 9", "25"]


def test_markdown_keeps_its_shape_and_nothing_hidden_is_published(edition, publish):
    text = (
        "---\nauthor: secret\n---\n# Practice\n\n<!-- secret\nsecret -->\n3. *one*\n4. <b>two</b>\n\n"
        "| a | b |\n|---|---|\n| c | [d](250001.md) |\n\n"
        "[web](https://example.org/) [bad](javascript:alert(1))"
    )
    folder_of(
        {"class-09.md": text, ".090001.md": "secret", ".git/090002.md": "secret", "~$0001.md": "secret"}
    )
    volume = publish()
    page = "info/class-09.html"
    assert volume.texts(page, f"{NOTE} :is(h3, li, td)") == [
        "Practice",
        "one",
        "<b>two</b>",
        "a",
        "b",
        "c",
        "d",
    ]
    assert volume.values(page, f"{NOTE} ol", "start") == ["3"]
    assert volume.values(page, f"{NOTE} a") == ["../classes/25.html#250001", "https://example.org/"]
    assert [
        file
        for file in volume.site.rglob("*.*")
        if file.suffix in (".html", ".csv") and b"secret" in file.read_bytes()
    ] == []


def test_pictures_as_cameras_scanners_and_screenshots_make_them(edition, publish):
    taken = Image.Exif()
    taken[0x0112], taken[0x013B] = 6, "the photographer"
    files = {
        "IMG_1.JPG": image("JPEG", exif=taken),
        "scans/page.tif": image("TIFF", mode="1"),
        "Screen 2024 at 9.41\u202fAM.png": image("PNG", (300, 200)),
        "old.bmp": image("BMP", (50, 60)),
    }
    text = (
        "![Turned](img_1.jpg)\n\n![](scans\\page.tif) ![Shot](Screen 2024 at 9.41 AM.png) ![Old](./old.bmp)"
    )
    folder_of({"090001.md": text, **files})
    volume = publish()
    shown = volume.select("info/090001.html", f"{NOTE} img")
    assert [
        (each.get("alt"), each.get("width"), each.get("height"), each.get("src")[-3:]) for each in shown
    ] == [
        ("Turned", "320", "480", "jpg"),
        ("090001", "480", "320", "png"),
        ("Shot", "300", "200", "png"),
        ("Old", "50", "60", "png"),
    ]
    assert not [file for file in (volume.site / "images").iterdir() if b"photographer" in file.read_bytes()]
    assert len(volume.select("info/index.html", ".gallery img")) == 4
    assert link_faults(volume.site) == []


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("lost.png", "is missing"),
        ("../outside.png", "is missing"),
        ("linked.png", "is missing"),
        (".hidden.png", "is missing"),
        ("https://example.org/far.png", "is missing"),
        ("drawing.svg", "cannot be used"),
    ],
)
def test_a_picture_that_cannot_be_shown_is_a_warning_with_its_line(edition, publish, address, said):
    folder_of(
        {
            "090001.md": f"<!-- a\nb -->\nText\nmore ![Legend]({address})",
            ".hidden.png": picture(),
            "drawing.svg": "<svg/>",
        }
    )
    Path("outside.png").write_bytes(picture())
    Path("notes/linked.png").symlink_to(Path("outside.png").resolve())
    volume = publish(strict=False)
    [warning] = volume.warnings
    assert warning.startswith(f"{Path('notes/090001.md')}:4: warning: picture") and said in warning
    assert (
        volume.texts("info/090001.html", "figcaption") == ["Legend"] and not (volume.site / "images").exists()
    )


def test_files_that_are_not_published_are_told_of(edition, publish):
    folder_of({"090001.md": "Text", "090077.md": "Lost", "README.md": "About", "spare.png": picture()})
    volume = publish(strict=False)
    assert [Path(each.partition(":")[0]).name for each in volume.warnings] == ["090077.md", "README.md"]
    assert any("spare.png: notice: no note shows" in each for each in volume.notices)


def test_what_a_shared_drive_leaves_is_passed_over_or_told_of(edition, publish):
    conflict = "Text\n\n<<<<<<< HEAD\nOurs\n=======\nTheirs\n>>>>>>> main\n"
    folder_of({"090001.md": "Text", "090001 - Copy.md": "Older", "090002.md": conflict})
    clutter = [
        "notes/#recycle/250001.md",
        "pages/~$fees.md",
        "pages/.plan.md",
        "static/Thumbs.db",
        "static/a.css~",
    ]
    for file in map(Path, [*clutter, "pages/fees.MD"]):
        file.parent.mkdir(exist_ok=True)
        file.write_text("# Fees" if file.name == "fees.MD" else "Private")
    settings = Path("nicepress.toml")
    settings.write_text(f'static = "static"\ncontent = "pages"\n{settings.read_text()}')
    volume = publish(strict=False)
    [warning] = volume.warnings
    assert "090002.md:3: warning: both sides of a merge conflict" in warning
    assert any("090001 - Copy.md has the same subject" in each for each in volume.notices)
    assert volume.texts("fees.html", "h1") == ["Fees"]
    files = [file for file in volume.site.rglob("*") if file.is_file()]
    assert [file for file in files if re.search(rb"^Private$|>Private<", file.read_bytes())] == []


def test_a_link_that_is_not_followed_is_told_of(edition, publish):
    folder_of({"090001.md": "Text"})
    for folder in ("shared", "static"):
        Path(folder).mkdir()
    Path("shared/090002.md").write_text("Elsewhere")
    unfollowed = {
        "notes/090002.md": "shared/090002.md",
        "notes/350001.md": "gone.md",
        "notes/more": "shared",
        "static/fonts": "shared",
    }
    followed = {"notes/250001.md": "notes/090001.md", "static/own.md": "shared/090002.md"}
    for link, target in (unfollowed | followed).items():
        Path(link).symlink_to(Path(target).resolve())
    (settings := Path("nicepress.toml")).write_text(f'static = "static"\n{settings.read_text()}')
    volume = publish(strict=False)
    assert [Path(each.partition(":")[0]) for each in volume.warnings] == [*map(Path, unfollowed)]
    assert all("this link is not followed" in each for each in volume.warnings)
    assert (volume.site / "2024/en/info/250001.html").exists() and (volume.site / "static/own.md").exists()


def test_notes_on_groups(edition, publish):
    edition.groups({"9.1": ["t090001"]})
    folder_of({"group-9.1.md": "On WIPO's.", "group-0901.md": "On ours."})
    write_csv("groups.csv", ("Group", "Number"), ("0901", "090001"), ("0901", "250001"))
    configure(entry("information", "notes"), entry("groups", "groups.csv"))
    volume = publish()
    assert [volume.texts(f"info/group-{code}.html", NOTE) for code in ("9.1", "0901")] == [
        ["On WIPO's."],
        ["On ours."],
    ]
    assert volume.values("hierarchy/09.html", ".about a[href*=info]") == [
        "../info/group-9.1.html",
        "../info/group-0901.html",
    ]
    assert link_faults(volume.site) == []


def test_a_note_follows_its_term(source, publish):
    Edition(source, year=2023)
    Edition(source, {"090002": TERMS["090002"], "250001": TERMS["250001"], "250002": TERMS["090001"]})
    folder_of({"090001.md": "Moves.", "090002.md": "Stays, unlike 090001.", "350001.md": "Goes."})
    configure(entry("information", "notes", version=2023))
    volume = publish()
    assert volume.texts("info/250002.html", NOTE) == [
        "Written for NCL 12-2023. The term has been transferred or reworded since. Moves."
    ]
    assert volume.values("info/090002.html", f"{NOTE} a") == ["../classes/25.html#250002"]
    assert not volume.select("info/090002.html", "[data-written-for]")
    assert Volume(volume.site, 2023).texts("info/090001.html", NOTE) == ["Moves."]
    assert any("stay in 2023, since their subjects are gone (350001)" in each for each in volume.notices)
    assert link_faults(volume.site) == []


def test_the_real_notes(real_data):
    table = real_data.parent / "tables/wipo-notes-goods-en.csv"
    configure(entry("information", table))
    folder = nicepress.build(real_data / "ncl-12-2024", strict=True).output / "2024/en/info"
    assert len([*folder.glob("[0-9]*.html")]) == 472
    shown = {}
    for file in set(folder.glob("*.html")) - {folder / "index.html"}:
        number = int(file.stem.removeprefix("class-")[:2])
        shown[number] = shown.get(number, "") + "".join(read_page(file).text_content().lower().split())
    cells = [(int(row["class_number"]), row[key]) for row in read_csv(table) for key in ("term", "note")]
    assert [
        cell for number, cell in cells if "".join(cell.lower().split()).strip("*") not in shown[number]
    ] == []


def test_the_manuals_examples_as_they_are_written(real_data):
    manual = (Path(__file__).parents[1] / "docs/groups-and-notes.md").read_text("utf-8")
    settings, groups, table, note = re.findall(r"```\w+\n(.*?)```", manual, re.DOTALL)
    Path("similar-groups.csv").write_text(groups)
    Path("notes.csv").write_text(table)
    folder_of({"090627-abacus.md": note, "abacus.png": picture()})
    configure(settings, entry("information", "notes.csv", "Examiners' notes"))
    volume = Volume(nicepress.build(real_data / "ncl-12-2024", strict=True).output, 2024)
    rows = read_csv(volume.site / "2024/en/downloads/groups.csv")
    assert [(row["group"], row["parent"], row["label"]) for row in rows] == [
        ("0901", "", "sunglasses"),
        ("0902", "0901", "spectacles / eyeglasses"),
        ("0902", "0901", "sunglasses"),
        ("2502", "", "Smocks for potters"),
    ]
    assert volume.values("info/090627.html", ".one-note p a") == ["../classes/28.html"]
    assert volume.texts("info/090627.html", ".one-note figcaption") == ["Beads on ten wires"]
    assert volume.values("info/250014.html", ".one-note a") == ["../classes/09.html"]
    assert "rainwear" in volume.texts("info/class-25.html", ".office-notes")[0]


def test_a_row_that_is_marked_as_deleted_is_left_out(edition, publish):
    rows = [("090001", "It holds.", "valid"), ("090001", "It held once.", "deleted")]
    configure(entry("information", write_csv("notes.csv", ("No.", "Note", "Status"), *rows)))
    volume = publish(strict=False)
    assert volume.texts("info/090001.html", NOTE) == ["It holds."]
    [warning] = volume.warnings
    assert ":3: warning: the row is marked as deleted" in warning
