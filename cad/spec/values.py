"""From what was written for a key to its value. Each function raises ValueError with the cause and the remedy."""

from __future__ import annotations

import datetime
import math
import re
import unicodedata
from typing import Any

from cad.spec.entries import Entry, plain
from cad.spec.guesses import did_you_mean
from cad.spec.units import kind_of, quantity
from calc.keys import Key

MAX_TEXT = 120


def text(value: Any) -> str:
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    if isinstance(value, list | dict):
        raise ValueError("it is a list or table; give one text in quotes")
    words = unicodedata.normalize("NFC", f"{value:.15g}" if isinstance(value, float) else str(value)).strip()
    words = re.sub("[\xa0\u2007\u202f]", " ", words)  # a no-break space would make a second row of the same name
    if any(unicodedata.category(c) in ("Cc", "Cs", "Zl", "Zp") or c in "\ufffe\uffff" for c in words):
        raise ValueError("it holds a line break or another control character; write it on one line")
    if len(words) > MAX_TEXT:
        raise ValueError(f"it has {len(words)} characters; shorten it to {MAX_TEXT}")
    return words


def _loose(word: str) -> str:
    return re.sub(r"(?<=\d)_?[x×*]_?(?=\d)", "x", plain(word)).replace("_", "").replace(",", ".")


def _same_quantity(word: str, option: str) -> bool:
    """A row may be named by a quantity: 1500 W is the motor 1.5 kW."""
    number, _, unit = option.partition(" ")
    try:
        return bool(unit and kind_of(unit)) and math.isclose(quantity(word, unit), float(number))
    except ValueError:
        return False


def one_of(written: Any, options: tuple[str, ...]) -> str:
    word = text(written)
    if word in options:
        return word
    for option in options:
        if _loose(option) == _loose(word) or _same_quantity(word, option):
            return option
    listed = ", ".join(options) if len(options) <= 30 else ", ".join(options[:30]) + ", …"
    hint = did_you_mean(word, options)
    raise ValueError(f"{word!r} is unknown; {hint}{'The' if hint else 'the'} choices are {listed}")


def value(entry: Entry, key: Key) -> Any:
    if key.kind == "text":
        words = text(entry.value)
        if key.pattern and not re.fullmatch(key.pattern, words):
            raise ValueError(f"{words!r} will not do; give {key.help.rpartition(': ')[2]}")
        return words
    options = key.options
    if key.kind == "choice" and not key.unit and any(isinstance(option, str) for option in options):
        return one_of(entry.value, tuple(map(str, options)))
    number = quantity(entry.value, key.unit, entry.unit, entry.comma_locale)
    shown = f"{number:g} {key.unit}".strip()
    if key.kind == "choice":
        if not (near := [o for o in options if math.isclose(float(o), number, abs_tol=0.005)]):  # 5/16 in as 7.94
            raise ValueError(f"{shown} is not offered; take one of {', '.join(f'{o:g}' for o in options)}")
        return min(near, key=lambda option: abs(float(option) - number))
    assert key.low is not None and key.high is not None
    if not key.low <= number <= key.high:
        raise ValueError(f"{shown} is out of range; give {key.low:g} to {key.high:g} {key.unit}".strip())
    if key.kind == "count" and number % 1:
        raise ValueError(f"{shown} is not a whole number; give one from {key.low:g} to {key.high:g}")
    return int(number) if key.kind == "count" else number
