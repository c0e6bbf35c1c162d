"""Checks that a file is a picture, measures it and makes its thumbnail."""

import hashlib
import io
import warnings
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import TypeVar

from .. import limits
from ..model.pictures import Image, Picture

_THUMBNAIL_BOX = (480, 480)
_EXTENSIONS = {"JPEG": "jpg", "MPO": "jpg", "PNG": "png", "GIF": "gif"}
_PNG = b"\x89PNG\r\n\x1a\n"
# The chunks that the look of a PNG depends on. A capital begins those that it cannot do without.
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
    """Pillow refuses a PNG for metadata that is large or broken, which a browser passes over."""

    @wraps(read)
    def again_without(data: bytes) -> T:
        if not data.startswith(_PNG):
            return read(data)
        with suppress(ValueError):
            return read(data)
        return read(_without_metadata(data))

    return again_without


def content_name(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:20]


@_despite_metadata
def as_published(data: bytes) -> bytes:
    """What a scanner or camera wrote, in a format for browsers, and without where or by whom it was taken.

    Anything else is left as it is, for `decode_picture` to take or refuse.
    """
    from PIL import Image as Pillow
    from PIL import ImageOps, UnidentifiedImageError

    try:
        with warnings.catch_warnings(action="ignore"):
            image = Pillow.open(io.BytesIO(data), formats=("JPEG", "PNG", "TIFF", "BMP", "WEBP"))
            if image.width * image.height > limits.PICTURE_PIXELS:
                raise ValueError(f"it has more pixels than the limit of {limits.PICTURE_PIXELS:,}")
            if image.format in _EXTENSIONS and not (
                image.getexif() or {"xmp", "comment"} & image.info.keys()
            ):
                return data
            is_photo = image.format in ("JPEG", "MPO")
            upright = ImageOps.exif_transpose(image)
            if upright.mode not in ("1", "L", "I;16", "P", "RGB", "RGBA"):
                upright = upright.convert("RGB")
            upright.info = {key: value for key, value in upright.info.items() if key == "transparency"}
            saved = io.BytesIO()
            upright.save(saved, "JPEG" if is_photo else "PNG", quality=90)
    except UnidentifiedImageError:
        return _without_metadata(data) if data.startswith(_PNG) else data
    except Exception as error:
        raise ValueError(str(error) or "it is damaged") from error
    return saved.getvalue()


@_despite_metadata
def decode_picture(data: bytes) -> Picture:
    """Raises ValueError, with the reason, for anything but a whole JPEG, GIF or PNG."""
    # Most editions have no pictures and need not pay for the import.
    from PIL import Image as Pillow
    from PIL import ImageOps, UnidentifiedImageError

    try:
        with warnings.catch_warnings(action="ignore"):
            image: Pillow.Image = Pillow.open(io.BytesIO(data), formats=("JPEG", "PNG", "GIF"))
            if image.width * image.height > limits.PICTURE_PIXELS:
                raise ValueError(f"it has more pixels than the limit of {limits.PICTURE_PIXELS:,}")
            extension = _EXTENSIONS[image.format or ""]
            image.load()
            ImageOps.exif_transpose(image, in_place=True)
            full = Image(f"{content_name(data)}.{extension}", image.width, image.height, data)
            if image.width <= _THUMBNAIL_BOX[0] and image.height <= _THUMBNAIL_BOX[1]:
                return Picture(full, full)
            mode, extension = ("RGB", "jpg") if extension == "jpg" else ("RGBA", "png")
            if image.mode.startswith("I"):
                # Converting would clip 16-bit grey to white.
                image = image.point(lambda value: value * (1 / 256))
            small = image if image.mode == mode else image.convert(mode)
            small.thumbnail(_THUMBNAIL_BOX)
            saved = io.BytesIO()
            small.save(saved, "JPEG" if extension == "jpg" else "PNG", quality=85)
    except UnidentifiedImageError:
        raise ValueError("it is not a JPEG, GIF or PNG image") from None
    except Exception as error:
        # Pillow's decoders raise many types for a damaged file.
        raise ValueError(str(error) or "it is damaged") from error
    name = f"{content_name(data)}-small.{extension}"
    return Picture(full, Image(name, small.width, small.height, saved.getvalue()))
