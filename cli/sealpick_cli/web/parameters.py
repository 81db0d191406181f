"""A query string as the options of a command."""

from collections.abc import Collection, Iterable
from typing import Any
from urllib.parse import urlencode

from fastapi import Request

import sealpick
from sealpick.queries.options import OPTIONS
from sealpick.queries.question import Question
from sealpick.values.answers import Answer
from sealpick.values.errors import InputError, StoreError, quoted
from sealpick.values.notation import label

_ALWAYS_A_FLAG = ("matrix", "in_stock", "no_backup")


def options_of(request: Request, known: Collection[str]) -> dict[str, Any]:
    """`min-temp` and `min_temp` are one name. A misspelt name is refused: ignoring it would mislead."""
    options: dict[str, Any] = {}
    for spelt, given in request.query_params.multi_items():
        name = spelt.replace("-", "_")
        text = given or ("yes" if name in _ALWAYS_A_FLAG else "")
        if name == "no_backup" and "backup" in known:
            name, text = "backup", "no" if Question({name: text}).flag(name) else ""
        if (name, text) == ("format", "json"):
            continue
        if name not in known:
            raise InputError(f"There is no option {quoted(spelt)}. Use {', '.join(map(label, known))}.")
        if name == "fluid":
            options.setdefault(name, []).append(text)
        elif text and options.setdefault(name, text) != text:
            raise InputError(f"{label(name)} is given twice.", name)
    return options


def ask(request: Request, command: str) -> Answer:
    query = sealpick.identify if command == "identify" else sealpick.select
    return query(db=request.app.state.db, **options_of(request, OPTIONS[command]))


def query_string(pairs: Iterable[tuple[str, str]]) -> str:
    return urlencode([(label(name), text) for name, text in pairs if text])


def status_of(error: Exception) -> int:
    return 503 if isinstance(error, StoreError) else 400
