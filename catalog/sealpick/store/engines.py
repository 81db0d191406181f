"""Connect to SQLite or PostgreSQL, and run transactions that behave the same on both."""

import re
import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import unquote

from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError
from sqlalchemy.pool import QueuePool

from sealpick.values.errors import StoreError, missing_extra, quoted

WAIT_SECONDS = 30
_STATEMENT_SECONDS = 120
_IDLE_SECONDS = 60  # in a transaction: a client that hangs must let go of its locks
_BUSY_SECONDS = 0.2
_WRITE_LOCK = int.from_bytes(b"sealpick")  # names our advisory lock on PostgreSQL

Result = TypeVar("Result")


def locate(target: str) -> Path | URL:
    """Tell a file from a server. A URL is never echoed, since a malformed one may hide a password."""
    if not re.search(r"^[\w+]{2,}:/|://|password=", target):
        try:
            return Path(target).expanduser().absolute()
        except RuntimeError:
            raise StoreError(
                f"Cannot use the database {quoted(target)}: that user has no home folder."
            ) from None
    try:
        url = make_url(target)
    except (ArgumentError, ValueError):
        url = URL.create("unreadable")
    if url.get_backend_name() == "sqlite" and (url.host or url.query):
        raise StoreError(
            "A SQLite URL takes no server and no options. Give the file's own path, or sqlite:///path."
        )
    if url.get_backend_name() == "sqlite" and url.database:
        return Path(url.database).absolute()
    if url.get_backend_name() not in ("postgresql", "postgres") or target.count("@") > 1:
        raise StoreError(
            "The database must be a file, or a URL like postgresql://user:password@host/name. "
            "Write an @ in a password as %40."
        )
    return url.set(drivername="postgresql+psycopg")


def describe(place: Path | URL) -> str:
    if isinstance(place, Path):
        return str(place)
    return str(URL.create("postgresql", place.username, None, place.host, place.port, place.database))


def without_password(text: str, place: Path | URL) -> str:
    if isinstance(place, URL):
        for secret in (place.password, *place.normalized_query.get("password", ())):
            if secret:
                text = text.replace(secret, "***").replace(unquote(secret), "***")
    return text


def _patiently(action: Callable[[], Result]) -> Result:
    """Wait for a SQLite lock here: its own wait is in C, where Ctrl+C is not seen."""
    deadline = time.monotonic() + WAIT_SECONDS
    while True:
        try:
            return action()
        except sqlite3.OperationalError as error:
            if (
                not getattr(error, "sqlite_errorname", "").startswith("SQLITE_BUSY")
                or time.monotonic() > deadline
            ):
                raise
            time.sleep(0.005)


def _give_up(deadline: float, status: int, *_: int) -> None:
    if status == sqlite3.SQLITE_BUSY and time.monotonic() > deadline:
        raise sqlite3.OperationalError("database is locked")


class _PatientCursor(sqlite3.Cursor):
    def execute(self, *arguments: Any) -> Any:
        return _patiently(partial(super().execute, *arguments))


class _PatientConnection(sqlite3.Connection):
    def cursor(self, *_: Any, **__: Any) -> Any:
        return super().cursor(_PatientCursor)

    def commit(self) -> None:
        _patiently(super().commit)


def connect(place: Path | URL) -> Engine:
    if isinstance(place, Path):
        settings: dict[str, Any] = {
            "timeout": _BUSY_SECONDS,
            "isolation_level": None,
            "factory": _PatientConnection,
        }
        return create_engine(
            URL.create("sqlite", database=str(place)), connect_args=settings, max_overflow=-1
        )
    try:
        settings = {"connect_timeout": 10, "client_encoding": "utf8", "keepalives_idle": WAIT_SECONDS}
        engine = create_engine(place, pool_pre_ping=True, connect_args=settings)
    except ImportError:
        raise missing_extra("postgres", "PostgreSQL") from None
    event.listen(engine, "connect", _set_timeouts, insert=True)
    return engine


def _set_timeouts(raw: Any, _: object) -> None:
    """Where the server's or the URL's own settings have none."""
    limits = {
        "lock": WAIT_SECONDS,
        "statement": _STATEMENT_SECONDS,
        "idle_in_transaction_session": _IDLE_SECONDS,
    }
    for name, seconds in limits.items():
        raw.execute(
            f"SELECT set_config('{name}_timeout', '{seconds}s', false) WHERE "
            f"current_setting('{name}_timeout') = '0'"
        )
    raw.commit()


def in_memory(original: Path) -> Engine:
    """A private database that starts as a copy of `original`, if there is one."""
    memory = sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)
    if original.is_file():
        copy_sqlite(original, memory)
    return create_engine(
        "sqlite://", creator=lambda: memory, poolclass=QueuePool, pool_size=1, max_overflow=0
    )


def copy_sqlite(path: Path, destination: sqlite3.Connection) -> None:
    # Not a file copy: closing any handle on the file would drop this process's POSIX locks on it.
    source = sqlite3.connect(path, timeout=_BUSY_SECONDS)
    try:
        source.backup(destination, progress=partial(_give_up, time.monotonic() + WAIT_SECONDS))
    finally:
        source.close()


@contextmanager
def transaction(engine: Engine, *, write: bool) -> Iterator[Connection]:
    """A reader sees one state of the database. Writers take turns, DDL included."""
    with engine.begin() as connection:
        if engine.name == "sqlite":
            if write:  # pages that spill to the file would lock readers out until the end
                connection.exec_driver_sql("PRAGMA cache_spill = OFF")
            connection.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")
        elif write:
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_WRITE_LOCK})")
        else:
            connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        yield connection
