format: 1
title: The hybrid method against tuned rivals, by calculation time
description: >
  Every method is tuned on every target as compare tunes it, and the cost is the number of gradient calls. The hybrid dynamics runs with Heun's
  scheme, as in the paper, and with the split scheme, which is the best that we have. The lattice is at the paper's temperature and at the
  transition that the paper quotes for its size.
seed: 2021
quick: {tuning: {effort: 0.05, only: [well, round-100]}}

tuning:
  bias: 0.02
  effort: 1
  targets:
    well:
      target: {potential: double-well, temperature: 1}
      start: 0
      methods: &in-one-variable
        heun: {dynamics: hybrid, integrator: heun, vary: &hybrid {gamma: 0.125..64, mass: 0.001..1000}}
        split: {dynamics: hybrid, integrator: split, vary: *hybrid}
        hmc: {dynamics: hmc, jitter: 0.5, vary: {waiting-time: 0.3..30}}
        nuts: {dynamics: nuts, vary: {adapt: [false, true], max-depth: 1..10}}
        baoab: {dynamics: underdamped, splitting: BAOAB, vary: {friction: 0.02..20}}
    xy-cold:
      target: {potential: xy, side: 10, temperature: 0.5}
      start: 0
      methods: &all
        <<: *in-one-variable
        mclmc: {dynamics: mclmc, vary: {length: 0.5..500}}
    xy-critical:
      target: {potential: xy, side: 10, temperature: 0.975}
      start: 0
      methods: *all
    round-100:
      target: {potential: gaussian, dimension: 100, temperature: 1}
      start: 0
      methods: *all
    gaussian-100:
      target: {potential: gaussian, dimension: 100, condition: 100, temperature: 1}
      start: 0
      methods: *all
    rosenbrock-36:
      target: {potential: rosenbrock, dimension: 36, temperature: 1}
      start: 0
      methods: *all
    logistic:
      target:
        potential: formula
        temperature: 1
        formula: (b1^2 + b2^2 + b3^2 + b4^2 + b5^2 + b6^2 + b7^2 + b8^2) / 8
        data:
          file: logistic.csv
          formula: >
            log(1 + exp(b1*f1 + b2*f2 + b3*f3 + b4*f4 + b5*f5 + b6*f6 + b7*f7 + b8*f8))
            - outcome*(b1*f1 + b2*f2 + b3*f3 + b4*f4 + b5*f5 + b6*f6 + b7*f7 + b8*f8)
      start: 0
      methods: *all

# The search can miss the best setting, which the error bars then do not include. So no ratio below 2 counts.
claims:
  - &against-hmc
    number: G
    statement: With Heun's scheme, the hybrid method needs fewer calls than tuned HMC on every target
    rule: cheaper-when-tuned
    method: heun
    against: hmc
    margin: 2
  - <<: *against-hmc
    number: H
    statement: With the split scheme, it needs fewer calls than tuned HMC on every target
    method: split
  - <<: *against-hmc
    number: I
    statement: With Heun's scheme, it needs fewer calls than NUTS, underdamped Langevin and MCLMC on every target
    against: [nuts, baoab, mclmc]
  - <<: *against-hmc
    number: J
    statement: With the split scheme, it needs fewer calls than those three on every target
    method: split
    against: [nuts, baoab, mclmc]
