"""The main journeys in Firefox and in WebKitGTK."""

import pytest

from .embedding import host_page
from .other_browsers import firefox, webkit

HELPERS = """
const one = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];
async function until(selector) {
  const pause = () => new Promise((done) => setTimeout(done, 50));
  for (let tries = 0; tries < 500 && !one(selector); tries++) await pause();
  if (!one(selector)) throw new Error(`no ${selector}`);
  return one(selector);
}
"""
FILING = "await until('#chosen li'); await until('.filing-print'); return one('#filing-text').value;"


@pytest.fixture(scope="module", params=[firefox, webkit])
def other(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("profile")) as browser:
        browser.name = request.param.__name__
        yield browser


def test_search(other, sample):
    other.go(f"{sample}2026/en/search.html?q=teapots")
    found = other.run(f"""{HELPERS}
        await until('[data-suggested-for="teapots"]');
        const prose = await until('.prose-hit a');
        const {{ suggestedClass }} = one('[data-suggested-class]').dataset;
        return [one('[data-term]').dataset.term, suggestedClass, prose.href];""")
    assert found[:2] == ["219001", "21"] and found[2].startswith(f"{sample}2026/en/")


def test_a_link_to_a_term_a_second_language_and_the_list(other, sample):
    other.go(f"{sample}2026/en/classes/21.html?with=fr#219020")
    assert other.run(f"""{HELPERS}
        const row = (await until(':target .second')).closest('li');
        row.querySelector('.add').click();
        const {{ top, bottom }} = row.getBoundingClientRect();
        return top >= 0 && bottom <= innerHeight;""")
    other.go(f"{sample}2026/en/list.html")
    assert other.run(HELPERS + FILING) == "Class 21: antique-style jugs."


def test_the_check(other, sample):
    other.go(f"{sample}2026/fr/list.html")
    verdicts = other.run(f"""{HELPERS}
        one('#pasted').value = 'Classe 30 : pain ; galettes de sarrasin. 第9类：pain';
        one('#check').click();
        await until('[data-checked]');
        return all('[data-verdict]').map(({{ dataset }}) => `${{dataset.class}} ${{dataset.verdict}}`);""")
    assert sorted(verdicts) == ["30 official", "30 unknown", "9 wrong-class"]


def test_from_disk_a_term_reaches_the_list(other, sample_site):
    other.go((sample_site / "2026/en/classes/28.html").as_uri())
    address, said = other.run(
        HELPERS
        + """one('[id="289017"] .add').click(); return [one('.my-list').href, one('.toast').textContent];"""
    )
    assert ("a separate list for each page" in said) == (other.name == "firefox")
    other.go(address)
    assert other.run(HELPERS + FILING) == "Class 28: quoits."


def test_the_picker_in_a_form_of_another_origin(other, sample, tmp_path):
    form = f"""<script src="{sample}picker.js"></script><form><label for="a">Produits</label>
        <nice-picker id="a" name="a" lang="fr" required></nice-picker>
        <nice-picker id="b" name="b" version="2026"></nice-picker></form>"""
    with host_page(tmp_path, sample, form) as address:
        other.go(address)
        seen = other.run("""
            const [form, a, b] = document.querySelectorAll("form, nice-picker");
            const inside = (selector) => a.shadowRoot.querySelector(selector);
            const seen = [form.checkValidity(), getComputedStyle(inside("fieldset")).borderTopWidth];
            document.querySelector("label").click();
            seen.push(a.shadowRoot.activeElement?.getAttribute("aria-label"));
            const found = new Promise((done) =>
              new MutationObserver(done).observe(inside("#search"), { attributeFilter: ["data-query"] }));
            inside("input").value = "théières";
            inside("input").dispatchEvent(new Event("input"));
            await found;
            const changed = new Promise((done) => form.addEventListener("change", done));
            for (const key of ["ArrowDown", "Enter"])
              inside("input").dispatchEvent(new KeyboardEvent("keydown", { key }));
            await changed;
            b.items = ["259020"];
            await b.ready;
            seen.push(form.checkValidity(), ...new FormData(form).values());
            form.reset();
            return [...seen, form.checkValidity(), ...new FormData(form).values()];""")
    texts = ["Classe 21\u00a0: théières émaillées.", "Class 25: oven mitts of felt."]
    assert seen == [False, "1px", "Produits", True, *texts, False, "", ""]
