format: 1
title: The suite of targets with known answers
description: >
  The targets that compare uses, which takes each method's target and start from here. Copy one to try a method of your own on it;
  logistic.csv is among the examples.
seed: 2021
replicas: 512
start: 0
equilibrium: {observables: [energy], burn-in: 300, duration: 3000, sample-every: 1.5}
quick: {replicas: 128}

methods:
  double-well: &hmc {dynamics: hmc, waiting-time: 1.5, dt: 0.1, target: {potential: double-well, temperature: 1}}
  cold-double-well: {<<: *hmc, target: {potential: double-well, temperature: 0.1}}
  correlated-2: {<<: *hmc, target: {potential: gaussian, dimension: 2, correlation: 0.98, temperature: 1}}
  banana: {<<: *hmc, target: {potential: banana, temperature: 1}}
  muller-brown: {<<: *hmc, mass: 200, start: {x: -0.5, y: 1.4}, target: {potential: muller-brown, temperature: 40}}
  xy-4x4: {<<: *hmc, target: {potential: xy, side: 4, temperature: 1}}
  gaussian-100: &nuts
    dynamics: nuts
    dt: 1
    replicas: 32
    equilibrium: {burn-in: 500, duration: 1000, sample-every: 1}
    target: {potential: gaussian, dimension: 100, condition: 100, temperature: 1}
  correlated-100: {<<: *nuts, target: {potential: gaussian, dimension: 100, correlation: 0.8, temperature: 1}}
  rosenbrock-36: {<<: *nuts, target: {potential: rosenbrock, dimension: 36, temperature: 1}}
  logistic:
    <<: *nuts
    equilibrium: {observables: [b1], burn-in: 500, duration: 1000, sample-every: 1}
    target:
      potential: formula
      temperature: 1
      formula: (b1^2 + b2^2 + b3^2 + b4^2 + b5^2 + b6^2 + b7^2 + b8^2) / 8
      data:
        file: logistic.csv
        formula: >
          log(1 + exp(b1*f1 + b2*f2 + b3*f3 + b4*f4 + b5*f5 + b6*f6 + b7*f7 + b8*f8))
          - outcome*(b1*f1 + b2*f2 + b3*f3 + b4*f4 + b5*f5 + b6*f6 + b7*f7 + b8*f8)
  xy-10x10: {<<: *nuts, target: {potential: xy, side: 10, temperature: 0.5}}

checks:
  - method: [double-well, cold-double-well, correlated-2, banana, muller-brown, gaussian-100, correlated-100, rosenbrock-36]
    quantity: average
    observable: energy
    reference: exact
  - method: xy-4x4
    quantity: average
    observable: energy
    reference: {value: -1.41194, standard-error: 0.0001, source: benchmarks/peers/metropolis.c}
  - method: xy-10x10
    quantity: average
    observable: energy
    reference: {value: -1.73244, standard-error: 0.00007, source: benchmarks/peers/metropolis.c}
  - {method: logistic, quantity: average, observable: b1, reference: {value: 1.4128, standard-error: 0.0008, source: benchmarks/peers/nuts.R}}
