"""Results of the look-ups and calculators. Lengths are inches whatever `units` says."""

from dataclasses import dataclass
from decimal import Decimal

from sealpick.values.answers import Service
from sealpick.values.findings import Judged, Position
from sealpick.values.seals import Finish, Fit, Material, Seal, Style, WearRing
from sealpick.values.units import Limits, Units


@dataclass(frozen=True, slots=True)
class Cell:
    """One polymer in one class of fluid. `compound` and `fluid` narrow a rating of the shop's own."""

    fluid_class: str
    family: str
    rating: str
    basis: str
    max_temp: int | None
    note: str | None
    source: str
    compound: str | None = None
    fluid: str | None = None


@dataclass(frozen=True, slots=True)
class FluidMatch:
    """A listed name. A `fluid_class` of None is a real product whose chemistry is not known."""

    name: str
    fluid_class: str | None
    title: str
    score: int
    source: str
    own: bool
    ratings: tuple[Cell, ...]


@dataclass(frozen=True, slots=True)
class FluidSearch:
    """`resolves_to` is the class that `select` would take the query for, or None if it would ask."""

    units: Units
    query: str
    resolves_to: str | None
    matches: tuple[FluidMatch, ...]
    families: tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Matrix:
    """The whole compatibility table. `classes`, `families` and `sources` are (key, title) pairs."""

    units: Units
    classes: tuple[tuple[str, str], ...]
    families: tuple[tuple[str, str], ...]
    cells: tuple[Cell, ...]
    own: tuple[Cell, ...]
    sources: tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Verdict:
    """A compound for a service. `reason` says why it was turned down, if it was."""

    material: Material
    reason: str | None
    needs_backup: bool


@dataclass(frozen=True, slots=True, kw_only=True)
class MaterialList(Judged):
    units: Units
    service: Service
    materials: tuple[Verdict, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Part(Judged):
    """A decoded size. `seals` holds its rod and piston glands, where the catalog has them."""

    units: Units
    part_number: str | None
    style: Style | None
    section: Decimal
    inside_diameter: Decimal
    outside_diameter: Decimal
    height: Decimal
    compound: str | None
    seals: tuple[Seal, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class CustomGroove(Judged):
    units: Units
    position: Position
    fit: Fit
    groove_diameter: Limits
    shoulder_diameter: Limits | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Clearance(Judged):
    """The radial extrusion gap of a gland, and its wear ring if one was laid out."""

    units: Units
    position: Position
    diameter: Limits
    shoulder_diameter: Limits
    gap: Limits
    ring: WearRing | None = None


@dataclass(frozen=True, slots=True)
class Reading:
    """A roughness parameter, in µin or (Rmr) %. `passes` is None where it cannot be judged."""

    name: str
    measured: Decimal
    min: Decimal | None
    max: Decimal | None
    passes: bool | None
    approximate: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class FinishCheck(Judged):
    units: Units
    medium: str
    surface: str
    family: str
    limits: Finish
    smooth_below: Decimal
    smooth_rp_ratio: Decimal
    readings: tuple[Reading, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class CompressionSet(Judged):
    units: Units
    original: Decimal
    compressed: Decimal
    recovered: Decimal
    percent: Decimal


@dataclass(frozen=True, slots=True)
class Remedy:
    """`command` is the sealpick command that checks this cause, where one does."""

    cause: str
    remedy: str
    command: str | None
    source: str


@dataclass(frozen=True, slots=True)
class Failure:
    key: str
    title: str
    causes: tuple[Remedy, ...]


@dataclass(frozen=True, slots=True)
class Diagnosis:
    symptom: str
    matches: tuple[Failure, ...]
