"""List and search the stock."""

from dataclasses import dataclass

from sealpick.engineering.parts.polypak import part_numbers
from sealpick.engineering.stock import shelf
from sealpick.queries.question import Question
from sealpick.store import stock
from sealpick.store.database import Target, open_database
from sealpick.values.seals import StockItem
from sealpick.values.units import MM_PER_INCH, Limits, Units


@dataclass(frozen=True, slots=True)
class StockList:
    """`total` counts the rows that match, of which `items` may be the first few."""

    units: Units
    items: tuple[StockItem, ...]
    total: int


def list_stock(*, limit: int | None = None, units: str | None = None, db: Target = None) -> StockList:
    shown = Question({"units": units}).units
    with open_database(db).reading() as connection:
        return StockList(shown, tuple(stock.find(connection, most=limit)), stock.count(connection))


def find_stock(size: str, *, units: str | None = None, db: Target = None) -> StockList:
    """The stock of a part number or a size. Without a height, every height."""
    database, question = open_database(db), Question({"size": size, "units": units})
    catalog = database.catalog()
    wanted = part_numbers.read_size(catalog, question.text("size"), question.units)
    near = catalog.figures["metric_near"] / MM_PER_INCH
    about = Limits(-near, near)
    with database.reading() as connection:
        found = stock.find(connection, about.shifted(wanted.inside), about.shifted(wanted.outside))
    items = tuple(
        item
        for item in found
        if (wanted.height is None or abs(item.height - wanted.height) <= near)
        and (wanted.style not in ("deep", "b") or shelf.is_style(item, wanted.style))
        and (wanted.compound is None or item.compound in (None, wanted.compound))
    )
    return StockList(question.units, items, len(items))
