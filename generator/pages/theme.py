"""Gathers the static files: ours, a publisher's over them, and the style sheet of the accent colour."""

from functools import cache
from pathlib import Path

from .. import resources
from ..book import addresses
from ..book.imprint import logo_content
from ..book.site import Site
from ..problems import Place, fail
from ..sources.files import is_clutter
from .left_out import files_of
from .script_data import inflections_script
from .scripts import stand_ins

_Colour = tuple[float, ...]

_WHITE, _BLACK = (255.0, 255.0, 255.0), (0.0, 0.0, 0.0)
_DARK_PAGE = (22.0, 24.0, 28.0)
# WCAG asks for 4.5. The rest is a judgement, and allows for the tinted backgrounds that links also stand on.
_CONTRAST = 6.5
# Type declarations and overviews lie beside our scripts, and no page needs them.
_FOR_DEVELOPERS = (".ts", ".md")


def static_files(site: Site) -> dict[str, bytes]:
    """Returns the content of each static file by its address in the site."""
    settings = site.settings
    files = our_static_files() | (_files_in(settings.static) if settings.static else {})
    _refuse_twins(files)
    left_out = files_of(settings.leave_out)
    contents = {address: file.read_bytes() for address, file in files.items() if address not in left_out}
    for is_dark, logo in enumerate((settings.logo, settings.logo_dark)):
        if logo:
            place = settings.place("logo_dark" if is_dark else "logo")
            contents[addresses.logo_file(logo.suffix, bool(is_dark))] = logo_content(logo, place)
    contents.update([inflections_script(site)])
    if settings.accent:
        contents[addresses.ACCENT_STYLES] = _accent_styles(settings.accent).encode()
    if settings.static or settings.templates:
        contents.update([*stand_ins(contents)])
    return contents


@cache
def our_static_files() -> dict[str, Path]:
    """Returns our own static files by their addresses."""
    found = _files_in(resources.STATIC)
    return {address: file for address, file in found.items() if file.suffix not in _FOR_DEVELOPERS}


def _files_in(folder: Path) -> dict[str, Path]:
    names = {file: file.relative_to(folder) for file in sorted(folder.rglob("*")) if file.is_file()}
    return {addresses.STATIC + name.as_posix(): file for file, name in names.items() if not _is_private(name)}


def _refuse_twins(files: dict[str, Path]) -> None:
    """Refuses names that differ only by case. Windows and macOS take them for one, and a server may not."""
    seen: dict[str, str] = {}
    for address, file in files.items():
        if (other := seen.setdefault(address.casefold(), address)) != address:
            fail(Place(str(file)), f"its name differs from {other} only by case", "spell it so, or rename it")


def _is_private(file: Path) -> bool:
    return any(is_clutter(part) or part.startswith("__") for part in file.parts)


def _accent_styles(accent: str) -> str:
    digits = accent[1:] if len(accent) == 7 else "".join(digit * 2 for digit in accent[1:])
    colour = tuple(map(float, bytes.fromhex(digits)))
    light, dark = _readable(colour, _WHITE, _BLACK), _readable(colour, _DARK_PAGE, _WHITE)
    return f":root {{\n  --brand: {accent};\n  --accent-on-light: {light};\n  --accent-on-dark: {dark};\n}}\n"


def _readable(colour: _Colour, page: _Colour, towards: _Colour) -> str:
    """Moves the colour towards black or white until it has enough contrast with the page."""
    while _contrast(colour, page) < _CONTRAST:
        colour = tuple(value + (end - value) * 0.05 for value, end in zip(colour, towards, strict=True))
    return "#" + bytes(map(round, colour)).hex()


def _contrast(first: _Colour, second: _Colour) -> float:
    darker, lighter = sorted(map(_luminance, (first, second)))
    return (lighter + 0.05) / (darker + 0.05)


def _luminance(colour: _Colour) -> float:
    """Returns the relative luminance, as WCAG defines it."""
    linear = [
        v / 12.92 if (v := value / 255) <= 0.04045 else ((v + 0.055) / 1.055) ** 2.4 for value in colour
    ]
    return float(0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2])
