"""Put the web application together."""

from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from sealpick.values.errors import SealpickError
from sealpick_cli.web import api, downloads, pages
from sealpick_cli.web.guard import Guard
from sealpick_cli.web.parameters import status_of


def create_app(db: str | None, hosts: Iterable[str] = ()) -> FastAPI:
    """`hosts` are the names, besides the loopback ones, by which this server may be asked for."""
    # FastAPI's own documentation pages load from a CDN, so only /openapi.json is served.
    app = FastAPI(title="sealpick", version=version("sealpick"), docs_url=None, redoc_url=None)
    app.state.db = db
    for module in (api, pages, downloads):
        app.include_router(module.router)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    app.add_middleware(Guard, hosts=hosts)
    for kind in (SealpickError, HTTPException):
        app.add_exception_handler(kind, _refusal)
    return app


def _refusal(request: Request, error: Exception) -> Response:
    status, message = (
        (error.status_code, error.detail)
        if isinstance(error, HTTPException)
        else (status_of(error), str(error))
    )
    if request.url.path.startswith("/api/"):
        return api.refusal(error, message, status)
    return pages.page("refusal", status, message=message)
