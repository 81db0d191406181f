"""Which way a groove lies, and which way its tolerances run."""

from decimal import Decimal

from sealpick.values.findings import Position
from sealpick.values.units import Limits


def outward(position: Position) -> int:
    """The direction, in diameter, from the sliding surface into the grooved part."""
    return 1 if position == "rod" else -1


def one_sided(basic: Decimal, tolerance: Decimal) -> Limits:
    return Limits(basic, basic + tolerance) if tolerance > 0 else Limits(basic + tolerance, basic)
