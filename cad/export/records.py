"""The two files that say what was built: `spec.toml` and `design.json`."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from cad.release import release
from cad.result import Result
from cad.spec.writing import spec_text
from calc.catalogue import CATALOGUES, WholeTable


def write_records(
    result: Result, used: Collection[tuple[str, str]], folder: Path, accounts: Mapping[str, Any] | None = None
) -> None:
    """Of the user's own catalogue rows, the spec carries those that are `used`, by catalogue and name, and those that
    keep one of ours from being used. `accounts` are the parts and joints, which have numbers once there is a model.
    """
    own = {
        name: rows
        if isinstance(rows, WholeTable)
        else [row for row in rows if (name, row.name) in used or row.name in CATALOGUES[name].shipped]
        for name, rows in result.spec.catalogues.items()
    }
    exact = replace(result.spec, sizes=result.sizes, catalogues=own)
    (folder / "spec.toml").write_text(f"# Written by {release()}\n{spec_text(exact)}", encoding="utf-8", newline="\n")
    design = json.dumps(result.to_dict() | dict(accounts or {}), indent=2, ensure_ascii=False)
    (folder / "design.json").write_text(design + "\n", encoding="utf-8", newline="\n")
