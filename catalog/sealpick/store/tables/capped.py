"""PTFE-capped, T and compact seals that sellers list."""

from decimal import Decimal

from sealpick.store.tables.base import Seeded


class ListedCapped(Seeded):
    __tablename__ = "capped_seals_listed"
    unit: str
    position: str
    profile: str | None
    diameter: Decimal
    groove_diameter: Decimal
    groove_length: Decimal
    witnesses: int
    source: str
