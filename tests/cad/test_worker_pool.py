"""Work that processes share is all done, whatever becomes of the helpers."""

import os
import time
from pathlib import Path

import pytest

from cad.worker_pool import WorkerPool
from tests.support import mishaps


def shared(tmp_path, mishap):
    """Who did each job, when a helper has been at the list before this process comes to it."""
    pool = WorkerPool(1, os.getpid)
    with pool.helping(tmp_path, mishaps.help_with_two_jobs, tmp_path / "reached", mishap) as queue:
        for _ in range(6000):
            if not (tmp_path / "reached").exists():
                time.sleep(0.01)
        done = queue.gather(dict.fromkeys(("first", "second", "third", "fourth"), os.getpid))
    assert [path.name for path in tmp_path.iterdir()] == ["reached"]
    return ["here" if pid == os.getpid() else "helper" for pid in done]


@pytest.fixture(autouse=True)
def helpers_find_the_tests(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).parents[2]))


def test_a_job_that_a_helper_has_claimed_is_waited_for_and_not_done_twice(tmp_path):
    assert shared(tmp_path, "slow") == ["helper", "helper", "here", "here"]


@pytest.mark.parametrize("mishap", ["crash", "raise"])
def test_what_a_failed_helper_left_undone_is_done_here(tmp_path, mishap):
    assert shared(tmp_path, mishap) == ["helper", "here", "here", "here"]
