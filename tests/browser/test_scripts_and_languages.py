"""Search, the list check and filings in other scripts."""

import pytest
from playwright.sync_api import expect

import nicepress
from benchmarks.queries import exact_labels
from nicepress.language.words import words

from ..support.masters import Edition
from ..support.scripts import LABELS, NOTES, edition_in_many_scripts
from .actions import check, search, search_all, wait_for_prose


@pytest.fixture(scope="module")
def site(tmp_path_factory, url_of):
    folder = tmp_path_factory.mktemp("scripts")
    settings = edition_in_many_scripts(folder / "source")
    return url_of(nicepress.build(folder / "source", folder / "site", config=settings).output) + "2024/"


@pytest.mark.parametrize(
    ("language", "queries"),
    [
        ("zh", {"手机软件": "090001", "盔": "250001"}),
        ("ja", {"こーひー": "250001", "ｺｰﾋｰ飲料": "090001"}),
        ("th", {"นม": "090001", "๐๙๐๐๐๒": "090002"}),
        ("ar", {"ارز": "090001", "سكر": "090002", "القهوة": "250001", "٠٩٠٠٠١": "090001"}),
        ("he", {"דבש": "090001"}),
        ("de", {"Oel": "090001", "Wuerzoel": "090001", "Fussballschuh": "250001", "Kopfhörern": "090002"}),
        ("ru", {"электрическая батарея": "090001", "шляпами": "090002", "очков": "250001"}),
        ("pl", {"ladowarka": "090001", "kawy": "090002"}),
        ("tr", {"IŞIKLI TABELA": "090002"}),
    ],
)
def test_terms_are_found_as_typed(page, site, language, queries):
    page.goto(f"{site}{language}/search.html")
    for query, number in queries.items():
        assert search(page, query)[:1] == [number], query
        expect(page.locator("#results .remark.important")).to_have_count(0)


@pytest.mark.parametrize(("language", "query"), [("th", "๙"), ("zh", "第9类"), ("ko", "제9류")])
def test_a_class_in_any_digits_and_the_sites_own_words(page, site, language, query):
    page.goto(f"{site}{language}/search.html")
    search(page, query)
    expect(page.locator("#results [data-class]")).to_have_attribute("data-class", "9")


def test_a_correction_is_in_the_labels_spelling_and_a_count_in_its_plural(page, site):
    page.goto(f"{site}de/search.html")
    search(page, "kopfhöerr")
    expect(page.locator("#results .remark").first).to_contain_text("„Kopfhörer“")
    page.goto(f"{site}ru/search.html")
    search(page, "о")
    expect(page.locator("#results")).to_contain_text("1 термин")


@pytest.mark.parametrize(("language", "query"), [("zh", "头盔"), ("ja", "ヘルメット"), ("th", "ห้องปฏิบัติการ")])
def test_words_of_a_note_are_found_and_shown_without_spaces(page, site, language, query):
    page.goto(f"{site}{language}/search.html?q={query}")
    expect(wait_for_prose(page, query).first).to_contain_text(NOTES[language])


@pytest.mark.parametrize(
    ("language", "pasted", "filing"),
    [
        ("zh", "第9类：电池；可下载的手机导航软件。", "第9类：电池；可下载的手机导航软件。"),
        ("ar", "الفئة 9: أرز؛ سكّر.", "Class 9: أرز؛ سكّر."),
        ("tr", "İrmik; IŞIKLI TABELALAR", "Class 9: irmik; ışıklı tabelalar."),
        ("de", "FUSSBALLSCHUHE", "Klasse 25: Fußballschuhe."),
        ("el", "ΚΑΦΕΣ", "Class 9: καφές."),
    ],
)
def test_the_check_and_the_filing(page, site, language, pasted, filing):
    page.goto(f"{site}{language}/list.html")
    assert {verdict for *_, verdict in check(page, pasted)} == {"official"}
    page.click("#add-checked")
    expect(page.locator("#filing-text")).to_have_value(filing)
    page.goto(f"{site}en/list.html")
    page.select_option("#filing-language", language)
    expect(page.locator("#filing-text")).to_have_attribute("dir", "rtl" if language == "ar" else "ltr")


def test_the_german_class_headings_have_the_vague_indications(page, site):
    page.goto(f"{site}de/list.html")
    needs = (
        "von Dritten erbrachte persönliche und soziale Dienstleistungen betreffend individuelle Bedürfnisse"
    )
    check(
        page,
        "Klasse 7: Maschinen; Werkzeugmaschinen. Klasse 37: Bauwesen; Reparaturwesen; Installationsarbeiten; "
        f"Reparatur von Schuhen. Klasse 40: Materialbearbeitung. Klasse 45: Juristische Dienste; {needs}.",
    )
    vague = ["Maschinen", "Reparaturwesen", "Installationsarbeiten", "Materialbearbeitung", needs]
    expect(page.locator("[data-vague] .wording")).to_have_text(vague)


def left_edges(locator, *parts):
    script = """(host, parts) => parts.map((part) => {
        const texts = document.createTreeWalker(host, NodeFilter.SHOW_TEXT);
        while (!texts.nextNode().data.includes(part));
        const [range, at] = [new Range(), texts.currentNode.data.indexOf(part)];
        range.setStart(texts.currentNode, at);
        range.setEnd(texts.currentNode, at + part.length);
        return range.getBoundingClientRect().left;
    })"""
    return locator.evaluate(script, [*parts])


@pytest.mark.parametrize(
    ("address", "selector", "from_the_left"),
    [
        ("ar/index.html", ".facts p >> nth=0", ["Entered", "2024", "يناير", "1"]),
        ("ar/index.html", ".facts p >> nth=1", ["classes", "terms"]),
        ("ar/index.html", ".site-footer p", ["NCL", "Source"]),
        ("en/search.html?q=7 زززز", ".remark.important", ["No term", "زززز", "7"]),
    ],
    ids=["a date in a caption", "two captions", "a citation and a caption", "a query in a caption"],
)
def test_words_of_both_directions_stand_in_order(page, site, address, selector, from_the_left):
    page.goto(site + address)
    edges = left_edges(page.locator(selector), *from_the_left)
    assert edges == sorted(edges)


def test_english_remarks_on_an_arabic_check_stand_in_order(page, site):
    page.goto(f"{site}ar/list.html")
    check(page, "Class 25: أرز; أرز")
    edges = left_edges(page.locator('[data-position="2"]'), "Repeats", "Listed")
    assert edges == sorted(edges)


def test_a_deleted_arabic_word_does_not_join_its_replacement(page, source, publish, url_of):
    for year, label in ((2023, "زيت سمسم للطعام"), (2024, "زيت نخيل للطعام")):
        Edition(source, year=year).translate("ar", {"090001": label})
    page.goto(url_of(publish(strict=False).site) + "2024/ar/changes/09.html")
    # A letter that joins the next has another shape, and so another width.
    deleted = page.locator("[data-change] del")
    deleted.evaluate("node => node.parentNode.after(node.cloneNode(true))")
    beside, alone = (each.bounding_box()["width"] for each in deleted.all())
    assert beside == pytest.approx(alone, abs=0.1)


def test_on_a_phone_an_english_title_on_an_arabic_page_keeps_its_start(page, site):
    page.set_viewport_size({"width": 360, "height": 640})
    page.goto(f"{site}ar/index.html")
    brand = page.locator(".brand")
    assert left_edges(brand, "Nice")[0] == pytest.approx(brand.bounding_box()["x"], abs=1)


def test_the_build_and_the_browser_find_the_same_words(page, site):
    texts = [*(label for labels in LABELS.values() for label in labels), *NOTES.values()]
    texts += [
        "ＵＳＢフラッシュドライブ",
        "कॉफ़ी के बीज",
        "İŞ ΚΑΦΈΣ œuf ﬁn",
        "٣D نظّـارات",
        "cà phê sữa",
        "й ё ґ",
        "T恤衫（3D）",
    ]
    page.goto(f"{site}en/list.html")
    assert page.evaluate("texts => texts.map(nicepress.text.words)", texts) == [*map(words, texts)]


def test_the_real_chinese_list(real_data, tmp_path, page, url_of):
    result = nicepress.build(real_data.parent / "tables/china-2018-zh.csv", tmp_path / "site")
    volume = result.classification.versions[0].volumes["zh"]
    labels = exact_labels(volume)
    page.goto(f"{url_of(result.output)}2018/zh/list.html")
    answers = search_all(page, [label for label, _ in labels])
    assert [
        label
        for (label, _), found in zip(labels, answers, strict=True)
        if label not in volume.terms[found[0]].labels
    ] == []
    page.keyboard.press("Escape")
    page.evaluate("document.getElementById('pasted').hidden = true")
    found = check(page, "\n".join(f"第{int(number[:2])}类：{label}。" for label, number in labels))
    assert (len(found), [each for each in found if each[2] != "official"]) == (len(labels), [])
    sizes = [
        file.read_text("utf-8").count("data-term") for file in result.output.glob("2018/zh/alphabetical/*")
    ]
    assert max(sizes) < sum(sizes) / 5
