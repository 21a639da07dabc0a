format: 1
title: The hybrid method against HMC, at equal cost
description: >
  The paper compares simulated times, with HMC at a waiting time of 0.01. Here both methods are tuned on a grid,
  and compared by effective samples per gradient call. Steps that are too large diverge, as they should.
seed: 2021
replicas: 512
target: {potential: double-well, temperature: 1}
start: 1
equilibrium: {observables: [x, x-squared], burn-in: 120, duration: 12600, sample-every: dt}
may-diverge: true
quick: {replicas: 64}

methods:
  hybrid:
    dynamics: hybrid
    gamma: [2, 5, 10, 20]
    mass: [0.3, 1, 3, 10]
    dt: [0.005, 0.0075, 0.01, 0.0125, 0.015, 0.02, 0.025, 0.03, 0.04, 0.05, 0.06]
    equilibrium: {burn-in: 15, duration: 300}
  # A waiting time must be a whole number of steps.
  hmc-0.2: {dynamics: hmc, dt: 0.2, waiting-time: [0.6, 1, 1.4, 2, 3]}
  hmc-0.3: {dynamics: hmc, dt: 0.3, waiting-time: [0.6, 0.9, 1.2, 1.5, 2.1, 3]}
  hmc-0.4: {dynamics: hmc, dt: 0.4, waiting-time: [0.4, 0.8, 1.2, 1.6, 2, 2.8]}
  hmc-0.5: {dynamics: hmc, dt: 0.5, waiting-time: [0.5, 1, 1.5, 2, 3]}
  hmc-0.6: {dynamics: hmc, dt: 0.6, waiting-time: [0.6, 1.2, 1.8, 2.4]}
  hmc-0.75: {dynamics: hmc, dt: 0.75, waiting-time: [0.75, 1.5, 2.25]}
  hmc-1: {dynamics: hmc, dt: 1, waiting-time: [1, 2]}

claims:
  - number: Q
    statement: On a plain grid of settings in the paper's well, the hybrid method needs fewer calls than HMC
    rule: cheaper-on-grids
    method: hybrid
    against: [hmc-0.2, hmc-0.3, hmc-0.4, hmc-0.5, hmc-0.6, hmc-0.75, hmc-1]
    bias: 0.01
