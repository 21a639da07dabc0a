"""What ergobench starts. It serves the Python file that its first argument names, until ergobench ends."""

import faulthandler
import os
import select
import signal
import sys


def end_with_ergobench(requests: int) -> None:
    """Leaves a small process that kills this one and all that it starts, once it ends or ergobench's pipe closes.

    A thread would not do, since it cannot run while the user's code is stuck in C.
    """
    os.setpgid(0, 0)
    python = os.getpid()
    if os.fork() == 0:
        os.close(1)
        os.close(2)
        closing = select.poll()
        closing.register(requests, select.POLLHUP)
        while os.getppid() == python and not closing.poll(200):
            pass
        os.killpg(0, signal.SIGKILL)


def main() -> None:
    if hasattr(os, "fork"):
        end_with_ergobench(0)
    # The standard streams carry the numbers, so the user's code gets others: it reads nothing, and prints to stderr.
    requests, replies = os.dup(0), os.dup(1)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    faulthandler.enable(all_threads=False)
    try:
        import numpy
    except ImportError:
        os.write(replies, b"\nergobench-adapter without NumPy\n")
        return
    version = ".".join(str(part) for part in sys.version_info[:3])
    os.write(replies, f"\nergobench-adapter Python {version}, NumPy {numpy.__version__}\n".encode())

    from ergobench_adapter import serving
    serving.serve(requests, replies, sys.argv[1])


main()
