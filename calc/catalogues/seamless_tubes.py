"""Thick-walled round tubes, for members that carry torque and bending in little room."""

from calc.catalogue import Catalogue
from calc.catalogues.stock import Section

SEAMLESS_TUBES = Catalogue(
    "seamless_tubes", Section, lambda section: section.A, h=(15, 1000), b=(15, 1000), t=(1.5, 100)
)
