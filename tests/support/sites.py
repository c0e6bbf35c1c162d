"""Reads built sites."""

import csv
import hashlib
import posixpath
from pathlib import Path
from urllib.parse import unquote, urlsplit

from lxml import html

STORED = Path(__file__).parents[1] / "stored"


def words(element):
    return " ".join(element.text_content().split())


def read_page(file):
    return html.fromstring(file.read_text(encoding="utf-8"))


def read_csv(file):
    with file.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


class Volume:
    """The pages of one version in one language."""

    def __init__(self, site, year=2024, language="en"):
        self.site = site
        self.folder = site / str(year) / language

    def select(self, address, selector):
        return read_page(self.folder / address).cssselect(selector)

    def texts(self, address, selector):
        return [words(element) for element in self.select(address, selector)]

    def values(self, address, selector, attribute="href"):
        return [element.get(attribute) for element in self.select(address, selector)]

    def marked(self, address, selector):
        """Each element's text, with {+insertions+} and [-deletions-]."""
        found = self.select(address, selector)
        for mark in (mark for element in found for mark in element.iter("ins", "del")):
            opening, closing = ("{+", "+}") if mark.tag == "ins" else ("[-", "-]")
            mark.text, mark.tail = opening + (mark.text or ""), closing + (mark.tail or "")
        return [words(element) for element in found]

    def changes(self, address):
        return {entry.get("id"): entry.get("data-change") for entry in self.select(address, "[data-change]")}


def fingerprint(folder):
    return {
        file.relative_to(folder).as_posix(): hashlib.sha256(file.read_bytes()).hexdigest()
        for file in folder.rglob("*")
        if file.is_file()
    }


def link_faults(site):
    """Links to no file or no anchor, links from the root, loads from other hosts, and ids used twice."""
    files = {file.relative_to(site).as_posix() for file in site.rglob("*") if file.is_file()}
    anchors, links, faults = {}, {}, []
    for name in sorted(name for name in files if name.endswith(".html")):
        page = read_page(site / name)
        ids = page.xpath("//@id", smart_strings=False)
        anchors[name] = set(ids)
        if len(ids) != len(anchors[name]):
            faults.append((name, "an id is used twice"))
        loaded = page.xpath("//@src | //link[@rel='stylesheet' or @rel='icon']/@href | //form/@action")
        faults += [(name, address) for address in loaded if urlsplit(address).netloc]
        links[name] = {*map(str, loaded), *page.xpath("//a/@href", smart_strings=False)}
    for name, addresses in links.items():
        for address in addresses:
            url = urlsplit(address)
            path = posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(url.path)))
            target = path if url.path else name
            if not url.scheme and (
                target not in files or (url.fragment and url.fragment not in anchors[target])
            ):
                faults.append((name, address))
    return faults
