# Run with: bin/ergobench run examples/python-methods.yaml --plugin examples/barker.py --plugin examples/numpy_heun.py
format: 1
title: A sampler and an integrator, written in Python
seed: 1
replicas: 1024
dt: 0.01
target: {potential: double-well, temperature: 1}
start: 1

methods:
  barker: {dynamics: barker, dt: [1, 2], equilibrium: {burn-in: 100, duration: 4000}}
  hybrid: {dynamics: hybrid, gamma: 3, integrator: numpy-heun}

equilibrium: {observables: [x, x-squared], burn-in: 10, duration: 100, sample-every: dt}

checks:
  - {method: [barker, hybrid], quantity: average, observable: x-squared, reference: exact}
  - {method: hybrid, quantity: tau-int, observable: x, reference: exact, tolerance: {relative: 0.01}}
