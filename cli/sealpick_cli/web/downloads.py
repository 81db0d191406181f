"""Reports as downloads."""

import re
import threading
from datetime import date
from urllib.parse import quote

from fastapi import APIRouter, HTTPException, Request, Response

from sealpick.queries import jobs
from sealpick.reports.export import render
from sealpick.reports.sheet import Heading
from sealpick.reports.sheets.phrases import heading_of
from sealpick_cli.web.parameters import ask

router = APIRouter(include_in_schema=False)

_TYPES = {"pdf": "application/pdf", "dxf": "image/vnd.dxf"}
_one_at_a_time = threading.Lock()  # reportlab's fonts are shared, and are not safe across threads


@router.get("/{source}.{suffix}")
def download(request: Request, source: str, suffix: str) -> Response:
    if suffix not in _TYPES or source not in ("select", "identify", "job"):
        raise HTTPException(404)
    if source == "job":
        job = jobs.load(request.query_params.get("name", ""), db=request.app.state.db)
        answer, heading = job.answer, heading_of(job)
    else:
        answer, heading = ask(request, source), Heading(None, date.today())
    with _one_at_a_time:
        content = render(answer, suffix, heading)
    parts = "no-fit" if answer.status == "no_fit" else "_".join(seal.part_number for seal in answer.seals)
    name = re.sub(r"[^\w-]+", "-", heading.job or parts)[:80]
    disposition = f"attachment; filename*=UTF-8''{quote(name)}.{suffix}"
    return Response(content, media_type=_TYPES[suffix], headers={"content-disposition": disposition})
