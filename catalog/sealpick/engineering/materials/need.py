"""What a part's material has to stand."""

from typing import NamedTuple

from sealpick.values.answers import Service
from sealpick.values.units import Units


class Need(NamedTuple):
    """`asked` limits the compounds."""

    service: Service
    asked: frozenset[str] | None
    no_backup: bool
    units: Units
