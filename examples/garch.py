"""The posterior of a GARCH(1,1) model, whose recursion no formula can express.

    return[t] ~ Normal(0, variance[t]),   variance[t] = omega + alpha return[t-1]² + beta variance[t-1]
"""
import numpy as np

coordinates = ["log_omega", "logit_alpha", "logit_beta"]


def simulate(days, omega, alpha, beta):
    returns, variance = [], 1.0
    for noise in np.random.RandomState(1).standard_normal(days):
        returns.append(np.sqrt(variance) * noise)
        variance = omega + alpha * returns[-1] ** 2 + beta * variance
    return np.array(returns)


SQUARES = simulate(200, omega=0.2, alpha=0.3, beta=0.5)[:, None] ** 2


def energy_and_gradient(x, *, prior_width=1.5):
    omega, alpha, beta = np.exp(x[:, 0]), 1 / (1 + np.exp(-x[:, 1])), 1 / (1 + np.exp(-x[:, 2]))
    variance = np.vstack([np.ones(len(x)), omega + alpha * SQUARES[:-1]])  # a row for each day, a column for each chain
    for today, yesterday in zip(variance[1:], variance):
        today += beta * yesterday
    energy = (np.log(variance) + SQUARES / variance).sum(axis=0) / 2

    # The slope of the energy in each day's variance, with its effect on all the later days.
    slope = ((1 - SQUARES / variance) / (2 * variance))[1:]
    for today, tomorrow in zip(slope[-2::-1], slope[::-1]):
        today += beta * tomorrow
    gradient = np.stack([omega * slope.sum(axis=0),
                         alpha * (1 - alpha) * (slope * SQUARES[:-1]).sum(axis=0),
                         beta * (1 - beta) * (slope * variance[:-1]).sum(axis=0)], axis=1)
    return energy + (x**2).sum(axis=1) / (2 * prior_width**2), gradient + x / prior_width**2
