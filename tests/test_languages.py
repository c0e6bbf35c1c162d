"""Letters, marks, punctuation and direction, as each language has them."""

from pathlib import Path

import pytest

import nicepress
from nicepress.book.captions import Captions
from nicepress.book.wording import Wording
from nicepress.changes.marks import mark_up

from .support.masters import Edition, sorted_on
from .support.scripts import edition_in_many_scripts
from .support.sites import Volume, link_faults

pytestmark = pytest.mark.usefixtures("quick_builds")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scripts")
    return nicepress.build(
        folder / "source", folder / "site", config=edition_in_many_scripts(folder / "source")
    ).output


@pytest.mark.parametrize(
    ("language", "letters"), [("zh-hant", ["3劃", "8劃", "13劃"]), ("ja", ["か", "ま", "Other"])]
)
def test_letters(site, language, letters):
    volume = Volume(site, language=language)
    page = next((volume.folder / "alphabetical").glob("goods-*")).name
    assert volume.texts(f"alphabetical/{page}", ".letters a") == letters
    assert link_faults(site) == []


def test_a_reading_or_a_part_of_a_word_sorts_a_label(source, publish):
    edition = Edition(source)
    edition.translate("ja", {"090001": sorted_on("電池", "でんち")})
    edition.translate("de", {"090001": sorted_on("Sonnenbrillen", "Brillen")})
    volume = publish(language="de", strict=False)
    assert [warning for warning in volume.warnings if "captions" not in warning] == []
    assert volume.texts("alphabetical/goods-b.html", ".label b") == ["brillen"]
    assert Volume(volume.site, language="ja").texts("alphabetical/goods-u305f.html", ".label") == ["電池"]


@pytest.mark.parametrize(
    ("old", "new", "marked"),
    [
        ("可下载的电话导航软件", "可下载的手机导航软件", "可下载的[-电话-]{+手机+}导航软件"),
        ("หมวกสำหรับเด็ก", "หมวกสำหรับสุนัข", "หมวกสำหรับ[-เด็ก-]{+สุนัข+}"),
        ("شاي مثلّج", "شاي مثلّث", "شاي [-مثلّج-]{+مثلّث+}"),
    ],
)
def test_changes_are_marked_in_whole_words(old, new, marked):
    assert Wording(Captions("en", {})).plain(mark_up((old,), (new,))) == marked


def test_punctuation_is_the_languages_own_and_a_caption_can_set_it(site, source, publish):
    assert Volume(site, language="zh").texts("classes/09.html", ".note-items li") == [
        "用于攀岩的防护头盔。",
        "x。",
    ]
    Edition(source)
    Path("nicepress.toml").write_text('[captions.en]\nfull_stop = "!"')
    assert publish().texts("classes/09.html", ".class-heading") == ["Things of kind 9!"]


def test_what_is_in_english_on_an_arabic_page_is_isolated(site):
    volume = Volume(site, language="ar")
    assert (
        volume.values("classes/35.html", ".label", "dir")
        == volume.values("guidance.html", "article", "dir")
        == ["ltr"]
    )
    assert volume.texts("index.html", ".facts p")[1].count("\u2066") == 2


def test_plural_categories(site):
    assert Volume(site, language="ru").texts("classes/09.html", "#term-count") == ["2 термина"]


def test_an_english_count_has_a_singular_in_a_language_that_has_none():
    assert (
        Captions("zh", {"terms_one": "{count} term", "terms_other": "{count} terms"}).count("terms", 1)
        == "1 term"
    )


def test_a_content_folder_may_be_in_any_case(source, publish):
    Edition(source).translate("zh-Hans", {"090001": "电池"})
    Path("own/zh-Hans").mkdir(parents=True)
    Path("own/zh-Hans/captions.toml").write_text('class = "第{number}类"', "utf-8")
    Path("own/zh-Hans/fees.md").write_text("# 费用", "utf-8")
    Path("nicepress.toml").write_text('content = "own"')
    volume = publish(language="zh-hans")
    assert volume.texts("classes/09.html", "h1") + volume.texts("fees.html", "h1") == ["第9类", "费用"]


@pytest.mark.parametrize(
    ("title", "encoding"), [("Классификация", "cp1251"), ("商品分类", "gbk"), ("Ταξινόμηση", "cp1253")]
)
def test_settings_in_another_code_page_are_an_error(edition, source, title, encoding):
    Path("nicepress.toml").write_bytes(f'title = "{title}"'.encode(encoding))
    with pytest.raises(
        nicepress.NicepressError, match=r"nicepress.toml:1: error: .*code page.*save the file as UTF-8"
    ):
        nicepress.build(source)
