"""A form as it was sent, so that a page can show it again with its error at the field."""

from fastapi import Request

from sealpick.values.errors import FluidError, SealpickError
from sealpick.values.notation import label
from sealpick_cli.web.parameters import query_string


class Form:
    def __init__(self, request: Request) -> None:
        self.pairs = [
            (label(name), text) for name, text in request.query_params.multi_items() if text.strip()
        ]
        self.error: SealpickError | None = None

    def value(self, name: str) -> str:
        return dict(self.pairs).get(name, "")

    def fluids(self) -> list[str]:
        """Those typed, and one more field to type in."""
        typed = [text for name, text in self.pairs if name == "fluid"]
        return [*(typed or [""]), ""]

    def at_fault(self, name: str, place: int = 0) -> bool:
        if not self.error or label(self.error.field or "") != name:
            return False
        typed = [text.strip() for text in self.fluids()]
        doubted = self.error.typed if isinstance(self.error, FluidError) else None
        return place == (typed.index(doubted) if doubted in typed else 0)

    def needs(self, *names: str) -> bool:
        """Whether a folded group holds something typed, or the error."""
        return any(self.value(name) or self.at_fault(name) for name in names)

    def choosing(self, typed: str, choice: str) -> str:
        """The same query, with a doubted fluid replaced."""
        return query_string(
            (name, choice if (name, text) == ("fluid", typed) else text) for name, text in self.pairs
        )
