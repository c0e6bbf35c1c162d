import pytest
from PIL import Image

import nicepress
from nicepress import limits

from .support.masters import TERMS, Edition, line_of, picture, zipped
from .support.sites import Volume, link_faults

pytestmark = pytest.mark.usefixtures("quick_builds")


def illustrated(*ids):
    pictures = "".join(
        f'<IllustrationRef idRef="{own_id}">Legend {own_id}</IllustrationRef>' for own_id in ids
    )
    return (
        f'<GoodOrServiceAnalysis idRef="t090001"><Definition>{pictures}</Definition></GoodOrServiceAnalysis>'
    )


def test_a_terms_file_has_all_its_parts(sample_site):
    volume, page = Volume(sample_site, 2026), "info/219001.html"
    wipos = ["Definition", "Classification criteria", "Related examples"]
    assert volume.texts(page, ".prose h2") == [*wipos, "Sample Examiners’ Notes"]
    assert volume.texts(page, ".examples li") == [
        "Cl. 11 119002 electric kettles with whistles "
        "They have their own source of heat. A kettle on its base",
        "Cl. 28 289013 dolls' teapots Too small to use.",
        "Cl. 21 teapot stands",
    ]
    assert volume.values(page, '[rel="up"]') == ["../classes/21.html#219001"]
    assert volume.values(page, "#referrers + ul a") == [
        "../info/119002.html",
        "../info/class-21.html",
        "../info/group-21.1.1.html",
    ]


@pytest.mark.parametrize("page", ["classes/21.html", "alphabetical/goods-t.html", "hierarchy/21.html"])
def test_rows_show_which_terms_have_a_file(sample_site, page):
    assert set(Volume(sample_site, 2026).values(page, "[data-term] a.info")) == {"../info/219001.html"}


def test_files_are_read_by_what_their_ids_point_to(edition, publish):
    body = """<Shelf><Sheet IdRef="t090001"><Box><P>Dials that follow the moon.</P></Box>
    <Aside>Not for navigation.</Aside></Sheet><Sheet idRef="c25"><P>Worn things.</P></Sheet></Shelf>"""
    file = edition.write("ClassificationInformationFiles", body)
    volume = publish(strict=False)
    assert volume.texts("info/090001.html", ".prose") == [
        "Definition Dials that follow the moon. Not for navigation."
    ]
    assert volume.texts("info/class-25.html", ".prose") == ["Analysis Worn things."]
    [warning] = volume.warnings
    assert warning.startswith(f"{file}:{line_of(file, '<Aside>')}: warning: <Aside>")


def test_the_text_of_a_file_for_nothing_is_kept(edition, publish):
    edition.write(
        "ClassificationInformationFiles", '<ClassAnalysis idRef="c77"><P>Orphan.</P></ClassAnalysis>'
    )
    volume = publish(strict=False)
    assert volume.texts("index.html", ".stray") == ["Orphan."]
    assert "c77" in volume.warnings[0]


def test_pictures_come_from_a_zip_whatever_their_case_and_large_ones_get_a_thumbnail(edition, publish):
    large = picture((1600, 800), kind="JPEG")
    members = {"Deep/Folder/LARGE.JPG": large, "small.gif": picture(kind="GIF")}
    (edition.folder / "ncl-20240101-illustrations-20230601.zip").write_bytes(zipped(members))
    edition.pictures(a="large.jpg", b="img/Small.GIF")
    edition.write("ClassificationInformationFiles", illustrated("a", "b"))
    volume = publish()
    images = volume.select("info/090001.html", "figure img")
    assert [[image.get(key) for key in ("width", "height", "loading", "alt")] for image in images] == [
        ["480", "240", "lazy", "Legend a"],
        ["40", "30", "lazy", "Legend b"],
    ]
    with Image.open(volume.folder / "info" / images[0].get("src")) as thumbnail:
        assert thumbnail.size == (480, 240)
    assert (volume.folder / "info" / images[0].getparent().get("href")).read_bytes() == large


def test_a_picture_is_stored_once_and_each_version_keeps_its_own(source, publish):
    for year, colour in ((2023, "red"), (2024, "blue"), (2025, "blue")):
        edition = Edition(source / str(year), year=year)
        edition.translate("fr", TERMS)
        edition.pictures(a="dial.png")
        (edition.folder / "dial.png").write_bytes(picture(colour=colour))
        for language in ("en", "fr"):
            edition.write("ClassificationInformationFiles", illustrated("a"), language)
    site = publish().site
    assert len(list(site.rglob("*.png"))) == 2
    for year, colour in ((2023, "red"), (2024, "blue")):
        [address] = Volume(site, year).values("info/090001.html", "figure img", "src")
        assert (site / f"{year}/en/info" / address).read_bytes() == picture(colour=colour)


@pytest.mark.parametrize(
    "content",
    [None, picture((300, 300))[:90], b"<svg onload='alert(1)'/>"],
    ids=["missing", "cut", "no image"],
)
def test_a_bad_picture_is_named_and_its_legend_shown(edition, publish, content):
    if content:
        (edition.folder / "dial.png").write_bytes(content)
    edition.pictures(a="dial.png")
    edition.write("ClassificationInformationFiles", illustrated("a"))
    volume = publish(strict=False)
    [warning] = volume.warnings
    assert "dial.png" in warning
    assert volume.texts("info/090001.html", "figcaption") == ["Legend a"]
    assert not (volume.site / "images").exists()
    assert link_faults(volume.site) == []


def with_picture(edition, name):
    edition.pictures(one=name)
    body = '<GoodOrServiceAnalysis idRef="t090001"><IllustrationRef idRef="one">A dial</IllustrationRef>'
    edition.write("ClassificationInformationFiles", f"{body}</GoodOrServiceAnalysis>")


def test_sixteen_bit_grey_keeps_its_shade_in_the_thumbnail(edition, publish):
    Image.new("I;16", (600, 600), 0x8000).save(edition.folder / "grey.png")
    with_picture(edition, "grey.png")
    [small] = publish().site.glob("images/*-small.png")
    assert Image.open(small).getpixel((9, 9))[:3] == (128, 128, 128)


def test_a_name_in_utf_8_in_a_zip_that_does_not_say_so(edition, publish):
    (edition.folder / "pictures.zip").write_bytes(
        zipped({"XXtuve.png": picture()}).replace(b"XXtuve", "étuve".encode())
    )
    with_picture(edition, "étuve.png")
    assert publish().values("info/090001.html", "main img", "alt") == ["A dial"]


def test_the_limits_on_pictures(edition, publish, monkeypatch):
    Image.new("1", (6001, 6000)).save(edition.folder / "big.png")
    with_picture(edition, "big.png")
    assert "more pixels than the limit" in publish(strict=False).warnings[0]
    monkeypatch.setattr(limits, "ALL_PICTURE_BYTES", 100)
    with pytest.raises(nicepress.NicepressError, match="the pictures pass the limit"):
        publish()
