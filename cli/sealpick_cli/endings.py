"""However a run goes wrong, it ends with one line and a status that is neither 0 nor 1.

Those two are answers, and a script would act on them.
"""

import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import NoReturn

REFUSED, SIGNALLED = 2, 128


class Stopped(BaseException):
    """Ends the run past every handler on the way, while temporary files are still cleared away."""

    def __init__(self, message: str, status: int = REFUSED) -> None:
        super().__init__(message)
        self.status = status


@contextmanager
def guarded() -> Iterator[None]:
    """For inside click, which would give these status 1."""
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        raise Stopped("Interrupted.", SIGNALLED + signal.SIGINT) from None
    except OSError as error:
        what = f"use {error.filename}" if error.filename else "write the output"
        raise Stopped(f"Cannot {what}: {error.strerror or error}.") from None
    except EOFError as error:
        raise Stopped(unexpected(error)) from None


def unexpected(error: BaseException) -> str:
    said = " ".join(str(error).split())[:200]
    return f"Unexpected {type(error).__name__}{said and f': {said}'}. SEALPICK_DEBUG=1 shows where."


def _signalled(number: int, _: object) -> None:
    raise Stopped(f"Stopped by {signal.Signals(number).name}.", SIGNALLED + number)


def run(command: Callable[[], object]) -> None:
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(getattr(signal, name), _signalled)
    sys.unraisablehook = lambda _: None  # a writer that failed complains again when it is collected
    try:
        if sys.stdout is None:
            raise Stopped("Standard output is closed.")
        with guarded():
            command()
    except Stopped as stop:
        _end(str(stop), stop.status)
    except Exception as error:
        if os.environ.get("SEALPICK_DEBUG"):
            import traceback

            traceback.print_exc()
        _end(unexpected(error), REFUSED)


def _end(message: str, status: int) -> NoReturn:
    with suppress(OSError, ValueError, AttributeError):
        sys.stderr.write(f"Error: {message}\n")
        sys.stderr.flush()
    for stream in (sys.stdout, sys.stderr):  # what could not be written would fail again at exit
        with suppress(OSError, ValueError, AttributeError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    sys.exit(status)
