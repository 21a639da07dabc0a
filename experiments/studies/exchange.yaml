format: 1
title: The hybrid method with replica exchange
description: >
  A slightly tilted double well whose barrier is about 17 T, so that no chain crosses it alone. With three hotter copies the weights of its
  two wells must come out right. The gradient and the hybrid dynamics are then tuned with the same ladder, and the cost is that of all four copies.
seed: 2021
replicas: 256
dt: 0.02
target: &cold {potential: formula, formula: x^4/4 - x^2/2 + 0.005*x, temperature: 0.015}
start: 1
exchange: {temperatures: &ladder [0.04, 0.1, 0.3], every: 0.2}
equilibrium: {observables: [x, energy], burn-in: 400, duration: 8000, sample-every: 0.2}
quick: {replicas: 64, tuning: {effort: 0.1}}

methods:
  gradient: {dynamics: gradient}
  hybrid: {dynamics: hybrid, gamma: 2}

checks:
  - {method: [gradient, hybrid], quantity: average, observable: x, reference: exact, tolerance: {max-error: 0.01}}
  - {method: [gradient, hybrid], quantity: average, observable: energy, reference: exact, tolerance: {absolute: 5.0e-5, max-error: 1.0e-4}}

# A search has T as its unit of energy, and so 1/T as its unit of time: the time between swaps is the same as above.
# It is rounded to whole steps, and is at least one.
tuning:
  bias: 0.02
  effort: 2
  targets:
    cold-well:
      target: *cold
      start: 1
      methods:
        gradient: {dynamics: gradient, exchange: &swaps {temperatures: *ladder, every: 0.003}}
        hybrid: {dynamics: hybrid, exchange: *swaps, vary: {gamma: 0.125..64, mass: 0.001..1000}}
claims:
  - {number: 16, section: VI, statement: The hybrid method can be combined with replica exchange, rule: checks-hold, method: hybrid}
  - number: M
    statement: Under exchange, the hybrid dynamics needs fewer calls for an effective sample than the gradient dynamics
    rule: cheaper-when-tuned
    method: hybrid
    against: gradient
    margin: 1
    # The statement is about effective samples alone.
    low-error: false
