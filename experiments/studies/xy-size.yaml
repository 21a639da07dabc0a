format: 1
title: Relaxation against the lattice's size
description: >
  The slowest mode is the rotation of all spins together. Its time is N/T under the gradient and Ohzeki-Ichiki
  methods, and N/(T (1 + γ²)) under the hybrid method.
seed: 2021
replicas: 1024
dt: 5.0e-3
target: {potential: xy, side: [4, 8, 16, 32], temperature: 0.5}
start: 1.5707963267948966
relaxation: {observables: [magnetization, x], duration: 20, window: 0.2, sample-every: 0.2}
quick: {replicas: 128, target: {side: [4, 8, 16]}}

methods:
  gradient: {dynamics: gradient}
  ohzeki-ichiki: {dynamics: ohzeki-ichiki, gamma: 5}
  hybrid: {dynamics: hybrid, gamma: 5}

checks:
  - method: hybrid[side=8]
    quantity: relaxation
    observable: magnetization
    from: 5
    reference: {slow-mode: 0.8956, source: "closed form for the slow mode, with M from benchmarks/peers/metropolis.c"}
    tolerance: {absolute: 0.002, max-error: 0.025, quick: {max-error: 0.07}}

claims:
  - number: 13
    section: V
    statement: The hybrid method appears to remove the critical slowing down
    rule: size-exponent
    method: hybrid
    against: [gradient, ohzeki-ichiki]
    from: 5
    below: 1
