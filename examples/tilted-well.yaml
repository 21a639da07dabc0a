# yaml-language-server: $schema=../experiments/study.schema.json
format: 1
title: A tilted double well
seed: 1
replicas: 512
dt: 0.002
target: {potential: formula, formula: x^4/4 - x^2/2 + 0.3*x, temperature: 0.5}
start: 1

methods:
  gradient: {dynamics: gradient}
  hybrid: {dynamics: hybrid, gamma: [1, 5]}

relaxation: {observables: [x], duration: 10, window: 0.1, sample-every: 0.01}
equilibrium: {observables: [x], burn-in: 20, duration: 400, sample-every: 0.02}

checks:
  - {method: [gradient, hybrid], quantity: tau-int, observable: x, reference: exact, tolerance: {max-error: 0.1}}
  - {method: hybrid, quantity: relaxation, observable: x, reference: exact}
