"""A bounded cache that also takes results which another process has worked out."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import lru_cache, update_wrapper
from typing import Generic, TypeVar

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")
CAPACITY = 2048  # several machines' worth of solids


class Cache(Generic[K, V]):
    """Decorates a function of one argument."""

    def __init__(self, function: Callable[[K], V]) -> None:
        self._function = function
        self._slot: Callable[[K], list[V]] = lru_cache(CAPACITY)(lambda _: [])
        update_wrapper(self, function)

    def __call__(self, key: K) -> V:
        if not (slot := self._slot(key)):
            slot.append(self._function(key))
        return slot[0]

    def learn(self, key: K, value: V) -> None:
        if not (slot := self._slot(key)):
            slot.append(value)
