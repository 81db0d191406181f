"""Move everything that the shop stored through one JSON file."""

import re
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Literal

from pydantic import ConfigDict, TypeAdapter, ValidationError

from sealpick.engineering.fluids.index import key_of
from sealpick.files.reading import MEGABYTE, encoding_of, read_bytes
from sealpick.files.writing import refuse_to_overwrite, replacing
from sealpick.store import jobs, own_data, stock
from sealpick.store.catalog import Catalog
from sealpick.store.database import Target, open_database
from sealpick.values.errors import FileError, InputError, quoted
from sealpick.values.notation import LENGTH, MAX_TEXT, PRESSURE, TEMPERATURE
from sealpick.values.seals import StockItem
from sealpick.values.shop import Job, Own, OwnData, OwnFluid, OwnPressure, OwnRating

MAX_BYTES = 500 * MEGABYTE
VERSION = 1


@dataclass(frozen=True, slots=True)
class ShopFile:
    """The file's format. A key that this release does not know is refused, never dropped."""

    __pydantic_config__ = ConfigDict(extra="forbid")

    format: Literal["sealpick-shop-data"]
    version: int
    fluids: tuple[OwnFluid, ...] = ()
    ratings: tuple[OwnRating, ...] = ()
    pressures: tuple[OwnPressure, ...] = ()
    stock: tuple[StockItem, ...] = ()
    jobs: tuple[Job, ...] = ()

    def own(self) -> OwnData:
        return OwnData(self.fluids, self.ratings, self.pressures)

    def counts(self) -> dict[str, int]:
        return {
            name: len(getattr(self, name)) for name in ("jobs", "stock", "fluids", "ratings", "pressures")
        }


_CODEC = TypeAdapter(ShopFile)


def export_data(path: Path, *, db: Target = None) -> dict[str, int]:
    database = open_database(db)
    refuse_to_overwrite(path, [database.path])
    with database.reading() as connection:
        own, items, saved = (
            own_data.read_own_data(connection),
            stock.find(connection),
            jobs.everything(connection),
        )
        content = ShopFile(
            "sealpick-shop-data", VERSION, own.fluids, own.ratings, own.pressures, tuple(items), tuple(saved)
        )
    with replacing(path) as file:
        file.write(_CODEC.dump_json(content) + b"\n")
    return content.counts()


def import_data(path: Path, *, replace: bool = False, db: Target = None) -> dict[str, int]:
    """Merge a file in one transaction. What would change a stored entry needs `replace`."""
    database = open_database(db)
    content = _read(path, database.catalog())
    with database.writing() as connection:
        stored, clashes = {_identity(record): record for record in own_data.read_own_data(connection)}, []
        for record in content.own():
            earlier = stored.get(_identity(record), record)
            if earlier != record:
                clashes.append(_identity(record))
                own_data.remove(connection, earlier)
            own_data.put(connection, record)
        for job in content.jobs:
            if jobs.get(connection, job.name) not in (None, job):
                clashes.append(f"the job {quoted(job.name)}")
            jobs.put(connection, job)
        shelf, incoming = _by_product(tuple(stock.find(connection))), _by_product(content.stock)
        clashes += [
            f"the stock of {key}" for key, items in incoming.items() if shelf.get(key, items) != items
        ]
        stock.put(connection, content.stock)
        if clashes and not replace:
            more = f" and {len(clashes) - 3} more" if len(clashes) > 3 else ""
            raise InputError(
                f"{path.name} would change {', '.join(clashes[:3])}{more}. Nothing was imported: "
                "--replace allows it."
            )
    return content.counts()


def _identity(record: Own) -> str:
    if isinstance(record, OwnFluid):
        return f"the fluid {key_of(record.name)}"
    if isinstance(record, OwnRating):
        return f"the rating of {record.material} in {record.fluid}"
    return f"the pressure of {record.compound}"


def _by_product(items: tuple[StockItem, ...]) -> dict[str, set[StockItem]]:
    products: dict[str, set[StockItem]] = {}
    for item in items:
        products.setdefault(stock.key(item), set()).add(item)
    return products


def _read(path: Path, catalog: Catalog) -> ShopFile:
    data = read_bytes(path, MAX_BYTES)
    text = data.decode(encoding_of(data, path.name, None))
    try:
        content = _CODEC.validate_json(text)
        version, fault = content.version, _fault(content, catalog)
    except ValidationError as error:
        first = error.errors(include_input=False)[0]
        stated = re.search(r'"version"\s*:\s*(\d{1,9})', text)
        version = int(stated[1]) if stated and "sealpick-shop-data" in text else VERSION
        fault = f"{'.'.join(map(str, first['loc'])) or 'the file'}: {first['msg']}"
    if version > VERSION:
        raise FileError(f"A newer release wrote {path.name} (version {version}). Upgrade sealpick.")
    if fault or r"\u0000" in text.replace("\\\\", ""):
        raise FileError(
            f"{path.name} is not a sound sealpick export ({fault or 'it holds a null character'}). "
            "Nothing was imported."
        )
    return content


def _fault(content: ShopFile, catalog: Catalog) -> str | None:
    """Hold a file that someone edited to the rules that the commands apply."""
    for record in content.own():
        if not 0 < len(record.source.strip()) <= MAX_TEXT:
            return f"{_identity(record)} needs a source"
    for fluid in content.fluids:
        if fluid.fluid_class not in catalog.classes or not key_of(fluid.name) or len(fluid.name) > MAX_TEXT:
            return f"the fluid {quoted(fluid.name)} has no usable name or class"
    for rating in content.ratings:
        known = rating.material in catalog.compounds or rating.material in catalog.families
        if not known or abs(rating.max_temp_f or 0) > TEMPERATURE.most:
            return f"{_identity(rating)} has no usable material or temperature"
    for own in content.pressures:
        if own.compound not in catalog.compounds or not 0 <= own.max_psi <= PRESSURE.most:
            return f"{_identity(own)} has no usable compound or pressure"
    for item in content.stock:
        sized = (
            0 < item.inside_diameter < item.outside_diameter <= LENGTH.most and 0 < item.height <= LENGTH.most
        )
        if not sized or not 0 <= (item.quantity or 0) < 10**9:
            return f"the stock item {quoted(item.sku or '')} has an impossible size or quantity"
    if len({jobs.key(job.name) for job in content.jobs} - {""}) != len(content.jobs):
        return "a job's name is empty or is used twice"
    for job in content.jobs:
        try:
            datetime.fromisoformat(job.saved_at)
        except ValueError:
            return f"the job {quoted(job.name)} has no usable date"
    return None
