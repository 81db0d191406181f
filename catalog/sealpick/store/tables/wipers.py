"""Wipers. Without a `unit`, lengths are millimetres."""

from decimal import Decimal

from sealpick.store.columns import exact
from sealpick.store.tables.base import Seeded


class WiperGroove(Seeded, table=True):
    __tablename__ = "wiper_grooves"
    rod: Decimal = exact()
    groove_diameter: Decimal = exact()
    groove_length: Decimal = exact()
    lip_diameter: Decimal = exact()
    height: Decimal = exact()
    witnesses: int
    source: str


class ListedWiper(Seeded, table=True):
    __tablename__ = "wipers_listed"
    unit: str
    rod: Decimal = exact()
    outside: Decimal = exact()
    width: Decimal = exact()
    style: str | None
    profile: str | None
    witnesses: int
    source: str
