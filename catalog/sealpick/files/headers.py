"""Which column of a sheet is which, whatever people call it."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

from sealpick.values.errors import FileError, quoted
from sealpick.values.notation import MAX_TEXT, Dimension, tidy

_NOISE = frozenset(
    ["dia", "diam", "diameter", "ø", "φ", "deg", "degree", "degrees", "measured", "actual", "the", "of"]
)


class Field(NamedTuple):
    """`names` and `weak` are comma-separated headers. A weak one counts only where there is no other.

    A header that holds the `telltale` word and is not understood is an error: ignoring it would mislead.
    """

    key: str
    names: str
    weak: str = ""
    dimension: Dimension | None = None
    repeats: bool = False
    telltale: str | None = None


class Column(NamedTuple):
    place: int
    unit: str | None


def _words(header: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", header[:MAX_TEXT]).replace("MPa", "mpa")
    spaced = re.sub(r"(?<=\b\w)\.", "", tidy(spaced))  # I.D.
    return re.findall(r'[^\W\d_]+(?:/(?:s|sec|min|cm)\b)?|\d+|["#]', spaced)


def _signature(words: Sequence[str]) -> str:
    return "".join(word for word in words if word not in _NOISE)


@lru_cache(maxsize=64)
def _spellings(field: Field) -> dict[str, bool]:
    """Each signature, and whether it is a strong one."""
    groups = ((field.weak, False), (f"{field.key},{field.names}", True))
    return {_signature(_words(name)): strong for group, strong in groups for name in group.split(",") if name}


def unit_in(text: str, field: Field) -> str | None:
    units = [word for word in _words(text) if field.dimension and word in field.dimension.units]
    return units[-1] if units else None  # "rod in mm"


def strength(words: Sequence[str], field: Field) -> bool | None:
    """True for one of the field's names, False for a weak one, None for neither."""
    units = field.dimension.units if field.dimension else ()
    kept = (word for word in words if word not in units and not (field.repeats and word.isdigit()))
    spellings = _spellings(field)
    return spellings.get(_signature(list(kept)), spellings.get(_signature(words)))  # `PSI` is a name too


def likeness(row: Sequence[str], fields: Sequence[Field], mapping: Mapping[str, str]) -> int:
    """How many fields a row names: the header is the row that names most."""
    cells = [_words(cell) for cell in row if cell]
    mapped = [_words(header) for header in mapping.values()]
    short = [words for words in cells if len(words) < 10]  # prose is no header, and is slow to compare
    named = sum(any(strength(words, field) is not None for words in short) for field in fields)
    return named + sum(words in cells for words in mapped)


def two_rows(upper: Sequence[str], lower: Sequence[str], fields: Sequence[Field]) -> list[str] | None:
    """One header from two rows, if that is what they are: `Temperature` over `Min` and `Max`.

    An upper cell spans the empty ones to its right, as a merged one does.
    """

    def field_of(text: str) -> Field | None:
        return next((field for field in fields if text and strength(_words(text), field) is not None), None)

    if any(word.isdigit() for cell in lower for word in _words(cell)) or sum(map(bool, upper)) < 1:
        return None
    header, over, joined = [], "", False
    for top, foot in zip_longest(map(str.strip, upper), map(str.strip, lower), fillvalue=""):
        over = top or over
        if not foot or foot == top:
            header.append(top)
            continue
        both, group = f"{over} {foot}".strip(), field_of(over)
        is_unit = bool(group and unit_in(foot, group) and len(_words(foot)) == 1)
        named = bool(over and field_of(both) and not (field_of(foot) and not group and not top))
        # Words under a quantity's name cannot be its values. Unknown ones must not pass for the quantity.
        splits = bool(group and group.dimension and not top and not field_of(foot))
        joined = joined or (named and not is_unit) or splits
        header.append(both if named or (not field_of(foot) and (top or splits)) else foot)
    return header if joined else None


def place_of(header: str, row: Sequence[str]) -> int | None:
    for same in (str.strip, _words):
        if places := [place for place, cell in enumerate(row) if same(cell) == same(header)]:
            return places[0]
    return None


def no_such_column(header: str, row: Sequence[str]) -> FileError:
    names = [quoted(cell) for cell in row if cell]
    return FileError(f"There is no column {quoted(header)}. The sheet has {', '.join(names[:30])}.")


def assign(
    row: Sequence[str], fields: Sequence[Field], mapping: Mapping[str, str]
) -> dict[str, list[Column]]:
    """`mapping` gives a field its header, or with an empty header leaves it out."""
    places: dict[str, list[int]] = {}
    for key, header in mapping.items():
        place = place_of(header, row) if header else None
        if header and place is None:
            raise no_such_column(header, row)
        places[key] = [] if place is None else [place]
    taken = {place for found in places.values() for place in found}
    free = {place: _words(cell) for place, cell in enumerate(row) if cell and place not in taken}
    for field in (field for field in fields if field.key not in mapping):
        strengths = {place: strength(words, field) for place, words in free.items()}
        strong, weak = (
            [place for place, each in strengths.items() if each is kind] for kind in (True, False)
        )
        found = places[field.key] = strong or weak
        if len(found) > 1 and not field.repeats:
            if strong or field.dimension:
                raise FileError(
                    f"{' and '.join(quoted(row[place]) for place in found[:4])} "
                    f"could each be the {field.key}. "
                    f'Rename one, or choose with --column "{field.key}={row[found[0]]}".'
                )
            del found[1:]
    taken = {place for found in places.values() for place in found}
    for field in (field for field in fields if field.key not in mapping and not places[field.key]):
        for place in free.keys() - taken:
            stem = _words(re.sub(r"[(\[].*", "", row[place][:MAX_TEXT]))
            if (field.dimension and strength(stem, field)) or (
                field.telltale and field.telltale in "".join(free[place])
            ):
                raise FileError(
                    f"The column {quoted(row[place])} may be the {field.key}, "
                    "but its name or unit is not known. "
                    f'Rename it, or give --column "{field.key}={row[place]}", '
                    f"or --column {field.key}= to ignore it."
                )
    return {
        field.key: [Column(place, unit_in(row[place], field)) for place in places[field.key]]
        for field in fields
        if places[field.key]
    }


def read_mapping(pairs: Sequence[str], fields: Sequence[Field]) -> dict[str, str]:
    """Read `FIELD=HEADER` pairs. People also write them the other way round."""
    mapping = {}
    for pair in pairs:
        left, equals, right = (part.strip() for part in pair.partition("="))
        sides = ((left, right), (right, left))
        found = [
            (field.key, header)
            for name, header in sides
            for field in fields
            if _words(name) == _words(field.key)
        ]
        found += [
            (field.key, header)
            for name, header in sides
            for field in fields
            if strength(_words(name), field) is not None
        ]
        if not (equals and found):
            raise FileError(
                f"--column {quoted(pair)} must be FIELD=HEADER, "
                f"with one of {', '.join(field.key for field in fields)}."
            )
        mapping[found[0][0]] = found[0][1]
    return mapping
