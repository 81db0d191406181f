"""Wipers. Without a `unit`, lengths are millimetres."""

from decimal import Decimal

from sealpick.store.tables.base import Seeded


class WiperGroove(Seeded):
    __tablename__ = "wiper_grooves"
    rod: Decimal
    groove_diameter: Decimal
    groove_length: Decimal
    lip_diameter: Decimal
    height: Decimal
    witnesses: int
    source: str


class ListedWiper(Seeded):
    __tablename__ = "wipers_listed"
    unit: str
    rod: Decimal
    outside: Decimal
    width: Decimal
    style: str | None
    profile: str | None
    witnesses: int
    source: str
