from pathlib import Path

from .support.sites import read_page


def test_the_lines_to_copy_have_the_sites_address(edition, publish):
    Path("nicepress.toml").write_text('base_url = "https://marks.example.org/nice/"')
    lines = read_page(publish().site / "picker.html").get_element_by_id("lines").text_content()
    assert lines.splitlines() == [
        '<script defer src="https://marks.example.org/nice/picker.js"></script>',
        '<nice-picker name="goods" lang="en"></nice-picker>',
    ]


def test_the_script_reads_alike_in_any_encoding_and_its_captions_weigh_on_no_page(sample_site):
    script = (sample_site / "picker.js").read_bytes()
    assert script.isascii() and b"Choisissez au moins un terme." in script
    assert "picker_" not in (sample_site / "2025/fr/data/volume.js").read_text("utf-8")
