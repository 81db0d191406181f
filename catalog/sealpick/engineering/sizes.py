"""Which standard seal serves a measured rod or bore."""

from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from sealpick.engineering import sections
from sealpick.store.catalog import Catalog
from sealpick.store.catalog_tables import GlandRow, SealHeight
from sealpick.values.findings import Position
from sealpick.values.seals import Fit, Style
from sealpick.values.units import ZERO, Limits, settled


class Size(NamedTuple):
    """A seal's size and shape, before it has a material."""

    position: Position
    fit: Fit
    row: GlandRow
    height: SealHeight
    style: Style


def neighbours(
    catalog: Catalog, position: Position, diameter: Decimal, series: str = "standard"
) -> tuple[Decimal, Decimal]:
    """The nearest sizes on the right side (at or over a rod, at or under a bore) and on the wrong side."""
    step = next(row.step for row in catalog.series[series] if row.up_to is None or diameter <= row.up_to)
    below = diameter // step * step
    above = below if below == diameter else below + step
    return (above, below) if position == "rod" else (below, above)


@lru_cache(maxsize=4096)
def is_size(catalog: Catalog, diameter: Decimal, series: str = "standard") -> bool:
    return neighbours(catalog, "rod", diameter, series)[0] == diameter


def offset_fit(catalog: Catalog, position: Position, diameter: Decimal, standard: Decimal) -> Fit:
    """Offset = bore - standard, or standard - rod; percent = offset / standard x 100 (EPS 5370, C-1)."""
    offset = (standard - diameter) * sections.outward(position) + ZERO
    return Fit(diameter, standard, offset, offset / standard * 100, catalog.figures[f"{position}_limit"])


def within_limit(fit: Fit) -> bool:
    return abs(settled(fit.percent)) <= fit.limit_percent


def fit_of(
    catalog: Catalog, position: Position, diameter: Decimal, standard: Decimal, row: GlandRow | None
) -> Fit | None:
    """How the `standard` seal serves this diameter, if it may. `row` is a section that was asked for."""
    row = row or sections.suggested_row(catalog, position, standard)
    if row is None or not standard:
        return None
    fit = offset_fit(catalog, position, diameter, standard)
    offset = settled(fit.offset)
    if 0 <= offset <= row.diameter_tolerance:
        return Fit(diameter, standard, ZERO, ZERO, fit.limit_percent)
    if offset < -catalog.figures["wrong_side"] or not within_limit(fit):
        return None
    return None if catalog.diameter_ranges[position].miss(diameter) else fit


def best_fit(
    catalog: Catalog, position: Position, diameter: Decimal, row: GlandRow | None = None
) -> Fit | None:
    """The first that applies: in tolerance, just on the wrong side, near, next common, next standard."""
    right, wrong = neighbours(catalog, position, diameter)
    nearest = fit_of(catalog, position, diameter, right, row)
    if nearest and not nearest.offset:
        return nearest
    if just_off := fit_of(catalog, position, diameter, wrong, row):
        return just_off
    if nearest and settled(nearest.offset) <= catalog.figures["near_size"]:
        return nearest
    common = neighbours(catalog, position, diameter, "common")[0]
    return fit_of(catalog, position, diameter, common, row) or nearest


def served_by(catalog: Catalog, position: Position, standard: Decimal) -> Limits:
    """The diameters that one standard seal can serve."""
    sign = sections.outward(position)
    far = standard - sign * standard * catalog.figures[f"{position}_limit"] / 100
    return Limits(*sorted((far, standard + sign * catalog.figures["wrong_side"])))


def serving(catalog: Catalog, position: Position, diameter: Decimal) -> Limits:
    """The standard diameters that could serve one diameter."""
    sign = sections.outward(position)
    far = diameter / (1 - sign * catalog.figures[f"{position}_limit"] / 100)
    return Limits(*sorted((far, diameter - sign * catalog.figures["wrong_side"])))
