format: 1
title: Fig. 2, by where y starts
description: >
  The paper does not say where y starts. From π/2, the hybrid's y turns every spin by γπ/2, so m swings below
  zero. From random angles, Ohzeki-Ichiki's y heats the spins for a while, and then m rejoins the gradient curve.
seed: 2021
replicas: 1024
dt: 2.0e-3
target: {potential: xy, side: 10, temperature: 0.5}
start: &upright 1.5707963267948966
relaxation: {observables: [magnetization, energy], duration: 40, window: 0.2, sample-every: 0.02}
quick: {replicas: 128}

methods:
  gradient: {dynamics: gradient}
  ohzeki-ichiki-from-random: {dynamics: ohzeki-ichiki, gamma: 5, start-y: uniform}
  hybrid-from-x: {dynamics: hybrid, gamma: 5, start-y: *upright}
  hybrid-from-0: {dynamics: hybrid, gamma: 5, start-y: 0}

checks:
  - method: [hybrid-from-x, hybrid-from-0]
    quantity: relaxation
    observable: magnetization
    from: 10
    reference: {slow-mode: 0.8863, source: "closed form for the slow mode, with M from benchmarks/peers/metropolis.c"}
    tolerance: {absolute: 0.002, max-error: 0.025, quick: {max-error: 0.07}}

claims:
  - number: C
    statement: The hybrid method is fastest on the lattice also if y starts at π/2
    rule: nearer-zero-at-the-end
    method: hybrid-from-x
    against: [gradient, ohzeki-ichiki-from-random]
    observable: magnetization
  - number: D
    statement: Ohzeki-Ichiki beats the gradient method on the lattice if y starts from random angles
    rule: faster-decay
    method: ohzeki-ichiki-from-random
    against: gradient
    observable: magnetization
    from: 10
    worthwhile: 1.5
