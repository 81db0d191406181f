"""The rows of the rod and piston tables, and the seal heights that go with them."""

from decimal import Decimal
from functools import lru_cache

from sealpick.store.catalog import Catalog
from sealpick.store.catalog_tables import GlandRow, SealHeight
from sealpick.values.errors import InputError
from sealpick.values.findings import Position
from sealpick.values.seals import STYLE_NAMES, Style
from sealpick.values.units import Limits, fraction

_TWO_PLACES = Decimal("0.005")


def named_size(inches: Decimal, per_inch: int = 16) -> Decimal:
    """The fraction that a rounded or cut decimal stands for; any other value is left as it is.

    >>> [str(named_size(Decimal(text))) for text in ("0.187", "0.31", "1.63", "3.30")]
    ['0.1875', '0.3125', '1.625', '3.30']
    """
    nearest = Decimal(round(inches * per_inch)) / per_inch
    slack = _TWO_PLACES if inches == round(inches, 2) else Decimal("0.0013")  # or 0.03 mm
    return nearest if nearest and abs(nearest - inches) <= slack else inches


def covers(row: GlandRow, diameter: Decimal) -> bool:
    return row.smallest <= diameter <= row.largest


def find_row(catalog: Catalog, position: Position, section: Decimal) -> GlandRow | None:
    return next((row for row in catalog.gland_rows[position] if row.section == section), None)


def asked_row(catalog: Catalog, position: Position, section: Decimal) -> GlandRow:
    row = find_row(catalog, position, section)
    if row is None:
        sections = ", ".join(fraction(row.section) for row in catalog.gland_rows[position])
        raise InputError(
            f"No {position} seal has a {fraction(section)} in section. Use {sections}.", "section"
        )
    return row


@lru_cache(maxsize=4096)
def suggested_row(catalog: Catalog, position: Position, diameter: Decimal) -> GlandRow | None:
    """The catalog's suggested section, or the nearest one (the smaller of two) made in this diameter."""
    wanted = next(section for up_to, section in catalog.suggested if up_to is None or diameter <= up_to)
    rows = [row for row in catalog.gland_rows[position] if covers(row, diameter)]
    return min(rows, key=lambda row: abs(row.section - wanted), default=None)


def outward(position: Position) -> int:
    """The direction, in diameter, from the sliding surface into the grooved part."""
    return 1 if position == "rod" else -1


def one_sided(basic: Decimal, tolerance: Decimal) -> Limits:
    return Limits(basic, basic + tolerance) if tolerance > 0 else Limits(basic + tolerance, basic)


def hardware_limits(position: Position, row: GlandRow, diameter: Decimal) -> Limits:
    """A rod is +0/-t and a bore +t/-0."""
    return one_sided(diameter, -outward(position) * row.diameter_tolerance)


def heights(catalog: Catalog, row: GlandRow) -> list[SealHeight]:
    return catalog.heights[row.position, row.section]


def style_for(position: Position, height: SealHeight) -> Style:
    if height.height == height.section:
        return "standard"
    return "b" if position == "rod" else "deep"


def choose_height(catalog: Catalog, row: GlandRow, style: Style | None, height: Decimal | None) -> SealHeight:
    """The height asked for, else the style's usual one. With no style, the usual one is Deep."""
    either = style is None and height is not None
    offered = [
        each
        for each in heights(catalog, row)
        if either or (each.height == row.section) == (style == "standard")
    ]
    for each in offered:
        if each.height == height or (height is None and each.preferred):
            return each
    kind = f"{STYLE_NAMES[style]} " if style else ""
    raise InputError(
        f"A {fraction(row.section)} in section {kind}{row.position} seal is not made "
        f"{fraction(height or row.section)} in high. Use {' or '.join(fraction(h.height) for h in offered)}.",
        "height",
    )
