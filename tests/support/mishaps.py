"""Tasks for worker processes that go wrong in the way that a name says."""

import os
import threading
import time

from cad.batch import rows


def carry_out(design, package):
    if design.name == "crash":
        os._exit(11)
    if design.name == "hang":
        threading.Event().wait()
    if design.name == "raise":
        raise ZeroDivisionError
    return rows.carry_out(design, package)


def help_with_two_jobs(queue, reached, mishap):
    def second():
        reached.touch()
        if mishap == "crash":
            os._exit(11)
        if mishap == "raise":
            raise ZeroDivisionError
        time.sleep(0.3)
        return os.getpid()

    queue.work({"first": os.getpid, "second": second})
