"""What a weldment's sheet adds: where each piece goes, the welds, and what is machined afterwards."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from assemblies.assembly import Weld, Weldment
from cad.drawing.assembly_views import AssemblyViews
from cad.drawing.fitting_up import Target, fit_up
from cad.drawing.panel import Panel
from cad.drawing.primitives import shown
from cad.drawing.scene import Shown
from parts.body import Feature, volume_of
from parts.marks import Circles, Leader, Size
from parts.space import Point


def annotate_weldment(weldment: Weldment, views: AssemblyViews) -> list[tuple[int, str]]:
    """Returns, by item, what is machined after welding."""
    members = sorted(views.scene.members, key=lambda member: -round(volume_of(member.shape)))
    later = [(m, feature) for m in members for feature in m.part.pieces[0].body.features if feature.after_welding]
    fit_up(members, list(_call_out(later, views)), views)
    for seam in weldment.welds:
        _panel_for(seam, views).welds.append(seam)
    return list(dict.fromkeys((member.item, in_words(feature)) for member, feature in later))


def _panel_for(seam: Weld, views: AssemblyViews) -> Panel:
    def merit(panel: Panel) -> tuple[bool, float]:
        room = panel.projection.box.width + panel.projection.box.height
        return views.visibility[panel].shows(seam.at, 2 * seam.size), room / (1 + len(panel.welds))

    return max(views.aligned.values(), key=merit)


def in_words(feature: Feature) -> str:
    words = []
    for mark in feature.marks():
        if isinstance(mark, Circles):
            count = f"{len(mark.centres)}× " * (len(mark.centres) > 1)
            words.append(count + mark.text.replace("<>", shown(mark.diameter)).replace("\n", ", "))
        elif isinstance(mark, Size):
            words.append(mark.text.replace("<>", shown(math.dist(mark.a, mark.b))))
    return ", ".join(words) or f"The {feature.name.replace('_', ' ') or 'milled'} face"


def _call_out(later: list[tuple[Shown, Feature]], views: AssemblyViews) -> Iterator[tuple[Target, int]]:
    """Point at each, and give the seats to be located from the weldment's datum, with the axes that they run along.

    Other holes keep their places within their piece, so its own sheet locates them.
    """
    callouts: dict[tuple[Panel, Circles], dict[Point, None]] = defaultdict(dict)
    pointed_at: dict[int, Point] = {}
    for member, feature in later:
        direction = member.frame.direction(getattr(feature, "into", "+x"))
        panel = next((p for p in views.aligned.values() if abs(p.camera.eye @ direction) > 0.999), None)
        circles = next((mark for mark in feature.marks() if isinstance(mark, Circles)), None)
        along = int(abs(direction).argmax())
        if circles and panel and (circles.roughness or len(member.part.pieces[0].body.features) == 1):
            for centre in map(member.frame, circles.centres):
                callouts[panel, replace(circles, centres=(), side=panel.side, through=True)][centre] = None
                yield Target(member, centre, True), along
        else:
            pointed_at.setdefault(member.item, member.frame(feature.anchor))
            if panel and any(isinstance(mark, Size) and mark.is_diameter for mark in feature.marks()):
                yield Target(member, member.frame(feature.anchor), True), along
    for (panel, like), centres in callouts.items():
        places = {(round(panel.camera(c).real, 3), round(panel.camera(c).imag, 3)) for c in centres}
        text = (
            f"{len(centres)}× " * (len(centres) > 1)
            + f"{like.text}\nAFTER WELDING"
            + ", IN LINE" * (len(places) < len(centres))
        )
        panel.marks.append(replace(like, centres=tuple(centres), text=text))
    for item, at in pointed_at.items():
        seeing = [panel for panel in views.aligned.values() if views.visibility[panel].shows(at, 2)]
        (seeing or [views.aligned[0]])[0].marks.append(
            Leader(at, f"ITEM {item}: MACHINE AFTER\nWELDING, TO ITS DRAWING")
        )
