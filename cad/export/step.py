"""STEP files, written from an XCAF document so that each part is one product with its own name and colour."""

from __future__ import annotations

import io
import re
from collections import Counter
from collections.abc import Hashable, Mapping
from pathlib import Path

import cadquery as cq
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from assemblies.assembly import Assembly
from cad.model.bom import Bom
from parts.part import Bought, Made, Piece, Workpiece
from parts.space import Frame


def escape(text: str) -> str:
    """Text as ISO 10303-21 wants it between apostrophes."""

    def wide(match: re.Match[str]) -> str:
        kind, encoding = ("X4", "utf-32-be") if ord(match[0][0]) > 0xFFFF else ("X2", "utf-16-be")
        return f"\\{kind}\\{match[0].encode(encoding).hex().upper()}\\X0\\"

    return re.sub(r"[\x7f-\uffff]+|[\U00010000-\U0010ffff]+", wide, text.replace("\\", "\\\\").replace("'", "''"))


class _Document:
    """Names go in as tokens and are put into the file afterwards, since the writer garbles what is not ASCII."""

    def __init__(self, bom: Bom, code: str) -> None:
        self.bom, self.code = bom, code
        self.shapes_of: Counter[str] = Counter()
        self.document = TDocStd_Document(TCollection_ExtendedString("XmlOcaf"))
        self.shapes = XCAFDoc_DocumentTool.ShapeTool_s(self.document.Main())
        self.colours = XCAFDoc_DocumentTool.ColorTool_s(self.document.Main())
        self.products: dict[Hashable, tuple[TDF_Label, str]] = {}
        self.names: list[str] = []

    def _name(self, label: TDF_Label, name: str) -> None:
        TDataStd_Name.Set_s(label, TCollection_ExtendedString(f"@{len(self.names)}@"))
        self.names.append(name)

    def _product(self, key: Hashable, label: TDF_Label, name: str) -> None:
        """CAD programs tell products by name. So each has the design's code, and a spring's second length a count."""
        self.shapes_of[name] += 1
        name += f" ({self.shapes_of[name]})" if self.shapes_of[name] > 1 else ""
        self._name(label, f"{name} [{self.code}]")
        self.products[key] = label, name

    def _solid(self, name: str, piece: Piece) -> Hashable:
        key = name, piece.body
        if key not in self.products:
            # A compound of its own keeps two parts of one shape apart, and a placed solid from becoming an assembly.
            label = self.shapes.AddShape(cq.Compound.makeCompound([piece.body.solid().copy()]).wrapped, False)
            self.colours.SetColor(label, Quantity_Color(*piece.finish.colour, Quantity_TOC_sRGB), XCAFDoc_ColorSurf)
            self._product(key, label, name)
        return key

    def _group(self, name: str, members: list[tuple[Hashable, Frame]]) -> Hashable:
        key = name, tuple((member, frame.key()) for member, frame in members)
        if key not in self.products:
            label = self.shapes.NewShape()
            self._product(key, label, name)
            placed: Counter[str] = Counter()  # some readers need each occurrence to have a name of its own
            for member, frame in members:
                product, title = self.products[member]
                placed[title] += 1
                self._name(
                    self.shapes.AddComponent(label, product, frame.location().wrapped), f"{title}:{placed[title]}"
                )
        return key

    def add(self, item: Made | Bought | Assembly) -> Hashable:
        number = self.bom.number(item)
        name = f"{number} {item.title}"
        if isinstance(item, Assembly):
            members = [(self.add(p.item), p.frame) for p in item.placements if not isinstance(p.item, Workpiece)]
            return self._group(name, members)
        if len(item.pieces) == 1 and item.pieces[0].frame.key() == Piece.frame.key():
            return self._solid(name, item.pieces[0])
        bodies = list(dict.fromkeys(piece.body for piece in item.pieces))
        return self._group(
            name, [(self._solid(f"{number}.{bodies.index(p.body) + 1} {p.name}", p), p.frame) for p in item.pieces]
        )


def write_step(item: Made | Assembly, bom: Bom, project: Mapping[str, str], path: Path) -> None:
    document = _Document(bom, project["code"])
    document.add(item)
    document.shapes.UpdateAssemblies()
    for printer in Message.DefaultMessenger_s().Printers():
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    writer = STEPCAFControl_Writer()
    Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)  # half the size; readers work the curves out again
    Interface_Static.SetCVal_s("write.step.unit", "MM")
    written = io.BytesIO()
    if not writer.Transfer(document.document) or writer.WriteStream(written) != IFSelect_RetDone:
        raise OSError(f"{path.name} could not be written")
    head, data = written.getvalue().decode("latin-1").split("\nDATA;", 1)
    name, date, author, owner, approver = map(
        escape, (path.name, project["date"], project["author"], project["owner"], project["approver"])
    )
    record = f"FILE_NAME('{name}','{date}',('{author}'),('{owner}'),'Open CASCADE','Mechwright','{approver}');"
    head = re.sub(r"FILE_NAME\(.*?\);", lambda _: record, head, count=1, flags=re.S)
    about = escape(f"{project['name']}, design {project['code']}, revision {project['revision']}")
    head = re.sub(
        r"FILE_DESCRIPTION\(.*?\);", lambda _: f"FILE_DESCRIPTION(('{about}'),'2;1');", head, count=1, flags=re.S
    )
    data = re.sub(r"@(\d+)@", lambda token: escape(document.names[int(token[1])]), data)
    path.write_text(f"{head}\nDATA;{data}", encoding="ascii", newline="\n")
