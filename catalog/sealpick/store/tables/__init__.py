"""The tables, by subject. A catalog table is filled from the seed file of its name."""

from decimal import Decimal
from functools import cache
from importlib import import_module
from pathlib import Path
from types import new_class

from sqlmodel import Field, SQLModel

from sealpick.store.columns import exact
from sealpick.store.tables.base import Seeded


@cache
def import_all() -> list[type[SQLModel]]:
    """Fill the metadata, and give the models of the catalog's tables."""
    for path in sorted(Path(__file__).parent.glob("[a-z]*.py")):
        import_module(f"{__name__}.{path.stem}")
    return [_model(row) for row in Seeded.__subclasses__()]


def _model(row: type[Seeded]) -> type[SQLModel]:
    body = {
        "__tablename__": row.__tablename__,
        "__annotations__": row.columns(),
        "__module__": row.__module__,
        "id": Field(primary_key=True),
        **{name: exact() for name in row.columns_of(Decimal)},
    }
    return new_class(row.__name__, (SQLModel,), {"table": True}, lambda namespace: namespace.update(body))
