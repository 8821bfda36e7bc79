"""Where rows are carried out: in processes on this machine, or on a Dask cluster."""

from __future__ import annotations

import queue
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from cad.batch.rows import RowDesign, Summary, carry_out, carry_out_elsewhere, holds_a_model
from cad.errors import InputError, MechwrightError, missing_extra
from cad.export.folder import staged
from cad.release import program_digest
from cad.workers import Worker, WorkerError, cores

T = TypeVar("T")
BUILDS_A_WORKER = 10  # then it is replaced, since the geometry kernel does not give all its memory back


class Pool:
    """Workers that are started as they are needed, and used again."""

    def __init__(self) -> None:
        self._idle: queue.SimpleQueue[tuple[Worker, int]] = queue.SimpleQueue()
        self._all: set[Worker] = set()
        self._closed = False

    def call(self, function: Callable[..., T], design: RowDesign, argument: Any, timeout: float) -> T:
        try:
            worker, builds = self._idle.get_nowait()
        except queue.Empty:
            worker, builds = Worker(), 0
            self._all.add(worker)
        if self._closed:
            worker.close()
        try:
            return worker.call(function, design, argument, timeout=timeout)
        finally:
            if (builds := builds + (not design.check_only)) < BUILDS_A_WORKER:
                self._idle.put((worker, builds))
            else:
                worker.close()
                self._all.discard(worker)

    def close(self) -> None:
        self._closed = True
        for worker in list(self._all):
            worker.close()


class Local(Pool):
    @property
    def slots(self) -> int:
        return cores()

    def run(self, design: RowDesign, package: Path, timeout: float) -> Summary:
        return self.call(carry_out, design, package.resolve(), timeout)


_on_the_cluster = Pool()


def _task(design: RowDesign, program: str, timeout: float) -> tuple[Summary, dict[str, bytes]]:
    """A Dask worker hands the row to a process of its own, so that a crash or a hang does not take the worker."""
    return _on_the_cluster.call(carry_out_elsewhere, design, program, timeout)


class Cluster:
    def __init__(self, address: str) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise missing_extra("--scheduler", "dask") from None
        try:
            self._client = Client(address, timeout=10, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(
                f"--scheduler: no Dask scheduler answers at {address} ({error}); check the address"
            ) from None
        self.slots: int = sum(self._client.nthreads().values())
        if not self.slots:
            self.close()
            raise InputError(f"--scheduler: the cluster at {address} has no workers; start some")

    def run(self, design: RowDesign, package: Path, timeout: float) -> Summary:
        future = self._client.submit(_task, design, program_digest(), timeout, pure=False)
        try:
            summary, files = future.result(timeout=3 * timeout)  # it may first wait for other people's work
        except MechwrightError:
            raise
        except Exception as error:  # Dask has many ways to say that a worker or the scheduler has gone
            raise WorkerError(str(error) or type(error).__name__) from None
        finally:
            future.release()
        if files and not (design.check_only and holds_a_model(package)):
            with staged(package, design.stamp) as folder:
                for name, content in files.items():
                    (folder / name).parent.mkdir(exist_ok=True)
                    (folder / name).write_bytes(content)
        return summary

    def close(self) -> None:
        self._client.close()
