from pathlib import Path

import pytest

from sealpick.files.writing import replacing
from sealpick.values.errors import FileError
from support import DATA, OIL, refused, write


def test_a_failed_write_leaves_the_old_file_whole(tmp_path):
    old = write("report.pdf", "old")
    with pytest.raises(FileError, match="No space"), replacing(old) as file:
        file.write(b"half")
        raise OSError(28, "No space left on device")
    assert (old.read_text(), list(tmp_path.iterdir())) == ("old", [old])


@pytest.mark.parametrize("name", ["list.csv", "list.order.csv"])
def test_the_input_is_never_overwritten(name):
    content = (DATA / "cylinders.csv").read_bytes()
    Path(name).write_bytes(content)
    assert "never overwritten" in refused("batch -o ./list.csv", name)
    assert Path(name).read_bytes() == content


def test_the_database_is_never_overwritten(local_shop):
    assert "never overwritten" in refused("data export", local_shop)


def test_a_missing_folder_or_an_unknown_suffix():
    assert "Cannot write" in refused(f"select --rod 2 {OIL} -o nowhere/report.pdf")
    assert ".pdf, .html" in refused(f"select --rod 2 {OIL} -o report.doc")
