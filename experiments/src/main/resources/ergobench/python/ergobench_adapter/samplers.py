"""Runs a sampler's generators. Their calls of the target go to ergobench, which counts them."""

from __future__ import annotations

import inspect
import json
from typing import Callable, Iterator

import numpy as np

from .describing import Part
from .faults import Misuse, doubles
from .loading import seed_the_global_generators
from .wire import Array, Kind, Message, Wire

Ask = Callable[[Kind, "tuple[Array, ...]", int], Array]


def generator_from(uniform_numbers: Array) -> np.random.Generator:
    return np.random.default_rng(uniform_numbers.view(np.uint64).tolist())


class Target:
    """What a sampler is given. With `where`, only those rows are computed and charged, and the others are NaN."""

    def __init__(self, ask: Ask, shape: tuple[int, int], temperature: float, burn_in: int) -> None:
        self._ask = ask
        self._shape = shape
        self.temperature = temperature
        self.burn_in = burn_in

    def energy(self, x: object, where: object = None) -> Array:
        values, rows, chosen = self._call(Kind.ENERGY, x, where)
        return self._spread(values, chosen)

    def gradient(self, x: object, where: object = None) -> Array:
        values, rows, chosen = self._call(Kind.GRADIENT, x, where)
        return self._spread(values.reshape(rows, self._shape[1]), chosen)

    def energy_and_gradient(self, x: object, where: object = None) -> tuple[Array, Array]:
        values, rows, chosen = self._call(Kind.ENERGY_AND_GRADIENT, x, where)
        return self._spread(values[:rows], chosen), self._spread(values[rows:].reshape(rows, self._shape[1]), chosen)

    def _call(self, kind: Kind, x: object, where: object) -> tuple[Array, int, Array | None]:
        """The answer, the number of rows that it is for, and their indices if they are not all."""
        points = doubles(x, "the x that the target is given", None if where is None else self._shape)
        if points.shape[1:] != self._shape[1:]:
            raise Misuse(f"the x that the target is given has the shape {points.shape}, and must have "
                         f"{self._shape}, with one row for each chain")
        if where is None:
            return self._ask(kind, (points,), 0) if len(points) else np.empty(0), len(points), None
        mask = np.asarray(where)
        if mask.dtype != bool or mask.shape != self._shape[:1]:
            raise Misuse(f"where must hold True or False for each chain, and is {mask.dtype} of the shape {mask.shape}")
        chosen = np.flatnonzero(mask)
        rows = len(chosen)
        return self._ask(kind, (points[chosen], chosen.astype(float)), rows) if rows else np.empty(0), rows, chosen

    def _spread(self, values: Array, chosen: Array | None) -> Array:
        if chosen is None:
            return values
        of_all = np.full(self._shape[:1] + values.shape[1:], np.nan)
        of_all[chosen] = values
        return of_all


class Chains:
    """The generator of one block. After a yield it runs on to its next question, so that both travel together."""

    def __init__(self, part: Part, wire: Wire, request: Message) -> None:
        self._wire = wire
        self._holds_a_yield = False
        self._stops_at_the_next_yield = False
        self._transitions = self._sample(part, request)

    def _sample(self, part: Part, request: Message) -> Iterator[Array]:
        given = json.loads(request.text)
        shape = (given["chains"], given["dimension"])
        seed = np.array(given["seed"])
        seed_the_global_generators(int(seed[0] * (2**32 - 1)))
        target = Target(self._ask, shape, given["temperature"], given["burn-in"])
        generator = part.function(target, request.values.reshape(shape), generator_from(seed), given["step"],
                                  **part.arguments(given["parameters"]))
        if not inspect.isgenerator(generator):
            raise Misuse("sample must be a generator, which yields x after each transition, and not return it")
        made = 0
        for made, x in enumerate(generator, 1):
            yield doubles(x, "the x that sample yields", shape)
        raise Misuse(f"sample ended after {made} transitions. It must go on for ever, as in `while True`")

    def step(self, request: Message) -> None:
        """Makes transitions for as long as ergobench wants them."""
        self._holds_a_yield = self._stops_at_the_next_yield = False
        for x in self._transitions:
            if self._holds_a_yield:
                self._ask(Kind.PAUSE, (), 0)
            self._wire.write(Kind.YIELD, (x,))
            self._holds_a_yield = True
            if self._stops_at_the_next_yield:
                return

    def _ask(self, kind: Kind, arrays: tuple[Array, ...], number: int) -> Array:
        answer = self._wire.ask(kind, arrays, number)
        self._holds_a_yield = False
        self._stops_at_the_next_yield = answer.kind == Kind.LAST_ANSWER
        return answer.values
