"""How a message names an option or a command, and how each front end spells that.

The library writes `--ring-width`, `--section 3/16` and `` `sealpick offset` ``, which the terminal and the
JSON keep. Someone who reads a page or a printed sheet has no flags to type.
"""

import re
from typing import Literal

Medium = Literal["terminal", "paper", "page"]

_NAMES = (
    "backup|column|encoding|explain|groove|height|in-stock|kind|limit|min-temp|no-backup|nominal|only|"
    "pressure|replace|ring-width|rod-end|section|series|shoulder-diameter|skipped|speed|units|wear-ring|width"
)
_VALUES = (
    r'\d[\d/.-]*(?<=\d)(?:mm|in)?|metric|inch|mm|"[^"]*"|\w+='
    r"|(?<=--kind )(?:[a-z]+-[a-z]+|polypak|wiper|capped)"
)
_OPTION = re.compile(rf"(?<![\w-])--({_NAMES})(?![\w-])(?: ({_VALUES})(?!\w))?")
_COMMAND = re.compile(r"`(?:sealpick )?([a-z][a-z -]*)`")


def _the(match: re.Match[str]) -> str:
    return "The" if match.string[: match.start()].rstrip()[-1:] in ("", ".", "?") else "the"


def spelled(text: str, medium: Medium) -> str:
    """
    >>> spelled("Ask with --section 3/16, or use `sealpick offset`.", "page")
    'Ask with “Section: 3/16”, or use the Offset page.'
    """
    if medium == "terminal" or not ("--" in text or "`" in text):
        return text

    def option(match: re.Match[str]) -> str:
        name, value = match[1].replace("-", " "), (match[2] or "").strip('"')
        if medium == "page":
            return f"“{name.capitalize()}{value and f': {value}'}”"
        return f"{_the(match)} option “{name}{value and f' {value}'}”"

    def command(match: re.Match[str]) -> str:
        name = match[1].replace("-", " ")
        return f"{_the(match)} {name.capitalize()} page" if medium == "page" else f"sealpick's “{name}”"

    return _COMMAND.sub(command, _OPTION.sub(option, text))
