"""Converts a picture of any mode, depth and profile into 8 bits of sRGB."""

import io

from PIL import Image, ImageCms

# Every browser shows these modes of a PNG, a JPEG or a GIF.
_SHOWN = ("1", "L", "LA", "P", "RGB", "RGBA")
# Grey of 32 bits does not say what is white. It is the least of these that the picture stays within.
_WHITES = (1, 255, 65535)


def needs_converting(image: Image.Image) -> bool:
    """Tells whether the picture would look different without its profile, or has a mode that is not shown."""
    return image.mode not in (*_SHOWN, "I;16") or _profile_of(image) is not None


def in_srgb(image: Image.Image) -> Image.Image:
    """Returns the picture as it should look, in one of the modes that browsers show."""
    profile = _profile_of(image)
    if image.mode == "LAB":
        profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("LAB"))
    elif image.mode[0] in "IF":
        image = _in_eight_bits(image)
    if profile is None:
        return (
            image if image.mode in _SHOWN else image.convert("RGBA" if image.has_transparency_data else "RGB")
        )
    alpha = image.convert("RGBA").getchannel("A") if image.has_transparency_data else None
    mode = {"GRAY": "L", "CMYK": "CMYK", "Lab ": "LAB"}.get(profile.profile.xcolor_space, "RGB")
    colours = image if image.mode == mode else image.convert(mode)
    converted = ImageCms.profileToProfile(colours, profile, ImageCms.createProfile("sRGB"), outputMode="RGB")
    assert converted
    converted.info = {}
    if alpha:
        converted.putalpha(alpha)
    return converted


def _profile_of(image: Image.Image) -> ImageCms.ImageCmsProfile | None:
    """Returns the picture's profile, unless it is sRGB's or one that a browser would pass over as broken."""
    try:
        profile = ImageCms.ImageCmsProfile(io.BytesIO(image.info.get("icc_profile") or b""))
    except OSError:
        return None
    space = "CMYK" if image.mode == "CMYK" else "GRAY" if image.mode[0] in "1LIF" else "RGB "
    is_srgb = (profile.profile.profile_description or "").lower().startswith("srgb")
    return profile if profile.profile.xcolor_space == space and not is_srgb else None


def _in_eight_bits(image: Image.Image) -> Image.Image:
    """Scales deep grey, which a plain conversion would clip."""
    grey = image.convert("I") if image.mode.startswith("I;") else image
    brightest = grey.getextrema()[1]
    assert not isinstance(brightest, tuple)
    whites = _WHITES[-1:] if image.mode.startswith("I;") else _WHITES[image.mode == "I" :]
    white = next((each for each in whites if brightest <= each), brightest)
    scaled = grey.convert("F").point(lambda value: value * (255 / white) + 0.5).convert("L")
    scaled.info = {}
    return scaled
