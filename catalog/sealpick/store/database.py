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
from sealpick.values.notices import notice

Target = str | os.PathLike[str] | None

_SMALLEST_SQLITE_FILE = 512
# On PostgreSQL the row's transaction id tells a restored database from the one that it was dumped from.
_STATE = "SELECT version_num, catalog_version, serial, {} FROM sealpick_state s, alembic_version"
_CANNOT_WRITE = ("SQLITE_CANTOPEN", "SQLITE_READONLY", "SQLITE_FULL", "SQLITE_IOERR", "SQLITE_PERM")


class Database:
    """One engine, and the newest catalog snapshot read through it."""

    def __init__(self, target: str | None, *, create: bool = True) -> None:
        self._place = engines.locate(target) if target else _default_path()
        self._catalog: Catalog | None = None
        self._seen: object = None
        self._in_memory = False
        self._current, self._following = threading.local(), threading.RLock()
        path, self.engine = self.path, engines.connect(self._place)
        with self._explained():
            try:
                if path:
                    _make_room(path, create=create)
                if schema.prepare(self.engine, path, create=create) and target:
                    notice(f"Made a new, empty database: {engines.describe(self._place)}.")
            except BaseException as error:
                self.engine.dispose()
                if target or not path or not _cannot_write(error):
                    raise
                self.engine, self._in_memory = engines.in_memory(path), True
                schema.prepare(self.engine, None)
            self._file = self._stamp()

    @property
    def path(self) -> Path | None:
        return self._place if isinstance(self._place, Path) else None

    def catalog(self) -> Catalog:
        """The catalog as it is now: read again only if someone has written since."""
        if self._catalog and getattr(self._current, "connection", None):
            return self._catalog
        state, catalog = self._follow(), self._catalog
        if catalog is None or state != self._seen:
            with self._following:
                if self._catalog:
                    forget()
                self._catalog = catalog = Catalog(self._reading, self._catalog)
                self._seen = state
        return catalog

    def _stamp(self) -> tuple[int, ...] | None:
        """What changes when a SQLite file is written, or another is put in its place."""
        if self.path is None or self._in_memory:
            return None
        file = self.path.stat()
        return file.st_ino, file.st_size, file.st_mtime_ns, file.st_ctime_ns

    def _follow(self) -> object:
        """Keep up with a database that was restored, or refuse one that was migrated. Gives a mark of its
        state.
        """
        with self._explained():
            if (stamp := self._stamp()) != self._file:
                with self._following:
                    self.engine.dispose()  # its connections may hold the old file, or pages of it
                    schema.prepare(self.engine, self.path, create=False)
                    self._file = stamp
            # This runs for every question, so it goes straight to the driver.
            with closing(self.engine.raw_connection()) as raw:
                cursor = raw.cursor()
                cursor.execute(_STATE.format("s.xmin::text" if self.path is None else "0"))
                rows = cursor.fetchall()
            if (
                not rows
                or rows[0][0] != schema.REVISIONS[-1]
                or (self._catalog and rows[0][1] != self._catalog.version)
            ):
                schema.prepare(self.engine, None if self._in_memory else self.path, create=False)
            return stamp, rows

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        if not getattr(self._current, "connection", None):
            self._follow()
        with self._reading() as connection:
            yield connection

    @contextmanager
    def _reading(self) -> Iterator[Connection]:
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
        self._follow()
        with self._explained():
            if self._in_memory:
                raise schema.UnusableError("its folder cannot be written. Name another with --db")
            with self._transaction(write=True) as connection:
                schema.check_revision(
                    connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
                )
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
            UnicodeError,
            schema.UnusableError,
        ) as error:
            cause = getattr(error, "orig", None) or error
            reason = getattr(cause, "strerror", None) or str(cause).partition("\n")[0]
            if _sqlite_code(error).startswith(("SQLITE_NOTADB", "SQLITE_CORRUPT")):
                reason = f"it is damaged or is not a sealpick database ({reason})"
            if "lock timeout" in reason or "database is locked" in reason:
                reason = f"another program has kept it locked for too long ({reason})"
            reason = engines.without_password(reason, self._place).rstrip(".")
            name = engines.describe(self._place)
            raise StoreError(f"Cannot use the database {name}: {reason}. Nothing was changed.") from None


def _default_path() -> Path:
    from platformdirs import user_data_path

    return user_data_path("sealpick", appauthor=False) / "sealpick.db"


def _make_room(path: Path, *, create: bool) -> None:
    if not (create or path.exists()):
        raise schema.UnusableError("it does not exist. Check its name")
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


def open_database(target: Target = None, *, create: bool = True) -> Database:
    """The database at `target`, else at SEALPICK_DB, else in the user's data folder. It stays open."""
    name = os.fspath(target or os.environ.get("SEALPICK_DB", "")) or None
    with _opening:
        if name not in _open:
            _open[name] = Database(name, create=create)
        return _open[name]


def close_databases() -> None:
    """Let go of every open database, so that its file can be moved or deleted."""
    with _opening:
        while _open:
            _open.popitem()[1].engine.dispose()
