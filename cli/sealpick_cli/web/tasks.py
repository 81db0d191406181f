"""Uploads are read in processes of their own, so that a long file never stalls the page for others."""

import os
import pickle
import re
import secrets
import shutil
import subprocess
import sys
import tempfile
import threading
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO

from sealpick.values.errors import FileError
from sealpick.values.notation import storable

MOST_RUNNING, MOST_KEPT = 3, 20


@dataclass
class Task:
    """`work` is `batch`, `preview` or `import`. Its folder holds the upload, the progress and the results."""

    key: str
    folder: Path
    name: str
    work: str = ""
    options: dict[str, Any] = field(default_factory=dict)
    process: "subprocess.Popen[bytes] | None" = None

    @property
    def upload(self) -> Path:
        return self.folder / "in" / self.name

    @property
    def running(self) -> bool:
        return self.process is not None and self.process.poll() is None

    def progress(self) -> int | None:
        """In percent."""
        try:
            return int((self.folder / "progress").read_text())
        except (OSError, ValueError):
            return None

    def result(self) -> Any:
        """What the worker left, or an error. Only this program can write to the folder."""
        try:
            return pickle.loads((self.folder / "result").read_bytes())
        except (OSError, pickle.PickleError, EOFError):
            return FileError("The file could not be read to its end.")


class Tasks:
    def __init__(self, db: str | None) -> None:
        self._db, self._tasks, self._lock = db, dict[str, Task](), threading.Lock()

    def receive(self, name: str, content: BinaryIO) -> Task:
        """The name is kept for messages, less whatever could make it a path."""
        name = (
            re.sub(r'[\x00-\x1f/\\:*?"<>|]', "_", re.split(r"[/\\]", storable(name))[-1]).strip(". ")[-60:]
            or "upload"
        )
        task = Task(secrets.token_urlsafe(16), Path(tempfile.mkdtemp(prefix="sealpick-")), name)
        with self._lock:
            self._tasks[task.key] = task
            for old in [each for each in self._tasks.values() if each.process and not each.running][
                :-MOST_KEPT
            ]:
                self.drop(old)
        task.upload.parent.mkdir()
        with task.upload.open("wb") as file:
            shutil.copyfileobj(content, file)
        return task

    def start(self, task: Task, work: str, options: dict[str, Any]) -> None:
        with self._lock:
            if task.running or sum(each.running for each in self._tasks.values()) >= MOST_RUNNING:
                if task.process is None:
                    self.drop(task)
                raise FileError("Other files are still being read. Try again in a moment.", "file")
            task.work, task.options = work, options
            for name in ("progress", "result"):
                (task.folder / name).unlink(missing_ok=True)
            (task.folder / "task").write_bytes(pickle.dumps((work, task.upload, options)))
            environment = os.environ | (
                {"SEALPICK_DB": os.fspath(self._db)} if self._db else {}
            )  # a URL may hold a password
            command = [sys.executable, "-P", "-m", "sealpick_cli.web.worker", str(task.folder)]
            task.process = subprocess.Popen(
                command, env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL
            )

    def get(self, key: str) -> Task | None:
        return self._tasks.get(key)

    def drop(self, task: Task) -> None:
        if task.process:
            task.process.kill()
            task.process.wait()
        shutil.rmtree(self._tasks.pop(task.key).folder, ignore_errors=True)

    def close(self) -> None:
        for task in list(self._tasks.values()):
            self.drop(task)
