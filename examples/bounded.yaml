# yaml-language-server: $schema=../experiments/study.schema.json
format: 1
title: A positive rate and a probability
description: >
  The rate has a gamma density of shape 3 and scale 1/2, and the probability p a beta density with the parameters 2 and 5.
  The samplers move u = log(rate) and v = log(p / (1 - p)), which have no bounds.
seed: 1
replicas: 128
dt: 0.1
start: 0

target:
  potential: formula
  temperature: 1
  # The first line is 2 rate - 2 log(rate) - log(p) - 4 log(1 - p). The second is minus the logarithm of each Jacobian.
  formula: >
    2*exp(u) - 2*u + log(1 + exp(-v)) + 4*log(1 + exp(v))
    - u + log(1 + exp(-v)) + log(1 + exp(v))
observables: {rate: exp(u), p: 1/(1 + exp(-v))}

methods:
  baoab: {dynamics: underdamped}
  mclmc: {dynamics: mclmc, length: 1.5}
  mala: {dynamics: mala}

equilibrium: {observables: [rate, p], burn-in: 50, duration: 1000, sample-every: 0.2}

checks:
  - method: &all [baoab, mclmc, mala]
    quantity: average
    observable: rate
    reference: {value: 1.5, source: the mean of the gamma density}
    tolerance: {max-error: 0.005}
  - method: *all
    quantity: average
    observable: p
    reference: {value: 0.285714, source: the mean of the beta density}
    tolerance: {max-error: 0.001}
