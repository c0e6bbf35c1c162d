"""What a reader does on more than one kind of page."""

from playwright.sync_api import expect


def search(page, query):
    page.fill("#search", query)
    expect(page.locator("#results")).to_have_attribute("data-query", query)
    return numbers(page, "#results")


def wait_for_prose(page, query):
    expect(page.locator("#results")).to_have_attribute("data-prose-query", query)
    return page.locator(".prose-hit a")


def numbers(page, inside="main"):
    return page.locator(f"{inside} [data-term]:visible").evaluate_all("rows => rows.map(r => r.dataset.term)")


def copied(page):
    expect(page.locator(".toast")).to_have_text("Copied")
    return page.evaluate("navigator.clipboard.readText()")
