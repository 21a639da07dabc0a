"""The messages between ergobench and this process. Message.java describes them, and reads and writes the same."""

from __future__ import annotations

import contextlib
import enum
import os
import struct
import sys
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
    RESULT = 6
    FAILURE = 7
    YIELD = 8
    PAUSE = 9
    ENERGY = 10
    GRADIENT = 11
    ENERGY_AND_GRADIENT = 12
    DRIFT = 13
    GRADIENT_X = 14
    GRADIENT_Y = 15
    AREA = 16
    SEED = 17


class Message(NamedTuple):
    kind: int
    number: int
    text: bytes
    values: Array


class Wire:
    def __init__(self, requests: int, replies: int) -> None:
        if sys.platform == "linux":
            import fcntl
            # A wide block then passes in one piece. A system may refuse, which only costs time.
            with contextlib.suppress(OSError, AttributeError):
                fcntl.fcntl(requests, fcntl.F_SETPIPE_SZ, PIPE_BYTES)
                fcntl.fcntl(replies, fcntl.F_SETPIPE_SZ, PIPE_BYTES)
        self._requests = open(requests, "rb", buffering=1 << 14)
        self._replies = open(replies, "wb", buffering=1 << 16)

    def write(self, kind: Kind, arrays: Sequence[Array] = (), number: int = 0, text: bytes = b"") -> None:
        """The arrays are copied at once, but may wait to travel with the next message."""
        count = 0
        for array in arrays:
            count += array.size
        self._replies.write(HEADER.pack(kind, number, len(text), count) + text)
        for array in arrays:
            self._replies.write(array.data)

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
