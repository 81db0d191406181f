"""The JSON routes' replies, for OpenAPI. They describe the main keys; a reply may hold more."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from sealpick.values.findings import Position, Severity, Status
from sealpick.values.seals import Style
from sealpick.values.units import Units


class Open(BaseModel):
    model_config = ConfigDict(extra="allow")


class Limits(Open):
    """Both limits of a dimension, in the reply's units."""

    min: float
    max: float


class Gland(Open):
    diameter: Limits = Field(description="The rod or bore.")
    groove_diameter: Limits
    shoulder_diameter: Limits = Field(description="The throat of a rod gland, or the outside of a piston.")
    groove_length: Limits
    chamfer: float
    radius: float


class Fit(Open):
    standard_diameter: float
    offset: float
    percent: float = Field(description="Stretch of a piston seal, or compression of a rod seal.")


class Material(Open):
    compound: str | None
    family: str | None
    rating: str | None
    o_spring: str | None


class Seal(Open):
    position: Position
    style: Style
    quantity: int
    part_number: str
    section: float
    inside_diameter: float
    outside_diameter: float
    height: float
    backup: bool
    material: Material | None
    fit: Fit
    gland: Gland
    gap: Limits = Field(description="The radial extrusion gap.")


class Fluid(Open):
    name: str
    fluid_class: str | None = Field(alias="class")


class Finding(Open):
    code: str
    severity: Severity
    message: str


class Selection(Open):
    """With the status `no_fit`, nothing in it is to be machined from but `ways_out`."""

    status: Status
    units: Units
    fluids: list[Fluid]
    seals: list[Seal]
    findings: list[Finding]


class Check(Open):
    name: str
    measured: float
    limits: Limits
    severity: Severity | None = Field(description="null is a pass.")


class WayOut(Open):
    code: str
    title: str
    seal: Seal
    notes: list[str]


class Identification(Selection):
    checks: list[Check]
    gap: Limits | None
    ways_out: list[WayOut]
    metric: dict[str, float] | None = Field(description="The size in millimetres, if the groove is metric.")


class Match(Fluid):
    score: int


class FluidSearch(Open):
    matches: list[Match]
    resolves_to: str | None = Field(description="The class that `select` takes the query for, if any.")


class Matrix(Open):
    classes: dict[str, str]
    families: dict[str, str]
    cells: list[dict[str, str | float | None]]


class Refusal(Open):
    status: Literal["error"]
    message: str
    field: str | None = None
    choices: list[Fluid] = Field([], description="Fluids that would be accepted.")
