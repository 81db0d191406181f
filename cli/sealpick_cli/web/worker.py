"""Do one upload's work, and leave its result in its folder: python -m sealpick_cli.web.worker FOLDER"""

import gc
import pickle
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from sealpick.queries.batch import Batch, BatchRow
from sealpick.queries.stock_import import StockImport, import_stock
from sealpick.reports.batch.sheets import list_sheet
from sealpick.reports.batch.tally import MAX_SHEETS, Tally
from sealpick.reports.batch.writing import write_batch
from sealpick.reports.formats.spreadsheet import write_csv
from sealpick.reports.sheet import Sheet, listed
from sealpick.values.errors import FileError, SealpickError
from sealpick_cli import endings

MOST_SHOWN = 200


def _batch(folder: Path, upload: Path, options: dict[str, Any]) -> tuple[Sheet, list[str]]:
    """The sheet of its first rows and its whole order, and the notices. Each format is a pass of its own."""
    batch = Batch(upload, **options)
    suffixes = ["csv", "xlsx", *["pdf"] * (batch.count <= MAX_SHEETS)]
    first: list[BatchRow] = []

    def watched(done: int) -> Iterator[BatchRow]:
        for place, row in enumerate(batch):
            first.extend([row] if not done and place < MOST_SHOWN else [])
            if not place % 200:
                (folder / "progress").write_text(
                    str(int(100 * (done + place / max(batch.count, 1)) / len(suffixes)))
                )
            yield row

    for done, suffix in enumerate(suffixes):
        tally = Tally(batch.units, kits=batch.kits)
        write_batch(batch, tally.counted(watched(done)), tally, folder / f"answers.{suffix}")
    page = list_sheet(batch, first, tally).pages[0]
    sections = [each._replace(blocks=list(map(listed, each.blocks))) for each in page.sections]
    cut = [f"The first {MOST_SHOWN} rows are shown. The downloads hold them all."] * (
        tally.statuses.total() > MOST_SHOWN
    )
    return Sheet([page._replace(sections=sections[:-1])]), [tally.summary(), *batch.notices, *cut]


def _stock(folder: Path, upload: Path, options: dict[str, Any], *, dry_run: bool) -> StockImport:
    result = import_stock(upload, dry_run=dry_run, **options)
    with (folder / "skipped.csv").open("wb") as file:
        write_csv(file, [("row", "reason"), *result.skipped])
    return result


def main(folder: Path) -> None:
    gc.set_threshold(200_000)
    for old in folder.glob("answers.*"):
        old.unlink()
    work, upload, options = pickle.loads((folder / "task").read_bytes())
    try:
        result: object = (
            _batch(folder, upload, options)
            if work == "batch"
            else _stock(folder, upload, options, dry_run=work == "preview")
        )
    except SealpickError as error:
        result = FileError(str(error))
    (folder / "result").write_bytes(pickle.dumps(result))


if __name__ == "__main__":
    endings.run(lambda: main(Path(sys.argv[1])))
