"""The diameters that rods and bores are made in."""

from decimal import Decimal

from sealpick.store.tables.base import Seeded


class StandardSize(Seeded):
    __tablename__ = "standard_sizes"
    series: str
    up_to: int | None
    step: Decimal
    source: str


class MetricSize(Seeded):
    __tablename__ = "metric_sizes"
    position: str
    millimetres: int
    source: str
