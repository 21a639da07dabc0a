"""Checks the arrays of the user's code, and tells of its faults without a word of the adapter's own frames."""

from __future__ import annotations

import errno
import json
import os
import sys
import traceback
from types import FrameType
from typing import Iterable

import numpy as np

from .wire import Array, Kind, Wire

FLOAT64 = np.dtype(np.float64)
OF_THE_MACHINE = (errno.ENOSPC, errno.ENOMEM, errno.EMFILE, errno.ENFILE)
ADAPTER = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


class Misuse(Exception):
    """The file does not keep to what the manual asks of it."""


def doubles(value: object, what: str, shape: tuple[int, ...] | None = None) -> Array:
    """The value as doubles in C's order. `what` says where it stands, such as "the gradient"."""
    if value is None:
        raise Misuse(f"{what} is None, and must be an array")
    try:
        array = np.asarray(value, order="C")
    except ValueError:
        raise Misuse(f"{what} must be one array, and is a {type(value).__name__} of unlike parts") from None
    if array.dtype != FLOAT64:
        if array.dtype.kind not in "biu":
            raise Misuse(f"{what} holds {array.dtype}, and must hold float64" + (
                ". JAX needs its option jax_enable_x64, and PyTorch torch.float64" if array.dtype.kind == "f" else ""))
        array = array.astype(FLOAT64)
    if shape is not None and array.shape != shape:
        raise Misuse(f"{what} has the shape {array.shape}, and must have {shape}, with one row for each chain")
    return array


def of_the_user(frames: Iterable[traceback.FrameSummary]) -> list[traceback.FrameSummary]:
    return [frame for frame in frames if not frame.filename.startswith((ADAPTER, "<frozen"))]


def report(wire: Wire, error: BaseException, file: str) -> None:
    """Sends one line that says what went wrong and where, and then the traceback."""
    if isinstance(error, MemoryError) or (isinstance(error, OSError) and error.errno in OF_THE_MACHINE):
        # That is no fault of the method's. ergobench gives no verdict on one whose process has ended.
        print(f"{file}: {error!r}", file=sys.stderr)
        os._exit(1)
    told = traceback.TracebackException.from_exception(error)
    link: traceback.TracebackException | None = told
    while link is not None:
        link.stack[:] = of_the_user(link.stack)
        link = link.__cause__ or link.__context__
    lines = [frame.lineno for frame in told.stack if frame.filename == os.path.abspath(file)]
    place = os.path.basename(file) + (f":{lines[-1]}" if lines else "")
    first_line = str(error).strip().partition("\n")[0]
    if isinstance(error, Misuse):
        text = f"an error at {place}: {first_line}"
    else:
        text = f"{type(error).__name__} at {place}" + (f": {first_line}" if first_line else "")
        if isinstance(error, ModuleNotFoundError):
            text += f" in {sys.executable}. ERGOBENCH_PYTHON can name another interpreter"
        text += "\n" + "".join(told.format()).rstrip()
    wire.write(Kind.FAILURE, text=json.dumps(text).encode())


def stop_and_show_where(signal: int, frame: FrameType | None) -> None:
    """For code that has taken too long."""
    stack = traceback.format_list(of_the_user(traceback.extract_stack(frame)))
    print("Python was stopped here:\n" + "".join(stack), end="", file=sys.stderr)
    os._exit(1)
