"""Materials. Allowable stresses are not here: they depend on the duty, and are each machine's assumptions."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

from calc.catalogue import Catalogue, Row

STEEL = 7850e-9  # kg/mm³, for estimates and for bought parts

# R_e and R_m of the catalogue's row, and then of stock over each thickness (EN 10025-2, 10210-1, 10083). Above
# 100 mm, C45 and 28Mn6 count as normalised. The figures of 16MnCr5 are typical ones for its core.
THICK_STOCK: dict[str, dict[float, tuple[float, float]]] = {
    "S235JR": {0: (235, 360), 16: (225, 360), 40: (215, 360), 100: (195, 350), 150: (175, 340)},
    "S355J2": {0: (355, 470), 16: (345, 470), 40: (335, 470), 63: (325, 470), 80: (315, 470), 100: (295, 450),
               150: (275, 450)},
    "S235JRH": {0: (235, 360), 16: (225, 360), 40: (215, 360)},
    "S355J2H": {0: (355, 470), 16: (345, 470), 40: (335, 470)},
    "E295": {0: (295, 470), 16: (285, 470), 40: (275, 470), 63: (265, 470), 80: (255, 470), 100: (245, 450),
             150: (225, 440)},
    "E335": {0: (325, 570), 40: (315, 570), 63: (305, 570), 80: (295, 570), 100: (275, 550), 150: (255, 540)},
    "C45": {0: (430, 650), 40: (370, 630), 100: (275, 560)},
    "28Mn6": {0: (490, 700), 40: (440, 650), 100: (290, 590)},
    "16MnCr5": {0: (590, 780), 30: (440, 640)},
    "42CrMo4": {0: (650, 900), 100: (550, 800), 160: (500, 750)},
}  # fmt: skip
FAMILIES = {  # what is plausible in each, so that a modulus in ksi or GPa is not taken for one in MPa
    "steel": {"density": (7000, 8700), "E": (170_000, 230_000), "Re": (140, 2500)},
    "cast iron": {"density": (6500, 7800), "E": (70_000, 190_000), "Re": (90, 1200)},
    "aluminium": {"density": (2500, 3000), "E": (60_000, 85_000)},
    "bronze": {"density": (7200, 9400), "E": (70_000, 140_000)},
    "brass": {"density": (7800, 9000), "E": (70_000, 130_000)},
    "plastic": {"density": (800, 2400), "E": (200, 30_000), "Re": (5, 300)},
}


@dataclass(frozen=True)
class Material(Row):
    """Strengths (MPa) are the minimum for thin sections in the stated `condition`, which goes on the part's sheet."""

    NAMED = ("Re", "Rm")

    number: str
    family: str
    condition: str
    density: Annotated[float, "kg/m³", 500, 20000]
    E: Annotated[float, "MPa", 200, 700_000]
    nu: Annotated[float, "", 0.1, 0.49]
    Re: Annotated[float, "MPa", 5, 2500]
    Rm: Annotated[float, "MPa", 5, 3000]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if self.Re > self.Rm:
            yield "Re", f"the yield strength is above the tensile strength; give at most {self.Rm:g}"
        for name, (low, high) in FAMILIES.get(self.family, {}).items():
            column = replace(MATERIALS.columns[name], low=low, high=high)
            if fault := column.implausible(getattr(self, name)):
                yield name, f"for {self.family}, {fault}"

    def cannot_replace(self, ours: "Material") -> Iterator[tuple[str, str]]:
        for column in ("Re", "Rm"):
            if getattr(self, column) < (minimum := getattr(ours, column)):
                remedy = "leave it so, and allow for the weaker material under [assumptions]"
                yield column, f"the machines' allowable stresses rest on at least {minimum:g}; {remedy}"

    @property
    def label(self) -> str:
        return f"{self.name} ({self.number})" if self.number else self.name

    @property
    def G(self) -> float:
        return self.E / (2 * (1 + self.nu))

    def in_stock(self, thickness: float) -> "Material":
        """With the strengths of plate or bar so thick. A user's row of one of our names falls by the same shares."""
        steps = THICK_STOCK.get(self.name)
        if not steps:
            return self
        (Re, Rm), (thin_Re, thin_Rm) = steps[max(over for over in steps if over < thickness or not over)], steps[0]
        return replace(self, Re=self.Re * Re / thin_Re, Rm=self.Rm * Rm / thin_Rm)

    def mass(self, volume: float) -> float:
        """kg, of a volume in mm³."""
        return volume * self.density * 1e-9


MATERIALS = Catalogue("materials", Material, lambda material: material.Re)
