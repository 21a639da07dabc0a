format: 1
title: Ohzeki-Ichiki's y as a second sample
description: >
  Under Ohzeki-Ichiki y has the target's density too, so it can be pooled with x. That gains most where the
  time averages over x and over y are uncorrelated.
seed: 2021
replicas: 8192
dt: 5.0e-4
target: {potential: double-well, temperature: 1}
start: 1
observables:
  pooled-x: (x + y)/2
  pooled-x-squared: (x^2 + y^2)/2
equilibrium: {observables: [x, x-squared], burn-in: 10, duration: 100, sample-every: 0.01}
quick: {replicas: 1024, dt: 1.0e-3}

methods:
  ohzeki-ichiki:
    dynamics: ohzeki-ichiki
    gamma: 10
    equilibrium: {observables: [x, pooled-x, x-squared, pooled-x-squared]}
  hybrid: {dynamics: hybrid, gamma: 10}

checks:
  - method: ohzeki-ichiki
    quantity: tau-int
    observable: [x, pooled-x, x-squared, pooled-x-squared]
    reference: exact
    tolerance: {relative: 0.002, max-error: 0.005}

claims:
  - number: 14
    section: VI
    statement: With y as a second sample, Ohzeki-Ichiki's averages vary less than the hybrid method's
    rule: lower-variance
    method: ohzeki-ichiki
    observable: [pooled-x, pooled-x-squared]
    against: hybrid
    against-observable: [x, x-squared]
    factor: 1
  # Twice the samples would gain a factor of 2. These hold if the gain is nearer to 2 than to 1.
  - &doubling
    number: E
    statement: Pooling y with x halves the variance of ⟨x⟩ under Ohzeki-Ichiki
    rule: lower-variance
    method: ohzeki-ichiki
    observable: pooled-x
    against: ohzeki-ichiki
    against-observable: x
    factor: 1.5
  - <<: *doubling
    number: F
    statement: It halves the variance of ⟨x²⟩ too
    observable: pooled-x-squared
    against-observable: x-squared
