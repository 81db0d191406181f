"""The sources, the single figures, and the state of the database."""

from decimal import Decimal

from sqlmodel import Field, SQLModel

from sealpick.store.columns import exact


class Seeded(SQLModel):
    """`id` is the row's place in its seed file."""

    id: int = Field(primary_key=True)


class SourceRow(Seeded, table=True):
    __tablename__ = "sources"
    key: str
    publisher: str | None
    title: str
    address: str | None
    standing: str


class Figure(Seeded, table=True):
    __tablename__ = "figures"
    name: str
    value: Decimal = exact()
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
