"""Makes the steps of an integrator. Its calls of the dynamics go to ergobench, which counts them."""

from __future__ import annotations

import functools
import json

import numpy as np

from .describing import Part
from .faults import Misuse, doubles
from .samplers import generator_from
from .wire import Array, Kind, Message, Wire


class Dynamics:
    """What an integrator is given. A state is [x, y], or [x] under the gradient dynamics."""

    def __init__(self, wire: Wire, shape: tuple[int, int, int], gamma: float, temperature: float) -> None:
        self._wire = wire
        self._shape = shape
        self.has_auxiliary = shape[0] == 2
        self.gamma = gamma
        self.temperature = temperature

    def drift(self, z: object) -> Array:
        return self._ask(Kind.DRIFT, doubles(z, "the z that drift is given", self._shape)).reshape(self._shape)

    def gradient_x(self, x: object) -> Array:
        shape = self._shape[1:]
        return self._ask(Kind.GRADIENT_X, doubles(x, "the x that gradient_x is given", shape)).reshape(shape)

    def gradient_y(self, y: object) -> Array:
        if not self.has_auxiliary:
            raise Misuse("the gradient dynamics has no y, and so no gradient_y")
        shape = self._shape[1:]
        return self._ask(Kind.GRADIENT_Y, doubles(y, "the y that gradient_y is given", shape)).reshape(shape)

    def area(self) -> Array:
        return self._ask(Kind.AREA).reshape(self._shape)

    @functools.cached_property
    def rng(self) -> np.random.Generator:
        """Seeded only if it is used, since that tells the tests of order that the scheme draws its own numbers."""
        return generator_from(self._ask(Kind.SEED))

    def _ask(self, kind: Kind, *arrays: Array) -> Array:
        return self._wire.ask(kind, arrays).values


class Scheme:
    """The integrator, bound to one block."""

    def __init__(self, part: Part, wire: Wire, request: Message) -> None:
        self._wire = wire
        given = json.loads(request.text)
        self._shape = (2 if given["auxiliary"] else 1, given["chains"], given["dimension"])
        dynamics = Dynamics(wire, self._shape, given["gamma"], given["temperature"])
        self._step = part.function(dynamics, given["step"], **part.arguments(given["parameters"]))
        if not callable(self._step):
            raise Misuse("bind must return the function step(z, kick)")

    def step(self, request: Message) -> None:
        both = request.values.reshape((2,) + self._shape)
        z = doubles(self._step(both[0], both[1]), "the z that the step returns", self._shape)
        self._wire.write(Kind.RESULT, (z,))
