"""Put the web application together."""

from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager, closing
from importlib.metadata import version
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.types import Scope

from sealpick.values.errors import SealpickError
from sealpick_cli.endings import unexpected
from sealpick_cli.web import api, downloads, pages, records, tools, uploads
from sealpick_cli.web.access import Access
from sealpick_cli.web.guard import Guard
from sealpick_cli.web.parameters import status_of
from sealpick_cli.web.rendering import page
from sealpick_cli.web.tasks import Tasks

ROUTERS = [module.router for module in (api, pages, tools, records, uploads, downloads)]


def create_app(db: str | None, hosts: Iterable[str] = (), access: Access | None = None) -> FastAPI:
    """`hosts` are the names, besides the loopback ones, by which this server may be asked for."""

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        with closing(app.state.tasks):
            yield

    # FastAPI's own documentation pages load from a CDN, so only /openapi.json is served.
    app = FastAPI(
        title="sealpick", version=version("sealpick"), docs_url=None, redoc_url=None, lifespan=lifespan
    )
    app.state.db, app.state.access, app.state.tasks = db, access or Access(), Tasks(db)
    for router in ROUTERS:
        app.include_router(router)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    app.add_middleware(Guard, hosts=hosts, refusal=_turned_away)
    for kind in (SealpickError, HTTPException, Exception):
        app.add_exception_handler(kind, _refusal)
    return app


def _turned_away(scope: Scope, status: int, message: str) -> Response:
    """A person who chose too large a file gets a page. Another site gets nothing of ours."""
    error = HTTPException(status, message)
    return _refusal(Request(scope), error) if status == 413 else api.refusal(error, message, status)


def _refusal(request: Request, error: Exception) -> Response:
    status, message, headers = 500, unexpected(error), None
    if isinstance(error, HTTPException):
        status, message, headers = error.status_code, error.detail, error.headers
    elif isinstance(error, SealpickError):
        status, message = status_of(error), str(error)
    reply: Response = (
        api.refusal(error, message, status)
        if request.url.path.startswith("/api/")
        else page(request, "refusal", status, message=message, locked=status == 401)
    )
    reply.headers.update(headers or {})
    return reply
