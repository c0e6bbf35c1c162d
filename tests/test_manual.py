"""Holds the manual to its links, and follows the recipes that have no test of their own."""

import re
import runpy
import shlex
import tomllib
from pathlib import Path

import pytest

import nicepress
from nicepress import resources
from nicepress.book.markdown import blocks_of, markdown_pages
from nicepress.cli import main
from nicepress.problems import Report
from nicepress.settings import Settings

from .support.manual import ROOT, assert_printed, blocks, page
from .support.masters import TERMS, Edition
from .support.sites import Volume, link_faults

PAGES = [
    file for place in ("*.md", "docs/*.md", "engine/*/*.md", "picker/*.md") for file in ROOT.glob(place)
] + [ROOT / "static/js/README.md"]
CODE = ("generator/**/*.py", "benchmarks/**/*.py", "engine/**/*.js", "picker/*.js", "content/*/*.toml")


def prose(file):
    return re.sub(r"```.*?```", "", file.read_text("utf-8"), flags=re.DOTALL)


def leads_somewhere(folder, address):
    path, _, anchor = address.partition("#")
    if not (file := folder / path).exists() or not anchor:
        return file.exists()
    headings = re.findall(r"^#+ (.*)", prose(file), re.MULTILINE)
    return anchor in {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def test_every_link_and_anchor_leads_somewhere():
    links = [
        (file, file.parent, file.name + address if address.startswith("#") else address)
        for file in PAGES
        for address in re.findall(r"\]\((?!\w+:)(.*?)\)", re.sub(r"`.*?`", "", prose(file)))
    ]
    links += [
        (file, ROOT, address)
        for place in CODE
        for file in ROOT.glob(place)
        for address in re.findall(r"docs/[\w-]+\.md(?:#[\w-]+)?", file.read_text("utf-8"))
    ]
    assert [
        (str(file), address) for file, folder, address in links if not leads_somewhere(folder, address)
    ] == []


def test_the_readme_lists_every_page():
    readme = prose(ROOT / "README.md")
    assert [file.name for file in ROOT.glob("docs/*.md") if f"](docs/{file.name}) |" not in readme] == []


@pytest.mark.parametrize(
    "command", ["build", "serve", "check", "diff", "fetch", "translate", "export", "words"]
)
def test_every_flag_is_documented(command, capsys):
    with pytest.raises(SystemExit):
        raise SystemExit(main([command, "--help"]))
    flags = set(re.findall(r"--[a-z-]+", capsys.readouterr().out)) - {"--help"}
    assert flags <= set(re.findall(r"--[a-z-]+", page("commands.md") + page("suggestions.md")))


def test_the_first_steps_print_what_is_shown(capsys):
    # The recipe in between fetches, which test_office_manual.py does from a folder on loopback.
    (build, _, diff), (built, _, differences) = blocks("start.md", "sh"), blocks("start.md", "text")
    for command, shown in ((build, built), (diff, differences)):
        words = [word.replace("content/sample", str(resources.SAMPLE)) for word in shlex.split(command)]
        assert main(words[1:]) == 0
        assert_printed(shown, capsys.readouterr().out)


def test_a_publisher_makes_the_site_their_own(edition, source):
    Path("nicepress.toml").write_text(*blocks("settings.md", "toml"))
    for name, text in re.findall(r"Save this as `(.*?)`:\s+```\w+\n(.*?)```", page("settings.md"), re.DOTALL):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)
    volume = Volume(nicepress.build(source, strict=True).output)
    [body] = volume.texts("fees.html", "body")
    for words in (
        "Marks Classification",
        "Help",
        "costs the same",
        "Write to us",
        "Published for NCL 12-2024",
    ):
        assert words in body
    assert "Georgia" in (volume.site / "static/css/custom.css").read_text()
    assert link_faults(volume.site) == []


def test_a_program_reads_a_term_and_builds(source, monkeypatch, capsys):
    Edition(source, TERMS | {"090627": "abacuses"})
    Path("publish.py").write_text(blocks("programs.md", "python")[-1])
    monkeypatch.setattr("sys.argv", ["publish.py", str(source)])
    runpy.run_path("publish.py")
    assert re.fullmatch(r"\('abacuses',\)\n.*site\t\d+\t\w{32}\n", capsys.readouterr().out)
    assert Volume(Path("site")).select("classes/09.html", '[data-term="090627"]')


@pytest.mark.parametrize("language", ["en", "fr", "es", "de"])
def test_the_guide_names_verdicts_and_findings_as_the_pages_do(language):
    folder = resources.CONTENT / language
    captions = tomllib.loads((folder / "captions.toml").read_text("utf-8"))
    keys = [key for key in captions if key.startswith("verdict_") and "{" not in captions[key]]
    keys += [f"draft_{key}" for key in ("dependent", "limitation", "cut_off", "general", "queried", "vague")]
    keys += [f"audit_{key}" for key in ("possibly_transferred", "review", "unread", "clear", "link")]
    keys += [
        "kind_transferred",
        "kind_deleted",
        "kind_reworded",
        "use_instead",
        "describe_go",
        "compare_from",
    ]
    guide = " ".join((folder / "guidance.md").read_text("utf-8").split())
    assert [key for key in keys if " ".join(captions[key].split()) not in guide] == []


def test_a_guide_from_a_workbook_loses_whole_sections():
    def guide(language, translated):
        settings = Settings(leave_out=("audit", "check", "description"))
        pages = markdown_pages(language, settings, translated, Report())
        return next(each.body for each in pages if each.address == "guidance.html")

    translated = guide("sv", blocks_of(resources.CONTENT / "en/guidance.md", Report()))
    assert translated.partition("Keeping lists")[2] == guide("en", {}).partition("Keeping lists")[2] != ""
