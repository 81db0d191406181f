"""Read a stock list, as a shop or a distributor exports it, into the database."""

import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from sealpick.engineering.stock.products import product_of
from sealpick.files import headers
from sealpick.files.headers import Field
from sealpick.files.tables import UNITS, Table
from sealpick.queries.question import Question
from sealpick.store import stock
from sealpick.store.catalog import Catalog
from sealpick.store.database import Target, open_database
from sealpick.values.errors import FileError, InputError, quoted
from sealpick.values.notation import LENGTH
from sealpick.values.seals import StockItem
from sealpick.values.units import Units

FIELDS = (
    Field("part_number", "part,part no,part #,pn,p/n", "mpn,mfr part number,manufacturer part number"),
    Field("inside", "inner,inside 1,inner 1", "id,i/d", LENGTH),
    Field("outside", "outer,outside 1,outer 1", "od,o/d", LENGTH),
    Field(
        "height", "seal height,height 1,depth,depth 1,ht", "width,h,thickness,thk,cross section,cs", LENGTH
    ),
    Field("sku", "stock code,item code,item number,item no,item #,article", "item,code"),
    Field("description", "desc", "name,product name,product,title"),
    Field("size", "dimensions", "", LENGTH),
    Field("material", "seal material,material 1", "compound,polymer"),
    Field("style", "seal style", "profile,seal type,type"),
    Field("kind", "part kind"),
    Field("product_type", "part type,item type", "subcategory,sub category"),
    Field("category", "product category,product group", "categories,group,class"),
    Field(
        "quantity",
        "qty,qty on hand,quantity on hand,on hand,stock quantity,quantity in stock,qty in stock,qty "
        "available,quantity available,available quantity,stock level,stock on hand",
        "stock,in stock,stock qty,available,count,inventory,qoh",
    ),
    Field("price", "unit price,price per unit", "list price,price each,sale price,net price,cost,unit cost"),
    Field("bin", "bin location", "location,shelf"),
    UNITS,
)


_SHOWN = 8


@dataclass(frozen=True, slots=True)
class StockImport:
    """`columns` pairs each field with the header that it was read from. `first` is a few of the items."""

    imported: int
    filtered: int
    skipped: tuple[tuple[int, str], ...]
    columns: tuple[tuple[str, str], ...]
    notices: tuple[str, ...]
    dry_run: bool
    kinds: tuple[tuple[str, int], ...]
    first: tuple[StockItem, ...]


def import_stock(
    path: Path,
    *,
    columns: Sequence[str] = (),
    only: Sequence[str] = (),
    dry_run: bool = False,
    replace: bool = False,
    encoding: str | None = None,
    units: str | None = None,
    db: Target = None,
) -> StockImport:
    """One transaction. The file's products replace their earlier rows; with `replace`, all earlier rows."""
    bare = Question({"units": units}).stated_units()
    table = Table(path, FIELDS, columns, encoding)
    table.require(("part_number", "inside", "size", "sku", "description"))
    database = open_database(db)
    reader = _Reader(database.catalog(), table, _filters(table, only), bare)
    if dry_run:
        imported = sum(1 for _ in reader)
    else:
        with database.writing() as connection:
            if replace:
                stock.clear(connection)
            if not (imported := stock.put(connection, reader)):
                why = (
                    "Row {}: {}".format(*reader.skipped[0])
                    if reader.skipped
                    else "No row passes --only."
                    if reader.filtered
                    else "It has no rows."
                )
                raise FileError(f"Nothing in {path.name} can be imported, so the stock is unchanged. {why}")
    used = tuple((key, table.headers[found[0].place]) for key, found in table.columns.items())
    notices = [
        *table.notices,
        *(
            f"{words} ({count:,} row{'s' * (count > 1)}, first row {reader.first_rows[words]})"
            for words, count in reader.remarks.items()
        ),
    ]
    if unused := table.unused():
        notices.append(f"Not used: {', '.join(map(quoted, unused[:8]))}{' and more' * (len(unused) > 8)}.")
    return StockImport(
        imported,
        reader.filtered,
        tuple(reader.skipped),
        used,
        tuple(notices),
        dry_run,
        tuple(reader.kinds.most_common()),
        tuple(reader.first),
    )


class _Reader:
    """The table's products, one at a time, with an account of its other rows."""

    def __init__(
        self, catalog: Catalog, table: Table, filters: dict[tuple[int, ...], list[str]], units: Units | None
    ) -> None:
        self._catalog, self._table, self._filters, self._units = catalog, table, filters, units
        self.skipped: list[tuple[int, str]] = []
        self.filtered = 0
        self.kinds: Counter[str] = Counter()
        self.remarks: Counter[str] = Counter()
        self.first_rows: dict[str, int] = {}
        self.first: list[StockItem] = []

    def __iter__(self) -> Iterator[StockItem]:
        table, seen = self._table, dict[tuple[str, str | None], int]()
        for row in table:
            if self._filters and not all(
                any(text in row.cells[place].casefold() for place in places for text in texts)
                for places, texts in self._filters.items()
            ):
                self.filtered += 1
                continue
            try:
                item, remarks = product_of(self._catalog, table.values(row), self._units, table.decimal_mark)
                if (first := seen.setdefault((stock.key(item), item.bin), row.number)) != row.number:
                    raise InputError(f"It repeats the product and bin of row {first}.")
            except InputError as error:
                self.skipped.append((row.number, sys.intern(str(error))))
                continue
            self.kinds[item.kind or "other"] += 1
            for remark in remarks:
                self.remarks[remark] += 1
                self.first_rows.setdefault(remark, row.number)
            self.first += [item] * (len(self.first) < _SHOWN)
            yield item


def _filters(table: Table, only: Sequence[str]) -> dict[tuple[int, ...], list[str]]:
    """`HEADER=TEXT` looks in one column and `TEXT` in all. Texts for the same columns are alternatives."""
    filters: dict[tuple[int, ...], list[str]] = {}
    for given in only:
        header, equals, text = given.partition("=")
        places = tuple(range(len(table.headers)))
        if equals:
            place = headers.place_of(header, table.headers)
            if place is None and header not in table.columns:
                raise headers.no_such_column(header, table.headers)
            places = (table.columns[header][0].place if place is None else place,)
        filters.setdefault(places, []).append((text if equals else given).strip().casefold())
    return filters
