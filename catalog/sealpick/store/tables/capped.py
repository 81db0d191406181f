"""PTFE-capped, T and compact seals that sellers list."""

from decimal import Decimal

from sealpick.store.columns import exact
from sealpick.store.tables.base import Seeded


class ListedCapped(Seeded, table=True):
    __tablename__ = "capped_seals_listed"
    unit: str
    position: str
    profile: str | None
    diameter: Decimal = exact()
    groove_diameter: Decimal = exact()
    groove_length: Decimal = exact()
    witnesses: int
    source: str
