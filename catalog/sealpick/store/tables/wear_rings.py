"""Wear rings."""

from decimal import Decimal

from sealpick.store.columns import exact
from sealpick.store.tables.base import Seeded


class Ring(Seeded, table=True):
    __tablename__ = "rings"
    code: str
    min_thickness: Decimal = exact()
    max_thickness: Decimal = exact()
    source: str


class RingBand(Seeded, table=True):
    __tablename__ = "ring_bands"
    below: Decimal = exact()
    min_extra: Decimal = exact()
    max_extra: Decimal = exact()
    source: str


class ListedRing(Seeded, table=True):
    """A metric guide ring that sellers list, in millimetres."""

    __tablename__ = "guide_rings_listed"
    inside: Decimal = exact()
    outside: Decimal = exact()
    width: Decimal = exact()
    witnesses: int
    source: str
