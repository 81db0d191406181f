"""The options of the four main questions. The command line, the web page and a batch share these names."""

from collections.abc import Sequence
from typing import TypedDict

from sealpick.values.notation import Value


class HardwareOptions(TypedDict, total=False):
    rod: Value | None
    bore: Value | None
    acting: str | None
    units: str | None


class ServiceOptions(TypedDict, total=False):
    fluid: str | Sequence[str] | None
    temp: Value | None
    min_temp: Value | None
    pressure: Value | None
    speed: Value | None
    material: str | None


class GlandOptions(HardwareOptions, total=False):
    series: str | None
    style: str | None
    section: Value | None
    height: Value | None
    nominal: Value | None
    backup: bool | str | None
    wear_ring: str | None
    ring_width: Value | None


class SelectOptions(GlandOptions, ServiceOptions, total=False):
    in_stock: bool | str | None


class IdentifyOptions(HardwareOptions, ServiceOptions, total=False):
    groove_diameter: Value | None
    groove_depth: Value | None
    groove_length: Value | None
    shoulder_diameter: Value | None
    uncertainty: Value | None
    kind: str | None


class KitOptions(SelectOptions, total=False):
    rod_end: Value | None
    groove: str | Sequence[str] | None


REPEATED = ("fluid", "groove")
OPTIONS: dict[str, tuple[str, ...]] = {
    "select": tuple(SelectOptions.__annotations__),
    "gland": tuple(GlandOptions.__annotations__),
    "identify": tuple(IdentifyOptions.__annotations__),
    "kit": tuple(KitOptions.__annotations__),
}
