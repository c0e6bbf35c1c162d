"""Makes a picture ready to publish: looking the same, in sRGB, with no metadata, and with a thumbnail.

Every picture takes this one path, whether it is WIPO's, an office's, a page's or the logo. Its pixels are
always decoded, which shows that it is whole. If a browser would show it rightly without its metadata,
`stripping` takes that out and leaves the pixels untouched. Otherwise `colours` converts the pixels, and they
are saved anew. Pillow is imported late, since most editions have no pictures.
"""

import hashlib
import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

from .. import limits
from ..model.pictures import Image, Picture
from ..problems import Place, Report
from .stripping import PNG, without_metadata

if TYPE_CHECKING:
    from PIL.Image import Image as Opened

_FORMATS = ("JPEG", "PNG", "GIF", "TIFF", "BMP", "WEBP")
_FOR_BROWSERS = {"JPEG": "jpg", "MPO": "jpg", "PNG": "png", "GIF": "gif"}
# A thumbnail's size in pixels and its quality are judgements.
_THUMBNAIL_SIDE, _THUMBNAIL_QUALITY = 480, 85
# A photograph is saved at the first of these qualities that keeps it within so many times its size.
_QUALITIES, _MOST_GROWTH = (92, 80, 65), 1.5
# So many bytes more never count as growth, since a tiny picture is mostly headers.
_HEADERS = 4096
_ORIENTATION = 0x0112
# Two resolutions that differ by less look alike, and by more are taken for a fault. Both are judgements.
_LEAST_STRETCH, _MOST_STRETCH = 1.02, 5


def content_name(data: bytes) -> str:
    """Returns a name that depends only on the bytes, so that a picture is published once."""
    return hashlib.sha256(data).hexdigest()[:20]


def warner_of_losses(place: Place, report: Report) -> Callable[[str], None]:
    """Returns an `on_loss` that puts a warning into the report."""
    return lambda loss: report.warn(place, loss, "save each as a picture of its own")


def published(data: bytes, on_loss: Callable[[str], None]) -> Picture:
    """Returns the picture with its thumbnail, or raises ValueError with the reason.

    `on_loss` is told what had to be left out.
    """
    try:
        return _published(data, on_loss)
    except ValueError:
        # Pillow refuses a PNG for metadata that is large or broken, which a browser passes over.
        if not data.startswith(PNG):
            raise
        return _published(without_metadata(data), on_loss)


def _published(data: bytes, on_loss: Callable[[str], None]) -> Picture:
    from PIL import ImageOps

    from .colours import in_srgb, needs_converting

    with _opened(data) as image:
        frames = getattr(image, "n_frames", 1)
        extension = _FOR_BROWSERS.get(image.format or "", "")
        is_photograph = _is_lossy(image, data)
        stretch = _stretch(image)
        image.load()
        is_kept = extension and not needs_converting(image) and image.getexif().get(_ORIENTATION, 1) == 1
        pixels = in_srgb(ImageOps.exif_transpose(image))
        if stretch != 1:
            pixels = _stretched(pixels, stretch)
        pixels.info = {key: value for key, value in pixels.info.items() if key == "transparency"}
        # A camera's JPEG has further frames that are only previews.
        if frames > 1 and not is_kept and image.format != "MPO":
            on_loss(f"only the first of its {frames} pages or frames is published")
        if is_kept:
            name = content_name(content := without_metadata(data))
        else:
            # Another computer may encode other bytes, so the name is that of the source.
            name, (extension, content) = content_name(data), _encoded(pixels, is_photograph, len(data))
        full = Image(f"{name}.{extension}", pixels.width, pixels.height, content)
        if max(pixels.size) <= _THUMBNAIL_SIDE:
            return Picture(full, full)
        mode, kind, suffix = ("RGB", "JPEG", "jpg") if extension == "jpg" else ("RGBA", "PNG", "png")
        small = pixels if pixels.mode == mode else pixels.convert(mode)
        small.thumbnail((_THUMBNAIL_SIDE, _THUMBNAIL_SIDE))
        return Picture(
            full, Image(f"{name}-small.{suffix}", *small.size, _saved(small, kind, _THUMBNAIL_QUALITY))
        )


@contextmanager
def _opened(data: bytes) -> Iterator["Opened"]:
    """Gives the picture. Any fault in the block is a ValueError."""
    import PIL.Image

    try:
        with warnings.catch_warnings(action="ignore"):
            image = None
            with suppress(PIL.UnidentifiedImageError):
                image = PIL.Image.open(io.BytesIO(data), formats=_FORMATS)
            if image is None:
                raise ValueError("it is not a JPEG, GIF, PNG, TIFF, BMP or WebP image")
            if image.width * image.height > limits.PICTURE_PIXELS:
                raise ValueError(f"it has more pixels than the limit of {limits.PICTURE_PIXELS:,}")
            yield image
    except Exception as error:
        # Pillow's decoders raise many types for a damaged file.
        raise ValueError(str(error) or "it is damaged") from error


def _stretch(image: "Opened") -> float:
    """Returns how many times as high as wide a pixel of the upright picture is. A fax's are not square."""
    across, down = map(float, image.info.get("dpi", (0, 0)) if image.format in ("TIFF", "BMP") else (0, 0))
    if not (across > 0 and down > 0 and _LEAST_STRETCH < max(across / down, down / across) <= _MOST_STRETCH):
        return 1
    return down / across if image.getexif().get(_ORIENTATION) in (5, 6, 7, 8) else across / down


def _stretched(pixels: "Opened", stretch: float) -> "Opened":
    """Returns the picture with square pixels. It only grows, so that no detail is lost."""
    width, height = round(pixels.width / min(stretch, 1)), round(pixels.height * max(stretch, 1))
    if width * height > limits.PICTURE_PIXELS:
        raise ValueError(f"in its true shape, it has more pixels than the limit of {limits.PICTURE_PIXELS:,}")
    return pixels.resize((width, height))


def _is_lossy(image: "Opened", data: bytes) -> bool:
    """Tells whether the picture was stored as photographs are, so that a PNG of it would be far larger."""
    if image.format == "WEBP":
        return b"VP8L" not in data[:_HEADERS]
    return image.format in ("JPEG", "MPO") or "jpeg" in str(image.info.get("compression"))


def _encoded(pixels: "Opened", is_photograph: bool, size: int) -> tuple[str, bytes]:
    """Returns the extension and the bytes of the first encoding that is not much larger than the source."""
    if not is_photograph:
        tries = [("png", "PNG", 0), ("webp", "WEBP", 0)]
    else:
        opaque = [] if pixels.has_transparency_data else [("jpg", "JPEG", _QUALITIES[0])]
        tries = [*opaque, *(("webp", "WEBP", quality) for quality in _QUALITIES)]
    found = []
    for extension, kind, quality in tries:
        # WebP refuses a side of over 16,383 pixels.
        with suppress(ValueError, OSError):
            found.append((extension, _saved(pixels, kind, quality)))
            if len(found[-1][1]) <= _MOST_GROWTH * size + _HEADERS:
                break
    return min(found, key=lambda each: len(each[1])) if found else ("png", _saved(pixels, "PNG", 0))


def _saved(pixels: "Opened", kind: str, quality: int) -> bytes:
    """Encodes the pixels, without loss if no quality is given."""
    file = io.BytesIO()
    pixels.save(file, kind, quality=quality or 50, lossless=not quality)
    return file.getvalue()
