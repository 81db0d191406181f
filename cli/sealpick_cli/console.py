"""Make output survive a console or pipe that is not UTF-8."""

import codecs
import io
import unicodedata
from typing import TextIO

import click

_PLAIN = {"°": "", "µ": "u", "μ": "u", "–": "-", "—": "-", "’": "'", "“": '"', "”": '"', "″": '"', "×": "x"}


def _plainer(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    lost = error.object[error.start : error.end]
    parts = (_PLAIN.get(c, unicodedata.normalize("NFKD", f" {c}" if c in "¼½¾⅛⅜⅝⅞" else c)) for c in lost)
    text = "".join(c for c in "".join(parts).replace("⁄", "/") if not unicodedata.combining(c))
    return text.encode("ascii", "replace").decode(), error.end


def prepare(*streams: TextIO) -> None:
    codecs.register_error("sealpick", _plainer)
    for stream in streams:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="sealpick")


def print_notices(context: click.Context) -> None:
    """Put the library's notices on standard error, each once, while a command runs."""
    import logging

    said: set[str] = set()

    class Handler(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if record.getMessage() not in said:
                said.add(record.getMessage())
                click.echo(record.getMessage(), err=True)

    logger, handler = logging.getLogger("sealpick"), Handler()
    logger.addHandler(handler)
    context.call_on_close(lambda: logger.removeHandler(handler))
