import pytest
from playwright.sync_api import expect

from .actions import numbers


@pytest.mark.parametrize("scripts", [True, False])
def test_the_switch_between_marked_old_and_new_wording(new_page, sample, scripts):
    page = new_page(java_script_enabled=scripts)
    page.goto(f"{sample}2026/en/changes/30.html")
    label = page.locator('[id="309016"] .label')
    for view, wording in (("Old", "lavender ice cream"), ("New", "lavender ices")):
        page.get_by_label(view, exact=True).check()
        expect(label).to_have_text(wording, use_inner_text=True)


def test_the_filter_by_kind(page, sample):
    page.goto(f"{sample}2026/en/changes/25.html")
    assert numbers(page) == ["259020", "259018"]
    page.uncheck('[name="kind"][value="transferred"]')
    assert numbers(page) == ["259018"]


def test_marks_differ_without_colour_and_are_spoken(page, sample):
    page.goto(f"{sample}2026/en/changes/30.html")
    label = page.locator('[id="309016"] .label')
    expect(label.locator("ins")).to_have_css("text-decoration-line", "underline")
    expect(label.locator("del")).to_have_css("text-decoration-line", "line-through")
    assert all(word in label.aria_snapshot() for word in ("deleted:", "inserted:"))


def test_a_badge_leads_to_its_change(page, sample):
    page.goto(f"{sample}2026/en/classes/25.html")
    page.click('[id="259020"] .badge')
    expect(page.locator(":target")).to_contain_text("From Class 21 (219016) to Class 25 (259020)")
