"""Load the seed files into the catalog's tables."""

import csv
import hashlib
import re
from collections.abc import Callable
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from sqlalchemy import Boolean, Column, Connection, Integer

import sealpick_seeds
from sealpick.store import tables
from sealpick.store.columns import Exact, insert_many, table_of
from sealpick.store.tables.base import State
from sealpick.values.notices import notice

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


class Loaded(NamedTuple):
    """Which catalog a database holds, which release loaded it, and which others have been replaced there."""

    version: str
    release: str | None
    replaced: str | None


def _release() -> str:
    from importlib.metadata import version as installed

    return installed("sealpick")


def are_loaded(stored: Loaded) -> bool:
    """Whether the database holds these seeds, or newer ones, which must stay.

    Of two builds of one release, the one that was replaced there is the older.
    """
    if stored.version == version():
        return True
    theirs, ours = (
        [int(number) for number in re.findall(r"\d+", each or "")[:3]]
        for each in (stored.release, _release())
    )
    newer = theirs > ours or (theirs == ours and version() in (stored.replaced or "").split())
    if newer:
        notice(
            "The database holds a newer catalog than this program's, and that one is used. Upgrade sealpick."
        )
    return newer


def load(connection: Connection, stored: Loaded) -> None:
    """Replace the catalog's rows, in the caller's transaction."""
    for model in tables.import_all():
        table = table_of(model)
        with files()[table.name].open(encoding="utf-8-sig", newline="") as file:
            header, *rows = csv.reader(file)
        readers = [_reader(table.c[name]) for name in header]
        values = [
            (place, *(read(text) if text else None for read, text in zip(readers, row, strict=True)))
            for place, row in enumerate(rows, 1)
        ]
        connection.execute(table.delete())
        insert_many(connection, table.name, ("id", *header), values)
    state, replaced = table_of(State), f"{stored.replaced or ''} {stored.version}".strip()
    connection.execute(
        state.update().values(
            catalog_version=version(),
            catalog_release=_release(),
            replaced_versions=replaced,
            serial=state.c.serial + 1,
        )
    )


def _reader(column: Column[Any]) -> Callable[[str], object]:
    if isinstance(column.type, Exact):
        return lambda text: str(Decimal(text))
    if isinstance(column.type, Boolean):
        return {"yes": True, "no": False}.__getitem__
    return int if isinstance(column.type, Integer) else str
