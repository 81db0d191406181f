"""`stock`."""

from pathlib import Path
from typing import Any

import click

from sealpick_cli import options


@click.group()
def stock() -> None:
    """What is on the shelf. Once there is stock, every answer says whether its seal is there."""


@stock.command("import")
@click.argument("file", type=options.FILE)
@options.table
@click.option(
    "--only", multiple=True, metavar="[HEADER=]TEXT", help="Only rows that hold this text. Repeatable."
)
@click.option("--dry-run", is_flag=True, help="Report, and store nothing.")
@click.option("--replace", is_flag=True, help="Also drop the stock that is not in this file.")
@options.output
def import_file(db: str | None, file: Path, form: str, **given: Any) -> None:
    """Import a CSV, TSV or XLSX list. A row is a part number, or inside, outside and height.

    \b
    Fields: part_number, inside, outside, height, size, sku, description,
    material, style, category, quantity, price, bin, units.
    """
    from sealpick.queries.stock_import import import_stock
    from sealpick.reports.data.shop import import_data
    from sealpick.reports.sheets.shop import import_sheet

    result = import_stock(file, db=db, **given)
    options.show(form, lambda: import_sheet(result), lambda: import_data(result))


@stock.command("list")
@options.limit
@options.output
def list_all(db: str | None, limit: int, form: str, units: str | None) -> None:
    """List the stock, smallest first."""
    from sealpick.queries.stock import list_stock
    from sealpick.reports.data.shop import stock_data
    from sealpick.reports.sheets.shop import stock_sheet

    found = list_stock(limit=limit or None, units=units, db=db)
    options.show(form, lambda: stock_sheet(found), lambda: stock_data(found))


@stock.command()
@click.argument("size", nargs=-1, required=True)
@options.output
def find(db: str | None, size: tuple[str, ...], form: str, units: str | None) -> None:
    """Find a part number or a size, such as "3.5 x 4" or "50 x 60 x 8 mm"."""
    from sealpick.queries.stock import find_stock
    from sealpick.reports.data.shop import stock_data
    from sealpick.reports.sheets.shop import stock_sheet

    found = find_stock(" ".join(size), units=units, db=db)
    options.show(form, lambda: stock_sheet(found), lambda: stock_data(found))
