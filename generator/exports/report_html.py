"""Writes the report of `nicepress diff` as one HTML file, which loads nothing and has no script."""

from base64 import b64encode
from collections.abc import Iterator
from html import escape

from .report import LEGEND, TITLE, DiffReport, Item, Section

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
_STYLES = """
body { font: 16px/1.45 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem;
  color: #1a1a1a; background: #fff; overflow-wrap: anywhere }
h2 { margin-top: 2.5rem; border-bottom: 2px solid }
h2, h3 { break-after: avoid }
table { width: 100%; border-collapse: collapse; table-layout: fixed }
th, td { padding: .35rem .5rem; border-bottom: 1px solid #ccc; text-align: start; vertical-align: top }
thead th { background: #f0f0f0 }
thead th:nth-child(-n+2) { width: 18% }
td p { margin: 0 0 .25rem; white-space: pre-wrap }
small { display: block; color: #555 }
ins { background: #dcf5e0; color: #0a4d1c; text-decoration: underline }
del { background: #fde3e3; color: #8a1111; text-decoration: line-through }
img { display: block; max-width: min(100%, 15rem); max-height: 15rem }
"""
_MEDIA_TYPES = {b"\x89P": "png", b"GI": "gif", b"RI": "webp"}


def report_as_html(report: DiffReport) -> str:
    lines = [
        '<!doctype html><html lang="en"><head><meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{TITLE}</title><style>{_STYLES}</style></head><body><main><h1>{TITLE}</h1>",
        *(f"<p>{escape(sentence)}</p>" for sentence in report.opening),
    ]
    if report.sections:
        lines.append(f"<p>{LEGEND}</p><ul>")
        for at, section in enumerate(report.sections):
            counts = section.counts and f": {section.counts}"
            lines.append(f'<li><a href="#part-{at}">{escape(section.title)}</a>{counts}</li>')
        lines.append("</ul>")
    for at, section in enumerate(report.sections):
        lines += [f'<h2 id="part-{at}">{escape(section.title)}</h2>', *_section(section)]
    return "\n".join([*lines, "</main></body></html>\n"])


def _section(section: Section) -> Iterator[str]:
    yield from (f"<p>{escape(note)}</p>" for note in section.notes)
    for title, entries in section.chapters():
        yield f"<h3>{title}</h3><table><thead><tr><th>Change</th><th>Of</th><th>Text</th></tr></thead>"
        for entry in entries:
            parts = ["", *(item.part for item in entry.items)]
            items = (_item(item, section.language, parts[at]) for at, item in enumerate(entry.items))
            yield f"<tr><td>{entry.kind}</td><td>{escape(entry.name)}</td><td>{''.join(items)}</td></tr>"
        yield "</table>"


def _item(item: Item, language: str, part_before: str) -> str:
    words = "".join(f"<{m}>{escape(text)}</{m}>" if m else escape(text) for m, text in item.pieces)
    html = f"<small>{escape(item.part or 'text')}</small>" if item.part != part_before else ""
    html += f'<p lang="{escape(language)}" dir="auto">{words}</p>'
    if item.picture:
        kind = _MEDIA_TYPES.get(item.picture[:2], "jpeg")
        html += f'<img alt="The picture" src="data:image/{kind};base64,{b64encode(item.picture).decode()}">'
    return html
