"""Whatever befalls a build, the published site is whole: the old one or the new."""

import os
import shutil
import signal
import subprocess
import sys
from functools import lru_cache
from pathlib import Path
from types import SimpleNamespace

import pytest

import nicepress
from nicepress import resources
from nicepress.book import word_tables
from nicepress.problems import Report
from nicepress.settings import Settings

from .support.commands import NICEPRESS, run
from .support.masters import TERMS, Edition, edit, zipped
from .support.sites import Volume, fingerprint

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, limits and scripts")

# The command line, killed outright at the Nth call of one function.
KILLED_AT = """import os, pkgutil, signal, sys
from nicepress.cli import main
owner, name, calls = pkgutil.resolve_name(sys.argv[1]), sys.argv[2], int(sys.argv[3])
real = getattr(owner, name)
def dying(*arguments, **options):
    global calls
    calls -= 1
    if not calls:
        os.killpg(0, signal.SIGKILL)
    return real(*arguments, **options)
setattr(owner, name, dying)
main(sys.argv[4:])"""


@pytest.fixture
def site(edition, publish):
    """A published site with a file of the publisher's, whose source has since changed."""
    site = publish().site
    (site / "CNAME").write_text("nice.example.org")
    edit(edition.texts, "wool scarves", "cotton scarves")
    return site


def hidden_leftovers(site):
    names = (path.name for folder in (site, site.parent) for path in folder.iterdir())
    return [name for name in names if ".nicepress-" in name]


def build_killed_at(owner, name, calls, source, site, cwd):
    command = [sys.executable, "-c", KILLED_AT, owner, name, str(calls), "build", source, "-o", site]
    assert subprocess.run(command, cwd=cwd, start_new_session=True).returncode == -signal.SIGKILL


def test_bad_input_leaves_the_site(edition, site):
    before = fingerprint(site)
    edit(edition.texts, "</Label>", "")
    assert run("build", edition.folder, "-o", site).returncode == 1
    assert fingerprint(site) == before


@posix_only
@pytest.mark.parametrize(
    "moment", [("nicepress.writing", "_write", 3), ("nicepress.publish.swap", "_exchange", 1)], ids=str
)
def test_a_killed_build_leaves_the_site_and_the_next_clears_up(source, site, publish, moment):
    before = fingerprint(site)
    build_killed_at(*moment, source, site, cwd=site.parent)
    assert fingerprint(site) == before
    assert hidden_leftovers(site)
    assert publish().texts("classes/25.html", ".label") == ["cotton scarves"]
    assert hidden_leftovers(site) == []


@posix_only
@pytest.mark.parametrize("renames", [2, 5])
def test_a_kill_between_the_renames_of_a_swap_by_name_is_mended(source, site, publish, renames):
    build_killed_at("pathlib:Path", "rename", renames, source, site, cwd=site)
    assert publish().texts("classes/25.html", ".label") == ["cotton scarves"]
    assert (site / "CNAME").is_file()
    assert hidden_leftovers(site) == []


def test_a_shell_that_stands_in_the_site_sees_the_new_one(source, site):
    folder = site.stat().st_ino
    assert run("build", source, "-o", ".", cwd=site).returncode == 0
    assert site.stat().st_ino == folder
    assert Volume(site).texts("classes/25.html", ".label") == ["cotton scarves"]


@posix_only
def test_a_disk_that_takes_no_more_leaves_the_site(source, site):
    import resource

    before = fingerprint(site)
    limit = (resource.RLIMIT_FSIZE, (3000, 3000))
    # Coverage could not write its own file either.
    unmeasured = {"COVERAGE_PROCESS_CONFIG": ""}
    result = run("build", source, "-o", site, env=unmeasured, preexec_fn=lambda: resource.setrlimit(*limit))
    assert result.returncode == 1
    assert "the previous site is unchanged" in result.stderr
    assert fingerprint(site) == before
    assert hidden_leftovers(site) == []


@posix_only
def test_if_pagefind_fails_so_does_the_build(source, site, tmp_path, monkeypatch):
    (broken := tmp_path / "pagefind").write_text("#!/bin/sh\necho 'the index is on fire' >&2\nexit 3")
    broken.chmod(0o755)
    monkeypatch.setattr("nicepress.search.pagefind.get_executable", lambda: broken)
    before = fingerprint(site)
    with pytest.raises(nicepress.NicepressError, match="status 3: the index is on fire"):
        nicepress.build(source, site)
    assert fingerprint(site) == before


def test_old_pages_go_and_other_files_stay(site, publish):
    own = {name: site / name for name in (".git/objects/ab/cdef", "2024/en/alphabetical/notice.pdf")}
    for name, file in own.items():
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(name)
    (site / ".git/refs").mkdir()
    pages = publish().folder / "alphabetical"
    assert (pages / "goods-c.html").exists()
    assert not (pages / "goods-w.html").exists()
    assert [file.read_text() for file in own.values()] == list(own)
    assert (site / "CNAME").is_file()
    assert (site / ".git/refs").is_dir()


def test_a_file_of_the_publishers_is_not_overwritten_by_a_new_page(source, site):
    (own := site / "2024/en/alphabetical/goods-c.html").write_text("mine")
    assert run("build", source, "-o", site).returncode == 1
    assert own.read_text() == "mine"


def test_a_folder_of_someone_elses_needs_force(edition, tmp_path):
    (tmp_path / "site").mkdir()
    (thesis := tmp_path / "site/thesis.txt").write_text("years of work")
    refused = run("build", edition.folder)
    assert (refused.returncode, os.listdir(tmp_path / "site")) == (1, ["thesis.txt"])
    assert "--force" in refused.stderr
    assert run("build", edition.folder, "--force").returncode == 0
    assert thesis.read_text() == "years of work"


@pytest.mark.parametrize("output", ["source", "."])
def test_not_even_force_builds_over_a_source(edition, tmp_path, output):
    before = fingerprint(tmp_path)
    with pytest.raises(nicepress.NicepressError, match="holds the source"):
        nicepress.build(edition.folder, output, force=True)
    assert fingerprint(tmp_path) == before


def test_an_earlier_site_inside_the_source_is_not_read(edition):
    site = nicepress.build(edition.folder, edition.folder / "site").output
    Edition(site / "kept", year=2030)
    again = nicepress.build(edition.folder, site, strict=True)
    assert [version.year for version in again.classification.versions] == [2024]


def test_builds_into_one_folder_at_once_do_not_mix(tmp_path):
    sources = [Edition(tmp_path / str(year), TERMS, year=year).folder for year in (2021, 2022, 2023)]
    alone = [fingerprint(nicepress.build(each, f"{each}-site").output) for each in sources]
    builds = [subprocess.Popen([*NICEPRESS, "build", each, "-o", "site"]) for each in sources]
    assert [build.wait() for build in builds] == [0, 0, 0]
    assert fingerprint(tmp_path / "site") in alone
    assert hidden_leftovers(tmp_path / "site") == []


def test_the_bytes_depend_on_neither_locale_time_zone_nor_file_order(sample_site, source):
    shutil.copytree(resources.SAMPLE, source)
    for seed, (locale, zone) in enumerate([("tr_TR.UTF-8", "Pacific/Kiritimati"), ("C", "America/Adak")]):
        environment = {"LC_ALL": locale, "TZ": zone, "PYTHONHASHSEED": str(seed), "PYTHONUTF8": "0"}
        result = run(
            "build",
            *sorted(source.rglob("*.xml"), reverse=True),
            source,
            "--config",
            source / "nicepress.toml",
            "-o",
            "site",
            env=environment,
        )
        assert result.returncode == 0
        assert fingerprint(Path("site")) == fingerprint(sample_site)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux builds with several processes")
@pytest.mark.parametrize("folder", [resources.SAMPLE, resources.SAMPLE / "2026"], ids=["several", "one"])
def test_any_number_of_cores_gives_the_same_site_and_messages(tmp_path, folder):
    members = {file.relative_to(folder).as_posix(): file for file in folder.rglob("*.*")}
    Path("all.zip").write_bytes(zipped({name: file.read_bytes() for name, file in members.items()}))
    outcomes = []
    for cores in (1, 2, 3):
        script = (
            f"import os, nicepress.cli as cli; os.sched_getaffinity = lambda _: range({cores}); cli.main()"
        )
        command = [sys.executable, "-c", script, "build", "all.zip", "-o", str(cores)]
        said = subprocess.run(command, capture_output=True, check=True).stderr
        outcomes.append((said, fingerprint(tmp_path / str(cores))))
    assert outcomes[0][1]
    assert outcomes[0] == outcomes[1] == outcomes[2]


@pytest.mark.parametrize(("languages", "expected"), [((), ["en", "de"]), (("de",), ["de"])])
def test_a_word_table_is_read_once_and_only_if_it_can_be_needed(monkeypatch, languages, expected):
    read, settings = [], Settings(languages=languages)

    def read_table(file):
        read.append(file.parent.name)
        return SimpleNamespace(language=file.parent.name)

    monkeypatch.setattr(word_tables, "built_in_table", lru_cache(maxsize=1)(read_table))
    word_tables.preload_table(settings)
    assert [*word_tables.find_word_tables(expected, settings, Report())] == sorted(expected)
    assert read == expected


def test_a_damaged_manifest_is_named(edition, publish):
    (publish().site / ".nicepress.json").write_text("{")
    with pytest.raises(
        nicepress.NicepressError, match=r"\.nicepress\.json: error: the list of the site's files"
    ):
        publish()
    assert publish(force=True).texts("classes/25.html", ".label") == ["wool scarves"]
