"""Who may change what is stored: this computer, and others once they give the passcode."""

import asyncio
import base64
import hashlib
import hmac
import ipaddress
import secrets
import time
from contextlib import suppress
from math import ceil

from fastapi import HTTPException, Request

COOKIE = "sealpick-key"
_FREE_GUESSES, _PAUSE, _LONGEST_WAIT, _MOST_CLIENTS = 3, 0.5, 300, 10_000
_PROXY_HEADERS = ("forwarded", "x-forwarded-for", "x-real-ip")


class Access:
    def __init__(self, passcode: str | None = None, *, read_only: bool = False) -> None:
        self.read_only, self.has_passcode = read_only, bool(passcode)
        self._digest = _digest(passcode or "")
        self.key = secrets.token_urlsafe(
            32
        )  # a browser that gave the passcode holds this until the server stops
        self._wrong: dict[str, tuple[int, float]] = {}

    def refusal(self, request: Request) -> HTTPException | None:
        """Why this request may not write as it stands."""
        if self.read_only:
            return HTTPException(403, "This server is read-only.")
        if _is_local(request):
            return None
        if not self.has_passcode:
            return HTTPException(
                403,
                "Only the computer that runs sealpick may change what is stored, unless it is "
                "started with a passcode.",
            )
        if hmac.compare_digest(_digest(request.cookies.get(COOKIE, "")), _digest(self.key)):
            return None
        return HTTPException(
            401, "Enter the passcode to change what is stored.", {"www-authenticate": "Bearer"}
        )

    async def check(self, request: Request, passcode: str) -> None:
        """Each wrong guess is slow, and after a few the wait doubles. No guess is compared while it lasts."""
        client = request.client.host if request.client else ""
        count, until = self._wrong.pop(client, (0, 0.0))
        if (wait := until - time.monotonic()) > 0:
            self._wrong[client] = count, until
            raise HTTPException(
                429,
                f"Too many wrong passcodes. Try again in {ceil(wait)} s.",
                {"retry-after": str(ceil(wait))},
            )
        if self.has_passcode and hmac.compare_digest(_digest(passcode), self._digest):
            return
        if len(self._wrong) >= _MOST_CLIENTS:
            del self._wrong[next(iter(self._wrong))]
        wait = (
            min(2 ** min(count + 1 - _FREE_GUESSES, 20), _LONGEST_WAIT) if count + 1 >= _FREE_GUESSES else 0
        )
        self._wrong[client] = count + 1, time.monotonic() + wait
        await asyncio.sleep(_PAUSE)
        raise HTTPException(401, "The passcode is wrong.", {"www-authenticate": "Bearer"})


async def may_write(request: Request) -> None:
    """A dependency of every route that writes. A program gives the passcode in `Authorization`."""
    access: Access = request.app.state.access
    refusal = access.refusal(request)
    scheme, _, given = request.headers.get("authorization", "").partition(" ")
    if refusal and refusal.status_code == 401 and given:
        with suppress(ValueError):
            raw = (
                base64.b64decode(given).partition(b":")[2]
                if scheme.lower() == "basic"
                else given.encode("latin-1")
            )
            given = raw.decode()
        await access.check(request, given)
    elif refusal:
        raise refusal


def _digest(text: str) -> bytes:
    """Of one length, so that the time to compare tells nothing."""
    return hashlib.sha256(text.encode(errors="replace")).digest()


def _is_local(request: Request) -> bool:
    """A proxy on this computer speaks for another."""
    if request.client is None or any(name in request.headers for name in _PROXY_HEADERS):
        return False
    try:
        address = ipaddress.ip_address(request.client.host)
    except ValueError:
        return False
    return (getattr(address, "ipv4_mapped", None) or address).is_loopback
