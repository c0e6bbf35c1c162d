"""This package turns the paths that a publisher names into files that can be read safely.

WIPO's downloads are zips, often inside other zips, and publishers unpack or re-save some of them. So
`found_files` walks folders and zips alike, and gives a flat list of `SourceFile`s. Each opens its bytes on
demand. Nothing is unpacked under a name that a source chose, and sizes, depths and counts are held to
limits.py before the data is touched, so a hostile zip can neither escape nor fill the disk.

decode.py then makes text of the bytes. It trusts a byte order mark first, then UTF-8, and then what the file
declares or the settings give. Failing those, code_pages.py tries the old encodings that are usual for the
language. A guess is always reported, and a text that reads badly in all of them is an error, because a wrong
guess would publish garbled terms.

Nothing here knows what a file means. That is for `read`.
"""

from .files import MANIFEST_NAME, SourceFile
from .finder import found_files

__all__ = ["MANIFEST_NAME", "SourceFile", "found_files"]
