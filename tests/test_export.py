"""`nicepress export`: what it writes reads back the same."""

import re
from pathlib import Path

import nicepress
from nicepress import resources
from nicepress.changes import changes_between
from nicepress.cli import main
from nicepress.problems import Report

from .support import files_of_edits as files
from .support.scripts_of_edits import draw
from .support.sites import fingerprint
from .support.tables import write_csv


def export(*sources, output="out"):
    assert main(["export", *map(str, sources), "-o", output]) == 0
    return Path(output)


def model(classification, with_ids=True):
    return {
        (version.citation, version.in_force, language): (
            [term if with_ids else term._replace(id="") for term in volume.terms.values()],
            [(each.number, each.kind, each.text) for each in volume.classes.values()],
        )
        for version in classification.versions
        for language, volume in version.volumes.items()
    }


def term_changes(earlier, volume):
    report = Report()
    changes = changes_between(earlier, volume, report).changes
    assert report.problems == []
    return [
        (
            "reworded" if change.is_regrouping else change.kind,
            change.subject,
            change.old_number,
            change.old_labels,
            change.new_labels,
        )
        for change in changes
        if change.topic == "term" and (change.changes_label or not change.is_regrouping)
    ]


def assert_that_the_files_state_the_comparison(sources, folder):
    old, new = nicepress.load(*sources).versions[-2:]
    compared = term_changes(old.volumes["en"], new.volumes["en"])
    assert term_changes(*(each.volumes["en"] for each in nicepress.load(folder).versions[-2:])) == compared
    alone = nicepress.load(*folder.glob(f"ncl-{new.year}*")).versions[0].volumes["en"]
    assert term_changes(None, alone) == compared
    return compared


def test_the_real_versions_read_back_with_their_ids(real_data):
    folder = export(real_data)
    assert model(nicepress.load(folder)) == model(nicepress.load(real_data))
    theirs, ours = (next(each.glob("**/ncl-2024*-en-*")).read_text("utf-8") for each in (real_data, folder))
    ids = re.findall(r' id="(.*?)"', ours)
    assert set(re.findall(r' id="(.*?)"', theirs)) <= set(ids) and len(ids) == len(set(ids))


def test_the_real_modifications_and_a_real_translation(real_data):
    tables = real_data.parent / "tables"
    sources = [real_data / "ncl-12-2024", tables / "wipo-12-2023-en.xlsx", tables / "partial-2024-de.csv"]
    folder = export(*sources)
    assert model(nicepress.load(folder), with_ids=False) == model(nicepress.load(*sources), with_ids=False)
    assert len(assert_that_the_files_state_the_comparison(sources, folder)) == 164 + 11 + 71


def test_drawn_scripts_of_edits(tmp_path):
    for seed in range(25):
        for world, year in zip(draw(seed), (files.OLD_YEAR, files.NEW_YEAR), strict=True):
            files.write_v3(tmp_path / str(seed), world, year)
        folder = export(tmp_path / str(seed), output=f"out-{seed}")
        assert_that_the_files_state_the_comparison([tmp_path / str(seed)], folder)


def test_names_and_made_ids_are_stable_and_what_is_not_written_is_said(capsys):
    table = write_csv("de-2024.csv", ("090001", "Uhren <für> Gezeiten"), ("C090001", "Glocken"))
    assert fingerprint(export(table)) == fingerprint(export(table, output="again"))
    assert sorted(fingerprint(Path("out"))) == [
        "ncl-20240101-classification_top_structure-20250701.xml",
        "ncl-20240101-de-classification_texts-20250701.xml",
    ]
    assert "2024 de has, and the files lack: accepted terms." in capsys.readouterr().out
    assert nicepress.load("out").versions[0].volumes["de"].terms["090001"].labels == ("Uhren <für> Gezeiten",)


def test_every_kind_of_the_sample_reads_back_without_a_warning(capsys):
    folder = export("--sample")
    assert (
        'lack: the groups "Sample Office Groups", the notes "Sample Examiners’ Notes"'
        in capsys.readouterr().out
    )
    assert main(["check", "--strict", str(folder)]) == 0
    for ours, again in zip(
        *(nicepress.load(each).versions for each in (resources.SAMPLE, folder)), strict=True
    ):
        for language, volume in ours.volumes.items():
            for part in ("remarks", "fixed_texts", "groups", "information"):
                assert getattr(again.volumes[language], part) == getattr(volume, part), (
                    ours.year,
                    language,
                    part,
                )
    assert volume.information and volume.groups and volume.remarks and volume.fixed_texts
