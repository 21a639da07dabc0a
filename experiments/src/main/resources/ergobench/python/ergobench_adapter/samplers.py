"""Runs a sampler's generators. Their calls of the target go to ergobench, which counts them."""

from __future__ import annotations

import inspect
import json
import queue
import threading
from typing import Callable

import numpy as np

from .describing import Part
from .faults import Abandoned, Misuse, doubles, report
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
    """One generator. After a yield it runs on to its next call of the target, so that both travel together.

    It then waits in the middle of that call, while ergobench may turn to another generator. So each has a thread,
    though only one runs at a time. A thread that reads a message for another hands it to the `main` one.
    """

    def __init__(self, part: Part, file: str, wire: Wire, start: Message, main: queue.SimpleQueue[Message]) -> None:
        self._wire = wire
        self._number = start.number
        self._main = main
        self._answers: queue.SimpleQueue[Message | None] = queue.SimpleQueue()
        self._holds_a_yield = False
        self._abandoned = False
        self.thread = threading.Thread(target=self._run, args=(part, file, start), daemon=True)

    def resume(self, answer: Message) -> None:
        self._answers.put(answer)

    def abandon(self) -> None:
        self._abandoned = True
        self._answers.put(None)

    def _run(self, part: Part, file: str, start: Message) -> None:
        try:
            with np.errstate(all="ignore"):
                self._sample(part, start)
        except BaseException as error:
            if not self._abandoned:
                report(self._wire, error, file)
                self._main.put(self._wire.next())

    def _sample(self, part: Part, start: Message) -> None:
        given = json.loads(start.text)
        shape = (given["chains"], given["dimension"])
        seed = self._ask(Kind.SEED, (), 0)
        seed_the_global_generators(int(seed[0] * (2**32 - 1)))
        target = Target(self._ask, shape, given["temperature"], given["burn-in"])
        chains = part.function(target, start.values.reshape(shape), generator_from(seed), given["step"],
                               **part.arguments(given["parameters"]))
        if not inspect.isgenerator(chains):
            raise Misuse("sample must be a generator, which yields x after each transition, and not return it")
        yielded = 0
        for yielded, x in enumerate(chains, 1):
            if self._holds_a_yield:
                self._ask(Kind.PAUSE, (), 0)
            self._wire.write(Kind.YIELD, (doubles(x, "the x that sample yields", shape),))
            self._holds_a_yield = True
        raise Misuse(f"sample ended after {yielded} transitions. It must go on for ever, as in `while True`")

    def _ask(self, kind: Kind, arrays: tuple[Array, ...], number: int) -> Array:
        if self._abandoned:
            raise Abandoned
        self._wire.write(kind, arrays, number)
        self._holds_a_yield = False
        message = self._wire.next()
        if message.number == self._number:
            return message.values
        self._main.put(message)
        answer = self._answers.get()
        if answer is None:
            raise Abandoned
        return answer.values
