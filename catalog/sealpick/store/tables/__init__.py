"""The tables, by subject. A catalog table is filled from the seed file of its name."""

from importlib import import_module
from pathlib import Path


def import_all() -> None:
    """Fill the metadata. Defining a table takes time, so a question imports only those that it reads."""
    for path in sorted(Path(__file__).parent.glob("[a-z]*.py")):
        import_module(f"{__name__}.{path.stem}")
