format: 1
title: Stored references and the slow mode
seed: 2
replicas: 128
dt: 0.002
target: {potential: double-well, temperature: 1}
start: 1
relaxation: {observables: [x], duration: 1, window: 0.1, sample-every: 0.01}

methods:
  hybrid:
    dynamics: hybrid
    gamma: 10
    equilibrium: {observables: [x], burn-in: 10, duration: 200, sample-every: 0.02}
  gradient: &lattice
    dynamics: gradient
    target: {potential: xy, side: 10, temperature: 0.5}
    start: 1.5707963267948966
    replicas: 64
    dt: 0.01
    relaxation: {observables: [magnetization]}
  slow:
    <<: *lattice
    dynamics: hybrid
    gamma: 1
    relaxation: {observables: [magnetization], duration: 14, window: 2, sample-every: 0.5}

checks:
  - {method: hybrid, quantity: tau-int, observable: x, reference: {stored: double-well}}
  - {method: hybrid, quantity: average, observable: x, reference: {stored: double-well}}
  - {method: hybrid, quantity: relaxation, observable: x, reference: {stored: double-well}}
  - {method: hybrid, quantity: convergence-time, observable: x, threshold: 0.7, reference: {stored: double-well}}
  - {method: hybrid, quantity: tau-int, observable: x, reference: {stored: paper}, tolerance: {absolute: 0.01}, expect: differs}
  - {method: gradient, quantity: relaxation, observable: magnetization, reference: {stored: xy}}
  - {method: slow, quantity: relaxation, observable: magnetization, from: 10, reference: {slow-mode: 0.8863}}
