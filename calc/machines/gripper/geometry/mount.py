"""What stays on the robot: the mounting plate with its rails and latch, and the two discs behind the cylinder."""

from __future__ import annotations

import math
from dataclasses import dataclass

from calc.catalogues.fasteners import BOLTS, Bolt
from calc.catalogues.pins import DOWEL_DIAMETERS, pin_length
from calc.catalogues.pneumatics import AirCylinder
from calc.catalogues.robot_flanges import RobotFlange
from calc.catalogues.stock import plate_thickness
from calc.machines.gripper.geometry.block import Proportions
from calc.machines.gripper.geometry.frame import TAPER, FrameLayout
from calc.sizing import round_down, round_up

WALL = 1.5  # between holes
HEAD_SUNK = 0.5  # of a screw's head, below the face
EAR_ANGLE = 30  # degrees from the x axis to each screw of the base


def sunk_thickness(bolt: Bolt) -> float:
    """Of the thinnest part that hides the head."""
    return bolt.d + HEAD_SUNK + max(2, 0.35 * bolt.d)


def counterbore_depth(bolt: Bolt, through: float) -> float:
    """In a part so thick: as deep as hides the head, unless that would leave too little under it."""
    return max(bolt.d + HEAD_SUNK - max(sunk_thickness(bolt) - through, 0), 1)


@dataclass(frozen=True)
class Latch:
    """A wedge rises through the mounting plate at each end of the foot. The right-hand one is described.

    Its leaf spring lies along y under the plate, clamped at the far side, and is bent up by `preset` when free.
    """

    x: float  # of the wedge's inner face, below its taper
    y: float
    thickness: float  # along x; the spring is as wide
    width: float
    height: float  # above the plate
    preset: float
    screw: Bolt
    clamp_screws: tuple[float, float]
    clamp_edge: float
    spring_ends: tuple[float, float]

    @property
    def middle(self) -> float:
        return self.x + self.thickness / 2

    @property
    def free_length(self) -> float:
        return self.y - self.clamp_edge

    @property
    def travel(self) -> float:
        """Until its higher edge is flush: it tilts with the spring's end, by 1.5 times this over the free length."""
        return self.height / (1 - 0.75 * self.width / self.free_length)

    @property
    def taper_start(self) -> float:
        """How far below the plate's face the taper begins, so that the wedge can rise to take up wear."""
        return TAPER / 2


@dataclass(frozen=True)
class Dock:
    """The mounting plate and its rails. `half_length` is along x, the way in which the block slides."""

    thickness: float
    half_length: float
    half_width: float
    rod_hole: float
    rail_face: float  # y of the face that guides the block
    rail_width: float
    rail_length: float
    rail_height: float
    rail_screws: tuple[complex, ...]  # x + iy, of the rail at +y
    wall: float  # the minimum between a rail screw's hole and its neighbours
    latch: Latch


def dock(b: Proportions, frame: FrameLayout, cylinder: AirCylinder, bolt: Bolt) -> Dock:
    big = cylinder.mounting_bolt
    thickness = plate_thickness(max(1.4 * big.d + HEAD_SUNK, bolt.d + 5, 10))
    face, width = b.gap / 2 + frame.thickness, round_up(bolt.counterbore + 4, 2)
    y, corner = face + width / 2, complex(cylinder.TG, cylinder.TG) / 2

    def wall(x: float) -> float:
        to_cylinder_screw = min(abs(complex(at, y) - corner) for at in (0, x)) - (big.counterbore + bolt.d) / 2
        return min(to_cylinder_screw, x - bolt.counterbore)

    length = 2 * (frame.foot - 1)
    places = range(int(length / 2 - width / 2), 0, -1)
    x = next((x for x in places if wall(x) >= WALL), max(places, key=wall))
    half_width, small = round_up(max(cylinder.E / 2, face + width, 30)), BOLTS["M3" if b.pin <= 12 else "M4"]
    head_room = round_up(1.25 * small.dk)
    wedge_y, first = (b.gap + frame.thickness) / 2, -half_width + head_room / 2 + 3
    second = first + head_room + 1
    latch = Latch(
        x=frame.foot - 0.5,
        y=wedge_y,
        thickness=10 if b.pin <= 12 else 14,
        width=frame.thickness + 2,
        height=3 if b.pin <= 12 else 5,
        preset=1.5 if b.pin <= 8 else 2.5,
        screw=small,
        clamp_screws=(first, second),
        clamp_edge=round_up(second + head_room / 2),
        spring_ends=(-half_width + 2, wedge_y + head_room / 2 + 1),
    )
    return Dock(
        thickness=thickness,
        half_length=round_up(latch.x + latch.thickness + 4),
        half_width=half_width,
        rod_hole=cylinder.rod + 2,
        rail_face=face,
        rail_width=width,
        rail_length=length,
        rail_height=2 * frame.hook - 0.5,
        rail_screws=tuple(complex(at, y) for at in (-x, 0, x)),
        wall=wall(x),
        latch=latch,
    )


@dataclass(frozen=True)
class Wrist:
    """Two aluminium discs, so that every screw can be reached: the adapter on the robot, the base on the cylinder.

    They are joined by four screws and two dowels on the `circle`, beside the cylinder and outside the robot's screws.
    """

    diameter: float
    circle: float
    boss: float  # the height of the adapter's face above its disc
    spigot: float
    thickness: float
    base: float  # its thickness
    counterbore: float  # for a flange screw with its washer
    sunk: float
    dowel: float
    dowel_length: float
    flange_pin_length: float

    @property
    def height(self) -> float:
        """From the robot's flange to the cylinder."""
        return self.boss + self.thickness + self.base

    @property
    def screws(self) -> tuple[tuple[float, float], ...]:
        x, y = (self.circle / 2 * f(math.radians(EAR_ANGLE)) for f in (math.cos, math.sin))
        return (x, y), (-x, y), (-x, -y), (x, -y)


def wrist(flange: RobotFlange, cylinder: AirCylinder, bolt: Bolt, thickness: float, base: float) -> Wrist:
    beside = (cylinder.E + bolt.counterbore + 1) / math.cos(math.radians(EAR_ANGLE))
    counterbore = flange.bolt.washer_d2 + 1
    outside = flange.d1 + counterbore + bolt.d + 2 * WALL
    dowel = float(max(size for size in DOWEL_DIAMETERS if size <= min(bolt.d, 10)))
    apart = (bolt.counterbore + dowel + 2 * WALL) / (2 * math.sin(math.radians(EAR_ANGLE / 2)))
    circle = round_up(max(beside, outside, apart), 2)
    corners = math.sqrt(2) * cylinder.TG + cylinder.mounting_bolt.counterbore + 4
    return Wrist(
        diameter=round_up(max(circle + bolt.counterbore + 4, corners, flange.d2 + 4), 2),
        circle=circle,
        boss=3,
        spigot=4 if flange.d1 < 40 else 5,
        thickness=thickness,
        base=base,
        counterbore=counterbore,
        sunk=flange.bolt.d + flange.bolt.washer_h + HEAD_SUNK,
        dowel=dowel,
        dowel_length=round_down(min(3 * dowel, 2 * min(thickness, base) - 2), 2),
        flange_pin_length=pin_length(2 * flange.d5),
    )
