"""The lift's joints. Each is built from the design record when it is asked for, so sizing builds only what it tries."""

from __future__ import annotations

from calc.joints import Bolted, Joint
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints import contacts, pins, screws, welds

FRAMES = "base", "platform"


def set_screws(d: Design) -> list[Bolted]:
    return [screws.lock(d, *pair) for pair in pins.with_seats(d)]


def every_joint(d: Design) -> list[Joint]:
    return [
        *(pinned for pinned, _ in pins.with_seats(d)),
        *(contact(d) for contact in (contacts.rollers, contacts.tracks, contacts.stops)),
        *(contact(d) for contact in (contacts.prop_seats, contacts.prop_ends)),
        *(welds.weld(d, name) for name in welds.WELDS),
        *(anchors(d) for anchors in (screws.pivot_anchors, screws.far_anchors)),
        *(screws.strip(d, frame) for frame in FRAMES if d.strip),
        *set_screws(d),
    ]
