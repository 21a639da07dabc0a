format: 1
title: "Fig. 2: the XY model"
description: >
  A 10 × 10 lattice at T = 0.5, with every spin starting at π/2, γ = 5 and m = 1. The hybrid method relaxes
  1 + γ² times as fast as the gradient method. Ohzeki-Ichiki's curve lies on the gradient method's.
choices:
  - The lattice is periodic. The energy is per spin, with each bond counted once.
  - y starts where x does under Ohzeki-Ichiki, and at 0 under the hybrid method. The study "xy-start" varies this.
  - The runs last to t = 30.

seed: 2021
replicas: 1000
dt: 1.0e-4
target: {potential: xy, side: 10, temperature: 0.5}
start: 1.5707963267948966

relaxation: {observables: [magnetization, energy], duration: 30, window: 0.1, sample-every: 0.01}
quick: {dt: 2.0e-3, replicas: 400}

methods:
  gradient: {dynamics: gradient}
  ohzeki-ichiki: {dynamics: ohzeki-ichiki, gamma: 5}
  hybrid: {dynamics: hybrid, gamma: 5, mass: 1}

checks:
  # m has a long tail towards low values, so its mean is skewed. Four sigmas would raise false alarms.
  - method: &all [gradient, ohzeki-ichiki, hybrid]
    quantity: relaxation
    observable: magnetization
    reference: &peer {stored: xy}
    tolerance: {sigmas: 5, max-error: 0.025, quick: {max-error: 0.04, absolute: 0.001}}
  - method: *all
    quantity: relaxation
    observable: energy
    reference: *peer
    tolerance: {max-error: 0.002, quick: {max-error: 0.003, absolute: 0.003}}
  - method: *all
    quantity: relaxation
    observable: magnetization
    from: 10
    reference: {slow-mode: 0.8863, source: "closed form for the slow mode, with M from benchmarks/peers/metropolis.c"}
    tolerance: {sigmas: 5, absolute: 0.002, max-error: 0.025, quick: {max-error: 0.04}}
  - method: hybrid
    quantity: convergence-time
    observable: magnetization
    threshold: [0.7, 0.5, 0.3]
    reference: *peer
  - method: [gradient, ohzeki-ichiki]
    quantity: convergence-time
    observable: magnetization
    threshold: [0.9, 0.87]
    reference: *peer
  - method: *all
    quantity: convergence-time
    observable: energy
    towards: -1.73244 # ± 0.00007, from a Metropolis run
    threshold: [0.1, 0.03]
    reference: *peer

claims:
  - number: 4
    section: V
    statement: On the lattice, the magnetization relaxes fastest under the hybrid method
    rule: nearer-zero-at-the-end
    method: hybrid
    against: [gradient, ohzeki-ichiki]
    observable: magnetization
  - number: 5
    section: V
    statement: On the lattice, it relaxes faster under Ohzeki-Ichiki than under the gradient method
    rule: faster-decay
    method: ohzeki-ichiki
    against: gradient
    observable: magnetization
    from: 5
    worthwhile: 1.5
