format: 1
title: Runs that support no verdict
seed: 5
replicas: 32
dt: 0.01
target: {potential: double-well, temperature: 1}
start: 1
equilibrium: {observables: [x], burn-in: 1, duration: 2, sample-every: 0.5}

methods:
  short: {dynamics: gradient}
  kinked:
    dynamics: gradient
    target: {potential: formula, formula: abs(x)}
    equilibrium: {burn-in: 50, duration: 2000, sample-every: 1}
  wild: {dynamics: gradient, dt: 0.5, start: 3}
  allowed: {dynamics: gradient, dt: 0.5, start: 3, may-diverge: true}

checks:
  - {method: [short, kinked, wild], quantity: tau-int, observable: x, reference: exact}
  - {method: kinked, quantity: average, observable: x, reference: exact, tolerance: {max-error: 1.0e-6}}
