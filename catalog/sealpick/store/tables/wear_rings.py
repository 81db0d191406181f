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
