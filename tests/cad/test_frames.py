"""The comparison of a structure with its solids notices a wrong section and a wrong place."""

import pytest

from calc.cases import Limit
from calc.structure import CrossSection, Member, Structure
from tests.support.designs import assembled, checked, design_of
from tests.support.frames import mismatches


@pytest.mark.parametrize(("turned", "height", "faults"), [(False, 100, 0), (True, 100, 1), (False, 105, 1)])
def test_the_jibs_lever(jib, turned, height, faults):
    result = checked("jib")
    d, frame = design_of(result), Structure()
    section = CrossSection.of(d.lever).turned() if turned else CrossSection.of(d.lever)
    ends = (frame.node(f"{x}", (x, 0, height)) for x in (0, d.duty.reach))
    frame.add(Member("lever.bar", "Lever", "Lever", section, d.steel, Limit(235)), *ends)
    assert len(mismatches(frame, assembled(result, 0))) == faults
