"""Whole processes side by side, in units of T, the time of `python -c "import cadquery"`.

    python benchmarks/speed.py [MACHINE ...] [--fea] [--freecad] [--repeat N]

Memory is that of the largest single process, and is measured on POSIX systems only.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import cad

HERE = Path(__file__).parent
MECHWRIGHT = [sys.executable, "-m", "cad"]


def run(command: list[str]) -> tuple[float, float]:
    """The wall time in seconds, and the memory in GB."""
    start, memory = time.perf_counter(), 0.0
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    if hasattr(os, "wait4"):
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        memory = usage.ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20)
    if process.wait():
        raise SystemExit(f"{' '.join(command)} ended with status {process.returncode}")
    return time.perf_counter() - start, memory


def in_turn(commands: dict[str, list[str]], repeat: int) -> dict[str, tuple[float, float]]:
    """The median time and the maximum memory of each. They take turns, since a computer's speed drifts."""
    rounds = [{name: run(command) for name, command in commands.items()} for _ in range(repeat)]
    return {name: (median(r[name][0] for r in rounds), max(r[name][1] for r in rounds)) for name in commands}


def time_printed(command: list[str], **variables: str) -> str:
    environment = os.environ | variables
    done = subprocess.run(
        command, env=environment, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=True
    )
    return done.stdout.rpartition("seconds: ")[2].splitlines()[0]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("machines", nargs="*", default=list(cad.machines()))
    parser.add_argument("--fea", action="store_true", help="time the model with finite elements instead")
    parser.add_argument("--freecad", action="store_true", help="also time the sheets against FreeCAD's projection")
    parser.add_argument("--repeat", type=int, default=3)
    arguments = parser.parse_args()
    unit = {"import cadquery": [sys.executable, "-c", "import cadquery"]}
    print(f"{os.cpu_count()} cores")
    for machine in arguments.machines:
        with tempfile.TemporaryDirectory() as folder:
            build = [*MECHWRIGHT, "build", machine, "-o", folder]
            cases = {"check": [*MECHWRIGHT, "check", machine], "model": [*build, "--only", "model"]}
            fea = {"model with fea": [*build, "--only", "model", "--fea"]}
            measured = in_turn(unit | (fea if arguments.fea else cases | {"package": build}), arguments.repeat)
            T, _ = measured["import cadquery"]
            for name, (seconds, memory) in measured.items():
                print(f"{machine:18} {name:15} {seconds:6.1f} s {seconds / T:6.2f} T {memory:5.2f} GB", flush=True)
            if arguments.freecad:
                ours = time_printed([sys.executable, str(HERE / "sheets.py")], PACKAGE=folder)
                peer = ["freecadcmd", str(HERE / "freecad_projection.py")]
                theirs = time_printed(peer, PACKAGE=folder, LIMIT=str(2 * float(ours)))
                print(f"{machine:18} sheets {ours} s; FreeCAD {theirs}", flush=True)


if __name__ == "__main__":
    main()
