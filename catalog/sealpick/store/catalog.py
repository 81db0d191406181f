"""The catalog and the shop's overrides, read once and indexed for the engineering."""

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar, cast

from sqlalchemy import Connection
from sqlmodel import SQLModel

from sealpick.store import catalog_tables as tables
from sealpick.store.columns import table_of
from sealpick.store.own_data import read_own_data
from sealpick.store.shop_tables import StockRow
from sealpick.values.units import Limits

Row = TypeVar("Row", bound=SQLModel)
Key = TypeVar("Key", bound=Hashable)


def _grouped(rows: Iterable[Row], key: Callable[[Row], Key]) -> dict[Key, list[Row]]:
    groups: dict[Key, list[Row]] = {}
    for row in rows:
        groups.setdefault(key(row), []).append(row)
    return groups


class _Plain:
    """A row with its model's attributes. It is far quicker to make, read and hash than a model is."""

    def __init__(self, names: Iterable[str], values: Iterable[object]) -> None:
        for name, value in zip(names, values, strict=True):
            setattr(self, name, value)


class Catalog:
    """A snapshot. It never changes and is hashed by identity, so results may be cached against it."""

    def __init__(self, connection: Connection) -> None:
        def read(model: type[Row]) -> list[Row]:
            table = table_of(model)
            rows = connection.execute(table.select().order_by(table.c.id))
            names = tuple(rows.keys())
            return cast(list[Row], [_Plain(names, row) for row in rows.all()])

        (state,) = read(tables.State)
        self.version, self.serial = state.catalog_version, state.serial
        self.sources = {row.key: row for row in read(tables.SourceRow)}
        self.figures = {row.name: row.value for row in read(tables.Figure)}
        self.gland_rows = _grouped(read(tables.GlandRow), lambda row: row.position)
        self.diameter_ranges = {
            position: Limits(min(row.smallest for row in rows), max(row.largest for row in rows))
            for position, rows in self.gland_rows.items()
        }
        self.heights = _grouped(read(tables.SealHeight), lambda row: (row.position, row.section))
        self.suggested = [(row.up_to, row.section) for row in read(tables.SuggestedSection)]
        self.series = _grouped(read(tables.StandardSize), lambda row: row.series)
        self.metric_sizes = {(row.position, row.millimetres) for row in read(tables.MetricSize)}
        self.chamfers = {row.section: row for row in read(tables.Chamfer)}
        self.snap_limits = _grouped(read(tables.SnapLimit), lambda row: (row.position, row.family))
        self.lubricants = read(tables.Lubricant)
        self.families = {row.key: row for row in read(tables.Family)}
        self.compounds = {row.code: row for row in read(tables.Compound)}
        self.classes = {row.key: row for row in read(tables.FluidClass)}
        self.ratings = {(row.fluid_class, row.family): row for row in read(tables.RatingRow)}
        self.fluid_names = read(tables.FluidName)
        self.fluid_words = read(tables.FluidWord)
        self.rings = {row.code: row for row in read(tables.Ring)}
        self.ring_bands = read(tables.RingBand)
        self.finishes = {(row.medium, row.surface, row.kind): row for row in read(tables.FinishRow)}
        self.symptoms = read(tables.Symptom)
        self.causes = _grouped(read(tables.Cause), lambda row: row.symptom)

        self.own = read_own_data(connection)
        self.own_ratings = {(rating.material, rating.fluid): rating for rating in self.own.ratings}
        self.own_rated_fluids = {rating.fluid for rating in self.own.ratings}
        self.own_pressures = {rating.compound: rating for rating in self.own.pressures}
        self.has_stock = connection.execute(table_of(StockRow).select().limit(1)).first() is not None

    def citation(self, key: str) -> str:
        source = self.sources[key]
        return f"{source.publisher}: {source.title}" if source.publisher else source.title
