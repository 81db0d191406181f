"""The parts that `select`, `gland` and `identify` put together in the same way."""

from collections.abc import Iterable
from dataclasses import replace

from sealpick.engineering.materials.need import Need
from sealpick.engineering.stock import shelf
from sealpick.store import stock
from sealpick.store.catalog import Catalog, remembered
from sealpick.store.database import Database
from sealpick.values.answers import Service, Source
from sealpick.values.findings import Finding
from sealpick.values.seals import Seal, StockItem
from sealpick.values.units import Limits

AVAILABILITY = Finding(
    "availability",
    "note",
    "Availability is to be confirmed: the catalog gives size ranges, not tooled sizes.",
)
_MOST_STOCK_SHOWN = 10


@remembered(1024)
def stocked(
    database: Database, catalog: Catalog, inside: Limits | None, outside: Limits | None
) -> list[StockItem]:
    """`catalog` only keys the cache: every write makes a new one."""
    with database.reading() as connection:
        return stock.find(connection, inside, outside)


def with_stock(database: Database, catalog: Catalog, seal: Seal, need: Need) -> Seal:
    """Add the stocked seals of this size that suit: its own compound first, an unknown material last."""
    if not catalog.has_stock:
        return seal
    inside, outside = seal.inside_diameter, seal.outside_diameter
    same = (
        item
        for item in stocked(database, catalog, Limits(inside, inside), Limits(outside, outside))
        if item.height == seal.height and (seal.style == "deep-or-b" or shelf.is_style(item, seal.style))
    )
    compound = seal.material.compound if seal.material else None
    offers = shelf.usable(catalog, same, need._replace(no_backup=not seal.backup))
    offers.sort(key=lambda offer: (offer[1] is None, offer[0].compound != compound))
    return replace(seal, stock=tuple(item for item, _ in offers[:_MOST_STOCK_SHOWN]))


def sources(catalog: Catalog, service: Service, seals: Iterable[Seal]) -> tuple[Source, ...]:
    keys = ["polypak", "eps5370", "policy", *(fluid.source for fluid in service.fluids if not fluid.own)]
    for seal in seals:
        keys += seal.material.sources if seal.material else ()
        keys += ("hps", "guide-gaps") if seal.wear_ring else ()
    return _cited(catalog, tuple(dict.fromkeys(keys)))


@remembered(1024)
def _cited(catalog: Catalog, keys: tuple[str, ...]) -> tuple[Source, ...]:
    return tuple(Source(key, catalog.citation(key)) for key in keys)
