format: 1
title: Fig. 1's ranking, by threshold
description: Fig. 1 with a million replicas and a coarser step, so that thresholds down to 0.01 stand clear of the noise.
seed: 2021
replicas: 1_000_000
dt: 5.0e-4
target: {potential: double-well, temperature: 1}
start: 1
relaxation: {observables: [x], duration: 2.5, window: 0.1, sample-every: 0.01}
quick: {replicas: 50_000, dt: 1.0e-3}

methods:
  gradient: {dynamics: gradient, dt: 5.0e-3, relaxation: {duration: 10}}
  ohzeki-ichiki: {dynamics: ohzeki-ichiki, gamma: 10}
  hybrid: {dynamics: hybrid, gamma: 10}

checks:
  - method: &all [gradient, ohzeki-ichiki, hybrid]
    quantity: relaxation
    observable: x
    reference: &exact {stored: double-well}
    tolerance: {absolute: 2.0e-4, max-error: 0.002, quick: {max-error: 0.01}}
  - {method: *all, quantity: convergence-time, observable: x, threshold: [0.1, 0.05], reference: *exact}

claims:
  # The paper reads its ranking from a figure, and names no threshold.
  - number: 10
    section: V
    statement: In the well, ⟨x⟩ converges faster under Ohzeki-Ichiki than under the gradient method
    rule: settling-order
    method: [ohzeki-ichiki, gradient]
    observable: x
    values: &thresholds [0.1, 0.03, 0.01]
  - number: 11
    section: V
    statement: It converges faster still under the hybrid method
    rule: settling-order
    method: [hybrid, ohzeki-ichiki]
    observable: x
    values: *thresholds
