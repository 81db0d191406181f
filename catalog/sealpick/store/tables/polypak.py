"""The PolyPak catalog's tables."""

from decimal import Decimal

from sealpick.store.columns import exact
from sealpick.store.tables.base import Seeded


class GlandRow(Seeded, table=True):
    """`section` is the seal's true fraction, `depth` the table's three-place figure for the gland."""

    __tablename__ = "gland_rows"
    position: str
    section: Decimal = exact()
    depth: Decimal = exact()
    smallest: Decimal = exact()
    largest: Decimal = exact()
    diameter_tolerance: Decimal = exact()
    clearance: Decimal = exact()
    shoulder_tolerance: Decimal = exact()
    groove_tolerance: Decimal = exact()
    doubt: str | None
    source: str


class SealHeight(Seeded, table=True):
    """A height equal to the section is the Standard seal; the others are Deep and Type B."""

    __tablename__ = "seal_heights"
    position: str
    section: Decimal = exact()
    height: Decimal = exact()
    groove_length: Decimal = exact()
    preferred: bool
    note: str | None
    source: str


class SuggestedSection(Seeded, table=True):
    __tablename__ = "suggested_sections"
    up_to: int | None
    section: Decimal = exact()
    source: str


class Chamfer(Seeded, table=True):
    __tablename__ = "chamfers"
    section: Decimal = exact()
    length: Decimal = exact()
    radius: Decimal = exact()
    source: str


class SnapLimit(Seeded, table=True):
    __tablename__ = "snap_limits"
    position: str
    family: str
    section: Decimal = exact()
    min_inside: Decimal = exact()
    source: str


class ListedPolyPak(Seeded, table=True):
    """A size that sellers list, in inches."""

    __tablename__ = "loaded_u_cups_listed"
    inside: Decimal = exact()
    outside: Decimal = exact()
    height: Decimal = exact()
    witnesses: int
    source: str
