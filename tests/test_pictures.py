"""Pictures of every mode, depth and profile look the same, and bring no metadata."""

import io
import random
import struct

import pytest
from PIL import Image, ImageChops, ImageCms, ImageFilter, ImageStat, PngImagePlugin

from nicepress.images import published

SECRET = b"zqsecret"
RAMP = Image.linear_gradient("L").resize((600, 64))
COLOURS = Image.merge(
    "RGB", (RAMP, RAMP.transpose(Image.Transpose.FLIP_TOP_BOTTOM), RAMP.point(lambda v: v // 2))
)


def saved(image, kind, **options):
    image.save(file := io.BytesIO(), kind, **options)
    return file.getvalue()


def on_white(image):
    return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA")).convert("RGB")


def assert_looks_like(data, expected):
    found = published(data, pytest.fail)
    for image in (found.full, found.shown):
        shown = Image.open(io.BytesIO(image.data))
        if shown.mode == "I;16":
            shown = shown.convert("I").point(lambda value: value / 257).convert("L")
        assert "icc_profile" not in shown.info and SECRET not in image.data
        difference = ImageChops.difference(on_white(shown), on_white(expected).resize(shown.size))
        assert max(ImageStat.Stat(difference).mean) < 4
    return found


def in_mode(mode):
    """Returns a picture in the mode, and how it should look."""
    if mode.startswith("I;16"):
        order = ">" if mode.endswith("B") else "<"
        return Image.frombytes(
            mode, RAMP.size, b"".join(struct.pack(f"{order}H", v * 257) for v in RAMP.tobytes())
        ), RAMP
    if mode in ("I", "F"):
        return RAMP.convert(mode).point(lambda value: value * (257 if mode == "I" else 1 / 255)), RAMP
    if mode[-1] in "Aa":
        base = RAMP if mode[0] == "L" else COLOURS.convert("P") if mode == "PA" else COLOURS
        image = base.convert(mode.upper())
        image.putalpha(RAMP.transpose(Image.Transpose.FLIP_TOP_BOTTOM))
        return image.convert(mode), image.convert("RGBA")
    image = COLOURS.convert(mode, dither=Image.Dither.NONE)
    return image, image.convert("RGB") if mode in ("1", "L", "P") else COLOURS


@pytest.mark.parametrize("mode", Image.MODES)
def test_every_mode_looks_the_same_in_every_format_that_holds_it(mode):
    image, expected = in_mode(mode)
    files = []
    for kind in ("TIFF", "PNG", "JPEG", "BMP"):
        try:
            data = saved(image, kind, quality=95) if kind == "JPEG" else saved(image, kind)
            (opened := Image.open(io.BytesIO(data))).load()
        except (OSError, ValueError):
            continue
        files += [data] * (opened.mode[:4] == mode[:4])
    # No file holds these modes, which exist only while a picture is worked on.
    assert files or mode in ("HSV", "La", "RGBa", "RGBX", "I;16N")
    for data in files:
        assert_looks_like(data, expected)


def wide_profile():
    """Returns an RGB profile in which red and green have changed places."""
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    swapped = profile.replace(b"rXYZ", b"____").replace(b"gXYZ", b"rXYZ").replace(b"____", b"gXYZ")
    return swapped.replace("sRGB".encode("utf-16-be"), "wide".encode("utf-16-be"))


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "TIFF", "WEBP"])
def test_a_profile_is_applied_and_a_turned_picture_is_put_upright(kind):
    red, green, blue = COLOURS.split()
    assert_looks_like(
        saved(COLOURS, kind, icc_profile=wide_profile()), Image.merge("RGB", (green, red, blue))
    )
    (exif := Image.Exif()).update({0x0112: 3, 0x013B: SECRET.decode()})
    assert_looks_like(saved(COLOURS, kind, exif=exif), COLOURS.rotate(180))


def test_metadata_goes_and_the_encoded_pixels_stay():
    (about := PngImagePlugin.PngInfo()).add_text("Author", SECRET.decode())
    plain = saved(COLOURS, "JPEG", progressive=True)
    iptc = b"Photoshop 3.0\08BIM\4\4\0\0\0\0\0\x0e\x1c\2\x50\0\x08" + SECRET + b"\0"
    jpeg = plain[:20] + b"\xff\xed" + (len(iptc) + 2).to_bytes(2) + iptc + plain[20:] + SECRET
    gif = COLOURS.convert("P")
    for data, clean in (
        (jpeg, plain),
        (saved(COLOURS, "JPEG", progressive=True, comment=SECRET, xmp=SECRET), plain),
        (saved(COLOURS, "PNG", pnginfo=about) + SECRET, saved(COLOURS, "PNG")),
        (saved(gif, "GIF", comment=SECRET), saved(gif, "GIF").replace(b"GIF87a", b"GIF89a")),
    ):
        assert SECRET in data and published(data, pytest.fail).full.data == clean


def test_further_pages_are_named_and_an_animation_stays():
    losses, more = [], {"save_all": True, "append_images": [RAMP.convert("RGB")]}
    published(saved(COLOURS, "TIFF", **more), losses.append)
    assert losses == ["only the first of its 2 pages or frames is published"]
    for kind in ("GIF", "PNG"):
        assert (
            Image.open(io.BytesIO(published(saved(COLOURS, kind, **more), pytest.fail).full.data)).n_frames
            == 2
        )


@pytest.mark.parametrize("mode", ["RGB", "RGBA"])
def test_a_photograph_is_not_much_larger_than_it_was(mode):
    noise = Image.frombytes("RGB", (800, 600), random.Random(1).randbytes(800 * 600 * 3))
    photo = noise.filter(ImageFilter.GaussianBlur(4)).convert(mode)
    if mode == "RGBA":
        photo.putalpha(RAMP.resize(photo.size))
    data = saved(photo, "WEBP", quality=60)
    assert len(assert_looks_like(data, photo).full.data) < 2 * len(data)
