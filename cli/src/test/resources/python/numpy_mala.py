"""A copy of the built-in MALA."""
import numpy as np

exact = True
keeps_time = True


def sample(target, x, rng, dt):
    temperature = target.temperature
    energy, gradient = target.energy_and_gradient(x)
    while True:
        kick = np.sqrt(2 * temperature * dt) * rng.standard_normal(x.shape)
        trial = x - dt * gradient + kick
        trial_energy, trial_gradient = target.energy_and_gradient(trial)
        back = x - trial + dt * trial_gradient
        gain = energy - trial_energy + (kick**2 - back**2).sum(axis=1) / (4 * dt)
        accept = np.log(rng.random(len(x))) < gain / temperature
        x = np.where(accept[:, None], trial, x)
        energy = np.where(accept, trial_energy, energy)
        gradient = np.where(accept[:, None], trial_gradient, gradient)
        yield x
