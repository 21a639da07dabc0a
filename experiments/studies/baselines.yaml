format: 1
title: The baselines, against Stan and published figures
description: >
  Gradient calls to low error on a Gaussian in 100 variables, which is round except for NUTS, whose adapted masses make it so.
  MCLMC and MAMS are held to the figures of the sampler-benchmarks project,
  and NUTS to a run of Stan 2.21. The paper's methods stand beside them.
seed: 2021
replicas: 256
start: 0
target: {potential: gaussian, dimension: 100, temperature: 1}
quick: {replicas: 64}

methods:
  mclmc: {dynamics: mclmc, length: 8.3, dt: 12.3, accuracy: {burn-in: 2460, duration: 24600, sample-every: dt}}
  mams: {dynamics: mams, length: 10.29, dt: 5.596, accuracy: {burn-in: 559.6, duration: 22384, sample-every: dt}}
  gradient: {dynamics: gradient, dt: 0.4, accuracy: {burn-in: 40, duration: 2800, sample-every: dt}}
  hybrid: {dynamics: hybrid, gamma: 2, dt: 0.3, accuracy: {burn-in: 30, duration: 1200, sample-every: dt}}
  nuts:
    dynamics: nuts
    dt: 1
    target: {condition: 100}
    accuracy: {burn-in: 1000, duration: 4000, sample-every: dt}

# The outside figures are themselves medians over 64 chains for MCLMC, 128 for MAMS and 32 for Stan. MCLMC's errors are its own, and
# the others are those of our runs of that size.
checks:
  - method: mclmc
    quantity: gradients-to-low-error
    observable: b2-max
    reference: {value: 1956, standard-error: 49, source: &file "sampler-benchmarks, results/ICG_100_1"}
  - {method: mclmc, quantity: gradients-to-low-error, observable: b2-mean, reference: {value: 252, standard-error: 3, source: *file}}
  - {method: mams, quantity: gradients-to-low-error, observable: b2-max, reference: {value: 3249, standard-error: 120, source: &published "sampler-benchmarks, arXiv:2503.01707"}}
  - {method: mams, quantity: gradients-to-low-error, observable: b2-mean, reference: {value: 434, standard-error: 5, source: *published}}
  - {method: nuts, quantity: gradients-to-low-error, observable: b2-max, reference: {value: 16568, standard-error: 1200, source: &stan benchmarks/peers/nuts.R}}
  - {method: nuts, quantity: gradients-to-low-error, observable: b2-mean, reference: {value: 2031, standard-error: 170, source: *stan}}
