"""Which stocked seals may be offered."""

from collections.abc import Iterable, Sequence

from sealpick.engineering.materials import compounds
from sealpick.engineering.materials.compatibility import Heat, Rated, Wetted, rate, wetted_by
from sealpick.engineering.materials.need import Need
from sealpick.store.catalog import Catalog, remembered
from sealpick.values.findings import Finding
from sealpick.values.seals import Seal, StockItem, Style
from sealpick.values.units import Units

_MOST_NAMED = 3


@remembered(4096)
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
    wetted, heat, kept = wetted_by(catalog, need.service.fluids), compounds.heat_of(need.service), []
    for item in items:
        rated = _rated(catalog, item.compound, item.family, wetted, heat, need.units)
        if item.quantity == 0 or (need.asked and not _is_asked(catalog, item, need.asked)):
            continue
        if rated and (
            rated.reason or (need.no_backup and compounds.needs_backup(rated.material, need.service.pressure))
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


def total(items: Sequence[StockItem]) -> int | None:
    counts = [item.quantity for item in items if item.quantity is not None]
    return sum(counts) if len(counts) == len(items) else None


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

    count, material = total(items), seal.material
    if count is not None and count < seal.quantity:
        doubt("short_stock", f"The {position} takes {seal.quantity} seals, and the shelf has {count}.")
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
