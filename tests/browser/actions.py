"""What a reader does on more than one kind of page."""

from playwright.sync_api import expect

from benchmarks.queries import first_five

from ..support.sites import read_csv

LITERAL = "[data-term]:not([data-match])"

# What each kind of page shows once its scripts have nothing left to do.
_IS_READY = """() => {
  const has = (selector) => document.querySelector(selector) !== null;
  const asked = new URLSearchParams(location.search);
  const rowWithoutButtons = 'main [data-term]:not([data-change="deleted"], :has(.row-actions))';
  return (!asked.get("with") || has("html.side-by-side"))
    && (!asked.get("q") || has("#results[data-suggested-for][data-prose-query]"))
    && (!has("#comparison") || has("#comparison[data-compared]"))
    && (!has("#chosen") || (has("#chosen > div") && has("#open-pasted")))
    && !(has('script[data-modules~="rows"]') && has(rowWithoutButtons));
}"""
_UNTIL_STILL = """async () => {
  const state = () => `${scrollY} ${document.documentElement.scrollHeight}`;
  for (let last, same = 0; same < 3; last = state()) {
    await new Promise(requestAnimationFrame);
    same = state() === last ? same + 1 : 0;
  }
}"""
_REPLIES = """async ([queries, isWhole]) => {
  const { indexes, query: { answer }, reply } = nicepress;
  const [index, former] = [await indexes.terms(), await indexes.former()];
  const found = [];
  for (const query of queries) {
    const literal = answer(query, index, former);
    const { hits } = (!isWhole && (await reply.first(literal, query))) || (await reply.whole(literal, query));
    found.push(hits.slice(0, 5).map(({ entry }) => entry.term.number).join(" "));
  }
  return found.join(",");
}"""
_ONE_DRAWN_IN = 50


def visit(page, address):
    """Opens a page and waits for its state. On a busy machine a quiet network proves nothing."""
    page.goto(address)
    page.wait_for_function(_IS_READY)
    wait_until_still(page)


def wait_until_still(page):
    """Rows take their height only once they are near the screen, which moves others for some frames."""
    page.evaluate(_UNTIL_STILL)


def _wait_for_results(page, hook, query):
    # Not expect, which takes a snapshot of every row each time that it looks.
    script = "([hook, query]) => document.getElementById('results')?.getAttribute(hook) === query"
    page.wait_for_function(script, arg=[hook, query])


def search(page, query):
    page.fill("#search", query)
    _wait_for_results(page, "data-query", query)
    return numbers(page, "#results")


def search_all(page, queries, hook="query"):
    """The first five hits of each query. Drawing takes most of the time, so only some are also typed."""
    drawn = first_five(page, queries[::_ONE_DRAWN_IN], hook)
    found = [each.split() for each in page.evaluate(_REPLIES, [queries, hook != "query"]).split(",")]
    # Terms that are near in meaning may follow the hits.
    assert [rows[: len(hits)] for rows, hits in zip(drawn, found[::_ONE_DRAWN_IN], strict=True)] == (
        found[::_ONE_DRAWN_IN]
    )
    return found


def suggest(page, query):
    """The suggested classes, each with its confidence."""
    page.fill("#search", query)
    _wait_for_results(page, "data-suggested-for", query)
    cards = page.locator("#results [data-suggested-class]")
    found = cards.evaluate_all(
        "cards => cards.map(({dataset}) => [dataset.suggestedClass, dataset.confidence])"
    )
    return [(int(number), confidence) for number, confidence in found]


def wait_for_prose(page, query):
    _wait_for_results(page, "data-prose-query", query)
    return page.locator(".prose-hit a")


def numbers(page, inside="main"):
    rows = page.locator(f"{inside} {LITERAL}:visible")
    return rows.evaluate_all("rows => rows.map(r => r.dataset.term)")


def copied(page):
    expect(page.locator(".toast")).to_have_text("Copied")
    return page.evaluate("navigator.clipboard.readText()")


def downloaded(page, button):
    """The rows of the CSV file that the button saves."""
    with page.expect_download() as saving:
        page.click(button)
    return read_csv(saving.value.path())


def check(page, text):
    """Each item's class, wording and verdict, in the order pasted."""
    page.locator("#pasted").evaluate("(area, text) => { area.value = text }", text)
    page.click("#check")
    return checked(page)


def checked(page):
    page.wait_for_selector("#verdicts[data-checked]", state="attached", timeout=120_000)
    rows = page.locator("[data-verdict]").evaluate_all(
        "rows => rows.map(row => ({ ...row.dataset, wording: row.querySelector('.wording').textContent }))"
    )
    rows.sort(key=lambda row: int(row["position"]))
    return [(int(row.get("class", 0)), row["wording"], row["verdict"]) for row in rows]
