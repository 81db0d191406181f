"""Load the seed files into the catalog's tables."""

import csv
import hashlib
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

from sqlalchemy import Boolean, Column, Connection, Integer

import sealpick_seeds
from sealpick.store import tables
from sealpick.store.columns import Exact, table_of
from sealpick.store.tables.base import Seeded, State

FOLDER = Path(sealpick_seeds.__file__).parent


@cache
def files() -> dict[str, Path]:
    """Each table's file, in whichever subject's folder it lies."""
    return {path.stem: path for pattern in ("*.csv", "*/*.csv") for path in FOLDER.glob(pattern)}


@cache
def version() -> str:
    """The catalog's version: a digest of the seeds, whatever their line endings."""
    digest = hashlib.sha256()
    for _, path in sorted(files().items()):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]


def load(connection: Connection) -> None:
    """Replace the catalog's rows, in the caller's transaction."""
    tables.import_all()
    for model in Seeded.__subclasses__():
        table = table_of(model)
        with files()[table.name].open(encoding="utf-8-sig", newline="") as file:
            rows = [
                {"id": place} | {name: _value(table.c[name], text) for name, text in row.items()}
                for place, row in enumerate(csv.DictReader(file), 1)
            ]
        connection.execute(table.delete())
        connection.execute(table.insert(), rows)
    state = table_of(State)
    connection.execute(state.update().values(catalog_version=version(), serial=state.c.serial + 1))


def _value(column: Column[Any], text: str) -> object:
    if not text:
        return None
    if isinstance(column.type, Exact):
        return Decimal(text)
    if isinstance(column.type, Boolean):
        return {"yes": True, "no": False}[text]
    return int(text) if isinstance(column.type, Integer) else text
