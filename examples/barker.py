"""Barker's proposal (Livingstone and Zanella, 2022): each coordinate jumps downhill more often than uphill."""
import numpy as np

exact = True


def sample(target, x, rng, dt):
    energy, gradient = target.energy_and_gradient(x)
    while True:
        jump = dt * rng.standard_normal(x.shape)
        jump *= np.sign(rng.logistic(size=x.shape) - jump * gradient / target.temperature)
        new_energy, new_gradient = target.energy_and_gradient(x + jump)
        forth = np.logaddexp(0, jump * gradient / target.temperature)
        back = np.logaddexp(0, -jump * new_gradient / target.temperature)
        accept = np.log(rng.random(len(x))) < (energy - new_energy) / target.temperature + (forth - back).sum(axis=1)
        x = np.where(accept[:, None], x + jump, x)
        energy, gradient = np.where(accept, new_energy, energy), np.where(accept[:, None], new_gradient, gradient)
        yield x
