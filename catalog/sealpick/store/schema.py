"""Bring a database up to this release, or refuse it untouched. Alembic is imported only to migrate."""

import sqlite3
from contextlib import closing
from pathlib import Path

from sqlalchemy import Connection, Engine, inspect

from sealpick.store import seeds
from sealpick.store.engines import copy_sqlite, transaction

REVISIONS = ("sealpick_0001", "sealpick_0002")
MIGRATIONS = Path(__file__).with_name("migrations")


class UnusableError(Exception):
    """The database is not one that this release may change."""


def prepare(engine: Engine, path: Path | None) -> None:
    """Migrate and refresh as needed. `path` is the SQLite file to copy before a migration."""
    with transaction(engine, write=False) as connection:
        if _revision(connection) == REVISIONS[-1] and _seeded(connection):
            return
    with transaction(engine, write=True) as connection:
        revision = _revision(connection)  # another process may have done the work meanwhile
        check_integrity(connection)
        if revision != REVISIONS[-1]:
            if revision and path:
                _back_up(path, revision)
            migrate(connection, REVISIONS[-1])
        if not _seeded(connection):
            seeds.load(connection)


def migrate(connection: Connection, revision: str) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, revision)


def check_integrity(connection: Connection) -> None:
    """Writing to a damaged SQLite file can destroy what could still be recovered from it."""
    if (
        connection.dialect.name == "sqlite"
        and connection.exec_driver_sql("PRAGMA quick_check").scalar() != "ok"
    ):
        raise UnusableError("it is damaged. Restore it from a copy")


def _revision(connection: Connection) -> str | None:
    inspector = inspect(connection)
    names = {*inspector.get_table_names(), *inspector.get_view_names()}
    if not names:
        return None
    if not {"alembic_version", "sealpick_state"} <= names:
        raise UnusableError("it is not a sealpick database. Name a new file or an empty database")
    revision = connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
    if revision not in REVISIONS:
        raise UnusableError(f"a newer release wrote it (schema {revision}). Upgrade sealpick")
    return str(revision)


def _seeded(connection: Connection) -> bool:
    stored = connection.exec_driver_sql("SELECT catalog_version FROM sealpick_state").scalar()
    if stored is None:
        raise UnusableError("it is damaged. Restore it from a copy")
    return bool(stored == seeds.version())


def _back_up(path: Path, revision: str) -> None:
    copy, count = path.with_name(f"{path.name}.{revision}.bak"), 1
    while copy.exists():
        count += 1
        copy = path.with_name(f"{path.name}.{revision}.{count}.bak")
    try:
        with closing(sqlite3.connect(copy)) as destination:
            copy_sqlite(path, destination)
    except sqlite3.Error:
        copy.unlink(missing_ok=True)  # half a copy must not pass for a backup
        raise
