"""Times a Python sampler with no harness, on a round Gaussian in NumPy.

The arguments are the sampler's file, the chains, the variables and the step. For each line that it reads, it samples
for a second and prints the microseconds of a transition.
"""
import runpy
import sys
import time

import numpy as np


class Gaussian:
    temperature = 1.0
    burn_in = 0

    def energy_and_gradient(self, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return (x * x).sum(axis=1) / 2, x.copy()


def main(file: str, chains: int, variables: int, dt: float) -> None:
    sample = runpy.run_path(file)["sample"]
    transitions = sample(Gaussian(), np.zeros((chains, variables)), np.random.default_rng(1), dt)
    for _ in sys.stdin:
        made, started = 0, time.perf_counter()
        while time.perf_counter() - started < 1:
            next(transitions)
            made += 1
        print(1e6 * (time.perf_counter() - started) / made, flush=True)


main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]), float(sys.argv[4]))
