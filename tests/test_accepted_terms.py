"""An office's own terms are published, and never as WIPO's."""

from pathlib import Path

import nicepress

from .support.sites import Volume, fingerprint, link_faults
from .support.tables import write_csv

SETTINGS = '[[accepted_terms]]\nfile = "manual.csv"\nlanguage = "en"\nname = "The <Manual>"\n'


def test_they_have_pages_of_their_own_and_stay_out_of_the_official_ones(edition, publish):
    before = fingerprint(publish().folder / "downloads")
    rows = [("Zithers / harps for {purpose}", "009"), ("<b>Bells</b>", 9), ("Badges", "A"), ("Ales", 32)]
    write_csv("manual.csv", ("description", "class_id"), *rows)
    Path("nicepress.toml").write_text(SETTINGS)
    volume = publish(strict=False)
    assert volume.texts("accepted/09.html", "[data-accepted]:not([data-term])") == [
        "<b>Bells</b>",
        rows[0][0],
    ]
    assert volume.texts("accepted/09.html", ".list-name") == ["The <Manual>"]
    assert [warning.split(":")[1] for warning in volume.warnings] == ["4", "5"]
    # Only this file has an office's own material, under a key of its own.
    after = fingerprint(volume.folder / "downloads")
    assert [name for name in before | after if before.get(name) != after.get(name)] == ["classification.json"]
    assert not [
        page for page in ("classes/09.html", "index.html") if "Bells" in volume.texts(page, "main")[0]
    ]
    assert link_faults(volume.site) == []


def test_rows_with_national_codes(edition, source):
    table = write_csv("zh-2024.csv", (9, "090001", "潮汐钟"), (9, "C090001", "铃"))
    volume = Volume(nicepress.build([source, table]).output, language="zh")
    assert volume.texts("accepted/09.html", ".list-name, [data-accepted]") == ["National terms", "C090001 铃"]
    assert volume.values("classes/09.html", "[data-term]", "data-term") == ["090001", "090002"]
