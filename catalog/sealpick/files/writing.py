"""Write a file whole or not at all."""

import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from sealpick.values.errors import FileError


def refuse_to_overwrite(path: Path, kept: Iterable[Path | None]) -> None:
    for other in kept:
        with suppress(OSError):
            if other and path.samefile(other):
                raise FileError(f"{path} is an input, and is never overwritten. Name another output file.")


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A new file that takes the place of `path` only once it is complete."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".sealpick-{os.urandom(6).hex()}.tmp")
    try:
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise FileError(f"Cannot write {path}: it is read-only, or is not a file.")
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        hint = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise FileError(f"Cannot write {path}: {error.strerror or error}.{hint}") from None
    finally:
        with suppress(OSError):
            draft.unlink()
