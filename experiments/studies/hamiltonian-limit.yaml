format: 1
title: The limit of large γ
description: >
  The hybrid dynamics from x = 2, y = 0, followed to the rescaled time γt = 5. As γ grows, friction and noise
  have less time to act, and the path tends to the Hamiltonian one.
seed: 2021
replicas: 2048
target: {potential: double-well, temperature: 1}
start: 2
relaxation: {observables: [x]}
quick: {replicas: 256}

# In rescaled time all have the same step, 0.001, and one sample every 0.1.
methods:
  gamma-10:
    dynamics: hybrid
    gamma: 10
    dt: 1.0e-4
    relaxation: {duration: 5.0e-1, window: 1.0e-2, sample-every: 1.0e-2}
  gamma-100:
    dynamics: hybrid
    gamma: 100
    dt: 1.0e-5
    relaxation: {duration: 5.0e-2, window: 1.0e-3, sample-every: 1.0e-3}
  gamma-1000:
    dynamics: hybrid
    gamma: 1000
    dt: 1.0e-6
    relaxation: {duration: 5.0e-3, window: 1.0e-4, sample-every: 1.0e-4}
  gamma-10000:
    dynamics: hybrid
    gamma: 10000
    dt: 1.0e-7
    relaxation: {duration: 5.0e-4, window: 1.0e-5, sample-every: 1.0e-5}

claims:
  # The noise alone makes the distance fall by √10 with each tenfold γ.
  - number: 8
    section: IV
    statement: γ → ∞ in rescaled time is Hamiltonian dynamics
    rule: hamiltonian-limit
    method: [gamma-10, gamma-100, gamma-1000, gamma-10000]
    fall: 2
