"""Open the database, made on first use, and hand out its catalog and transactions."""

import os
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import Connection
from sqlalchemy.exc import SQLAlchemyError

from sealpick.store import engines, schema
from sealpick.store.catalog import Catalog, forget
from sealpick.values.errors import StoreError

Target = str | os.PathLike[str] | None

_SMALLEST_SQLITE_FILE = 512
_CANNOT_WRITE = ("SQLITE_CANTOPEN", "SQLITE_READONLY", "SQLITE_FULL", "SQLITE_IOERR", "SQLITE_PERM")


class Database:
    """One engine, and the newest catalog snapshot read through it."""

    def __init__(self, target: str | None) -> None:
        self._place = engines.locate(target) if target else _default_path()
        self._catalog: Catalog | None = None
        self._in_memory = False
        self._current = threading.local()
        path = self._place if isinstance(self._place, Path) else None
        self.engine = engines.connect(self._place)
        with self._explained():
            try:
                if path:
                    _make_room(path)
                schema.prepare(self.engine, path)
            except BaseException as error:
                self.engine.dispose()
                if target or not path or not _cannot_write(error):
                    raise
                self.engine, self._in_memory = engines.in_memory(path), True
                schema.prepare(self.engine, None)

    @property
    def path(self) -> Path | None:
        return self._place if isinstance(self._place, Path) else None

    def catalog(self) -> Catalog:
        """The catalog as it is now: read again only if someone has written since."""
        # This runs for every question, so it goes straight to the driver.
        with self._explained(), closing(self.engine.raw_connection()) as raw:
            cursor = raw.cursor()
            cursor.execute("SELECT serial FROM sealpick_state")
            serial = cursor.fetchall()[0][0]
        if self._catalog is None or self._catalog.serial != serial:
            if self._catalog:
                forget()
            self._catalog = Catalog(self.reading, self._catalog)
        return self._catalog

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """Inside another transaction this joins it: a second connection could wait for the first."""
        if outer := getattr(self._current, "connection", None):
            yield outer
        else:
            with self._explained(), self._transaction(write=False) as connection:
                yield connection

    @contextmanager
    def _transaction(self, *, write: bool) -> Iterator[Connection]:
        with engines.transaction(self.engine, write=write) as connection:
            self._current.connection = connection
            try:
                yield connection
            finally:
                self._current.connection = None

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """One transaction: all of it is stored, or none."""
        with self._explained():
            if self._in_memory:
                raise schema.UnusableError("its folder cannot be written. Name another with --db")
            with self._transaction(write=True) as connection:
                schema.check_integrity(connection)
                yield connection
                connection.exec_driver_sql("UPDATE sealpick_state SET serial = serial + 1")

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (
            SQLAlchemyError,
            self.engine.dialect.loaded_dbapi.Error,
            OSError,
            schema.UnusableError,
        ) as error:
            cause = getattr(error, "orig", None) or error
            reason = getattr(cause, "strerror", None) or str(cause).partition("\n")[0]
            if _sqlite_code(error).startswith(("SQLITE_NOTADB", "SQLITE_CORRUPT")):
                reason = f"it is damaged or is not a sealpick database ({reason})"
            reason = engines.without_password(reason, self._place).rstrip(".")
            name = engines.describe(self._place)
            raise StoreError(f"Cannot use the database {name}: {reason}. Nothing was changed.") from None


def _default_path() -> Path:
    from platformdirs import user_data_path

    return user_data_path("sealpick", appauthor=False) / "sealpick.db"


def _make_room(path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    # SQLite would take a one-byte file for an empty database, and overwrite it.
    if path.is_file() and 0 < path.stat().st_size < _SMALLEST_SQLITE_FILE:
        raise schema.UnusableError("it is not a sealpick database")


def _sqlite_code(error: BaseException) -> str:
    cause = getattr(error, "orig", error)
    return getattr(cause, "sqlite_errorname", "") if isinstance(cause, sqlite3.Error) else ""


def _cannot_write(error: BaseException) -> bool:
    return isinstance(error, OSError) or _sqlite_code(error).startswith(_CANNOT_WRITE)


_open: dict[str | None, Database] = {}
_opening = threading.Lock()


def open_database(target: Target = None) -> Database:
    """The database at `target`, else at SEALPICK_DB, else in the user's data folder. It stays open."""
    name = os.fspath(target or os.environ.get("SEALPICK_DB", "")) or None
    with _opening:
        if name not in _open:
            _open[name] = Database(name)
        return _open[name]


def close_databases() -> None:
    """Let go of every open database, so that its file can be moved or deleted."""
    with _opening:
        while _open:
            _open.popitem()[1].engine.dispose()
