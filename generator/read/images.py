"""This module checks that a file is a picture, measures it and makes its thumbnail."""

import hashlib
import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import wraps
from typing import TYPE_CHECKING, TypeVar

from .. import limits
from ..model.pictures import Image, Picture

if TYPE_CHECKING:
    from PIL.Image import Image as Opened

# A thumbnail's size in pixels, and the qualities of a JPEG that is saved anew, are judgements.
_THUMBNAIL_SIDE = 480
_FULL_QUALITY, _THUMBNAIL_QUALITY = 90, 85
_EXTENSIONS = {"JPEG": "jpg", "MPO": "jpg", "PNG": "png", "GIF": "gif"}
_PNG = b"\x89PNG\r\n\x1a\n"
# The look of a PNG depends on these chunks. A capital begins those that it cannot do without.
_SHAPING = (b"tRNS", b"gAMA", b"cHRM", b"sRGB", b"acTL", b"fcTL", b"fdAT")

T = TypeVar("T")


def _without_metadata(png: bytes) -> bytes:
    chunks, at = [_PNG], len(_PNG)
    while at < len(png):
        kind, end = png[at + 4 : at + 8], at + 12 + int.from_bytes(png[at : at + 4])
        if kind[:1].isupper() or kind in _SHAPING:
            chunks.append(png[at:end])
        at = len(png) if kind == b"IEND" else end
    return b"".join(chunks)


def _despite_metadata(read: Callable[[bytes], T]) -> Callable[[bytes], T]:
    """Makes a reader try a PNG again without its metadata.

    Pillow refuses a PNG for metadata that is large or broken, which a browser passes over.
    """

    @wraps(read)
    def again_without(data: bytes) -> T:
        if not data.startswith(_PNG):
            return read(data)
        with suppress(ValueError):
            return read(data)
        return read(_without_metadata(data))

    return again_without


def content_name(data: bytes) -> str:
    """Returns a name that depends only on the bytes, so that a picture is published once."""
    return hashlib.sha256(data).hexdigest()[:20]


@contextmanager
def _opened(data: bytes, *formats: str) -> Iterator["Opened | None"]:
    """Gives the picture, or None if it has none of the formats. Any fault in the block is a ValueError."""
    # Most editions have no pictures and need not pay for the import.
    import PIL.Image

    try:
        with warnings.catch_warnings(action="ignore"):
            image = None
            with suppress(PIL.UnidentifiedImageError):
                image = PIL.Image.open(io.BytesIO(data), formats=formats)
            if image and image.width * image.height > limits.PICTURE_PIXELS:
                raise ValueError(f"it has more pixels than the limit of {limits.PICTURE_PIXELS:,}")
            yield image
    except Exception as error:
        # Pillow's decoders raise many types for a damaged file.
        raise ValueError(str(error) or "it is damaged") from error


@_despite_metadata
def as_published(data: bytes) -> bytes:
    """Returns a scan or photo in a format for browsers, and without where or by whom it was taken.

    Anything else is left as it is, for `decode_picture` to take or refuse.
    """
    from PIL import ImageOps

    with _opened(data, "JPEG", "PNG", "TIFF", "BMP", "WEBP") as image:
        if image is None:
            return _without_metadata(data) if data.startswith(_PNG) else data
        if image.format in _EXTENSIONS and not (image.getexif() or {"xmp", "comment"} & image.info.keys()):
            return data
        upright = ImageOps.exif_transpose(image)
        if upright.mode not in ("1", "L", "I;16", "P", "RGB", "RGBA"):
            upright = upright.convert("RGB")
        upright.info = {key: value for key, value in upright.info.items() if key == "transparency"}
        saved = io.BytesIO()
        upright.save(saved, "JPEG" if image.format in ("JPEG", "MPO") else "PNG", quality=_FULL_QUALITY)
    return saved.getvalue()


@_despite_metadata
def decode_picture(data: bytes) -> Picture:
    """Returns the picture with its thumbnail. Raises ValueError for all but a whole JPEG, GIF or PNG."""
    from PIL import ImageOps

    with _opened(data, "JPEG", "PNG", "GIF") as image:
        if image is None:
            raise ValueError("it is not a JPEG, GIF or PNG image")
        extension = _EXTENSIONS[image.format or ""]
        image.load()
        ImageOps.exif_transpose(image, in_place=True)
        full = Image(f"{content_name(data)}.{extension}", image.width, image.height, data)
        if max(image.size) <= _THUMBNAIL_SIDE:
            return Picture(full, full)
        mode, extension = ("RGB", "jpg") if extension == "jpg" else ("RGBA", "png")
        if image.mode.startswith("I"):
            # Converting would clip 16-bit grey to white.
            image = image.point(lambda value: value * (1 / 256))
        small = image if image.mode == mode else image.convert(mode)
        small.thumbnail((_THUMBNAIL_SIDE, _THUMBNAIL_SIDE))
        saved = io.BytesIO()
        small.save(saved, "JPEG" if extension == "jpg" else "PNG", quality=_THUMBNAIL_QUALITY)
    name = f"{content_name(data)}-small.{extension}"
    return Picture(full, Image(name, small.width, small.height, saved.getvalue()))
