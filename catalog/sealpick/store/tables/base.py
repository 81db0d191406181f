"""The sources, the single figures, and the state of the database."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any, ClassVar

from sqlmodel import Field, SQLModel


class Seeded:
    """A row of a catalog table, whose columns are its annotations. `id` is its place in the seed file.

    `tables.import_all` makes each one's SQLModel. That takes a few milliseconds a table, which a question
    does not spend.
    """

    __tablename__: ClassVar[str]
    id: int

    def __init__(self, names: Iterable[str], values: Iterable[object]) -> None:
        self.__dict__.update(zip(names, values, strict=True))

    @classmethod
    def columns(cls) -> dict[str, Any]:
        return {"id": int, **cls.__annotations__}

    @classmethod
    def columns_of(cls, kind: type) -> list[str]:
        return [name for name, each in cls.columns().items() if each in (kind, kind | None)]


class SourceRow(Seeded):
    __tablename__ = "sources"
    key: str
    publisher: str | None
    title: str
    address: str | None
    standing: str


class Figure(Seeded):
    __tablename__ = "figures"
    name: str
    value: Decimal
    meaning: str
    source: str


class State(SQLModel, table=True):
    """One row. `serial` counts writes, so that a long-lived process can tell that it is behind."""

    __tablename__ = "sealpick_state"
    id: int = Field(primary_key=True)
    catalog_version: str
    serial: int
    catalog_release: str | None  # of the program that loaded the catalog
    replaced_versions: str | None  # the catalogs that it and those before it took the place of
