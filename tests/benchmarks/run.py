"""Every speed target, as a ratio measured in one run: python tests/benchmarks/run.py [NAME ...]

The two sides of a ratio take turns, and their medians are compared. Peak memory needs Linux or macOS.
"""

import http.client
import json
import os
import platform
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import count
from pathlib import Path

import workloads

import sealpick
from sealpick.engineering.fluids.matching import match

SEALPICK = str(Path(sysconfig.get_path("scripts"), "sealpick"))
QUESTION = ["select", "--rod=1.980", "--bore=4.030", "--fluid=mobil dte 25", "--temp=180", "--pressure=3000"]
# Without cached bytecode, Python would compile every module on every run.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
# A child's peak memory starts from its parent's, so a small parent is put in between.
PEAK = """import resource, subprocess, sys
assert subprocess.run(sys.argv[1:], capture_output=True).returncode in (0, 1)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""
BARE_READ = """import openpyxl, sys
for row in openpyxl.load_workbook(sys.argv[1], read_only=True).active.iter_rows(values_only=True): pass"""


def run(*command):
    done = subprocess.run(list(map(str, command)), env=ENVIRONMENT, capture_output=True)
    if done.returncode > 1 or b"Traceback" in done.stderr:
        sys.exit(done.stderr.decode())
    return done.stdout


def command(db, *arguments):
    return partial(run, SEALPICK, "--db", db, *arguments)


def compare(name, target, ours, baseline, rounds):
    times = {ours: [], baseline: []}
    for _ in range(rounds + 1):
        for action, taken in times.items():
            start = time.perf_counter()
            action()
            taken.append(time.perf_counter() - start)
    mine, theirs = (statistics.median(taken[1:]) for taken in times.values())  # the first warms up
    return name, mine / theirs, target, f"{mine * 1000:,.2f} / {theirs * 1000:,.2f} ms"


def peak(name, target, action):
    if sys.platform != "win32":
        size = int(run(sys.executable, "-c", PEAK, *action.args)) * (1 if sys.platform == "darwin" else 1024)
        yield f"{name}, peak MB", size / 1e6, target, ""


def start_up(folder):
    sqlmodel, click = (partial(run, sys.executable, "-c", f"import {name}") for name in ("sqlmodel", "click"))
    for name, target, arguments in (
        ("select", 1.2, QUESTION),
        ("select, misspelt fluid", 1.2, ["select", "--rod=2", "--fluid=skydrl", "--temp=150"]),
        ("fluids", 1.2, ["fluids", "telus 46"]),
        ("identify", 1.3, ["identify", "--bore=4", "--groove-diameter=3.778", "--groove-length=.210"]),
        ("kit", 1.3, ["kit", *QUESTION[1:], "--rod-end=1.25"]),
    ):
        yield compare(f"{name} / import sqlmodel", target, command(folder / "a.db", *arguments), sqlmodel, 21)
    new = (command(folder / f"new{number}.db", *QUESTION) for number in count())
    yield compare(
        "first use / a later select", 3, lambda: next(new)(), command(folder / "a.db", *QUESTION), 9
    )
    yield compare("--help / import click", 2, partial(run, SEALPICK, "--help"), click, 50)


def batch(folder):
    one, medium, large = (
        command(
            folder / "a.db",
            "batch",
            workloads.cylinders(folder / f"{rows}.csv", rows),
            "-o",
            folder / "out.csv",
        )
        for rows in (1, 10_000, 100_000)
    )
    yield compare("batch, 10,000 rows / 1 row", 8, medium, one, 7)
    yield compare("batch, 100,000 rows / 10,000", 11, large, medium, 2)
    yield from peak("batch, 100,000 rows", 500, large)
    yield compare("batch --kit / batch, 10,000 rows", 3, partial(medium, "--kit"), medium, 3)
    yield from peak("batch --kit, 100,000 rows", 500, partial(large, "--kit"))


def stock(folder):
    book, new = workloads.stock_list(folder / "stock.xlsx", 50_000), count()
    bare = partial(run, sys.executable, "-c", BARE_READ, book)
    yield compare(
        "stock import, 50,000 XLSX rows / openpyxl",
        1.5,
        lambda: command(folder / f"stock{next(new)}.db", "stock", "import", book)(),
        bare,
        3,
    )
    for suffix in ("xlsx", "csv"):
        large = workloads.stock_list(folder / f"large.{suffix}", 200_000)
        action = command(folder / f"{suffix}.db", "stock", "import", large)
        yield from peak(f"stock import, 200,000 {suffix.upper()} rows", 300, action)
    for verb, db in (("export", "csv.db"), ("import", "copy.db")):
        yield from peak(
            f"data {verb}, 200,000 rows", 300, command(folder / db, "data", verb, folder / "all.json")
        )


def full_database(folder):
    workloads.full_shop(folder / "full.db")
    full, empty = (command(folder / name, *QUESTION) for name in ("full.db", "a.db"))
    yield compare("select, full database / empty", 1.2, full, empty, 25)


def api(folder):
    serve = [SEALPICK, "--db", folder / "a.db", "serve", "--port=0", "--no-browser"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True, env=ENVIRONMENT) as server:
        try:
            address = server.stdout.readline().split("/")[2]
            connections = [http.client.HTTPConnection(address) for _ in range(20)]
            bores = iter(range(4000, 10**6))  # no two questions are the same

            def get(path, connection=connections[0]):
                connection.request("GET", path.format(bore=f"4.{next(bores) % 9000:05}"))
                reply = connection.getresponse()
                return reply.status if reply.read() else None

            question = "/api/select?rod=1.980&bore={bore}&fluid=mobil+dte+25&temp=180&pressure=3000"
            yield compare(
                "/api/select / empty route", 3, partial(get, question), partial(get, "/api/health"), 2000
            )
            kit = question.replace("select", "kit") + "&rod-end=1.25"
            yield compare("/api/kit / empty route", 8, partial(get, kit), partial(get, "/api/health"), 2000)

            def errors(connection):
                if connection is not connections[-1]:
                    return sum(get(path, connection) != 200 for path in (question, kit) * 50)
                options = {"rod": 2, "bore": 4, "fluid": "AW46", "temp": 150}
                failed = 0
                for number in range(100):
                    job = {"name": f"job {number}", "command": "kit", "options": options}
                    connection.request("POST", "/api/jobs", json.dumps(job))
                    reply = connection.getresponse()
                    failed += not reply.read() or reply.status != 201
                return failed

            with ThreadPoolExecutor(20) as pool:
                yield "20 clients, one writing, errors", sum(pool.map(errors, connections)), 0, ""
        finally:
            server.terminate()


def fluid_search(folder):
    workloads.many_fluids(folder / "fluids.db", 10)

    def search(name):
        match.cache_clear()
        for text in ("skydrl", "mobil dte 25", "AW46", "houghto safe", "tellus s2 46", "no such fluid"):
            sealpick.fluids(text, db=folder / name)

    yield compare(
        "6 fluid searches, 10 x names / shipped",
        10,
        partial(search, "fluids.db"),
        partial(search, "a.db"),
        25,
    )
    many, few = (command(folder / name, "fluids", "skydrl") for name in ("fluids.db", "a.db"))
    yield compare("`fluids` process, 10 x names / shipped", 1.5, many, few, 15)


def main(names):
    print(f"Python {platform.python_version()}, {platform.platform()}, {os.cpu_count()} cores")
    missed = False
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        for group in (start_up, batch, stock, full_database, api, fluid_search):
            for name, value, target, detail in (
                group(Path(folder)) if group.__name__ in names or not names else ()
            ):
                missed |= value > target
                verdict = "MISSED" if value > target else "met"
                print(
                    f"{name:46}{value:8.2f}  at most {target:<4} {verdict:7}{detail}",
                    flush=True,
                )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
