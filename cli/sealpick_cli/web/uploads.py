"""The pages that take a file: a batch, and a stock list with its preview."""

import re
from collections.abc import AsyncIterator
from typing import Annotated, Any

from fastapi import APIRouter, Depends, HTTPException, Request, Response
from fastapi.responses import FileResponse, HTMLResponse
from starlette.datastructures import UploadFile

from sealpick.queries.stock import StockList
from sealpick.queries.stock_import import StockImport
from sealpick.reports.sheet import Sheet
from sealpick.reports.sheets.shop import import_sheet, stock_sheet
from sealpick.values.errors import InputError, SealpickError
from sealpick_cli.web.form import Form
from sealpick_cli.web.records import WRITES, Sent, stock_page
from sealpick_cli.web.rendering import page, preferred_units, see
from sealpick_cli.web.tasks import Task, Tasks

router = APIRouter(include_in_schema=False)

_RESULTS = {
    "answers.xlsx": "Excel",
    "answers.csv": "CSV",
    "answers.order.csv": "Order as CSV",
    "answers.pdf": "PDF",
    "skipped.csv": "Skipped rows as CSV",
}


async def _uploaded(request: Request) -> AsyncIterator[tuple[Form, object]]:
    async with request.form(max_files=1, max_fields=20) as fields:
        yield Form(fields.multi_items()), fields.get("file")


Uploaded = Annotated[tuple[Form, object], Depends(_uploaded)]


def _options(form: Form, work: str) -> dict[str, Any]:
    lines = {
        name: [line.strip() for line in re.split("[;\n]", form.value(name)) if line.strip()]
        for name in ("column", "only")
    }
    options = {
        "columns": lines["column"],
        "encoding": form.value("encoding") or None,
        "units": form.value("units") or None,
    }
    return options | (
        {"kits": bool(form.value("kit"))}
        if work == "batch"
        else {"only": lines["only"], "replace": bool(form.value("replace"))}
    )


def _begin(request: Request, form: Form, file: object, work: str) -> Response | None:
    tasks: Tasks = request.app.state.tasks
    with form.trying():
        if not (isinstance(file, UploadFile) and file.filename):
            raise InputError("Choose a file.", "file")
        task = tasks.receive(file.filename, file.file)
        tasks.start(task, work, _options(form, work))
        return see(f"/upload/{task.key}")
    return None


@router.get("/batch")
def batch(request: Request) -> HTMLResponse:
    return page(request, "batch", form=Form([("units", "mm")] * (preferred_units(request) == "mm")))


@router.post("/batch")
def start_batch(request: Request, sent: Uploaded) -> Response:
    """A batch stores nothing, so whoever may read may run one."""
    return _begin(request, *sent, "batch") or page(request, "batch", 400, form=sent[0])


@router.post("/stock/import", dependencies=WRITES)
def preview_stock(request: Request, sent: Uploaded) -> Response:
    return _begin(request, *sent, "preview") or stock_page(request, sent[0])


def _task(request: Request, key: str) -> Task:
    task: Task | None = request.app.state.tasks.get(key)
    if task is None:
        raise HTTPException(404, "That upload is no longer kept. Send the file again.")
    return task


@router.get("/upload/{key}")
def progress(request: Request, key: str) -> HTMLResponse:
    task = _task(request, key)
    running, options = task.running, task.options
    typed = {
        "column": "; ".join(options["columns"]),
        "only": "; ".join(options.get("only", ())),
        "encoding": options["encoding"],
        "units": options["units"],
    }
    form = Form(
        [
            *typed.items(),
            ("kit", "yes" * options.get("kits", False)),
            ("replace", "yes" * options.get("replace", False)),
        ]
    )
    result, sheets, notices = None if running else task.result(), list[Sheet](), list[str]()
    if isinstance(result, SealpickError):
        form.error, result = result, None
    elif isinstance(result, StockImport):
        sample = stock_sheet(StockList(form.units, result.first, len(result.first)))
        sheets = [
            import_sheet(result, "The download lists every skipped row."),
            *[sample] * bool(result.dry_run and result.first),
        ]
    elif result:
        sheets, notices = [result[0]], result[1]
    files = {
        name: title
        for name, title in _RESULTS.items()
        if result and (task.folder / name).exists() and getattr(result, "skipped", True)
    }
    values = {
        "task": task,
        "running": running,
        "form": form,
        "result": result,
        "sheets": sheets,
        "notices": notices,
        "files": files,
    }
    return page(request, "upload", form.status, tab="batch" if task.work == "batch" else "stock", **values)


@router.post("/upload/{key}")
def read_again(request: Request, key: str, form: Sent) -> Response:
    """With other options. This stores nothing."""
    task = _task(request, key)
    work = "batch" if task.work == "batch" else "preview"
    request.app.state.tasks.start(task, work, _options(form, work))
    return see(f"/upload/{key}")


@router.post("/upload/{key}/store", dependencies=WRITES)
def store_stock(request: Request, key: str) -> Response:
    """Exactly as it was previewed."""
    task = _task(request, key)
    if task.work == "preview":
        request.app.state.tasks.start(task, "import", task.options)
    return see(f"/upload/{key}")


@router.get("/upload/{key}/{name}")
def result_file(request: Request, key: str, name: str) -> Response:
    task = _task(request, key)
    if name not in _RESULTS or task.running or not (task.folder / name).exists():
        raise HTTPException(404)
    return FileResponse(task.folder / name, filename=name)
