"""The report as PDF, set by Typst with fonts that come with the program."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Mapping, Sequence
from importlib import resources
from pathlib import Path
from typing import Any

import typst

from cad.drawing.lettering import font_folder
from cad.report.document import Block, Image, Table, Working
from cad.report.notation import TYPST
from cad.report.working import set_out


def _shares(table: Table) -> list[float]:
    """Each column's share of the width: by its longest text, but never less than its longest word needs."""
    columns = list(zip(table.header, *table.rows, strict=True))
    words = [max(len(word) for text in column for word in ("", *text.split())) for column in columns]
    lengths = [max(map(len, column)) for column in columns]
    shares = [
        min(max(word, min(length, 60 if i == table.wide else 26)), 60) + 3.0
        for i, (word, length) in enumerate(zip(words, lengths, strict=True))
    ]
    return [17 if i == table.gauge else share for i, share in enumerate(shares)]


def _data(block: Block, number: int, folder: Path) -> dict[str, Any]:
    if isinstance(block, Image):
        (folder / f"{number}.{block.format}").write_bytes(block.data)
        return {"caption": block.caption, "file": f"{number}.{block.format}"}
    if isinstance(block, Working):
        inputs, steps, verdict = set_out(block, TYPST)
        words = {name: getattr(block.check, name) for name in ("id", "title", "where", "method", "status")}
        return words | {
            "inputs": inputs,
            "steps": steps,
            "verdict": verdict,
            "utilisation": f"{block.check.utilisation:.2f}",
        }
    return vars(block) | ({"columns": _shares(block)} if isinstance(block, Table) else {})


def pdf(title: str, project: Mapping[str, str], blocks: Sequence[Block]) -> bytes:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        report = {
            "title": title,
            "author": project["author"],
            "footer": f"{title} · design {project['code']} · revision {project['revision']} · {project['date']}",
            "blocks": [{"kind": type(block).__name__, **_data(block, i, folder)} for i, block in enumerate(blocks)],
        }
        (folder / "report.json").write_text(json.dumps(report), encoding="utf-8")
        (folder / "report.typ").write_bytes((resources.files("cad.report") / "report.typ").read_bytes())
        return bytes(
            typst.compile(str(folder / "report.typ"), font_paths=[str(font_folder())], ignore_system_fonts=True)
        )
