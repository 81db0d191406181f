"""Which stocked seals may be offered, and which of them is best."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from sealpick.engineering import materials, sections, sizes
from sealpick.engineering.compatibility import Heat, Rated, Wetted, rate, wetted_by
from sealpick.engineering.sizes import Size
from sealpick.engineering.sizing import Wishes
from sealpick.store.catalog import Catalog
from sealpick.values.answers import Service
from sealpick.values.findings import Finding, Position
from sealpick.values.seals import Material, Seal, StockItem, Style
from sealpick.values.units import Units

_MOST_NAMED = 3


class Need(NamedTuple):
    """What a stocked seal has to stand. `asked` limits the compounds."""

    service: Service
    asked: frozenset[str] | None
    no_backup: bool
    units: Units


class Pick(NamedTuple):
    """A `material` of None is not known."""

    size: Size
    material: Material | None
    items: tuple[StockItem, ...]


@lru_cache(maxsize=4096)
def _rated(
    catalog: Catalog, code: str | None, family: str | None, wetted: Wetted, heat: Heat, units: Units
) -> Rated | None:
    compound = catalog.compounds.get(code or "")
    if compound and compound.family:
        return rate(catalog, compound, wetted, heat, units)
    if family and family in catalog.families:
        return rate(
            catalog, catalog.compounds[catalog.families[family].weakest], wetted, heat, units, named=False
        )
    return None


def usable(catalog: Catalog, items: Iterable[StockItem], need: Need) -> list[tuple[StockItem, Rated | None]]:
    """Drop what has run out and what does not suit. An unknown material stays, unrated."""
    wetted, heat, kept = wetted_by(catalog, need.service.fluids), materials.heat_of(need.service), []
    for item in items:
        rated = _rated(catalog, item.compound, item.family, wetted, heat, need.units)
        if item.quantity == 0 or (need.asked and not _is_asked(catalog, item, need.asked)):
            continue
        if rated and (
            rated.reason or (need.no_backup and materials.needs_backup(rated.material, need.service.pressure))
        ):
            continue
        kept.append((item, rated))
    return kept


def _is_asked(catalog: Catalog, item: StockItem, asked: frozenset[str]) -> bool:
    if item.compound:
        return item.compound in asked
    family = {row.code for row in catalog.compounds.values() if row.family == item.family}
    return bool(item.family) and family <= asked


def is_style(item: StockItem, style: Style) -> bool:
    return item.style == style or (item.style == "deep-or-b" and style != "standard")


def _total(items: Sequence[StockItem]) -> int | None:
    counts = [item.quantity for item in items if item.quantity is not None]
    return sum(counts) if len(counts) == len(items) else None


def pick(
    catalog: Catalog,
    position: Position,
    diameter: Decimal,
    wishes: Wishes,
    double_acting: bool,
    items: Iterable[StockItem],
    need: Need,
) -> Pick | None:
    """The best stocked seal of any section, height or diameter that the rules allow."""
    pair = position == "piston" and double_acting
    groups: dict[tuple[Size, Rated | None], list[StockItem]] = {}
    for item, rated in usable(catalog, items, need):
        size = _size_of(catalog, position, diameter, wishes, item)
        if size and not (pair and size.style == "b" and wishes.style != "b"):
            groups.setdefault((size, rated), []).append(item)
    usual = sizes.best_fit(catalog, position, diameter)
    order = list(catalog.compounds)

    def demerit(group: tuple[Size, Rated | None]) -> tuple[object, ...]:
        (size, rated), total = group, _total(groups[group])
        suggested = sections.suggested_row(catalog, position, size.fit.standard_diameter) or size.row
        return (
            rated is None,
            total is not None and total < (2 if pair and size.style != "b" else 1),
            materials.merit(rated, need.service.pressure) if rated else (),
            not usual or size.fit.standard_diameter != usual.standard_diameter,
            abs(size.fit.offset),
            abs(size.row.section - suggested.section),
            size.style != ("b" if position == "rod" else "deep"),
            not size.height.preferred,
            order.index(rated.material.compound) if rated and rated.material.compound else len(order),
        )

    if not groups:
        return None
    size, rated = best = min(groups, key=demerit)
    return Pick(size, rated.material if rated else None, tuple(groups[best]))


def _size_of(
    catalog: Catalog, position: Position, diameter: Decimal, wishes: Wishes, item: StockItem
) -> Size | None:
    standard = item.inside_diameter if position == "rod" else item.outside_diameter
    row = sections.find_row(catalog, position, (item.outside_diameter - item.inside_diameter) / 2)
    if not (row and item.style and sections.covers(row, standard) and sizes.is_size(catalog, standard)):
        return None
    height = next((each for each in sections.heights(catalog, row) if each.height == item.height), None)
    fit = sizes.fit_of(catalog, position, diameter, standard, row)
    if not (height and fit) or (wishes.style and not is_style(item, wishes.style)):
        return None
    stated = ((wishes.section, row.section), (wishes.height, item.height), (wishes.nominal, standard))
    if any(wish and wish != value for wish, value in stated):
        return None
    style = wishes.style or (
        sections.style_for(position, height) if item.style == "deep-or-b" else item.style
    )
    return Size(position, fit, row, height, style)


def material_name(item: StockItem) -> str:
    return (
        item.compound
        or item.family
        or (f"{item.material}, not rated" if item.material else "material not known")
    )


def listing(items: Sequence[StockItem]) -> str:
    lines = [
        f"{item.sku or item.description or 'no SKU'} ({material_name(item)}; "
        f"{'quantity not known' if item.quantity is None else f'{item.quantity} in stock'}"
        f"{f'; bin {item.bin}' if item.bin else ''})"
        for item in items[:_MOST_NAMED]
    ]
    return ", ".join(lines) + (f" and {len(items) - _MOST_NAMED} more" if len(items) > _MOST_NAMED else "")


def findings(catalog: Catalog, seal: Seal, *, chosen: bool) -> list[Finding]:
    """Say whether the seal is on the shelf. Doubts are cautions only where the answer rests on the stock."""
    items, position = seal.stock or (), seal.position
    if not items:
        return [
            Finding(
                "not_in_stock",
                "note",
                f"The {position} seal {seal.part_number} is not on the shelf.",
                position,
            )
        ]
    found = [
        Finding(
            "in_stock",
            "note",
            f"The {position} seal {seal.part_number} is on the shelf: {listing(items)}.",
            position,
        )
    ]

    def doubt(code: str, message: str) -> None:
        found.append(Finding(code, "caution" if chosen else "note", message, position))

    total, material = _total(items), seal.material
    if total is not None and total < seal.quantity:
        doubt("short_stock", f"The {position} takes {seal.quantity} seals, and the shelf has {total}.")
    if seal.quantity == 2 and any(item.style == "deep-or-b" for item in items):
        doubt("stock_style", "The stock list does not say Deep or Type B. Look: two Type B trap pressure.")
    if (
        chosen
        and material
        and material.o_spring not in ("nitrile", catalog.families[material.family or ""].o_spring)
    ):
        spring = catalog.families[material.o_spring or ""].title
        doubt(
            "stock_o_spring", f"The stock list does not give the O-spring, and this service needs {spring}."
        )
    return found
