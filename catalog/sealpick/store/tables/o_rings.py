"""O-rings and their grooves."""

from decimal import Decimal

from sealpick.store.columns import exact
from sealpick.store.tables.base import Seeded


class ORingSize(Seeded, table=True):
    __tablename__ = "o_ring_sizes"
    series: str
    name: str
    unit: str
    inside: Decimal = exact()
    inside_tolerance: Decimal = exact()
    section: Decimal = exact()
    section_tolerance: Decimal = exact()
    source: str


class ORingGland(Seeded, table=True):
    """Inches. The depth is radial, and the clearance diametral."""

    __tablename__ = "o_ring_glands"
    service: str
    first: str
    last: str
    section: Decimal = exact()
    depth_min: Decimal = exact()
    depth_max: Decimal = exact()
    clearance_min: Decimal = exact()
    clearance_max: Decimal = exact()
    length: Decimal = exact()
    length_one_backup: Decimal = exact()
    length_two_backups: Decimal = exact()
    length_tolerance: Decimal = exact()
    radius_min: Decimal = exact()
    radius_max: Decimal = exact()
    source: str


class JisGland(Seeded, table=True):
    """Millimetres. A ring's number is the inner metal's diameter, and the outer is `diameter_step` more."""

    __tablename__ = "o_ring_glands_jis"
    first: str
    last: str
    section: Decimal = exact()
    diameter_step: Decimal = exact()
    diameter_tolerance: Decimal = exact()
    length: Decimal = exact()
    length_one_backup: Decimal = exact()
    length_two_backups: Decimal = exact()
    length_tolerance: Decimal = exact()
    radius_max: Decimal = exact()
    source: str


class ORingDesign(Seeded, table=True):
    """The first section whose `up_to` covers a diameter is designed. Inches."""

    __tablename__ = "o_ring_designs"
    section: Decimal = exact()
    up_to: int | None
    groove_tolerance: Decimal = exact()
    backup_thickness: Decimal | None = exact()
    source: str
