"""What every kind of part can be asked."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from sealpick.engineering.materials.compounds import Ranking
from sealpick.engineering.materials.need import Need
from sealpick.engineering.parts.ring_grooves import RingSpec
from sealpick.store.catalog import Catalog
from sealpick.values.findings import Finding, Position
from sealpick.values.seals import Material, Seal, StockItem, Style
from sealpick.values.units import Limits


class Wishes(NamedTuple):
    """What was asked for in place of the usual size."""

    style: Style | None = None
    section: Decimal | None = None
    height: Decimal | None = None
    nominal: Decimal | None = None


class Fitting(NamedTuple):
    """Everything about a part but its size. `shoulder` keeps an existing throat or piston."""

    double_acting: bool = True
    material: Material | None = None
    backup: bool = False
    ring: RingSpec | None = None
    medium: str = "oil"
    shoulder: Limits | None = None


class Request(NamedTuple):
    """A part to design, for one rod or bore."""

    position: Position
    diameter: Decimal
    wishes: Wishes = Wishes()
    fitting: Fitting = Fitting()


class Design(NamedTuple):
    """With no `seal`, the findings say why."""

    seal: Seal | None
    findings: list[Finding]


class Pick(NamedTuple):
    """Stocked items, and the wishes that design their gland. A `material` of None is not known."""

    wishes: Wishes
    material: Material | None
    items: tuple[StockItem, ...]


class Kind:
    """A kind of part. It overrides what it can do."""

    def materials(self, catalog: Catalog, need: Need) -> tuple[Ranking, list[Finding]]:
        """What it could be made of, best first, and what counts against that in this service."""
        raise NotImplementedError

    def design(self, catalog: Catalog, request: Request, need: Need) -> Design:
        """The part to order, and its groove where a table supports one."""
        raise NotImplementedError

    def pick(self, catalog: Catalog, request: Request, items: Iterable[StockItem], need: Need) -> Pick | None:
        """The best of the stocked `items` that the rules allow."""
        return None
