"""Suggestions for trades, compounds and descriptions, against the real version."""

import pytest
from playwright.sync_api import expect

import nicepress

from ..support.masters import Edition
from .actions import search, suggest, visit


@pytest.fixture(scope="module")
def translated(real_data, url_of, tmp_path_factory):
    tables = [real_data.parent / f"tables/partial-2024-{language}.csv" for language in ("fr", "es")]
    site = tmp_path_factory.mktemp("translated") / "site"
    return url_of(nicepress.build([real_data / "ncl-12-2024", *tables], site).output)


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        (
            "en",
            {
                "toy store": [35, 28],
                "wine merchant": [35, 33],
                "bike repair": [37, 12],
                "suit hire": [45, 25],
            },
        ),
        ("en", {"piano lessons": [41, 15], "bespoke furniture": [40, 20], "software repair": [42, 9]}),
        ("en", {"coffee shop": [43], "dog walker": [45], "cat sitter": [45], "plasterer": [37]}),
        ("en", {"hot dog": [29], "bath bomb": [3], "pressure washer": [7], "school bags": [18]}),
        (
            "fr",
            {"magasin de jouets": [35, 28], "réparation de vélos": [37, 12], "meubles sur mesure": [40, 20]},
        ),
        ("es", {"tienda de juguetes": [35, 28], "alquiler de coches": [39, 12], "clases de piano": [41, 15]}),
    ],
)
def test_the_service_comes_first_and_its_goods_second(page, translated, language, expected):
    visit(page, f"{translated}2024/{language}/search.html")
    for query, classes in expected.items():
        assert [number for number, _ in suggest(page, query)][: len(classes)] == classes, query
        expect(page.locator(".card:nth-of-type(2) .own-brand")).to_have_count(
            int(len(classes) > 1 or query == "coffee shop")
        )


def test_no_class_is_likely_where_it_depends_or_is_guessed(page, real):
    visit(page, f"{real}2024/en/search.html")
    for query in ("energy bar", "burger joint", "CBD oil", "gloves"):
        assert {confidence for _, confidence in suggest(page, query)} == {"possible"}, query
    expect(page.locator('[data-alternative="21"]')).to_contain_text("for household purposes")
    for query, number in {"metal doors": 6, "phone case": 9}.items():
        assert suggest(page, query)[0] == (number, "likely")
        expect(page.locator('.depends, [data-suggested-class="13"]')).to_have_count(0)


@pytest.mark.parametrize(
    ("language", "selling"),
    [
        ("en", "retail services relating to mugs"),
        ("fr", "services de vente au détail de tasses"),
        ("es", "servicios de venta minorista de tazas"),
    ],
)
def test_from_the_front_page_to_a_list(page, translated, language, selling):
    visit(page, f"{translated}2024/{language}/index.html")
    page.fill("#describe", page.get_attribute("#describe", "placeholder"))
    page.keyboard.press("Enter")
    cards = page.locator("[data-part] [data-suggested-class]")
    expect(cards).to_have_count(3)
    assert cards.evaluate_all("all => all.map(card => card.dataset.suggestedClass)") == ["30", "43", "35"]
    page.locator("[data-part]").last.get_by_role("checkbox").last.check()
    page.click("#add-described")
    page.locator("#add-described + span a").click()
    expect(page.locator("#chosen li")).to_have_count(4)
    expect(page.locator("#chosen [data-own]", has_text=selling)).to_be_visible()
    expect(page.locator('#chosen [data-term^="21"]')).to_have_count(1)


def test_a_verb_holds_for_the_things_after_it_and_no_neighbour_is_ticked(page, real):
    visit(page, f"{real}2024/en/search.html")
    found = suggest(page, "We make honey and lip balm, sell bikes and fix them, and we design websites")
    assert [number for number, _ in found] == [30, 3, 35, 37, 42]
    expect(page.locator("[data-proposed]:has(:checked) bdi")).to_have_text(
        ["honey", "lip balm", "retail services relating to bikes", "repair of bikes", "designing of websites"]
    )


def test_a_term_is_not_taken_for_a_description(page, real):
    visit(page, f"{real}2024/en/search.html")
    for query in ("dynamos for bicycles", "soy sauce in bottles", "soy candles for gifts"):
        assert suggest(page, query), query
        expect(page.locator("[data-part]")).to_have_count(0)


def test_late_suggestions_leave_the_row_under_the_pointer_where_it_is(page, real):
    held = []
    page.route("**/words/en/core.js*", lambda route: held.append(route))
    visit(page, f"{real}2024/en/search.html")
    number = search(page, "gloves")[1]
    row = page.locator(f'[data-term="{number}"]')
    row.hover()
    before = row.bounding_box()["y"]
    held[0].continue_()
    expect(page.locator("#results")).to_have_attribute("data-suggested-for", "gloves")
    expect(page.locator(".card").first).to_be_attached()
    assert row.bounding_box()["y"] == pytest.approx(before, abs=1.5)


@pytest.mark.parametrize(
    ("language", "label", "typed"),
    [
        ("fa", "کیف چرمی", "كيف چرمي"),
        ("ar", "حقيبة كبرى", "حقیبه کبری"),
        ("uk", "ліжка", "лiжка"),
        ("th", "แว่นตา", "เเว่นตา"),
    ],
)
def test_a_keyboards_twin_of_a_letter_finds_the_label(source, publish, page, url_of, language, label, typed):
    Edition(source).translate(language, {"090001": label})
    visit(page, f"{url_of(publish(language=language, strict=False).site)}2024/{language}/search.html")
    assert search(page, typed) == ["090001"]
    expect(page.locator(".remark.important")).to_have_count(0)


def test_a_term_that_is_not_translated_is_not_found_in_that_language(page, sample):
    visit(page, f"{sample}2026/es/search.html")
    found = page.evaluate("""async () => {
      document.getElementById("search").focus();
      await nicepress.loadModules(...nicepress.volume.needs["search/box"]);
      const found = await nicepress.query.inOtherLanguages("matcha shortbread");
      return found.map(({ index }) => index.language);
    }""")
    assert found == ["en"]
