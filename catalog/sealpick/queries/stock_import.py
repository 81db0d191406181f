"""Read a stock list, as a shop or a distributor exports it, into the database."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from sealpick.engineering.parts.polypak import part_numbers
from sealpick.engineering.parts.polypak.part_numbers import WrittenSize
from sealpick.engineering.stock import descriptions
from sealpick.files import headers
from sealpick.files.headers import Field
from sealpick.files.tables import UNITS, Table
from sealpick.queries.question import Question
from sealpick.store import stock
from sealpick.store.catalog import Catalog
from sealpick.store.database import Target, open_database
from sealpick.values.errors import FileError, InputError, quoted
from sealpick.values.notation import LENGTH, MAX_TEXT, as_text, tidy
from sealpick.values.seals import StockItem
from sealpick.values.units import Units

FIELDS = (
    Field("part_number", "part,part no,part #,pn,p/n", "mpn,mfr part number,manufacturer part number"),
    Field("inside", "inner,inside 1,inner 1", "id,i/d", LENGTH),
    Field("outside", "outer,outside 1,outer 1", "od,o/d", LENGTH),
    Field("height", "seal height,height 1,depth,depth 1,ht", "width,h,thickness", LENGTH),
    Field("sku", "stock code,item code,item number,item no,item #,article", "item,code"),
    Field("description", "desc", "name,product name,product,title"),
    Field("size", "dimensions", "", LENGTH),
    Field("material", "seal material,material 1", "compound,polymer"),
    Field("style", "seal style", "profile,seal type,type"),
    Field("category", "product type", "categories,group,class"),
    Field("quantity", "qty,qty on hand,quantity on hand,on hand", "stock,in stock,stock qty,available,count"),
    Field("price", "unit price", "list price,cost,price each"),
    Field("bin", "bin location", "location,shelf"),
    UNITS,
)
_TOTAL = re.compile(r"(?:grand |sub-? ?)?totals?:?")
_COUNT = re.compile(r"(-?)(\d{1,3}(?:[,. '’\xa0\u202f]\d{3}){1,2}|\d{1,9})(?:[.,]00?)? ?(?:pcs?|ea|each)?\.?")


@dataclass(frozen=True, slots=True)
class StockImport:
    """`columns` pairs each field with the header that it was read from."""

    imported: int
    filtered: int
    skipped: tuple[tuple[int, str], ...]
    columns: tuple[tuple[str, str], ...]
    notices: tuple[str, ...]
    dry_run: bool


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
    bare = Question({"units": units}).units
    table = Table(path, FIELDS, columns, encoding)
    table.require(("part_number", "inside", "size", "sku", "description"))
    filters = _filters(table, only)
    database = open_database(db)
    catalog = database.catalog()
    items: list[StockItem] = []
    first_seen: dict[tuple[str, str | None], int] = {}
    skipped, filtered = [], 0
    for row in table:
        if not all(
            any(text in row.cells[place].casefold() for place in places for text in texts)
            for places, texts in filters.items()
        ):
            filtered += 1
            continue
        try:
            item = _item(catalog, table.values(row), bare)
            first = first_seen.setdefault((stock.key(item), item.bin), row.number)
            if first != row.number:
                raise InputError(f"It repeats the product and bin of row {first}.")
            items.append(item)
        except InputError as error:
            skipped.append((row.number, str(error)))
    if not items and not dry_run:
        why = (
            f"Row {skipped[0][0]}: {skipped[0][1]}"
            if skipped
            else "No row passes --only."
            if filtered
            else "It has no rows."
        )
        raise FileError(f"Nothing in {path.name} can be imported, so the stock is unchanged. {why}")
    if not dry_run:
        with database.writing() as connection:
            stock.put(connection, items, replace_all=replace)
    used = tuple((key, table.headers[found[0].place]) for key, found in table.columns.items())
    return StockImport(len(items), filtered, tuple(skipped), used, tuple(table.notices), dry_run)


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


def _item(catalog: Catalog, values: dict[str, str], units: Units) -> StockItem:
    description = values.pop("description", "")[:MAX_TEXT].strip()
    category = values.pop("category", "")[:MAX_TEXT]
    values = {key: as_text(text, key) for key, text in values.items()}
    if any(_TOTAL.fullmatch(tidy(text)) for text in (description, *values.values())):
        raise InputError("It is a row of totals.")
    kind = values.get("style", "")
    if other := descriptions.other_product(f"{description} {kind} {category}"):
        raise InputError(f"It is listed as {quoted(other)}, which is not a rod or piston seal.")
    size = _size(catalog, values, description, units)
    if size.height is None:
        raise InputError("The height is missing.")
    style = size.style
    if style == "deep-or-b":
        stated = part_numbers.style_in(f"type {tidy(kind)}") or part_numbers.style_in(tidy(description))
        style = part_numbers.style_of((size.outside - size.inside) / 2, size.height, stated)
    material = values.get("material") or size.compound
    compound, family = descriptions.material_in(catalog, material or description)
    numbered = catalog.compounds.get(size.compound or "")
    if numbered and not compound and family in (None, numbered.family):  # the part number says more
        compound, family = numbered.code, numbered.family
    return StockItem(
        sku=values.get("sku") or values.get("part_number"),
        description=description or None,
        inside_diameter=size.inside,
        outside_diameter=size.outside,
        height=size.height,
        metric=size.metric,
        style=style,
        compound=compound,
        family=family,
        material=material,
        quantity=_quantity(values.get("quantity", "")),
        price=values.get("price"),
        bin=values.get("bin"),
    )


def _size(catalog: Catalog, values: dict[str, str], description: str, units: Units) -> WrittenSize:
    """From the dimensions, else the part number, else a written size. The first two must agree."""
    numbers = (
        part_numbers.read_part_number(catalog, values[key]) for key in ("part_number", "sku") if key in values
    )
    numbered = next(filter(None, numbers), None)
    if "inside" in values and "outside" in values:
        texts = [values[key] for key in ("inside", "outside", "height") if key in values]
        size = part_numbers.sized(texts, units, part_numbers.style_in(tidy(values.get("style", ""))))
        if numbered and (numbered[:2] != size[:2] or size.height not in (None, numbered.height)):
            raise InputError("The part number and the dimensions give different sizes.")
        return numbered or size
    if numbered:
        return numbered
    if "size" in values:
        return part_numbers.read_size(catalog, values["size"], units)
    for text in filter(None, (values.get("part_number"), description)):
        try:
            return part_numbers.read_size(catalog, text, units)
        except InputError:
            continue
    raise InputError("It has neither a PolyPak part number nor an inside and outside diameter.")


def _quantity(text: str) -> int | None:
    """Words such as "on request" are an unknown quantity. An oversold item has none."""
    text = tidy(text)
    if match := _COUNT.fullmatch(text):
        return 0 if match[1] else int(re.sub(r"\D", "", match[2]))
    return 0 if text in ("out of stock", "none", "no", "sold out") else None
