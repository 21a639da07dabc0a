# Run with: bin/ergobench run examples/rotate-then-relax.yaml --plugin examples/RotateThenRelax.java
format: 1
title: The split scheme beside Heun's
seed: 1
replicas: 1024
dt: 0.005
target: {potential: double-well, temperature: 1}
start: 1

methods:
  heun: {dynamics: hybrid, gamma: 3}
  split: {dynamics: hybrid, gamma: 3, integrator: rotate-then-relax}

equilibrium: {observables: [x, x-squared], burn-in: 10, duration: 200, sample-every: 0.02}

checks:
  - {method: [heun, split], quantity: tau-int, observable: x, reference: exact, tolerance: {relative: 0.01}}
  - {method: [heun, split], quantity: average, observable: x-squared, reference: exact}
