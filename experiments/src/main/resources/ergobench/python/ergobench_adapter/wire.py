"""The messages between ergobench and this process. Message.java describes them, and reads and writes the same."""

from __future__ import annotations

import contextlib
import enum
import io
import os
import struct
import sys
import threading
from typing import NamedTuple, Sequence

import numpy as np

Array = np.ndarray

HEADER = struct.Struct("=4i")
PIPE_BYTES = 1 << 20


class Kind(enum.IntEnum):
    DESCRIBE = 0
    EVALUATE = 1
    START = 2
    BIND = 3
    STEP = 4
    ANSWER = 5
    LAST_ANSWER = 6
    RESULT = 7
    FAILURE = 8
    YIELD = 9
    PAUSE = 10
    ENERGY = 11
    GRADIENT = 12
    ENERGY_AND_GRADIENT = 13
    DRIFT = 14
    GRADIENT_X = 15
    GRADIENT_Y = 16
    AREA = 17
    SEED = 18


ANSWERS = (Kind.ANSWER, Kind.LAST_ANSWER)


class Message(NamedTuple):
    kind: int
    number: int
    text: bytes
    values: Array


class Abandoned(BaseException):
    """ergobench has no more use for the code that is running. It is no Exception, so that nothing catches it."""


class Wire:
    def __init__(self, requests: int, replies: int) -> None:
        self.interruption: Message | None = None
        self._one_question = threading.Lock()  # JAX may call back from threads of its own.
        if sys.platform == "linux":
            import fcntl
            # A wide block then passes in one piece. A system may refuse, which only costs time.
            with contextlib.suppress(OSError, AttributeError):
                fcntl.fcntl(requests, fcntl.F_SETPIPE_SZ, PIPE_BYTES)
                fcntl.fcntl(replies, fcntl.F_SETPIPE_SZ, PIPE_BYTES)
        self._requests = io.BufferedReader(io.FileIO(requests), 1 << 14)
        self._replies = io.BufferedWriter(io.FileIO(replies, "w"), 1 << 16)

    def write(self, kind: Kind, arrays: Sequence[Array] = (), number: int = 0, text: bytes = b"") -> None:
        """The arrays are copied at once, but may wait to travel with the next message."""
        count = 0
        for array in arrays:
            count += array.size
        self._replies.write(HEADER.pack(kind, number, len(text), count) + text)
        for array in arrays:
            self._replies.write(array.data)

    def ask(self, kind: Kind, arrays: Sequence[Array] = (), number: int = 0) -> Message:
        """Returns the answer. Any other message is kept as the `interruption`, and the user's code is left."""
        with self._one_question:
            if self.interruption is None:
                self.write(kind, arrays, number)
                message = self.next()
                if message.kind in ANSWERS:
                    return message
                self.interruption = message
            raise Abandoned

    def next(self) -> Message:
        """Sends what has been written, and waits for a message. The process ends if ergobench has."""
        try:
            self._replies.flush()
            kind, number, length, count = HEADER.unpack(self._requests.read(HEADER.size))
        except (BrokenPipeError, struct.error):
            os._exit(0)
        text = self._requests.read(length) if length else b""
        values = np.empty(count)
        self._requests.readinto(values.data)
        return Message(kind, number, text, values)
