"""Surface finish limits, symptoms and their causes."""

from decimal import Decimal

from sealpick.store.columns import exact
from sealpick.store.tables.base import Seeded


class FinishRow(Seeded, table=True):
    __tablename__ = "finishes"
    medium: str
    surface: str
    kind: str
    ra_min: Decimal | None = exact()
    ra_max: Decimal = exact()
    rz_ratio: Decimal = exact()
    rz_max: Decimal | None = exact()
    rmr_min: Decimal | None = exact()
    rmr_max: Decimal | None = exact()
    source: str


class Symptom(Seeded, table=True):
    __tablename__ = "symptoms"
    key: str
    title: str
    phrases: str
    source: str


class Cause(Seeded, table=True):
    __tablename__ = "causes"
    symptom: str
    cause: str
    remedy: str
    command: str | None
    source: str
