"""A description of a business offers classes and terms, and drafts nothing."""

import pytest
from playwright.sync_api import expect

from .actions import suggest, visit

_READ_PARTS = """parts => parts.map(part =>
  [...part.querySelectorAll("[data-suggested-class]")].map(card => Number(card.dataset.suggestedClass)))"""


def described(page, text):
    """Returns the classes of each part, the ticked terms and what was left aside."""
    suggest(page, text)
    return (
        page.locator("[data-part]").evaluate_all(_READ_PARTS),
        page.locator("[data-proposed]:has(:checked) bdi").all_inner_texts(),
        page.locator("[data-aside]").evaluate_all("all => all.map(each => each.dataset.aside)"),
    )


# Each has the first class of each part, the ticked terms and what is left aside.
_DESCRIPTIONS = {
    "en": {
        "I run a bed and breakfast.": ([43], [], []),
        "I run a beauty salon.": ([44], ["beauty salon services"], []),
        "I am a graphic designer. I work from home in Leeds.": ([42], [], ["from home in Leeds"]),
        "We make gin but not beer.": ([33], ["gin"], ["not beer"]),
        "We don't make furniture, we only repair it.": ([37], [], ["don't make furniture"]),
        "I sell my own face creams.": ([3, 35], [], []),
        "Handmade silver jewellery sold online": ([14, 35], [], ["online"]),
        "Hello, I walk dogs in Bristol and Bath": (
            [45],
            ["dog walking services"],
            ["Hello", "in Bristol and Bath"],
        ),
        "We make honey, sell bikes and fix them, and we design websites": ([30, 35, 37, 42], ["honey"], []),
        "We make and sell dog and cat food": ([31, 35], [], []),
        "We import rugs from Turkey and tea from China": ([35, 35], [], ["from Turkey", "from China"]),
        "I make soap and candles and sell them": ([3, 4, 35, 35], ["candles*"], []),
        "I do bookkeeping": ([35], ["book-keeping"], []),
        "We make gin, not beer, and sell mugs": ([33, 35], ["gin"], ["not beer"]),
        "We make gin but don't design or sell beer": (
            [33],
            ["gin"],
            ["don't design or sell beer"],
        ),
        "I make gloves": ([25], [], []),
    },
    "fr": {
        "Nous ne fabriquons pas de meubles, nous les réparons": ([37], [], ["fabriquons pas de meubles"]),
        "Je tiens un café": ([43], ["Services de cafés"], []),
    },
    "es": {"No fabricamos muebles, solo los reparamos": ([37], [], ["No fabricamos muebles"])},
}


@pytest.mark.parametrize("language", _DESCRIPTIONS)
def test_what_is_named_is_found_and_the_rest_is_left_aside(page, translated, language):
    visit(page, f"{translated}2024/{language}/search.html")
    for text, expected in _DESCRIPTIONS[language].items():
        classes, ticked, aside = described(page, text)
        assert ([each[0] for each in classes], ticked, aside) == expected, text
        for number in page.locator("[data-proposed]").evaluate_all(
            "all => all.map(li => li.dataset.proposed)"
        ):
            assert len(number) == 6 and number.isdigit()


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", "We are building a mobile app that helps people track their spending."),
        ("fr", "Nous développons une application mobile."),
    ],
)
def test_software_is_a_product_and_a_service(page, translated, language, text):
    visit(page, f"{translated}2024/{language}/search.html")
    assert described(page, text)[:2] == ([[9, 42]], [])


def test_a_thing_gets_what_plain_search_gives_and_only_terms_that_fit(page, real):
    visit(page, f"{real}2024/en/search.html")
    for thing in ("gloves", "bed and breakfast", "wedding cakes"):
        plain = [number for number, _ in suggest(page, thing)]
        assert described(page, f"We offer {thing}")[0] == [plain]
    described(page, "I sell my own face creams.")
    expect(page.locator("[data-proposed] bdi")).to_have_text(["cosmetic creams"])


def test_a_term_is_not_taken_for_a_description(page, real):
    visit(page, f"{real}2024/en/search.html")
    terms = ("dynamos for bicycles", "soy sauce in bottles", "soy candles for gifts")
    for query in (*terms, "Radio and television broadcasting", "publication of books and magazines online"):
        assert suggest(page, query), query
        expect(page.locator("[data-part]")).to_have_count(0)


@pytest.mark.parametrize("language", ["en", "fr", "es"])
def test_from_the_front_page_to_a_list(page, translated, language):
    visit(page, f"{translated}2024/{language}/index.html")
    page.fill("#describe", page.get_attribute("#describe", "placeholder"))
    page.keyboard.press("Enter")
    parts = page.locator("[data-part]")
    expect(parts).to_have_count(3)
    assert [classes[0] for classes in parts.evaluate_all(_READ_PARTS)] == [30, 43, 35]
    parts.last.get_by_role("checkbox").last.check()
    page.click("#add-described")
    page.locator("#add-described + span a").click()
    expect(page.locator("#chosen li")).to_have_count(2)
    expect(page.locator('#chosen [data-term^="21"], #chosen [data-term^="43"]')).to_have_count(2)


def test_a_terse_list_from_the_front_page_loses_no_item_and_ticks_none(page, real):
    visit(page, f"{real}2024/en/index.html")
    page.fill("#describe", "coffee roaster, hedge cutting, firewood, nothing made of fur")
    page.keyboard.press("Enter")
    expect(page.locator("[data-part] h3")).to_have_text(["coffee roaster", "hedge cutting", "firewood"])
    expect(page.locator("[data-aside]")).to_have_text(["nothing made of fur"])
    expect(page.locator("[data-proposed] :checked")).to_have_count(0)


def test_the_reader_mends_removes_and_adds_parts(page, real):
    visit(page, f"{real}2024/en/search.html?q=We make gin and honey, but not beer")
    page.locator('[data-part="gin"]').get_by_role("textbox").fill("rum")
    page.keyboard.press("Enter")
    expect(page.locator('[data-part="rum"]').get_by_role("textbox")).to_be_focused()
    page.locator('[data-part="honey"] [data-remove-part]').click()
    expect(page.locator('[data-aside="honey"]')).to_be_focused()
    page.locator("#add-part input").fill("cheese")
    page.keyboard.press("Enter")
    for term in ("rum", "cheese"):
        page.locator(f'[data-part="{term}"]').get_by_role("checkbox").first.check()
    page.locator('[data-part="rum"] .card a').first.click()
    page.wait_for_url("**/classes/33.html")
    page.go_back()
    expect(page.locator("[data-proposed]:has(:checked) bdi")).to_have_text(["rum", "cheese"])
    page.click("#add-described")
    expect(page.locator("#add-described + span")).to_contain_text("Put on your list: 2.")
    page.locator('[data-aside="honey"]').click()
    expect(page.locator('[data-part="honey"]')).to_be_visible()
    expect(page.locator("[data-aside]")).to_have_text(["not beer"])


def test_an_offices_own_term_is_offered_under_the_name_of_its_list(page, sample):
    visit(page, f"{sample}2026/en/search.html")
    assert described(page, "We bake cardamom buns")[1] == ["Cardamom buns"]
    page.click("#add-described")
    page.locator("#add-described + span a").click()
    expect(page.locator("#chosen [data-accepted]")).to_contain_text("Cardamom buns")
