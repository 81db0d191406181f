"""Surface finish limits."""

from decimal import Decimal

from sealpick.store.tables.base import Seeded


class FinishRow(Seeded):
    __tablename__ = "finishes"
    medium: str
    surface: str
    kind: str
    ra_min: Decimal | None
    ra_max: Decimal
    rz_ratio: Decimal
    rz_max: Decimal | None
    rz_max_um: Decimal | None  # as printed beside `rz_max`, which it rounds
    rmr_min: Decimal | None
    rmr_max: Decimal | None
    source: str
