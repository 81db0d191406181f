"""Tell a metric groove from an inch one. The method is our own policy."""

from decimal import Decimal

from sealpick.engineering.bench import measuring
from sealpick.engineering.bench.measuring import Measured
from sealpick.engineering.parts import inch_sizes
from sealpick.store.catalog import Catalog
from sealpick.store.tables.polypak import GlandRow
from sealpick.values.answers import MetricGroove
from sealpick.values.geometry import one_sided, outward
from sealpick.values.units import MM_PER_INCH, Limits, plain, settled


def _whole_mm(inches: Decimal) -> Decimal:
    return Decimal(round(inches * MM_PER_INCH))


def _off_whole_mm(inches: Decimal) -> Decimal:
    return settled(inches - _whole_mm(inches) / MM_PER_INCH)


def metric_groove(catalog: Catalog, measured: Measured, row: GlandRow) -> MetricGroove | None:
    """The metric size, if both diameters are whole millimetres and are nearer that than an inch gland."""
    position, sign, slack = measured.position, outward(measured.position), measured.uncertainty
    tolerance = catalog.figures["metric_near"] / MM_PER_INCH  # on the side that adds clearance
    guessed = catalog.figures["rated_gap"] if measured.from_depth and not measured.shoulder else 0
    off_diameter, off_groove = _off_whole_mm(measured.diameter), _off_whole_mm(measured.groove)
    if not -slack <= -sign * off_diameter <= slack + tolerance:
        return None
    if not -slack - guessed <= sign * off_groove <= slack + tolerance:
        return None

    fit = inch_sizes.best_fit(catalog, position, measuring.as_built(catalog, measured, row), row)
    if fit:
        basic = fit.diameter if fit.offset else fit.standard_diameter
        inch_miss = one_sided(basic + sign * 2 * row.depth, sign * row.groove_tolerance).miss(measured.groove)
        # A standard inch gland has the benefit of the doubt. A custom one has to be the nearer.
        if inch_miss <= (abs(off_groove) if fit.offset else slack):
            return None
    inside, outside = sorted((_whole_mm(measured.diameter), _whole_mm(measured.groove)))
    if inside == outside:
        return None
    return MetricGroove(
        position, inside, outside, (outside - inside) / 2, round(measured.length * MM_PER_INCH, 1)
    )


def may_be_refinished(catalog: Catalog, measured: Measured, row: GlandRow) -> bool:
    """Whether an inch gland, since honed or ground, explains the whole millimetres as well."""
    position, slack = measured.position, measured.uncertainty
    if round(measured.diameter * MM_PER_INCH) in inch_sizes.iso_sizes(catalog, position):
        return False
    original = measured.groove - outward(position) * 2 * row.depth
    if original <= 0:
        return False
    change = inch_sizes.offset_fit(catalog, position, measured.diameter, original)
    cut_for_it = Limits(row.depth - row.clearance - row.shoulder_tolerance, row.depth + row.groove_tolerance)
    evidence = not measuring.fillings(catalog, row, measured)[0].miss
    if measured.shoulder:
        evidence = cut_for_it.miss(measured.cut_depth) <= slack
    return evidence and change.offset > catalog.figures["rated_gap"] and inch_sizes.within_limit(change)


def describe(groove: MetricGroove) -> str:
    return (
        f"{groove.inside_mm} x {groove.outside_mm} mm ({plain(groove.section_mm)} mm section), "
        f"in a groove {plain(groove.length_mm)} mm long"
    )
