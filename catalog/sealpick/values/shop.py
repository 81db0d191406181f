"""What the shop stores, as it is handed to and from the database."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Literal

from sealpick.values.answers import Answer

Rating = Literal["recommended", "conditional", "unsuitable"]


@dataclass(frozen=True, slots=True)
class Job:
    """A saved answer. `saved_at` is ISO 8601, in UTC."""

    name: str
    note: str | None
    saved_at: str
    answer: Answer


@dataclass(frozen=True, slots=True)
class JobSummary:
    name: str
    note: str | None
    saved_at: str
    status: str
    summary: str


@dataclass(frozen=True, slots=True)
class OwnFluid:
    name: str
    fluid_class: str
    source: str


@dataclass(frozen=True, slots=True)
class OwnRating:
    """`material` is a compound or a polymer; `fluid` is a listed name or a class."""

    material: str
    fluid: str
    rating: Rating
    max_temp_f: int | None
    source: str


@dataclass(frozen=True, slots=True)
class OwnPressure:
    compound: str
    max_psi: int
    source: str


Own = OwnFluid | OwnRating | OwnPressure


@dataclass(frozen=True, slots=True)
class OwnData:
    fluids: tuple[OwnFluid, ...] = ()
    ratings: tuple[OwnRating, ...] = ()
    pressures: tuple[OwnPressure, ...] = ()

    def __iter__(self) -> Iterator[Own]:
        return chain(self.fluids, self.ratings, self.pressures)
