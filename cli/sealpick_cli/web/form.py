"""A form as it was sent, so that a page can show it again with its error at the field."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from fastapi import Request

from sealpick.values.errors import FileError, FluidError, InputError, SealpickError
from sealpick.values.notation import label
from sealpick.values.units import Units
from sealpick_cli.web.parameters import query_string
from sealpick_cli.web.rendering import preferred_units

_GROOVE_FIELDS = ("place", "diameter", "length", "kind")


class Form:
    def __init__(self, pairs: Iterable[tuple[str, object]], units: Units = "in", page: str = "") -> None:
        """`units` are for a form that is still blank. An address means the same to whoever opens it."""
        self.pairs = [(label(name), text) for name, text in pairs if isinstance(text, str) and text.strip()]
        self.asked = any(name != "units" for name, _ in self.pairs)
        stated = self.value("units").lower()
        self.units: Units = "mm" if stated in ("mm", "metric") else "in" if stated or self.asked else units
        self.page = page
        self.error: SealpickError | None = None
        self.shown = False  # whether a field has shown the error

    @classmethod
    def of(cls, request: Request) -> "Form":
        return cls(request.query_params.multi_items(), preferred_units(request), request.url.path.strip("/"))

    @property
    def status(self) -> int:
        return 400 if self.error else 200

    @contextmanager
    def trying(self) -> Iterator[None]:
        try:
            yield
        except (InputError, FileError) as error:
            self.error = error

    def value(self, name: str) -> str:
        return dict(self.pairs).get(name, "")

    def each(self, name: str) -> list[str]:
        return [text for given, text in self.pairs if given == name]

    def fluids(self) -> list[str]:
        """Those typed, and one more field to type in."""
        return [*(self.each("fluid") or [""]), ""]

    def grooves(self) -> list[list[str]]:
        """Each one's place, diameter, length and kind."""
        return [[*text.split(":", 3), "", "", ""][:4] for text in self.each("groove")]

    def with_rows_joined(self) -> str | None:
        """The query with the groove rows' fields (`place1`, `diameter1`) as `groove` options, if it has
        any.
        """
        rows: dict[int, dict[str, str]] = {}
        rest = []
        for name, text in self.pairs:
            if match := re.fullmatch(rf"({'|'.join(_GROOVE_FIELDS)})([0-9]{{1,2}})", name):
                rows.setdefault(int(match[2]), {})[match[1]] = text.strip()
            else:
                rest.append((name, text))
        filled = [row for _, row in sorted(rows.items()) if row.keys() & {"diameter", "length"}]
        grooves = [
            ("groove", ":".join(row.get(name, "") for name in _GROOVE_FIELDS).removesuffix(":"))
            for row in filled
        ]
        return query_string([*rest, *grooves]) if rows else None

    def at_fault(self, name: str, place: int = 0) -> bool:
        if not self.error or label(self.error.field or "") != name:
            return False
        typed = [text.strip() for text in self.fluids()]
        doubted = self.error.typed if isinstance(self.error, FluidError) else None
        wrong = place == (typed.index(doubted) if doubted in typed else 0)
        self.shown = self.shown or wrong
        return wrong

    def needs(self, *names: str) -> bool:
        """Whether a folded group holds something typed, or the error."""
        return any(
            self.value(name) or (self.error and label(self.error.field or "") == name) for name in names
        )

    def choosing(self, typed: str, choice: str) -> str:
        """The same query, with a doubted fluid replaced."""
        return query_string(
            (name, choice if (name, text) == ("fluid", typed) else text) for name, text in self.pairs
        )
