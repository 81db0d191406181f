"""What a stock list's words say a product is, and what it is made of."""

import re

from sealpick.engineering.parts.polypak.part_numbers import split_compound
from sealpick.store.catalog import Catalog, remembered
from sealpick.values.notation import tidy

_ENERGIZER = re.compile(r"[\w-]+ (?:o[- ]?(?:ring|spring)|energi[sz]er|loader|expander)\b")
_OURS = re.compile(r"poly[- ]?pac?k|loaded|u[- ]?(?:cup|seal|ring)|(?:rod|piston) seal")
_OTHER = re.compile(
    r"\b(?:wiper|scraper|o[- ]?ring|(?:wear|guide) (?:ring|band)|back[- ]?up|bearing|bushing|washer|gasket"
    r"|(?:oil|shaft) seal|v[- ]?ring|vee)s?\b"
)


def other_product(description: str) -> str | None:
    """The word that shows a row to be something else of a seal's size, such as a wiper."""
    text = tidy(description)
    other = _OTHER.search(text)
    return other[0] if other and not _OURS.search(text) else None


@remembered(4096)
def material_in(catalog: Catalog, text: str) -> tuple[str | None, str | None]:
    """The compound and polymer that a text names. Two polymers are doubt, and give neither."""
    text = tidy(text)
    compound = catalog.compounds.get(split_compound(catalog, text)[1] or "")
    if compound:
        return compound.code, compound.family
    words = set(re.findall(r"[a-z]+|\d+", _ENERGIZER.sub(" ", text) if " " in text else text))
    families = {family.key for family in catalog.families.values() if words & set(family.words.split())}
    named = [
        row
        for row in catalog.compounds.values()
        if row.family
        and (
            text == row.code[1:5]
            or (row.family == "urethane" and row.described and row.name.lower().split()[0] in words)
        )
    ]
    families |= {row.family for row in named if row.family}
    if len(families) != 1:
        return None, None
    family = families.pop()
    named = named or [row for row in catalog.compounds.values() if row.family == family]
    return named[0].code if len(named) == 1 else None, family
