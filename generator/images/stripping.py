"""Takes the metadata out of a PNG, a JPEG or a GIF, and leaves its pixels as they are encoded.

Each function keeps only the parts that it knows to shape the picture, and nothing after the picture's end.
"""

import re

PNG = b"\x89PNG\r\n\x1a\n"
_PNG_CHUNKS = b"IHDR PLTE IDAT IEND tRNS gAMA cHRM sRGB acTL fcTL fdAT".split()
# A marker is FF and another byte. In the picture's own data, FF is followed by 00 or by a restart.
_JPEG_MARKER = re.compile(rb"\xff[^\x00\xd0-\xd7\xff]")
_JPEG_END, _JPEG_SCAN, _JPEG_COMMENT = 0xD9, 0xDA, 0xFE
# These two segments say how the colours are encoded, and need only so many bytes for that.
_JFIF = b"\xff\xe0\x00\x10JFIF\x00\x01\x01\x00\x00\x01\x00\x01\x00\x00"
_ADOBE, _ADOBE_BYTES = b"\xff\xee\x00\x0eAdobe", 16
_GIF_EXTENSION, _GIF_FRAME = 0x21, 0x2C
# These extensions time the frames, and repeat them.
_GIF_KEPT = (b"\x21\xf9", b"\x21\xff\x0bNETSCAPE2.0")


def without_metadata(data: bytes) -> bytes:
    """Returns a PNG, a JPEG or a GIF with nothing but its picture."""
    return b"".join(_png(data) if data.startswith(PNG) else _gif(data) if data[:3] == b"GIF" else _jpeg(data))


def _png(data: bytes) -> list[bytes]:
    parts, at = [PNG], len(PNG)
    while at < len(data):
        kind, end = data[at + 4 : at + 8], at + 12 + int.from_bytes(data[at : at + 4])
        if kind in _PNG_CHUNKS:
            parts.append(data[at:end])
        at = len(data) if kind == b"IEND" else end
    return parts


def _jpeg(data: bytes) -> list[bytes]:
    parts, at = [data[:2]], 2
    while (marker := _JPEG_MARKER.search(data, at)) and (kind := marker[0][1]) != _JPEG_END:
        start = marker.start()
        at = start + 2 + int.from_bytes(data[start + 2 : start + 4])
        if kind == _JPEG_SCAN:
            following = _JPEG_MARKER.search(data, at)
            at = following.start() if following else len(data)
        if data[start + 4 : start + 9] == b"JFIF\0":
            parts.append(_JFIF)
        elif data.startswith(_ADOBE, start):
            parts.append(data[start : start + _ADOBE_BYTES])
        elif kind >> 4 != 0xE and kind != _JPEG_COMMENT:
            parts.append(data[start:at])
    return [*parts, b"\xff\xd9"]


def _gif(data: bytes) -> list[bytes]:
    def palette(flags: int) -> int:
        return 3 << (flags & 7) + 1 if flags & 0x80 else 0

    at = 13 + palette(data[10])
    parts = [data[:at]]
    while at < len(data) and data[at] in (_GIF_EXTENSION, _GIF_FRAME):
        start, is_frame = at, data[at] == _GIF_FRAME
        at += 11 + palette(data[at + 9]) if is_frame else 2
        while at < len(data) and data[at]:
            at += data[at] + 1
        at += 1
        if is_frame or data.startswith(_GIF_KEPT, start):
            parts.append(data[start:at])
    return [*parts, b";"]
