import csv
import io
import json

from nicepress import resources

from .support.commands import run
from .support.sites import read_csv

OLD, NEW = resources.SAMPLE / "2025", resources.SAMPLE / "2026"


def test_text_leads_with_transfers_and_marks_words():
    result = run("diff", OLD, NEW, "--language", "en")
    lines = [" ".join(line.split()) for line in result.stdout.splitlines() if line]
    assert result.returncode == 0
    assert lines[:4] == [
        "2025 -> 2026 (en, from modifications files)",
        "Terms: 1 transferred, 2 added, 2 deleted, 2 reworded",
        "Transfers between classes",
        "transferred 219016 -> 259020 oven mitts of felt",
    ]
    assert "reworded 309016 lavender [-ice cream-]{+ices+}" in lines


def test_csv_and_json_are_the_sites_own_change_set(sample_site):
    published = read_csv(sample_site / "2026/fr/downloads/changes.csv")
    as_csv, as_json = (
        run("diff", OLD, NEW, "--language", "fr", "--format", f).stdout for f in ("csv", "json")
    )
    assert len(published) > 10
    assert list(csv.DictReader(io.StringIO(as_csv))) == published
    changes = json.loads(as_json)["changes"]
    assert [{key: str(value or "") for key, value in change.items()} for change in changes] == published


def test_modifications_files_are_not_used_across_a_gap():
    result = run("diff", resources.SAMPLE / "2024", NEW, "--format", "json")
    assert [each["source"] for each in json.loads(result.stdout)["comparisons"]] == ["computed"] * 2


def test_a_source_with_several_versions_is_refused():
    result = run("diff", resources.SAMPLE, NEW)
    assert (result.returncode, result.stdout) == (1, "")
    assert "several versions (2024, 2025, 2026)" in result.stderr
