# Run with: bin/ergobench run examples/garch.yaml --plugin examples/garch.py
format: 1
title: A GARCH(1,1) model, written in Python
seed: 1
replicas: 128
dt: 1
target: {potential: garch, temperature: 1}
start: {log_omega: -1, logit_alpha: 0, logit_beta: 0}

methods:
  nuts: {dynamics: nuts}

observables:
  omega: exp(log_omega)
  alpha: 1/(1 + exp(-logit_alpha))
  beta: 1/(1 + exp(-logit_beta))

equilibrium: {observables: [omega, alpha, beta], burn-in: 200, duration: 500, sample-every: 1}

# The references are sums over a grid of 101 points a side. One of 61 gives the same five digits.
checks:
  - {method: nuts, quantity: average, observable: omega, reference: {value: 0.19316}}
  - {method: nuts, quantity: average, observable: alpha, reference: {value: 0.42253}}
  - {method: nuts, quantity: average, observable: beta, reference: {value: 0.35782}}
