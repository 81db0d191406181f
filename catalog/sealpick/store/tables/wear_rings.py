"""Wear rings."""

from decimal import Decimal

from sealpick.store.tables.base import Seeded


class Ring(Seeded):
    __tablename__ = "rings"
    code: str
    min_thickness: Decimal
    max_thickness: Decimal
    source: str


class RingBand(Seeded):
    __tablename__ = "ring_bands"
    below: Decimal
    min_extra: Decimal
    max_extra: Decimal
    source: str


class ListedRing(Seeded):
    """A metric guide ring that sellers list, in millimetres."""

    __tablename__ = "guide_rings_listed"
    inside: Decimal
    outside: Decimal
    width: Decimal
    witnesses: int
    source: str
