import re

import pytest

import nicepress

from .support.commands import run
from .support.masters import TERMS, Edition, edit, includes, line_of, sorted_on, zipped
from .support.sites import fingerprint

pytestmark = pytest.mark.usefixtures("quick_builds")


@pytest.mark.parametrize(
    ("file", "old", "new", "severity", "said"),
    [
        ("texts", "wool scarves</Label>", "wool scarves</Lable>", "error", "malformed XML"),
        ("texts", "wool scarves", "wool & scarves", "error", "malformed XML"),
        ("texts", 'idRef="t250001"', 'idRef="t999"', "error", '"t999", which is no term'),
        ("texts", 'idRef="t250001"', 'idRef="t090001" ', "error", "duplicate texts for term 090001"),
        ("texts", 'version="2024"', 'version="MMXXIV"', "error", "not a valid number"),
        ("texts", 'edition="12"', 'edition="11"', "error", "different versions are mixed"),
        (
            "texts",
            "scarves</Label>",
            "scarves</Label><SortExpression>hats</SortExpression>",
            "warning",
            "hats",
        ),
        ("texts", "kind 25<", 'kind 25 <ClassLink idRef="c99"/><', "error", "c99, which is no class"),
        ("structure", 'id="t090002"', ' id="t090001"  ', "error", "duplicate id t090001"),
        ("structure", '"0002"', '"0001" ', "error", "duplicate term number 090001"),
        ("structure", '"0002"', '"250002"', "error", "does not begin with the number of the class"),
        ("structure", '"0002"', '"two"', "error", "not a basic number"),
    ],
)
def test_a_fault_is_named_with_its_file_and_line(edition, check, file, old, new, severity, said):
    file = getattr(edition, file)
    edit(file, old, new)
    [problem] = [each for each in check() if said in each["message"]]
    assert (problem["severity"], problem["file"], problem["line"]) == (
        severity,
        str(file),
        line_of(file, new),
    )


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("remarks.xml", b"<!DOCTYPE html>\n<html><body>403 Forbidden<br></body></html>", "HTML page"),
        ("remarks.xml", b"", "empty"),
        ("remarks.zip", zipped({"a.xml": b"<a/>" * 500})[:60], "truncated"),
    ],
    # A zip's bytes hold the time, and every worker must collect the same ids.
    ids=["error page", "empty file", "truncated zip"],
)
def test_a_failed_download_is_an_error(edition, check, name, content, said):
    (edition.folder / name).write_bytes(content)
    [problem] = check()
    assert (problem["severity"], problem["file"]) == ("error", str(edition.folder / name))
    assert said in problem["message"]


@pytest.mark.parametrize(("file", "said"), [("structure", "no top structure"), ("texts", "no texts file")])
def test_a_missing_main_file_is_an_error(edition, check, file, said):
    getattr(edition, file).unlink()
    assert [said in problem["message"] for problem in check()] == [True]


def test_the_structure_of_one_version_with_the_texts_of_another(source, edition, check):
    edition.texts.unlink()
    Edition(source, year=2025).structure.unlink()
    assert ["versions may be mixed" in problem["message"] for problem in check()] == [True, True]


def test_a_name_that_disagrees_with_the_root_is_a_warning(edition, check):
    edition.texts.rename(edition.folder / "ncl-20240101-fr-classification_texts-20230601.xml")
    [problem] = check()
    assert problem["severity"] == "warning"
    assert "language as fr but the root element as en" in problem["message"]


def test_an_optional_file_without_the_one_it_depends_on_is_a_warning(edition, check):
    edition.groups({"9.1": []}).unlink()
    [problem] = check()
    assert problem["severity"] == "warning"
    assert "depends on the hierarchy_groups_structure file" in problem["message"]


def test_an_id_that_a_texts_file_uses_twice_is_a_warning_at_the_second(edition, check):
    edit(edition.texts, "<Label>tide", '<Label id="L1">tide')
    edit(edition.texts, "<Label>wool", '<Label id="L1">wool')
    [problem] = check()
    assert (problem["severity"], problem["message"]) == ("warning", "duplicate id L1")
    assert (problem["line"], problem["count"]) == (line_of(edition.texts, "wool"), 1)


def test_terms_with_no_text_are_one_error_with_a_count(edition, check):
    edition.translate("en", {"090001": "tide clocks"})
    [problem] = check()
    assert (problem["severity"], problem["count"], len(problem["repeats"])) == ("error", 3, 2)
    assert problem["line"] == line_of(edition.structure, "t090002")


def test_one_run_reports_every_file_and_writes_nothing(source, tmp_path):
    edition = Edition(source, notes={9: includes('<ClassLink idRef="c99"/>')})
    edition.write("GeneralRemarks", "<Introduction>cut off")
    edit(Edition(source, year=2025).structure, '"0002"', '"two"')
    (source / "page.xml").write_text("<html></html>")
    before = fingerprint(tmp_path)
    result = run("check", source)
    files = re.findall(r"^(.+):\d+: error: .+; .+$", result.stderr, re.MULTILINE)
    assert result.returncode == 1
    assert len(set(files)) == 5
    assert fingerprint(tmp_path) == before


@pytest.mark.parametrize("command", ["check", "build"])
def test_strict_fails_on_a_warning(source, tmp_path, command):
    Edition(source, TERMS | {"090001": sorted_on("tide clocks", "watches")})
    assert run(command, source, "--strict").returncode == 1
    assert not (tmp_path / "site").exists()
    assert run(command, source).returncode == 0


def test_a_line_past_65535_is_the_elements_own(edition, check):
    late = "<!-- <a> -->" + "\n" * 70_000 + '<GoodOrServiceTexts idRef="nothing">\n\n\n</GoodOrServiceTexts>'
    edit(edition.texts, "</GoodsAndServicesTexts>", late + "</GoodsAndServicesTexts>")
    assert [problem["line"] for problem in check()] == [line_of(edition.texts, 'idRef="nothing"')]


def test_a_malformed_file_is_not_said_to_lack_its_headings(edition, source):
    edition.texts.write_bytes(edition.texts.read_bytes()[:-20])
    with pytest.raises(nicepress.NicepressError, match="malformed XML") as raised:
        nicepress.build(source)
    assert not [each for each in raised.value.problems if "class headings" in each.message]
