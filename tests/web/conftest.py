import os
import shutil
import subprocess

import httpx
import pytest

from support import DATA, OIL, SEALPICK, do


@pytest.fixture(scope="session")
def served_db(shipped, tmp_path_factory):
    path = shutil.copy(shipped, tmp_path_factory.mktemp("served") / "shop.db")
    do("--db", path, "stock", "import", DATA / "stock.csv")
    do("--db", path, *f"select --bore 4.03 {OIL} --save".split(), 'Grúa <script>/"7', "--note", "<i>honed")
    return path


@pytest.fixture(scope="session")
def address(served_db):
    """A real `sealpick serve`, on a free loopback port."""
    command = [*SEALPICK, "serve", "--port=0", "--no-browser"]
    environment = os.environ | {"SEALPICK_DB": str(served_db)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
        yield server.stdout.readline().split()[3]
        server.terminate()


@pytest.fixture
def client(address, served_db, monkeypatch):
    monkeypatch.setenv("SEALPICK_DB", str(served_db))
    with httpx.Client(base_url=address, trust_env=False, timeout=60) as session:
        yield session
