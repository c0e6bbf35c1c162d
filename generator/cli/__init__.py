"""The command line, which stands above all other stages.

`arguments` parses it, and `main` calls the command's function, which returns the exit status. `build` and
`check` are here. Each other command has a module that is imported only when it runs, so that a build does not
wait for a web server or a language model to load.

Only this package prints. The stages put problems into a `Report` or raise `NicepressError`, and `main` shows
those with file, line and remedy, never as a traceback. Problems and progress go to standard error, and
results to standard output, where they can be piped.
"""

import atexit
import gc
import json
import os
import sys
from argparse import Namespace
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module

from ..api import settings_for, with_build_options
from ..pipeline import build_site, prepare, reporting
from ..problems import NicepressError, Report, counted
from . import console
from .arguments import parse_arguments, settings_of


def main(argv: list[str] | None = None) -> int:
    """Runs one command, and returns its exit status."""
    console.use_utf8()
    arguments = parse_arguments(argv)
    try:
        status = _COMMANDS[arguments.command](arguments)
        sys.stdout.flush()
    except NicepressError as error:
        console.print_problems(error.problems)
        return 1
    except KeyboardInterrupt:
        console.progress()
        return 130
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python would complain again on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status


def _build(arguments: Namespace) -> int:
    report = Report()
    settings = settings_for(
        report, arguments.sources, arguments.output, arguments.config, arguments.base_url, arguments.sample
    )
    settings = with_build_options(settings, arguments.pdf, arguments.draft, arguments.approved)
    result = build_site(settings, report, arguments.strict, arguments.force, console.progress)
    console.print_summary(result)
    print(f"Open {result.output / 'index.html'} in a browser. Full-text search needs a server, such as:")
    python = "py" if sys.platform == "win32" else "python3"
    print(f"  {python} -m http.server --bind 127.0.0.1 --directory {console.command(result.output)}")
    print(f"Fingerprint: {result.fingerprint}")
    # Python would otherwise go through the whole model once more on its way out.
    atexit.register(gc.freeze)
    return 0


def _check(arguments: Namespace) -> int:
    report, site = Report(), None
    with suppress(NicepressError), reporting(report):
        site = prepare(settings_of(arguments, report), report, arguments.strict, console.progress)
    console.progress()
    errors, warnings = report.count("error"), report.count("warning")
    if arguments.json:
        outcome = {"format": 1, "ok": not errors, "errors": errors, "warnings": warnings}
        problems = [problem.as_json() for problem in report.problems]
        tables = [account.as_json() for account in report.accounts]
        print(json.dumps({**outcome, "problems": problems, "tables": tables}, indent=1))
    else:
        console.print_problems(report.problems)
        print(f"{counted(errors, 'error')}, {counted(warnings, 'warning')}")
        if site:
            console.print_versions(site.classification)
        for account in report.accounts:
            console.print_account(account)
    return 1 if errors else 0


def _imported(module: str, function: str) -> Callable[[Namespace], int]:
    """Returns a command that imports its module only when it is run."""
    return lambda arguments: int(getattr(import_module(f".{module}", __name__), function)(arguments))


_COMMANDS: dict[str, Callable[[Namespace], int]] = {
    "build": _build,
    "serve": _imported("serve", "serve"),
    "check": _check,
    "diff": _imported("comparing", "diff"),
    "fetch": _imported("fetch", "fetch"),
    "translate": _imported("translating", "write_workbook"),
    "export": _imported("exporting", "export"),
    "words": _imported("words", "make_word_table"),
}
