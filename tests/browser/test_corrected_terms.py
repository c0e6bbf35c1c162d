"""The old wording of a corrected term, which the sample has in Spanish."""

from playwright.sync_api import expect

from .actions import check, search, visit

OLD, NEW = "básculas de cocina parlantes", "balanzas de cocina parlantes"


def test_search_and_the_check_lead_from_the_old_wording_to_its_term(page, sample):
    visit(page, f"{sample}2026/es/list.html")
    assert check(page, f"Clase 9: {OLD}") == [(9, OLD, "reworded")]
    expect(page.locator("#verdicts")).to_contain_text("por la corrección del 20 de junio de 2025")
    search(page, OLD)
    expect(page.locator('#results [data-former="099008"]')).to_contain_text(NEW)


def test_a_citation_names_the_state_and_the_row_leads_to_its_correction(page, sample):
    visit(page, f"{sample}2026/es/classes/09.html#099008")
    page.click(":target .more")
    page.locator(".row-menu button").nth(1).click()
    expect(page.locator(".toast")).to_be_visible()
    assert "texto corregido el 20 de junio de 2025" in page.evaluate("navigator.clipboard.readText()")
    page.click("[data-corrected] .corrected")
    expect(page.locator('[data-correction="2025-06-20"]:target del')).to_have_text("básculas")
    expect(page.locator("[data-correction] del")).to_have_css("text-decoration-line", "line-through")
