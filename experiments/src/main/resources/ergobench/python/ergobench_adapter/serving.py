"""Takes ergobench's requests in turn, for one file of the user's."""

from __future__ import annotations

import collections
import json
import os
import signal
from pathlib import Path

import numpy as np

from .describing import Part, describe, function_of
from .faults import Misuse, doubles, report, stop_and_show_where
from .integrators import Scheme
from .loading import load
from .samplers import Chains
from .wire import Kind, Message, Wire

# ergobench does not say when a block is over. It has fewer than this many in use, even under replica exchange.
BLOCKS_KEPT = 128


class Server:
    part: Part

    def __init__(self, wire: Wire, file: str) -> None:
        self.wire = wire
        self.file = file
        # By their numbers, from the one that was used longest ago.
        self.blocks: collections.OrderedDict[int, Chains | Scheme] = collections.OrderedDict()

    def serve(self, request: Message) -> None:
        if request.kind == Kind.STEP:
            self.blocks.move_to_end(request.number)
            self.blocks[request.number].step(request)
        elif request.kind == Kind.EVALUATE:
            self.evaluate(request)
        elif request.kind == Kind.DESCRIBE:
            self.load()
        else:
            self.begin_a_block(request)

    def load(self) -> None:
        module, sources = load(Path(os.path.abspath(self.file)))
        name = function_of(module)
        if name is not None:
            self.part = Part(module, name)
        self.wire.write(Kind.RESULT, text=describe(module, sources))

    def evaluate(self, request: Message) -> None:
        x = request.values.reshape(request.number, -1)
        both = self.part.function(x, **self.part.arguments(json.loads(request.text)))
        if not isinstance(both, (tuple, list)) or len(both) != 2:
            raise Misuse("energy_and_gradient must return two arrays: the energies and the gradients")
        energy, gradient = doubles(both[0], "the energy", x.shape[:1]), doubles(both[1], "the gradient", x.shape)
        self.wire.write(Kind.RESULT, (energy, gradient))

    def begin_a_block(self, request: Message) -> None:
        if len(self.blocks) == BLOCKS_KEPT:
            self.blocks.popitem(last=False)
        if request.kind == Kind.START:
            self.blocks[request.number] = Chains(self.part, self.wire, request)
        else:
            self.blocks[request.number] = Scheme(self.part, self.wire, request)
        self.wire.write(Kind.RESULT)


def serve(requests: int, replies: int, file: str) -> None:
    wire = Wire(requests, replies)
    server = Server(wire, file)
    signal.signal(signal.SIGTERM, stop_and_show_where)
    # A search tries steps that are too large, and ergobench itself reports what is not finite.
    np.seterr(all="ignore")
    while True:
        request = wire.interruption or wire.next()
        wire.interruption = None
        try:
            server.serve(request)
        except BaseException as error:
            if wire.interruption is None:
                report(wire, error, file)
