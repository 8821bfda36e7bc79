"""What a user may have meant by an unknown word. No guess is better than a wrong one."""

from __future__ import annotations

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

LIKELY = 0.75  # two letters exchanged in a word of four


def _likeness(a: str, b: str) -> float:
    return SequenceMatcher(None, a, b).ratio()


def _score(written: str, option: str) -> float:
    """Each word must be nearly right and each number exactly so, in any order."""
    mine, theirs = (re.findall(r"\d+(?:\.\d+)?|[^\W\d_]+", text.casefold()) for text in (written, option))
    if len(theirs) > 2 and mine[-len(theirs) :] == theirs:  # the option behind its standard's number
        return 0.9
    if sorted(word for word in mine if word[0].isdigit()) != sorted(word for word in theirs if word[0].isdigit()):
        return 0
    if len(mine) != len(theirs):
        return joined if (joined := _likeness("".join(mine), "".join(theirs))) > 0.9 else 0
    orders = ((mine, theirs), (sorted(mine), sorted(theirs)))
    return max(min(map(_likeness, a, b), default=0) - 0.01 * turned for turned, (a, b) in enumerate(orders))


def guess(word: str, options: Iterable[str]) -> str | None:
    """The one option that is likely meant. For a dotted key, its last part counts nearly as much as the whole."""

    def last(key: str) -> str:
        return re.sub(r"^[a-z_]+\.", "", key)

    word = word[:80]
    scores = {option: max(_score(word, option), 0.999 * _score(last(word), last(option))) for option in options}
    best = [option for option, score in scores.items() if score == max(scores.values()) >= LIKELY]
    return best[0] if len(best) == 1 else None


def did_you_mean(word: str, options: Iterable[str]) -> str:
    """The question with a space after it, or nothing."""
    return f"did you mean {found!r}? " if (found := guess(word, options)) else ""
