"""A number with the unit that its cell's format shows: 100 formatted `0 "°C"` is `100 °C`."""

import re
from collections.abc import Callable
from datetime import datetime, time
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(
    r'"([^"]*)"?|\\(.)|[_*].|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|(general)|(.)', re.IGNORECASE | re.DOTALL
)
_NO_UNIT = re.compile(r"[\s$€£¥₹()+\-ØøΦφ⌀]*|kr\.?|zł|chf|eur|usd|gbp", re.IGNORECASE)


class Look(NamedTuple):
    unit: str = ""
    scale: float = 1
    is_date: bool = False


@lru_cache(maxsize=1024)
def look_of(code: str) -> Look:
    """Only the first section is read: the others spell the same unit for negatives and zero."""
    words, marks = "", ""
    for match in _TOKEN.finditer(code[:255]):
        if match[5] == ";":
            break
        if match[5] and (
            match[5].lower() in "0#?.,/%@ymdhs:" or (match[5] in "eE+" and marks[-1:] in tuple("0#eE"))
        ):
            marks += match[5].lower()
        else:
            words += match[1] or match[2] or match[3] or match[5] or ""
    if re.search("[ymdhs]", marks):
        return Look(is_date=True)
    if "%" in marks:
        return Look("%", 100)
    unit = "" if _NO_UNIT.fullmatch(words.strip()) else words.strip(" ØøΦφ⌀()")
    return Look(unit, 0.001 ** (len(marks) - len(marks.rstrip(","))) if unit else 1)


def number_text(number: float, look: Look, as_date: Callable[[float], datetime | time]) -> str:
    if not look.is_date:
        return f"{number * look.scale:.15g} {look.unit}" if look.unit else f"{number:.15g}"
    try:
        moment = as_date(number)
    except (OverflowError, ValueError):
        return "a date that is out of range"
    return moment.isoformat().removesuffix("T00:00:00")
