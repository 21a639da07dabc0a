"""The stochastic Heun scheme. It follows the same paths as the built-in one, but for rounding."""

order = (1, 2)  # strong and weak


def bind(dynamics, h):
    def step(z, kick):
        slope = dynamics.drift(z)
        guess = z + h * slope + kick
        return guess + h / 2 * (dynamics.drift(guess) - slope)

    return step
