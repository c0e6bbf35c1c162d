"""A small edition in many scripts. The words were written for these tests."""

from .masters import Edition, includes

LABELS = {
    "zh": ["可下载的手机导航软件", "电池", "防护头盔"],
    "zh-hant": ["電池", "咖啡", "三明治"],
    "ja": ["ミルク入りコーヒー飲料", "電池", "コーヒー"],
    "ko": ["커피", "전지", "모자"],
    "th": ["เครื่องดื่มโกโก้ผสมนม", "แบตเตอรี่", "หมวก"],
    "ar": ["أرز", "سكّر", "قهوة"],
    "he": ["דְּבַשׁ", "קפה", "לחם"],
    "de": ["Würzöl", "Kopfhörer", "Fußballschuhe"],
    "tr": ["irmik", "ışıklı tabelalar", "şapkalar"],
    "el": ["καφές", "μέλι", "καπέλα"],
    "ru": ["батареи электрические", "шляпы", "очки"],
    "pl": ["ładowarki", "kawa", "rękawiczki"],
}
NUMBERS = ["090001", "090002", "250001"]
NOTES = {"zh": "用于攀岩的防护头盔。", "ja": "登山用のヘルメット", "th": "อุปกรณ์ในห้องปฏิบัติการวิจัย"}
SETTINGS = """
[captions.zh]
class = "第{number}类"
[captions.ko]
class = "제{number}류"
[captions.ru]
terms_one = "{count} термин"
terms_few = "{count} термина"
terms_other = "{count} терминов"
"""


def edition_in_many_scripts(folder):
    edition = Edition(folder)
    for language, labels in LABELS.items():
        notes = {9: includes(NOTES[language], "x")} if language in NOTES else None
        edition.translate(language, dict(zip(NUMBERS, labels, strict=True)), notes)
    (folder / "nicepress.toml").write_text(SETTINGS, encoding="utf-8")
    return folder / "nicepress.toml"
