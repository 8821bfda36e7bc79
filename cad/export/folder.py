"""Writing a package whole or not at all, into a folder that may hold other people's files.

Everything is first written to a folder beside the package. Only then are the files exchanged, by renaming, with Ctrl-C
held off. If the process is killed in that moment, the next build into the folder first puts the old files back.
"""

from __future__ import annotations

import hashlib
import json
import re
import secrets
import shutil
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from filelock import FileLock, Timeout

from cad.errors import InputError
from cad.spec.files import native

MANIFEST = ".mechwright.json"
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?|summary\.(csv|xlsx)", re.I)


def folder_name(name: str) -> str:
    """A user's text as one file name that every system takes, and that stays inside its parent."""
    safe = re.sub(r'[\\/:*?"<>|\x00-\x1f]|^\.|[. ]$', "_", name).encode()[:200].decode(errors="ignore") or "_"
    return native(f"_{safe}" if _RESERVED.fullmatch(safe) else safe)


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def read_manifest(package: Path) -> tuple[dict[str, str], str]:
    """The files that the last build wrote, with their digests, and the stamp of what it was built from."""
    try:
        manifest = json.loads((package / MANIFEST).read_text(encoding="utf-8"))
        files = {
            name: digest for name, digest in manifest["files"].items() if package in (package / name).resolve().parents
        }
        return files, manifest["stamp"]
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return {}, ""


def is_whole(package: Path, stamp: str) -> bool:
    files, built_from = read_manifest(package.resolve())
    return built_from == stamp and all((package / n).is_file() and _digest(package / n) == d for n, d in files.items())


@contextmanager
def staged(package: Path, stamp: str) -> Iterator[Path]:
    """Give a folder to write into. If no exception ends the block, its files replace those of the last build."""
    package = package.resolve()
    prefix = f".mechwright-{hashlib.sha256(str(package.name).encode(errors='replace')).hexdigest()[:10]}-"
    try:
        if package.exists() and not package.is_dir():
            raise InputError(f"{package} is a file; give -o a folder")
        package.parent.mkdir(parents=True, exist_ok=True)
        for place in (package.parent, package):
            for abandoned in place.glob(f"{prefix}*"):
                with suppress(Timeout):
                    with FileLock(abandoned / "lock", timeout=0):
                        _undo(abandoned, package)
                    shutil.rmtree(abandoned, ignore_errors=True)
        # Inside an existing folder, which may be a disk of its own or the only place that the user may write to.
        work = (package if package.exists() else package.parent) / f"{prefix}{secrets.token_hex(4)}"
        work.mkdir()  # on Windows, files from a temporary folder would stay closed to other users
        try:
            with FileLock(work / "lock"):
                (work / "new").mkdir()
                yield work / "new"
                with _uninterrupted():
                    _exchange(work, package, stamp)
        finally:
            if not (work / "plan.json").exists():  # otherwise it holds old files that could not be put back yet
                shutil.rmtree(work, ignore_errors=True)
    except OSError as error:
        cause = f"{error.strerror or error}: {error.filename}" if error.filename else str(error)
        raise InputError(
            f"{package} cannot be written ({cause}); close its files, make room, or give another -o"
        ) from error


def _exchange(work: Path, package: Path, stamp: str) -> None:
    new = work / "new"
    files = {path.relative_to(new).as_posix(): _digest(path) for path in sorted(new.rglob("*")) if path.is_file()}
    (new / MANIFEST).write_text(json.dumps({"stamp": stamp, "files": files}, indent=1), encoding="utf-8")
    if not package.exists():
        new.rename(package)
        return
    ours, _ = read_manifest(package)
    if foreign := [name for name in files if name not in ours and (package / name).exists()]:
        listed = ", ".join(foreign[:5])
        raise InputError(
            f"{package} holds files that Mechwright did not write ({listed}); move them, or give another -o"
        )
    # design.json leaves first and comes last, so that a package which has one is whole.
    old = sorted((name for name in (*ours, MANIFEST) if (package / name).is_file()), key=lambda n: n != "design.json")
    moves = []
    for name in old:
        edited = name in ours and _digest(package / name) != ours[name]
        moves.append((package / name, _aside(package / name) if edited else work / "old" / name))
    moves += [(new / name, package / name) for name in sorted((*files, MANIFEST), key=lambda n: n == "design.json")]
    (work / "plan.json").write_text(json.dumps([[str(a), str(b)] for a, b in moves]), encoding="utf-8")
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            source.rename(target)
    except OSError:
        _undo(work, package)
        raise
    (work / "plan.json").unlink()
    for emptied in {(package / name).parent for name in old} - {package}:
        with suppress(OSError):
            emptied.rmdir()


def _aside(path: Path) -> Path:
    """A free name under which to keep a file that somebody has edited since it was written."""
    names = (path.with_stem(f"{path.stem}.edited{number or ''}") for number in count())
    return next(name for name in names if not name.exists())


def _undo(work: Path, package: Path) -> None:
    plan = work / "plan.json"
    with suppress(FileNotFoundError, ValueError):  # no plan, or half of one: nothing was moved
        for source, target in reversed([map(Path, move) for move in json.loads(plan.read_text(encoding="utf-8"))]):
            inside = all({package, work} & set(path.resolve().parents) for path in (source, target))
            if inside and target.exists() and not source.exists():
                target.rename(source)
    plan.unlink(missing_ok=True)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    caught: list[int] = []
    before = {s: signal.signal(s, lambda number, _: caught.append(number)) for s in (signal.SIGINT, signal.SIGTERM)}
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])
