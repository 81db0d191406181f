"""Jobs, stock and the shop's own data, as text and as JSON data."""

from collections.abc import Sequence
from dataclasses import asdict

from sealpick.engineering.shelf import material_name
from sealpick.queries.stock import StockList
from sealpick.queries.stock_import import StockImport
from sealpick.reports import layout, phrases
from sealpick.reports.answer_text import answer_text
from sealpick.reports.data import to_dict
from sealpick.reports.encoder import Data, Encoder
from sealpick.reports.layout import block
from sealpick.reports.phrases import day
from sealpick.values.records import Job, JobSummary, OwnData
from sealpick.values.seals import STYLE_NAMES
from sealpick.values.units import Units, pressure, temperature


def jobs_text(jobs: Sequence[JobSummary], total: int) -> str:
    rows = [
        [
            job.name,
            day(job.saved_at).isoformat(),
            phrases.STATUS[job.status],
            job.summary + (f" ({job.note[:60]})" if job.note else ""),
        ]
        for job in jobs
    ]
    return layout.joined([*layout.table(rows, ""), *_more(len(jobs), total)]) or "No jobs found."


def _more(shown: int, total: int) -> list[str]:
    return [f"{shown:,} of {total:,} shown. --limit 0 shows all."] if total > shown else []


def job_text(job: Job, *, explained: bool) -> str:
    lines = layout.wrapped(f"The job {job.name!r}, as saved on {day(job.saved_at)}.", "") + layout.wrapped(
        job.note or "", ""
    )
    return f"{layout.joined(lines)}\n\n{answer_text(job.answer, explained=explained)}"


def job_data(job: Job) -> Data:
    about = {"name": job.name, "note": job.note, "saved_at": job.saved_at, "command": job.answer.command}
    return to_dict(job.answer) | {"job": about | {"question": [list(pair) for pair in job.answer.question]}}


def stock_text(stock: StockList) -> str:
    rows = [
        [
            item.sku or "-",
            phrases.size(
                item.inside_diameter, item.outside_diameter, item.height, "mm" if item.metric else stock.units
            ),
            STYLE_NAMES[item.style] if item.style else "-",
            material_name(item),
            "not known" if item.quantity is None else str(item.quantity),
            item.price or "",
            item.bin or "",
        ]
        for item in stock.items
    ]
    header = ["SKU", "Inside x outside x height", "Style", "Material", "Quantity", "Price", "Bin"]
    return (
        layout.joined([*layout.table([header, *rows], ""), *_more(len(rows), stock.total)])
        if rows
        else "No stock found."
    )


def stock_data(stock: StockList) -> Data:
    return {
        "units": stock.units,
        "total": stock.total,
        "items": list(map(Encoder(stock.units).stock_item, stock.items)),
    }


def import_text(result: StockImport) -> str:
    done = "Dry run, nothing stored: would import" if result.dry_run else "Imported"
    filtered = f", left out {result.filtered:,} by --only" if result.filtered else ""
    rows = f"{result.imported:,} row{'s' * (result.imported != 1)}"
    lines = [f"{done} {rows}, skipped {len(result.skipped):,}{filtered}.", *result.notices]
    lines += layout.wrapped(", ".join(f"{key}={header}" for key, header in result.columns), "Columns: ")
    return layout.joined(
        lines + block("SKIPPED", (f"  row {number}: {why}" for number, why in result.skipped))
    )


def import_data(result: StockImport) -> Data:
    skipped = [{"row": number, "message": why} for number, why in result.skipped]
    return asdict(result) | {"skipped": skipped, "columns": dict(result.columns)}


def own_text(own: OwnData, units: Units) -> str:
    lines = [f"fluid     {each.name} is {each.fluid_class} ({each.source})" for each in own.fluids]
    for each in own.ratings:
        limit = "" if each.max_temp_f is None else f" to {temperature(each.max_temp_f, units)}"
        lines.append(f"rating    {each.material} is {each.rating} in {each.fluid}{limit} ({each.source})")
    lines += [
        f"pressure  {each.compound} is rated {pressure(each.max_psi, units)} ({each.source})"
        for each in own.pressures
    ]
    return layout.joined(lines) or "The shop has no data of its own."
