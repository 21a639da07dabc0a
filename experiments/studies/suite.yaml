format: 1
title: The suite of targets with known answers
description: The targets that compare uses, sampled by HMC. Copy one to try a method of your own on it.
seed: 2021
replicas: 512
start: 0
equilibrium: {observables: [energy], burn-in: 300, duration: 3000, sample-every: 1.5}
quick: {replicas: 128}

methods:
  double-well: &hmc {dynamics: hmc, waiting-time: 1.5, dt: 0.1, target: {potential: double-well, temperature: 1}}
  cold-double-well: {<<: *hmc, target: {potential: double-well, temperature: 0.1}}
  ill-conditioned-gaussian: {<<: *hmc, dt: 0.075, target: {potential: ill-conditioned-gaussian, temperature: 1}}
  banana: {<<: *hmc, target: {potential: banana, temperature: 1}}
  muller-brown: {<<: *hmc, mass: 200, start: {x: -0.5, y: 1.4}, target: {potential: muller-brown, temperature: 40}}
  xy-4x4: {<<: *hmc, target: {potential: xy, side: 4, temperature: 1}}

checks:
  - method: [double-well, cold-double-well, ill-conditioned-gaussian, banana, muller-brown]
    quantity: average
    observable: energy
    reference: exact
  - method: xy-4x4
    quantity: average
    observable: energy
    reference: {value: -1.41194, standard-error: 0.0001, source: benchmarks/peers/metropolis.c}
