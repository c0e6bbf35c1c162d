import pytest

from .support.masters import Edition, sorted_on

pytestmark = pytest.mark.usefixtures("quick_builds")


def numbered(*labels):
    return {f"09{index:04}": label for index, label in enumerate(labels, 1)}


def test_a_class_is_in_collation_order_with_ties_by_number(source, publish):
    labels = ["3D printers", "abacuses", "anti-tarnishing", "antifreeze", "bread-making machines", "bread*"]
    labels += ["éclairs", "Eggs", "œufs", "oil"]
    Edition(source, {"099000": "oil"} | numbered(*reversed(labels)))
    volume = publish()
    assert volume.texts("classes/09.html", ".label") == [*labels, "oil"]
    assert volume.values("classes/09.html", "[data-term]", "id")[-2:] == ["090001", "099000"]
    assert volume.texts("alphabetical/goods-0.html", ".label") == ["3D printers"]
    assert volume.texts("alphabetical/goods-e.html", ".label") == ["éclairs", "Eggs"]
    assert volume.texts("alphabetical/goods-o.html", ".label") == ["œufs", "oil", "oil"]


def test_letters_are_those_of_the_language(source, publish):
    Edition(source, numbered("yams", "turnips")).translate("es", numbered("ñames", "nabos"))
    volume = publish(language="es")
    assert volume.texts("alphabetical/goods-n.html", ".label") == ["nabos"]
    assert volume.texts("alphabetical/goods-u00f1.html", ".label") == ["ñames"]


def test_a_latin_word_does_not_move_its_chinese_letter_to_the_end(source, publish):
    Edition(source, numbered("a", "b", "c", "d")).translate("zh", numbered("桌子", "CD盘", "茶", "3D眼镜"))
    volume = publish(language="zh", strict=False)
    assert volume.texts("alphabetical/goods-c.html", ".letters a") == ["C", "Z", "0–9"]


def test_synonyms_and_alternates_are_entries_of_their_own(source, publish):
    Edition(source, {"090001": sorted_on("brass tide clocks", "tide", "clocks"), "350001": "tolls / cess"})
    volume = publish()
    assert sorted(file.stem for file in (volume.folder / "alphabetical").iterdir()) == [
        "goods-c",
        "goods-t",
        "services-c",
        "services-t",
    ]
    assert volume.texts("alphabetical/goods-c.html", '[data-term="090001"] b') == ["clocks"]
    assert volume.texts("alphabetical/goods-t.html", '[data-term="090001"] b') == ["tide"]
    assert volume.texts("alphabetical/services-c.html", '[data-term="350001"] .label') == ["cess"]


@pytest.mark.parametrize(
    ("label", "expression", "shown"),
    [
        ("tinning salts of tin, for tin", "tin", "tinning salts of <b>tin</b>, for tin"),
        ("Copper wire", "copper", "<b>Copper</b> wire"),
        ("wire of red copper", "copper wire", "<b>wire</b> of red <b>copper</b>"),
        ("fine copper wire", "copper wire", "fine <b>copper wire</b>"),
    ],
)
def test_the_sort_expression_is_bold(source, publish, label, expression, shown):
    Edition(source, {"090001": sorted_on(label, expression)})
    assert f">{shown}</span>" in (publish().folder / "classes/09.html").read_text(encoding="utf-8")


def test_a_quotation_mark_does_not_put_a_label_first(source, publish):
    labels = ["abacuses", '"black boxes"', "black flags", "« cloches »", "dials", "“eco” meters", "fuses"]
    Edition(source, numbered(*reversed(labels)))
    assert publish().texts("classes/09.html", ".label") == labels
