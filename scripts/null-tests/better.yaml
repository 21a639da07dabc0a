format: 1
title: Good settings that were found by hand
description: The search must come within 1.3 times of each. The checks hold the slowest observable of each to its figure in better.csv.
seed: 1
replicas: 64
start: 0
methods:
  heun:
    target: {potential: double-well, temperature: 1}
    dynamics: hybrid
    dt: 0.06
    gamma: 10
    mass: 3
    equilibrium: {observables: [x, x^2, energy], burn-in: 60, duration: 6000, sample-every: dt}
  leimkuhler-matthews:
    target: &small {potential: xy, side: 4, temperature: 1}
    dynamics: hybrid
    integrator: leimkuhler-matthews
    dt: 0.25
    gamma: 0.25
    mass: 100
    equilibrium: {observables: &all [magnetization, magnetization-length-squared, energy], burn-in: 500, duration: 25000, sample-every: dt}
  nuts:
    target: *small
    dynamics: nuts
    adapt: false
    max-depth: 4
    dt: 0.4
    equilibrium: {observables: *all, burn-in: 100, duration: 3000, sample-every: dt}
  mclmc:
    target: {potential: xy, side: 10, temperature: 0.5}
    dynamics: mclmc
    dt: 2
    length: 320
    equilibrium: {observables: *all, burn-in: 20000, duration: 400000, sample-every: dt}
checks:
  - {method: heun, quantity: effective-samples, observable: x, reference: {value: 0.181, standard-error: 0.0013}}
  - {method: leimkuhler-matthews, quantity: effective-samples, observable: magnetization, reference: {value: 0.00814, standard-error: 0.00016}}
  - {method: nuts, quantity: effective-samples, observable: magnetization, reference: {value: 0.0116, standard-error: 0.0002}}
  - {method: mclmc, quantity: effective-samples, observable: magnetization, reference: {value: 0.00368, standard-error: 0.00004}}
