"""The shop's own fluids, ratings and pressures."""

from dataclasses import asdict
from typing import Any

from sqlalchemy import Connection
from sqlmodel import SQLModel

from sealpick.store.columns import table_of
from sealpick.store.tables.shop import OwnFluidRow, OwnPressureRow, OwnRatingRow
from sealpick.values.shop import Own, OwnData, OwnFluid, OwnPressure, OwnRating

_MODELS: dict[type[Own], type[SQLModel]] = {
    OwnFluid: OwnFluidRow,
    OwnRating: OwnRatingRow,
    OwnPressure: OwnPressureRow,
}


def read_own_data(connection: Connection) -> OwnData:
    def read(kind: type[Own]) -> tuple[Any, ...]:
        table = table_of(_MODELS[kind])
        rows = connection.execute(table.select().order_by(*table.primary_key)).mappings()
        return tuple(kind(**row) for row in rows)

    return OwnData(read(OwnFluid), read(OwnRating), read(OwnPressure))


def remove(connection: Connection, record: Own) -> None:
    table = table_of(_MODELS[type(record)])
    connection.execute(table.delete().where(*(key == getattr(record, key.name) for key in table.primary_key)))


def put(connection: Connection, record: Own) -> None:
    remove(connection, record)
    connection.execute(table_of(_MODELS[type(record)]).insert(), asdict(record))
