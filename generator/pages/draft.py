"""Marks a page as a draft. It works on finished HTML, so no publisher's template can lack the marks."""

import re

from markupsafe import escape

from ..book.captions import Captions


def as_draft(html: str, t: Captions) -> str:
    """Returns the page with `data-draft`, `noindex`, and a notice in its title and above all else."""
    word = escape(t("page_draft"))
    notice = (
        f'\n<p class="draft-notice" role="note"><strong>{word}</strong> {escape(t("page_draft_notice"))}</p>'
        f'\n<p class="draft-mark" aria-hidden="true">{word}</p>'
    )
    for pattern, addition in (
        (r"<html\b", " data-draft"),
        (r"<title\b[^>]*>", f"{word} · "),
        (r"</title>", '\n<meta name="robots" content="noindex">'),
        (r"<body\b[^>]*>", notice),
    ):
        if found := re.search(pattern, html, re.IGNORECASE):
            html = html[: found.end()] + addition + html[found.end() :]
    return html
