"""Longitudes and latitudes as people write them, in cells and in the headers above them."""

from __future__ import annotations

import math
import re

NUMBER = r"\d+(?:[.,]\d+)?"
SIXTIETHS = r"[0-5]?\d(?:[.,]\d+)?"
# L is leste, the Portuguese east. O is west in French, Spanish, Italian and Portuguese, but east in German and Dutch.
HEMISPHERE = "[NSEWLO]"
ANGLE = re.compile(
    rf"""(?P<before>[-+]|{HEMISPHERE}|)\ ?(?P<degrees>{NUMBER})
    (?:\ ?[-°:_\ ]\ ?(?P<minutes>{SIXTIETHS})(?:\ ?[-':_\ ]\ ?(?P<seconds>{SIXTIETHS}))?)?
    \ ?[°'"]*,?\ ?(?P<after>{HEMISPHERE}?)""",
    re.VERBOSE,
)
# Degrees, minutes and perhaps seconds with nothing between them, as GPS receivers and air charts have them.
PACKED = re.compile(r"(\d{2,3})([0-5]\d)(?:([0-5]\d))?([.,]\d+)?")
# Other spellings, in the order in which they are replaced. Only after minutes in "m" does a small "s" mean seconds.
SPELLINGS = [
    (re.compile(pattern, flags), plain)
    for pattern, flags, plain in (
        (rf"(?<=\d) ?m(?:in)? ?({NUMBER}) ?s(?:ec)?", 0, r"'\1"),
        (r"(?<=\d) ?(?:deg(?:rees?)?|d|\*|o(?= ?\d)|\u02da)", re.IGNORECASE, "°"),
        (r"(?<=\d) ?(?:min|m|[`\u00b4])", re.IGNORECASE, "'"),
        (r"north|\u0441\.? ?\u0448\.?", re.IGNORECASE, "N"),
        (r"south|\u044e\.? ?\u0448\.?", re.IGNORECASE, "S"),
        (r"east|\u0432\.? ?\u0434\.?", re.IGNORECASE, "E"),
        (r"west|\u0437\.? ?\u0434\.?", re.IGNORECASE, "W"),
    )
]
POINTS_OF_COMPASS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW"
COMPASS = {point: 22.5 * index for index, point in enumerate(POINTS_OF_COMPASS.split())}
#: Words in a header for the hemispheres whose coordinates are negative, and for the others.
NEGATIVE_WORDS = r"(?:deg(?:rees?)?)?(?:w|west|s|south|ouest|oeste|ovest|sud|sur|sul)"
POSITIVE_WORDS = r"(?:deg(?:rees?)?)?(?:e|east|n|north)"


def read_angle(text: str) -> tuple[float, str]:
    """The size in degrees of 45°30'15"N, 45-30-15N, 45d30m15s or 93.2 W, and its sign or letter. Else NaN."""
    text = " ".join(text.split())
    if not ANGLE.fullmatch(text):
        for spelling, plain in SPELLINGS:
            text = spelling.sub(plain, text)
    match = ANGLE.fullmatch(text.upper())
    if not match or (match["before"] and match["after"]):
        return math.nan, ""
    side = match["before"] + match["after"]
    # With no letter, 12-05-20 is more likely a date.
    if not side.isalpha() and not re.search("[°:]", text) and not (match["seconds"] and text.count(" ") >= 2):
        return math.nan, ""
    parts = [match["degrees"], match["minutes"] or "0", match["seconds"] or "0"]
    if side.isalpha() and not match["minutes"] and (packed := PACKED.fullmatch(parts[0])):
        degrees, minutes, seconds, fraction = packed.groups("")
        parts = [degrees, minutes, seconds + fraction] if seconds else [degrees, minutes + fraction]
    size = sum(float(part.replace(",", ".")) / 60**place for place, part in enumerate(parts))
    return (size, side) if size <= 360 else (math.nan, "")


def is_angle(text: str) -> bool:
    """Whether a cell of unknown meaning is an angle. Names such as O2 and s1 are not."""
    return not re.fullmatch(r"[a-zLO] ?\d+|\d+ ?[a-zLO]", text) and not math.isnan(read_angle(text)[0])


def names_negative_side(header: str) -> bool:
    """Whether a header such as 'Longitude (W)' says that its numbers count westwards or southwards."""
    words = re.findall(r"[a-z]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header).lower())
    return any(re.fullmatch(NEGATIVE_WORDS, word) for word in words) and not any(
        re.fullmatch(POSITIVE_WORDS, word) or word in ("negative", "neg", "d", "m") for word in words
    )
