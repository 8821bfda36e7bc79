"""The other processes that help with one build."""

from __future__ import annotations

import tempfile
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from cad.errors import MechwrightError
from cad.job_queue import JobQueue
from cad.workers import Worker, WorkerError


class WorkerPool:
    """Each worker runs `prepare` at once. If one fails, for any reason, all stop and leave the work to this process."""

    def __init__(self, size: int, prepare: Callable[[], None]) -> None:
        self._workers = [Worker() for _ in range(size)]
        self._order: Future[tuple[Any, ...]] = Future()
        self._gone, self._lock = threading.Event(), threading.Lock()
        for worker in self._workers:
            threading.Thread(target=self._run, args=(worker, prepare), daemon=True).start()

    def _run(self, worker: Worker, prepare: Callable[[], None]) -> None:
        try:
            worker.call(prepare)
            if order := self._order.result():
                worker.call(*order)
        except (WorkerError, MechwrightError, OSError):
            self.dismiss()

    def dismiss(self) -> None:
        with self._lock:
            for worker in self._workers:
                worker.close()
            if not self._order.done():
                self._order.set_result(())
            self._gone.set()

    @contextmanager
    def helping(self, home: Path, function: Callable[..., None], *arguments: Any) -> Iterator[JobQueue]:
        """Each worker calls `function(queue, *arguments)`. The queue's files are in `home` while this lasts."""
        if not self._workers:
            yield JobQueue()
            return
        with tempfile.TemporaryDirectory(dir=home, ignore_cleanup_errors=True) as folder:
            try:
                with self._lock:
                    if not self._order.done():
                        self._order.set_result((_help, Path(folder), function, arguments))
                yield JobQueue(Path(folder), self._gone.is_set)
            finally:
                self.dismiss()


def _help(folder: Path, function: Callable[..., None], arguments: tuple[Any, ...]) -> None:
    function(JobQueue(folder), *arguments)
