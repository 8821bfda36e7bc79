"""Work that several processes share. Each goes through the same jobs, and does those that no other has claimed.

Claims and results are files, so nobody waits for a process that is busy in the geometry kernel to hand out work.
"""

from __future__ import annotations

import hashlib
import pickle
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeAlias, TypeVar

T = TypeVar("T")
Jobs: TypeAlias = Mapping[str, Callable[[], T]]
POLL = 0.004  # s


class JobQueue:
    """A job's name must say all that its result depends on, beyond the spec.

    With no `folder`, this process works alone. So it does once `deserted()`: it then does what others left undone.
    """

    def __init__(self, folder: Path | None = None, deserted: Callable[[], bool] = lambda: False) -> None:
        self._folder, self._deserted = folder, deserted
        self._done: dict[str, Any] = {}

    def _path(self, name: str) -> Path:
        assert self._folder is not None
        return self._folder / hashlib.sha256(name.encode()).hexdigest()[:32]

    def _claim(self, name: str) -> bool:
        try:
            if self._folder:
                self._path(name).with_suffix(".claim").touch(exist_ok=False)
        except FileExistsError:
            return False
        return True

    def work(self, jobs: Jobs[Any]) -> None:
        for name, job in jobs.items():
            if name not in self._done and self._claim(name):
                self._done[name] = job()
                if self._folder:
                    unfinished = self._path(name).with_suffix(".part")
                    unfinished.write_bytes(pickle.dumps(self._done[name]))
                    unfinished.rename(self._path(name))

    def gather(self, jobs: Jobs[T]) -> list[T]:
        """Work, and then wait for all the results."""
        self.work(jobs)
        for name, job in jobs.items():
            while name not in self._done:
                try:
                    self._done[name] = pickle.loads(self._path(name).read_bytes())
                except (FileNotFoundError, PermissionError):  # Windows holds a file for a moment after renaming it
                    if self._deserted():
                        self._done[name] = job()
                    time.sleep(POLL)
        return [self._done[name] for name in jobs]
