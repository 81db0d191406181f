"""The catalog and the shop's overrides. Each table is read when a question first needs it."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import Any, TypeVar, cast

from sqlalchemy import Connection

from sealpick.store.columns import table_of
from sealpick.store.own_data import read_own_data
from sealpick.store.tables.base import Figure, Seeded, SourceRow, State
from sealpick.store.tables.fluids import FluidClass
from sealpick.store.tables.materials import Compound, Family, RatingRow
from sealpick.store.tables.shop import StockRow
from sealpick.values.errors import StoreError

Row = TypeVar("Row", bound=Seeded)
Function = TypeVar("Function", bound=Callable[..., Any])

_memories: list[Any] = []


def remembered(most: int = 8) -> Callable[[Function], Function]:
    """Cache a function of a catalog until a write replaces that catalog."""

    def decorate(function: Function) -> Function:
        _memories.append(lru_cache(maxsize=most)(function))
        return cast(Function, _memories[-1])

    return decorate


def forget() -> None:
    for memory in _memories:
        memory.cache_clear()


class _Plain:
    """A row with its model's attributes. It is far quicker to make, read and hash than a model is."""

    def __init__(self, names: Iterable[str], values: Iterable[object]) -> None:
        self.__dict__.update(zip(names, values, strict=True))


class Catalog:
    """A snapshot. It never changes and is hashed by identity, so results may be cached against it."""

    def __init__(
        self, reading: Callable[[], AbstractContextManager[Connection]], earlier: "Catalog | None" = None
    ) -> None:
        """The tables that `earlier` has read are kept, if the seeds are the same."""
        self._reading = reading
        with reading() as connection:
            state = connection.execute(table_of(State).select()).one()
            self.own = read_own_data(connection)
            self.has_stock = connection.execute(table_of(StockRow).select().limit(1)).first() is not None
        self.version: str = state.catalog_version
        self._tables: dict[type, Any] = earlier._tables if earlier and earlier.version == self.version else {}
        self.own_ratings = {(rating.material, rating.fluid): rating for rating in self.own.ratings}
        self.own_rated_fluids = {rating.fluid for rating in self.own.ratings}
        self.own_pressures = {rating.compound: rating for rating in self.own.pressures}

    def rows(self, model: type[Row]) -> list[Row]:
        """A seed table, in the order of its file."""
        if model not in self._tables:
            table = table_of(model)
            with self._reading() as connection:
                stored = connection.exec_driver_sql("SELECT catalog_version FROM sealpick_state").scalar()
                if stored != self.version:
                    raise StoreError("Another program has just replaced the catalog. Ask again.")
                rows = connection.execute(table.select().order_by(table.c.id))
                names = tuple(rows.keys())
                self._tables[model] = [_Plain(names, row) for row in rows.all()]
        return cast(list[Row], self._tables[model])

    @cached_property
    def sources(self) -> dict[str, SourceRow]:
        return {row.key: row for row in self.rows(SourceRow)}

    @cached_property
    def figures(self) -> dict[str, Decimal]:
        return {row.name: row.value for row in self.rows(Figure)}

    @cached_property
    def families(self) -> dict[str, Family]:
        return {row.key: row for row in self.rows(Family)}

    @cached_property
    def compounds(self) -> dict[str, Compound]:
        return {row.code: row for row in self.rows(Compound)}

    @cached_property
    def classes(self) -> dict[str, FluidClass]:
        return {row.key: row for row in self.rows(FluidClass)}

    @cached_property
    def ratings(self) -> dict[tuple[str, str], RatingRow]:
        return {(row.fluid_class, row.family): row for row in self.rows(RatingRow)}

    def citation(self, key: str) -> str:
        source = self.sources[key]
        return f"{source.publisher}: {source.title}" if source.publisher else source.title
