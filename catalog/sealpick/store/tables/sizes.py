"""The diameters that rods and bores are made in."""

from decimal import Decimal

from sealpick.store.columns import exact
from sealpick.store.tables.base import Seeded


class StandardSize(Seeded, table=True):
    __tablename__ = "standard_sizes"
    series: str
    up_to: int | None
    step: Decimal = exact()
    source: str


class MetricSize(Seeded, table=True):
    __tablename__ = "metric_sizes"
    position: str
    millimetres: int
    source: str
