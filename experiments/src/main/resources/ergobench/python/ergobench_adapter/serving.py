"""Takes ergobench's requests in turn, for one file of the user's."""

from __future__ import annotations

import collections
import json
import os
import queue
import signal
import threading
from pathlib import Path
from typing import Generic, TypeVar

import numpy as np

from .describing import Part, describe, function_of
from .faults import Abandoned, Misuse, doubles, report, show_where_it_hangs
from .integrators import Scheme
from .loading import load
from .samplers import Chains
from .wire import Kind, Message, Wire

T = TypeVar("T")

# ergobench does not say when a block is over. It has fewer than this many in use, even under replica exchange.
BLOCKS_KEPT = 128


class Recent(Generic[T]):
    """The blocks that were last used, by their numbers."""

    def __init__(self) -> None:
        self._blocks: collections.OrderedDict[int, T] = collections.OrderedDict()

    def add(self, number: int, block: T) -> T | None:
        """Returns the one that has to make room, if any."""
        self._blocks[number] = block
        return self._blocks.popitem(last=False)[1] if len(self._blocks) > BLOCKS_KEPT else None

    def get(self, number: int) -> T:
        self._blocks.move_to_end(number)
        return self._blocks[number]


class Server:
    part: Part

    def __init__(self, wire: Wire, file: str) -> None:
        self.wire = wire
        self.file = file
        self.running = threading.main_thread()
        self.chains: Recent[Chains] = Recent()
        self.schemes: Recent[Scheme] = Recent()
        self.handed_back: queue.SimpleQueue[Message] = queue.SimpleQueue()

    def serve(self, request: Message) -> Message:
        """Returns the next request."""
        if request.kind in (Kind.START, Kind.ANSWER):
            return self.run_chains(request)
        if request.kind == Kind.STEP:
            self.wire.write(Kind.RESULT, (self.schemes.get(request.number).step(request),))
        elif request.kind == Kind.EVALUATE:
            self.evaluate(request)
        elif request.kind == Kind.BIND:
            self.schemes.add(request.number, Scheme(self.part, self.wire, request))
            self.wire.write(Kind.RESULT)
        else:
            self.load()
        return self.wire.next()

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

    def run_chains(self, request: Message) -> Message:
        if request.kind == Kind.START:
            chains = Chains(self.part, self.file, self.wire, request, self.handed_back)
            oldest = self.chains.add(request.number, chains)
            if oldest is not None:
                oldest.abandon()
            self.running = chains.thread
            chains.thread.start()
        else:
            chains = self.chains.get(request.number)
            self.running = chains.thread
            chains.resume(request)
        return self.handed_back.get()

    def stop(self, *_: object) -> None:
        """ergobench sends SIGTERM to code that has taken too long."""
        try:
            show_where_it_hangs(self.running.ident)
        finally:
            os._exit(1)


def serve(requests: int, replies: int, file: str) -> None:
    wire = Wire(requests, replies)
    server = Server(wire, file)
    signal.signal(signal.SIGTERM, server.stop)
    # A search tries steps that are too large, and ergobench itself reports what is not finite.
    np.seterr(all="ignore")
    request = wire.next()
    while True:
        try:
            request = server.serve(request)
        except Abandoned as interruption:
            request = interruption.args[0]
        except BaseException as error:
            report(wire, error, file)
            request = wire.next()
