"""The catalog's tables. Each is filled from the seed file of its name; `id` is the row's place there."""

from decimal import Decimal

from sqlmodel import Field, SQLModel

from sealpick.store.columns import exact


class Seeded(SQLModel):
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


class GlandRow(Seeded, table=True):
    """`section` is the seal's true fraction, `depth` the table's three-place figure for the gland."""

    __tablename__ = "gland_rows"
    position: str
    section: Decimal = exact()
    depth: Decimal = exact()
    smallest: Decimal = exact()
    largest: Decimal = exact()
    diameter_tolerance: Decimal = exact()
    clearance: Decimal = exact()
    shoulder_tolerance: Decimal = exact()
    groove_tolerance: Decimal = exact()
    doubt: str | None
    source: str


class SealHeight(Seeded, table=True):
    """A height equal to the section is the Standard seal; the others are Deep and Type B."""

    __tablename__ = "seal_heights"
    position: str
    section: Decimal = exact()
    height: Decimal = exact()
    groove_length: Decimal = exact()
    preferred: bool
    note: str | None
    source: str


class SuggestedSection(Seeded, table=True):
    __tablename__ = "suggested_sections"
    up_to: int | None
    section: Decimal = exact()
    source: str


class StandardSize(Seeded, table=True):
    __tablename__ = "standard_sizes"
    series: str
    up_to: int | None
    step: Decimal = exact()
    source: str


class MetricSize(Seeded, table=True):
    __tablename__ = "metric_sizes"
    position: str
    millimetres: int
    source: str


class Chamfer(Seeded, table=True):
    __tablename__ = "chamfers"
    section: Decimal = exact()
    length: Decimal = exact()
    radius: Decimal = exact()
    source: str


class SnapLimit(Seeded, table=True):
    __tablename__ = "snap_limits"
    position: str
    family: str
    section: Decimal = exact()
    min_inside: Decimal = exact()
    source: str


class Lubricant(Seeded, table=True):
    __tablename__ = "lubricants"
    name: str
    min_temp_f: int
    max_temp_f: int
    families: str
    fluid_classes: str | None
    use: str
    source: str


class Family(Seeded, table=True):
    """A polymer. The temperatures are those of an O-spring made of it.

    `weakest` is the compound by which stock of this polymer, and no stated compound, is judged.
    """

    __tablename__ = "families"
    key: str
    title: str
    kind: str
    hard: bool
    o_spring: str | None
    spring_order: int | None
    min_temp_f: int | None
    max_temp_f: int | None
    snaps_like: str | None
    weakest: str
    words: str
    source: str


class Compound(Seeded, table=True):
    """The order of the rows is the last tie-break in ranking."""

    __tablename__ = "compounds"
    code: str
    name: str
    family: str | None
    colour: str | None
    hardness: str | None
    described: bool
    min_temp_f: int | None
    max_temp_f: int | None
    max_psi: int | None
    pressure_basis: str
    pressure_source: str | None
    pressure_note: str | None
    rated_only_in: str | None
    printed_as: str | None
    note: str | None
    source: str


class FluidClass(Seeded, table=True):
    """`harmless_words` may follow a name of this class without putting it in doubt."""

    __tablename__ = "fluid_classes"
    key: str
    title: str
    max_temp_f: int | None
    finish_medium: str
    harmless_words: str | None
    source: str


class RatingRow(Seeded, table=True):
    __tablename__ = "ratings"
    fluid_class: str
    family: str
    rating: str
    max_temp_f: int | None
    basis: str
    note: str | None
    source: str | None


class FluidName(Seeded, table=True):
    """A name with a `brand` may be shortened to it; one without must be typed whole."""

    __tablename__ = "fluid_names"
    name: str
    fluid_class: str | None
    maker: str | None
    brand: str | None
    aliases: str | None
    always_ask: bool
    source: str


class FluidWord(Seeded, table=True):
    """A viscosity `grade`, a `maker`, a `spelling` of another word, or an `other` that is no typo."""

    __tablename__ = "fluid_words"
    word: str
    role: str
    means: str | None
    source: str


class Ring(Seeded, table=True):
    __tablename__ = "rings"
    code: str
    min_thickness: Decimal = exact()
    max_thickness: Decimal = exact()
    source: str


class RingBand(Seeded, table=True):
    __tablename__ = "ring_bands"
    below: Decimal = exact()
    min_extra: Decimal = exact()
    max_extra: Decimal = exact()
    source: str


class FinishRow(Seeded, table=True):
    __tablename__ = "finishes"
    medium: str
    surface: str
    kind: str
    ra_min: Decimal | None = exact()
    ra_max: Decimal = exact()
    rz_ratio: Decimal = exact()
    rz_max: Decimal | None = exact()
    rmr_min: Decimal | None = exact()
    rmr_max: Decimal | None = exact()
    source: str


class Symptom(Seeded, table=True):
    __tablename__ = "symptoms"
    key: str
    title: str
    phrases: str
    source: str


class Cause(Seeded, table=True):
    __tablename__ = "causes"
    symptom: str
    cause: str
    remedy: str
    command: str | None
    source: str


class State(SQLModel, table=True):
    """One row. `serial` counts writes, so that a long-lived process can tell that it is behind."""

    __tablename__ = "sealpick_state"
    id: int = Field(primary_key=True)
    catalog_version: str
    serial: int
