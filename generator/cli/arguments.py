"""The command line's grammar and help."""

import argparse
from functools import partial
from pathlib import Path

from ..about import VERSION
from ..api import settings_for
from ..model.edition import LANGUAGE_CODE
from ..problems import Report
from ..settings import Settings
from ..settings.values import checked_base_url

_EXAMPLES = """\
examples:
  nicepress serve --sample          look at a small invented edition
  nicepress fetch 2026 -o masters   download a version from WIPO
  nicepress build masters -o site   publish every version in the folder

exit status: 0 done, 1 the input or the build failed, 2 wrong usage"""


def _base_url(value: str) -> str:
    try:
        return checked_base_url(value)
    except ValueError as expected:
        raise argparse.ArgumentTypeError(f"give {expected}") from None


def _language(value: str) -> str:
    code = value.lower().replace("_", "-")
    if not LANGUAGE_CODE.fullmatch(code):
        raise argparse.ArgumentTypeError("give a language code such as de or zh-Hant")
    return code


def _whole_number(lowest: int, highest: int, value: str) -> int:
    if not (value.isascii() and value.isdigit() and lowest <= int(value) <= highest):
        raise argparse.ArgumentTypeError(f"give a number from {lowest} to {highest}")
    return int(value)


_year = partial(_whole_number, 2000, 2999)


class _Parser(argparse.ArgumentParser):
    """This parser has a method for each kind of option that several commands take."""

    def switch(self, flag: str, about: str) -> None:
        self.add_argument(flag, action="store_true", help=about)

    def path(self, name: str, metavar: str, about: str) -> None:
        self.add_argument(name, type=Path, metavar=metavar, help=about)

    def output(self, metavar: str, about: str, required: bool = False) -> None:
        self.add_argument("-o", "--output", type=Path, metavar=metavar, required=required, help=about)


def settings_of(arguments: argparse.Namespace, report: Report) -> Settings:
    """Returns the settings of a command that reads sources, with those that its arguments name."""
    return settings_for(report, arguments.sources, config=arguments.config, sample=arguments.sample)


def parse_arguments(argv: list[str] | None) -> argparse.Namespace:
    """Returns the parsed arguments. On wrong usage, it prints why and exits with status 2."""
    parser = _Parser(
        prog="nicepress",
        description="Publish the Nice Classification as a static site from WIPO's master files.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"nicepress {VERSION}")
    commands = parser.add_subparsers(dest="command", required=True, title="commands", metavar="COMMAND")

    def command(name: str, summary: str, reads_sources: bool = True, takes_language: bool = False) -> _Parser:
        sub = commands.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
        if takes_language:
            sub.add_argument("language", type=_language, metavar="LANGUAGE", help="a code such as de")
        if reads_sources:
            about = "a folder, a zip, an XML file or a table; all versions and languages found make one site"
            sub.add_argument("sources", nargs="*", type=Path, metavar="SOURCE", help=about)
            sub.switch("--sample", "use the small invented edition as the source")
            sub.path("--config", "FILE", "settings (default: ./nicepress.toml)")
        return sub

    build = command("build", "write the site into a folder")
    build.output("DIR", "where to write it (default: site)")
    build.add_argument(
        "--base-url", type=_base_url, metavar="URL", help="its public address, for the sitemap and 404 page"
    )
    build.switch("--pdf", "add PDFs to the downloads; needs the pdf extra")
    build.switch("--strict", "fail on warnings too")
    build.switch("--force", "build into a folder that nicepress did not make, or a draft over a site")
    build.switch("--draft", "mark every page as a draft")
    build.add_argument(
        "--approved", metavar="FINGERPRINT", help="fail unless the texts have this fingerprint"
    )

    serve = command("serve", "build, serve on this computer only, and rebuild on change")
    serve.add_argument("--port", type=partial(_whole_number, 0, 65535), default=8000, help="default: 8000")

    check = command("check", "read the sources and report their problems, writing nothing")
    check.switch("--strict", "fail on warnings too")
    check.switch("--json", "print the report as JSON")

    diff = command("diff", "print what changed between two versions or two built sites", reads_sources=False)
    diff.path("old", "OLD", "folder, zip or table of the earlier version, or a built site")
    diff.path("new", "NEW", "folder, zip or table of the later version, or a built site")
    diff.add_argument(
        "--format", choices=("text", "csv", "json", "html", "docx"), default="text", help="default: text"
    )
    diff.output("FILE", "where to write the report (default: standard output)")
    diff.add_argument(
        "--language",
        type=str.lower,
        metavar="CODE",
        help="default: all that both versions have, or either site",
    )

    fetch = command("fetch", "download a version's master files from WIPO", reads_sources=False)
    fetch.add_argument("year", type=_year, metavar="YEAR", help="such as 2026")
    fetch.output("DIR", "where to save them (default: ncl-YEAR)")
    fetch.add_argument(
        "--from",
        dest="origin",
        type=_base_url,
        metavar="URL",
        help="a mirror of WIPO's download area, or of one version's folder",
    )

    translate = command("translate", "write a workbook for translators", takes_language=True)
    translate.output("FILE.xlsx", "default: LANGUAGE-YEAR.xlsx")
    translate.add_argument("--year", type=_year, help="the version to translate (default: the newest)")

    export = command("export", "write what was read as V3 master files")
    export.output("DIR", "where to write them", required=True)

    words = command(
        "words", "make a word table, by which classes are suggested", reads_sources=False, takes_language=True
    )
    words.add_argument(
        "--model",
        metavar="NAME_OR_FOLDER",
        help="a sentence-transformers model that knows the language and English",
    )
    words.output("DIR", "the content folder to save it in (default: the setting, or content)")
    words.add_argument(
        "--size",
        type=partial(_whole_number, 2, 500_000),
        default=75_000,
        metavar="N",
        help="how many of the most frequent words (default: 75000)",
    )
    words.path("--word-list", "FILE", "one word a line, the most frequent first (default: wordfreq's)")
    words.add_argument(
        "--source", type=Path, action="append", help="a version, all of whose words the table should have"
    )
    words.path("--wordnet", "DIR", "WordNet's files, for the names of trades in English")
    words.switch(
        "--keep-words", "keep the words of the table that is there, and find only its phrases and trades"
    )
    words.path("--tune", "FILE", "a table of wordings and their classes to learn from; needs --source")
    words.add_argument(
        "--credit",
        action="append",
        default=[],
        metavar="TEXT",
        help="a sentence of credit, shown on the search page",
    )

    arguments = parser.parse_args(argv)
    if getattr(arguments, "tune", None) and not arguments.source:
        parser.error("--tune needs --source")
    if arguments.command == "diff" and arguments.format == "docx" and not arguments.output:
        parser.error("--format docx needs -o FILE")
    if getattr(arguments, "sample", False) and arguments.sources:
        parser.error("give either --sample or sources, not both")
    return arguments
