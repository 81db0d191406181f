"""What every request passes through: the Host check, the bound on a query, and the security headers."""

import re
from collections.abc import Iterable

from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_QUERY = 8192

_POLICY = (
    b"default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self'; "
    b"form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"no-referrer"),
    (b"cache-control", b"no-cache"),  # the stock may have changed since
]
_HOST = re.compile(r"(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?")


class Guard:
    """The Host check stops another site from reading jobs by pointing its own name at this address."""

    def __init__(self, app: ASGIApp, hosts: Iterable[str]) -> None:
        self.app = app
        self.hosts = {"localhost", "127.0.0.1", "::1", *(host.lower() for host in hosts)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        app = self.app
        if scope["type"] == "http" and (fault := self._fault(scope)):
            app = JSONResponse({"status": "error", "message": fault[1]}, fault[0])
        await app(scope, receive, with_headers)

    def _fault(self, scope: Scope) -> tuple[int, str] | None:
        match = _HOST.fullmatch(dict(scope["headers"]).get(b"host", b"").decode("latin-1").lower())
        name = match and (match[1] or match[2])
        if not name or (name not in self.hosts and name != scope["server"][0]):
            return 400, "This server does not answer to that host name."
        if len(scope["query_string"]) + len(scope["path"]) > MAX_QUERY:
            return 414, f"The query is longer than the limit of {MAX_QUERY:,} bytes."
        return None
