format: 1
title: HMC across waiting times
description: >
  The double well at T = 1. With a short waiting time w, HMC is the gradient method slowed by w/2. With a
  long one, a trajectory swings back to where it began.
seed: 2021
replicas: 1024
dt: 0.01
target: {potential: double-well, temperature: 1}
start: 1
relaxation: {observables: [x], duration: 40, window: 0.5, sample-every: 0.1}
equilibrium: {observables: [x], burn-in: 200, duration: 3000, sample-every: 0.1}
quick: {replicas: 256}

methods:
  hmc: {dynamics: hmc, waiting-time: [0.1, 0.5, 1, 2, 4]}

checks:
  - {method: "hmc[waiting-time=0.1]", quantity: tau-int, observable: x, reference: exact, tolerance: {max-error: 1.5}}
  - {method: "hmc[waiting-time=0.5]", quantity: tau-int, observable: x, reference: exact, tolerance: {max-error: 0.29}}
  - {method: "hmc[waiting-time=1]", quantity: tau-int, observable: x, reference: exact, tolerance: {max-error: 0.15}}
  - {method: "hmc[waiting-time=2]", quantity: tau-int, observable: x, reference: exact, tolerance: {max-error: 0.081}}
  - {method: "hmc[waiting-time=4]", quantity: tau-int, observable: x, reference: exact, tolerance: {max-error: 0.15}}
  - {method: hmc, quantity: relaxation, observable: x, reference: exact, tolerance: {max-error: 0.07}}

claims:
  - {number: 12, section: V, statement: HMC's relaxation depends on its waiting time, rule: tau-int-spread, method: hmc, observable: x, factor: 1.1}
