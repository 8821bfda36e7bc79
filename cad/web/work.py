"""What the page's requests come to. Each function runs in a worker process."""

from __future__ import annotations

import shutil
from base64 import b64encode
from pathlib import Path
from typing import Any

import numpy as np

import cad
from cad import registry
from cad.building import load_kernel
from cad.workers import report
from calc.catalogue import own_rows
from calc.figures import Plot, Timeline

POSES = 61  # at which the page is given each part's place; it interpolates between them


def verdict(spec: cad.Spec) -> dict[str, Any]:
    result = cad.check(spec)
    return result.to_dict() | {"advice": result.advice, "notices": spec.notices}


def _passing(spec: cad.Spec) -> cad.Result:
    if not (result := cad.check(spec)).passed:
        raise cad.NoDesignError(result.advice)
    return result


def plots(spec: cad.Spec) -> list[dict[str, str]]:
    from cad.report.charts import chart

    with own_rows(spec.catalogues):
        figures = registry.machine(spec.machine).report_content(_passing(spec)._working.design).figures
    return [{"title": figure.title, "svg": chart(figure)} for figure in figures if isinstance(figure, Plot | Timeline)]


def _packed(values: Any, kind: str) -> str:
    return b64encode(np.ascontiguousarray(values, kind).tobytes()).decode()


def scene(spec: cad.Spec) -> dict[str, Any]:
    """Each distinct mesh once, and for each solid its BOM line and its matrix at every pose."""
    result = _passing(spec)
    load_kernel()
    from cad.model.bom import Bom
    from cad.model.mesh import solids
    from cad.model.product import assemble
    from parts.part import Workpiece

    with own_rows(spec.catalogues):
        states = [assemble(result, float(pose)) for pose in np.linspace(0, 1, POSES)]
    bom, meshes, bodies = Bom(states[-1], spec.prefix), {}, []  # type: ignore[var-annotated]
    for history in zip(*map(solids, states), strict=True):
        solid = history[-1]
        part, moves = solid.occurrence.part, len({s.frame.key() for s in history}) > 1
        bodies.append(
            {
                "mesh": meshes.setdefault(solid.mesh, len(meshes)),
                "colour": solid.piece.finish.colour,
                "number": None if isinstance(part, Workpiece) else bom.number(part),
                "matrices": _packed([s.frame.matrix.T for s in (history if moves else history[:1])], "<f4"),
            }
        )
    columns = ("item", "kind", "process", "quantity", "material", "stock", "standard", "mass")
    return {
        "meshes": [{"vertices": _packed(m.vertices, "<f4"), "triangles": _packed(m.triangles, "<u4")} for m in meshes],
        "bodies": bodies,
        "bom": {line.number: {"name": line.thing.title} | {c: getattr(line, c) for c in columns} for line in bom.flat},
    }


def build(spec: cad.Spec, folder: Path) -> dict[str, str]:
    """Leaves `package/` and `package.zip` in the folder, and gives each sheet's title by its name."""
    from openpyxl import load_workbook

    package = cad.build(spec, folder / "package", progress=report).path
    report("Packing")
    shutil.make_archive(str(folder / "package"), "zip", package)
    header, *rows = load_workbook(package / "bom.xlsx").worksheets[0].iter_rows(values_only=True)
    titles = {row[header.index("number")]: row[header.index("name")] for row in rows}
    names = sorted(path.stem for path in (package / "drawings").glob("*.dxf"))
    return {name: f"{name} {titles.get(name.partition('_')[0], '')}".strip() for name in names}


def sheet_picture(path: Path) -> str:
    """SVG, drawn from the DXF file itself."""
    import ezdxf
    from ezdxf.addons.drawing import Frontend, RenderContext, config, layout, svg
    from ezdxf.fonts import fonts

    from cad.drawing.lettering import FONT_FILE, font_folder

    if not fonts.font_manager.has_font(FONT_FILE):
        fonts.font_manager.scan_folder(font_folder())
    document, backend = ezdxf.readfile(path), svg.SVGBackend()
    paper = (
        document.header["$LIMMAX"][0] / document.header["$LTSCALE"],
        document.header["$LIMMAX"][1] / document.header["$LTSCALE"],
    )
    black_on_white = config.Configuration(
        background_policy=config.BackgroundPolicy.WHITE, color_policy=config.ColorPolicy.BLACK
    )
    Frontend(RenderContext(document), backend, black_on_white).draw_layout(document.modelspace())
    return backend.get_string(layout.Page(*paper))
