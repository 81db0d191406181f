"""Connect to SQLite or PostgreSQL, and run transactions that behave the same on both."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import unquote

from sqlalchemy import URL, Connection, Engine, create_engine, make_url
from sqlalchemy.exc import ArgumentError
from sqlalchemy.pool import QueuePool

from sealpick.values.errors import StoreError, missing_extra

WAIT_SECONDS = 60
_WRITE_LOCK = int.from_bytes(b"sealpick")  # names our advisory lock on PostgreSQL


def locate(target: str) -> Path | URL:
    """Tell a file from a server. A URL is never echoed, since a malformed one may hide a password."""
    if not re.search(r"^[\w+]{2,}:/|://|password=", target):
        return Path(target).expanduser().absolute()
    try:
        url = make_url(target)
    except (ArgumentError, ValueError):
        url = URL.create("unreadable")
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


def connect(place: Path | URL) -> Engine:
    if isinstance(place, Path):
        return create_engine(
            URL.create("sqlite", database=str(place)),
            connect_args={"timeout": WAIT_SECONDS, "isolation_level": None},
        )
    try:
        return create_engine(place, pool_pre_ping=True, connect_args={"connect_timeout": 10})
    except ImportError:
        raise missing_extra("postgres", "PostgreSQL") from None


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
    source = sqlite3.connect(path, timeout=WAIT_SECONDS)
    try:
        source.backup(destination)
    finally:
        source.close()


@contextmanager
def transaction(engine: Engine, *, write: bool) -> Iterator[Connection]:
    """A reader sees one state of the database. Writers take turns, DDL included."""
    with engine.begin() as connection:
        if engine.name == "sqlite":
            connection.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")
        elif write:
            connection.exec_driver_sql(f"SET LOCAL lock_timeout = '{WAIT_SECONDS}s'")
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_WRITE_LOCK})")
        else:
            connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        yield connection
