"""Settings for hosts that would otherwise change the site's addresses."""

import json

from ..book import addresses
from ..book.site import Site


def serve_settings(site: Site) -> tuple[str, str]:
    """Returns serve.json, which stops `npx serve` from dropping queries as it cleans addresses.

    That server then no longer knows index.html, so each folder is redirected to its own.
    """
    pages = [book.folder + address for book in site.books.values() for address in book.pages]
    pages += sorted({addresses.current_folder(language) + addresses.FRONT for _, language in site.books})
    redirects = [
        {"source": f"/{page.rpartition('/')[0]}", "destination": f"/{page}", "type": 302}
        for page in pages
        if page.endswith(f"/{addresses.FRONT}")
    ]
    landing = [{"source": "/", "destination": f"/{addresses.LANDING}"}]
    settings = {"cleanUrls": False, "directoryListing": False, "rewrites": landing, "redirects": redirects}
    return addresses.SERVE_SETTINGS, json.dumps(settings, indent=1) + "\n"
