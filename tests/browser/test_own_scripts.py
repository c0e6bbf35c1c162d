"""A publisher's scripts and templates that were written for a release, before there was an engine."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from nicepress import resources

from .actions import check, numbers, search, visit

RELEASED_LIST_SCRIPTS = "search/text search/labels search/matcher search/indexes list/filing list/page"
# How each release's base.html named its scripts.
RELEASED_BASES = {
    "4f2c8e9": """{% for name in ["feedback", "switches", "list/store", "search/box"]
        + scripts | default([]) %}
        <script defer src="{{ root }}static/js/{{ name }}.js"></script>{% endfor %}""",
    "1364722": """{% set modules = ["feedback", "switches", "list/formats", "list/store", "search/box",
        "place"] + scripts | default([]) %}{% for script in assets.scripts(modules) %}
        <script defer src="{{ root }}{{ script }}" data-modules="{{ modules | join(' ') }}"></script>
        {% endfor %}""",
}


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")


def ours(name):
    return (resources.TEMPLATES / name).read_text("utf-8")


@pytest.mark.parametrize("has_own_list", [False, True], ids=["base", "base and list"])
@pytest.mark.parametrize("release", RELEASED_BASES)
def test_copies_of_released_templates(edition, publish, page, url_of, release, has_own_list):
    before, _, rest = ours("base.html").partition("{% set modules")
    write("t/base.html", before + RELEASED_BASES[release] + rest.partition("{% endfor %}")[2])
    if has_own_list:
        names = ", ".join(f'"{name}"' for name in (*RELEASED_LIST_SCRIPTS.split(), "list/checker"))
        write("t/list.html", ours("list.html").replace('"list/page"', names))
    write("nicepress.toml", 'templates = "t"')
    volume = f"{url_of(publish().site)}2024/en/"
    visit(page, f"{volume}list.html#terms=250001")
    assert numbers(page, "#chosen") == ["250001"]
    assert check(page, "Class 25: wool scarf") == [(25, "wool scarf", "variant")]
    page.goto(f"{volume}classes/09.html")
    assert search(page, "tide clock") == ["090001"]


def test_an_override_may_load_and_call_what_the_engine_replaced(edition, publish, page, url_of):
    write("nicepress.toml", 'static = "s"')
    write(
        "s/js/filter.js",
        """nicepress.loadModules("search/text", "search/labels", "search/indexes").then(async () => {
          const { byNumber } = await nicepress.indexes.terms();
          document.title = nicepress.text.words(byNumber.get("090001").labels[0]).join("+");
        });""",
    )
    page.goto(f"{url_of(publish().site)}2024/en/classes/09.html")
    expect(page).to_have_title("tide+clocks")


def test_an_override_of_a_replaced_script_is_named_and_does_no_harm(edition, publish, page, url_of):
    write("nicepress.toml", 'static = "s"')
    write("s/js/search/matcher.js", "throw new Error('of a release')")
    write("s/js/search/own.js", "// The publisher's own.")
    volume = publish(strict=False)
    [warning] = volume.warnings
    assert warning.startswith(f"{Path('s/js/search/matcher.js')}: warning: nicepress no longer has")
    assert (volume.site / "static/js/search/own.js").is_file()
    page.goto(f"{url_of(volume.site)}2024/en/search.html")
    assert search(page, "scarf") == ["250001"]
