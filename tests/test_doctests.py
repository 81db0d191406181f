import doctest
from importlib import import_module

import pytest

from support import ROOT

SOURCES = [path for path in sorted((ROOT / "catalog").rglob("*.py")) if ">>>" in path.read_text("utf-8")]


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: path.stem)
def test_docstring_examples(path):
    result = doctest.testmod(
        import_module(".".join(path.relative_to(ROOT / "catalog").with_suffix("").parts))
    )
    assert result.attempted
    assert not result.failed
