format: 1
title: τ_int across γ
description: The double well at T = 1. At γ = 0 both methods are the gradient method.
seed: 2021
replicas: 1024
dt: 2.5e-4
target: {potential: double-well, temperature: 1}
start: 1
equilibrium: {observables: [x], burn-in: 20, duration: 300, sample-every: 0.01}
quick: {replicas: 256, dt: 1.0e-3}

methods:
  gradient: {dynamics: gradient}
  ohzeki-ichiki: {dynamics: ohzeki-ichiki, gamma: &gammas [0, 0.5, 1, 2, 5, 10, 20]}
  hybrid: {dynamics: hybrid, gamma: *gammas}

checks:
  - method: [gradient, ohzeki-ichiki, hybrid]
    quantity: tau-int
    observable: x
    reference: exact
    tolerance: {max-error: 0.05}
  - method: ["hybrid[gamma=10]", "ohzeki-ichiki[gamma=2]"]
    quantity: autocorrelation
    observable: x
    reference: exact
    tolerance: {absolute: 2.0e-4, max-error: 0.01, quick: {absolute: 0.001}}

claims:
  - number: 7
    section: IV
    statement: γ = 0 is the gradient method
    rule: tau-int-equal
    method: ["ohzeki-ichiki[gamma=0]", "hybrid[gamma=0]"]
    against: gradient
    observable: x
    max-error: 0.03
