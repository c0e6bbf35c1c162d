"""An office's settings, written as it would write them."""

from pathlib import Path


def entry(setting, file, name="Ours", **more):
    values = {"file": str(file), "name": name, **more}
    return f"[[{setting}]]\n" + "".join(f"{key} = {value!r}\n" for key, value in values.items())


def configure(*entries):
    Path("nicepress.toml").write_text("".join(entries), encoding="utf-8")


def long_list(count):
    """Rows of own terms in Class 35, all in one group and each in one of forty."""
    words = ("도매업", "소매업", "중개업", "판매대행업")
    rows = [(35, f"S2001, G35{n % 40:04}", f"상품 {n} {words[n % 4]}") for n in range(count)]
    return [("류", "유사군코드", "상품명칭"), *rows]
