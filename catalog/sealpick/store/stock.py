"""The seals on the shelf."""

from collections.abc import Sequence
from dataclasses import fields
from decimal import Decimal

from sqlalchemy import Connection, bindparam, func, select

from sealpick.store.columns import table_of
from sealpick.store.tables.shop import StockRow
from sealpick.values.seals import StockItem
from sealpick.values.units import MM_PER_INCH, Limits

_STOCK = table_of(StockRow)
_FIELDS = tuple(field.name for field in fields(StockItem))


def micrometres(inches: Decimal) -> int:
    return round(inches * MM_PER_INCH * 1000)


def key(item: StockItem) -> str:
    """What makes two rows one product: the SKU, or without one the size, style and material."""
    if item.sku:
        return f"sku {item.sku.casefold()}"
    size = [micrometres(length) for length in (item.inside_diameter, item.outside_diameter, item.height)]
    return f"size {size} {item.style} {item.compound or item.family or (item.material or '').casefold()}"


def put(connection: Connection, items: Sequence[StockItem], *, replace_all: bool = False) -> None:
    """Store `items` in place of the rows of the same products, so that an import can be repeated."""
    rows = [
        {name: getattr(item, name) for name in _FIELDS}
        | {
            "key": key(item),
            "inside_um": micrometres(item.inside_diameter),
            "outside_um": micrometres(item.outside_diameter),
        }
        for item in items
    ]
    if replace_all:
        connection.execute(_STOCK.delete())
    elif rows:
        products = [{"product": product} for product in {row["key"] for row in rows}]
        connection.execute(_STOCK.delete().where(_STOCK.c.key == bindparam("product")), products)
    if rows:
        connection.execute(_STOCK.insert(), rows)


def find(
    connection: Connection,
    inside: Limits | None = None,
    outside: Limits | None = None,
    most: int | None = None,
) -> list[StockItem]:
    """The items whose diameters lie within the limits given, smallest first."""
    query = select(*_STOCK.c[_FIELDS]).order_by(_STOCK.c.inside_um, _STOCK.c.outside_um, _STOCK.c.id)
    for column, limits in ((_STOCK.c.inside_um, inside), (_STOCK.c.outside_um, outside)):
        if limits:
            query = query.where(column.between(micrometres(limits.min), micrometres(limits.max)))
    return [StockItem(*row) for row in connection.execute(query.limit(most))]


def count(connection: Connection) -> int:
    return connection.execute(select(func.count()).select_from(_STOCK)).scalar_one()
