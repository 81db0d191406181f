"""Jobs and stock as JSON data."""

from sealpick.queries.stock import StockList
from sealpick.queries.stock_import import StockImport
from sealpick.reports.data.encoder import Data, Encoder
from sealpick.reports.data.results import to_dict
from sealpick.values.shop import Job


def job_data(job: Job) -> Data:
    about = {"name": job.name, "note": job.note, "saved_at": job.saved_at, "command": job.answer.command}
    return to_dict(job.answer) | {"job": about | {"question": [list(pair) for pair in job.answer.question]}}


def stock_data(stock: StockList) -> Data:
    return {
        "units": stock.units,
        "total": stock.total,
        "items": list(map(Encoder(stock.units).stock_item, stock.items)),
    }


def import_data(result: StockImport) -> Data:
    skipped = [{"row": number, "message": why} for number, why in result.skipped]
    return {name: getattr(result, name) for name in ("imported", "filtered", "notices", "dry_run")} | {
        "skipped": skipped,
        "columns": dict(result.columns),
        "kinds": dict(result.kinds),
    }
