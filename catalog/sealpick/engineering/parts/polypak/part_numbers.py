"""Part numbers, and sizes as parts lists write them."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from sealpick.engineering.parts.polypak import sections
from sealpick.store.catalog import Catalog
from sealpick.values.errors import InputError, quoted
from sealpick.values.notation import LENGTH, is_bare, named_size, parse, share_unit, tidy
from sealpick.values.seals import Style
from sealpick.values.units import Units

_NUMBER = re.compile(r"(\d{3}|1000)[- ]?(\d{5})(?:[- ]+(\d{3,4})[- ]*(b)?)?", re.ASCII)
_COMPOUND = re.compile(r"(?<![a-z\d])[pznvew]\d{4,5}(?:[ad]\d\d|nhh)(?!\d)")
_STYLE_WORDS: tuple[tuple[re.Pattern[str], Style], ...] = (
    (re.compile(r"\b(?:type|style)[- ]*\"?b\b\"?|\bb[- ](?:type|style)\b|(?<=[\d\"]) ?-?b$"), "b"),
    (re.compile(r"\bdeep\b"), "deep"),
    (re.compile(r"(?<![a-z])(?:std|standard)\b\.?"), "standard"),
)
_FILLER = re.compile(r"\b(?:parker|poly[- ]?pac?k|seal|p/?n|part(?: no\.?)?)(?![a-z])|[#:]")
_LABELS = (
    re.compile(r"(?<![a-z])(?:i\.?d\b\.?|inside|inner)"),
    re.compile(r"(?<![a-z])(?:o\.?d\b\.?|outside|outer)"),
    re.compile(r"(?<![a-z])(?:height|high|tall|ht\b\.?|h\b|wide|width|w\b)"),
)
WHAT_TO_MEASURE = (
    "A machine maker's own number does not give a size. Measure the metal: the rod or bore, the groove "
    "diameter (or its depth) and the groove length, and run `sealpick identify`."
)


class WrittenSize(NamedTuple):
    """`height` is None where the text leaves it out."""

    inside: Decimal
    outside: Decimal
    height: Decimal | None
    metric: bool
    style: Style | None
    compound: str | None = None


@lru_cache(maxsize=4096)
def part_number(section: Decimal, inside: Decimal, height: Decimal, style: Style) -> str:
    """Section, inside diameter and height in thousandths, cut and not rounded.

    >>> part_number(Decimal("0.3125"), Decimal("3.625"), Decimal("0.5"), "b")
    '31203625-500B'
    """
    number = f"{int(section * 1000):03}{int(inside * 1000):05}"
    return number if style == "standard" else f"{number}-{int(height * 1000):03}{'B' if style == 'b' else ''}"


def style_in(text: str) -> Style | None:
    """The style that a tidied description names."""
    return next((style for pattern, style in _STYLE_WORDS if pattern.search(text)), None)


def style_of(section: Decimal, height: Decimal, stated: Style | None) -> Style:
    """A square seal is a Standard. A taller one is Deep or Type B, and only its label says which."""
    return "standard" if height == section else stated if stated in ("deep", "b") else "deep-or-b"


def split_compound(catalog: Catalog, text: str) -> tuple[str, str | None]:
    """Take a compound, whole or as its four digits, out of a tidied text."""
    if match := _COMPOUND.search(text):
        code = match[0].upper()
        printed = (row.code for row in catalog.compounds.values() if row.printed_as == code)
        return _COMPOUND.sub(" ", text, 1), next(printed, code)
    if match := re.search(r"^[pznvew]?(\d{4})[- ]+(?=\d{8})|(?<=[\db])[- ]+[pznvew]?(4\d{3})$", text):
        for code in catalog.compounds:
            if code[1:5] == (match[1] or match[2]):
                return text[: match.start()] + text[match.end() :], code
    return text, None


def read_part_number(catalog: Catalog, text: str) -> WrittenSize | None:
    """Decode a part number. Digits that give no real section and diameter are someone else's number."""
    rest, compound = split_compound(catalog, _FILLER.sub(" ", tidy(text)).strip())
    stated = style_in(rest)
    match = _NUMBER.fullmatch(_without_style(rest).strip(" -,/()'"))
    if not match:
        return None
    section, inside = (_from_thousandths(digits, 16) for digits in match.group(1, 2))
    height = _from_thousandths(match[3], 32) if match[3] else section
    if not (section and inside and height) or not sections.find_row(catalog, "piston", section):
        return None
    if not section <= height <= 3 * section or inside > sections.diameter_range(catalog, "piston").max:
        return None
    if not match[3] and stated in ("deep", "b"):
        return WrittenSize(inside, inside + 2 * section, None, False, stated, compound)
    style = style_of(section, height, "b" if match[4] else stated)
    return WrittenSize(inside, inside + 2 * section, height, False, style, compound)


def _from_thousandths(digits: str, per_inch: int) -> Decimal | None:
    nearest = Decimal(round(int(digits) * per_inch / 1000)) / per_inch
    return nearest if abs(nearest * 1000 - int(digits)) < 1 else None


def _without_style(text: str) -> str:
    for pattern, _ in _STYLE_WORDS:
        text = pattern.sub(" ", text)
    return text


def read_size(catalog: Catalog, text: str, units: Units) -> WrittenSize:
    """Decode a part number, or inside x outside x height. Labelled dimensions may come in any order."""
    if size := read_part_number(catalog, text):
        return size
    rest, compound = split_compound(catalog, _FILLER.sub(" ", tidy(text)).strip())
    stated = style_in(rest)
    pieces = [piece.strip(" ,()=") for piece in re.split(r"[x×*]|\bby\b", _without_style(rest))]
    pieces = [piece for piece in pieces if piece]
    if len(pieces) not in (2, 3) or not all(re.search(r"\d", piece) for piece in pieces):
        raise InputError(
            f"{quoted(text)} is not a PolyPak part number (25002750-375B) or a size (2.75 x 3.25 x 3/8). "
            + WHAT_TO_MEASURE,
            "size",
        )
    labelled, unlabelled = {}, []
    for piece in pieces:
        place = next((place for place, label in enumerate(_LABELS) if label.search(piece)), None)
        if place is None:
            unlabelled.append(piece)
        else:
            labelled[place] = _LABELS[place].sub(" ", piece).strip(" =")
    if len(labelled) + len(unlabelled) != len(pieces) or (len(pieces) == 2 and 2 in labelled):
        raise InputError(f"{quoted(text)} needs one inside diameter and one outside diameter.", "size")
    ordered = [labelled[place] if place in labelled else unlabelled.pop(0) for place in range(len(pieces))]
    return sized(share_unit(ordered), units, stated)._replace(compound=compound)


def sized(texts: list[str], units: Units, stated: Style | None) -> WrittenSize:
    """Read inside, outside and perhaps height. Rounded inch fractions are restored, in either unit."""
    names = ("inside diameter", "outside diameter", "height")
    values = [parse(text, LENGTH, units, name) for text, name in zip(texts, names, strict=False)]
    if values[0] >= values[1]:
        raise InputError(
            f"The inside diameter {quoted(texts[0])} is not smaller than the outside {quoted(texts[1])}. "
            "Write inside x outside x height, or label them ID and OD.",
            "size",
        )
    named = [named_size(value, per_inch) for value, per_inch in zip(values, (16, 16, 32), strict=False)]
    is_inch = not (named[0] * 16 % 1 or named[1] * 16 % 1) and named[0] < named[1]
    in_mm = units == "mm" if is_bare(texts[0]) else tidy(texts[0]).rstrip(".").endswith(("m", "res", "ers"))
    inside, outside, *rest = named if is_inch else values
    section = (outside - inside) / 2
    height = rest[0] if rest else section if stated == "standard" else None
    style = style_of(section, height, stated) if height and is_inch else stated if is_inch else None
    return WrittenSize(inside, outside, height, in_mm and not is_inch, style)
