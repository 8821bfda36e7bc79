"""Lifts by their duty, written capacity/stroke/platform_length/platform_width."""

import tomllib
from functools import cache
from pathlib import Path

from tests.support.designs import checked

KEYS = "capacity", "stroke", "platform_length", "platform_width"
DEFAULT = "800/1000/1800/900"
SIZES = tomllib.loads(Path(__file__).with_name("released.toml").read_text(encoding="utf-8"))


@cache
def afresh(duty, **changes):
    return checked("scissor-lift", **dict(zip(KEYS, map(float, duty.split("/")), strict=True)) | changes)


def released(duty, **changes):
    """With the sizes that the first release chose."""
    return afresh(duty, **{f"sizes__{key}": size for key, size in SIZES[duty].items()} | changes)
