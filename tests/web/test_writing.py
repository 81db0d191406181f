"""Who may write, and from where."""

import asyncio

import httpx
import pytest

from sealpick_cli.web import access
from sealpick_cli.web.access import Access
from sealpick_cli.web.app import create_app
from support import ask

JOB = {"name": "boom", "command": "kit", "options": {"rod": 2, "bore": 4, "fluid": "AW46", "temp": 150}}
WRITES = [
    "/api/jobs",
    "/jobs/save",
    "/jobs/delete",
    "/fluids/own",
    "/fluids/own/delete",
    "/stock/import",
    "/upload/x/store",
]
ELSEWHERE = "192.0.2.7"


@pytest.fixture
def server(local_shop, monkeypatch):
    """The application in this process, so that a request can claim any client address without a socket."""
    monkeypatch.setattr(access, "_PAUSE", 0)

    def start(*passcode, client="127.0.0.1", **options):
        transport = httpx.ASGITransport(
            create_app(str(local_shop), (), Access(*passcode, **options)), client=(client, 1)
        )
        session = httpx.AsyncClient(transport=transport, base_url="http://localhost")
        return lambda path, method="POST", **sent: asyncio.run(session.request(method, path, **sent))

    return start


def test_a_job_is_saved_through_the_api(server):
    send = server()
    assert send("/api/jobs", json=JOB).status_code == 201
    assert ask("jobs show boom")["series"] == "inch"
    assert send("/api/jobs", json=JOB).status_code in (400, 409)
    for wrong in (
        {"command": "serve"},
        {"options": {"db": "other.db"}},
        {"options": {"rod": [{}]}},
        {"name": ""},
    ):
        assert send("/api/jobs", json=JOB | {"name": "other"} | wrong).status_code == 400
    assert send("/api/jobs", content=b"{").status_code == 400


@pytest.mark.parametrize("path", WRITES)
def test_each_write_is_refused_to_whoever_may_not(server, path):
    assert server(client=ELSEWHERE)(path, json=JOB).status_code == 403
    assert server("open sesame", client=ELSEWHERE)(path, json=JOB).status_code == 401
    assert server(read_only=True)(path, json=JOB).status_code == 403
    send = server()
    for headers in (
        {"origin": "http://shop.example"},
        {"origin": "null"},
        {"origin": "http://localhost:9"},
        {"sec-fetch-site": "cross-site"},
        {"x-forwarded-for": ELSEWHERE},
    ):
        assert send(path, json=JOB, headers=headers).status_code == 403
    assert ask("jobs list")["total"] == 0


def test_another_computer_reads_freely_and_writes_with_the_passcode(server):
    send = server("sésame", client=ELSEWHERE)
    assert send("/jobs", "GET").status_code == 200
    assert send("/api/jobs", json=JOB, headers={"authorization": "Bearer sésame".encode()}).status_code == 201
    assert send("/unlock", data={"passcode": "sésame", "back": "//shop.example"}).headers["location"] == "/"
    assert send("/jobs/delete", data={"name": "boom"}).status_code == 303
    assert ask("jobs list")["total"] == 0


def test_wrong_guesses_are_slowed(server):
    send = server("right", client=ELSEWHERE)
    codes = [send("/unlock", data={"passcode": each}).status_code for each in ("a", "b", "c", "right")]
    assert codes == [401, 401, 401, 429]


def test_too_large_an_upload_is_refused_before_it_is_read(server):
    assert server()("/batch", headers={"content-length": "60000000"}).status_code == 413
    assert server()("/api/jobs", content=b" " * 70_000).status_code == 413
