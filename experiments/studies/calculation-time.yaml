format: 1
title: The hybrid method against tuned rivals, by calculation time
description: >
  Every method is tuned on every target as compare tunes it, and the cost is the number of gradient calls. The hybrid dynamics runs with Heun's
  scheme, as in the paper, and with the split scheme, which is the best that we have. The lattice is at the paper's temperature and at the
  transition that the paper quotes for its size.
seed: 2021
quick: {tuning: {effort: 0.05, only: [well, round-100]}}

# Each search starts from the step and the parameters that are written here, and is local. The hybrid method has two parameters, and the most to lose
# by that. So on the Gaussians it starts near the optimum of its linear recursion, and on the lattice, Rosenbrock's function and the regression from
# the best of several starts that were tried.
tuning:
  bias: 0.02
  effort: 1
  targets:
    well:
      target: {potential: double-well, temperature: 1}
      start: 0
      methods:
        # The best setting of the study "equal-cost". It lies between the values that the other targets try.
        heun: {dynamics: hybrid, integrator: heun, dt: 0.06, gamma: 10, mass: 3, vary: {gamma: [2, 4, 6, 8, 10, 12, 16], mass: [0.3, 1, 2, 3, 5, 10]}}
        split: &split
          dynamics: hybrid
          integrator: split
          dt: 0.1
          gamma: 8
          mass: 1
          vary: &hybrid {gamma: [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, 128, 256], mass: [0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300]}
        hmc: &hmc
          dynamics: hmc
          jitter: 0.5
          dt: 0.7
          waiting-time: 1.4
          vary: {waiting-time: [0.1, 0.2, 0.4, 0.7, 1, 1.5, 2.2, 3.3, 5, 8, 13, 20, 30, 50]}
        nuts: &nuts {dynamics: nuts, dt: 1, vary: {target-acceptance: [0.3, 0.5, 0.65, 0.8, 0.9, 0.95]}}
        baoab: &baoab
          dynamics: underdamped
          splitting: BAOAB
          dt: 0.35
          friction: 0.25
          vary: {friction: [0.008, 0.015, 0.03, 0.06, 0.12, 0.25, 0.5, 1, 2, 4, 8, 16]}
    xy-cold:
      target: {potential: xy, side: 10, temperature: 0.5}
      start: 0
      methods:
        heun: &heun {<<: *split, integrator: heun, dt: 0.0093, gamma: 16, mass: 3}
        split: {<<: *split, dt: 0.03, gamma: 16, mass: 1}
        hmc: {<<: *hmc, dt: 0.35, waiting-time: 12.6}
        nuts: *nuts
        baoab: {<<: *baoab, dt: 0.5, friction: 0.06}
        mclmc: &mclmc
          dynamics: mclmc
          dt: 4
          length: 160
          vary: {length: [0.6, 1.2, 2.5, 5, 10, 20, 40, 80, 160, 320, 640, 1280, 2560]}
    xy-critical:
      target: {potential: xy, side: 10, temperature: 0.975}
      start: 0
      methods:
        heun: {<<: *heun, dt: 0.0093, gamma: 16, mass: 3}
        split: {<<: *split, dt: 0.03, gamma: 16, mass: 1}
        hmc: {<<: *hmc, dt: 0.35, waiting-time: 7.7}
        nuts: *nuts
        baoab: {<<: *baoab, dt: 0.42, friction: 0.12}
        mclmc: {<<: *mclmc, dt: 4, length: 160}
    round-100:
      target: {potential: gaussian, dimension: 100, temperature: 1}
      start: 0
      methods:
        heun: {<<: *heun, dt: 0.088, gamma: 2, mass: 10}
        split:
          <<: *split
          dt: 1.68
          gamma: 1
          mass: 300
          vary: &heavy {gamma: [0.06, 0.12, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64], mass: [3, 10, 30, 100, 300, 1000, 3000, 10000, 30000]}
        hmc: {<<: *hmc, dt: 0.35, waiting-time: 1.4}
        nuts: *nuts
        baoab: {<<: *baoab, dt: 1, friction: 1}
        mclmc: {<<: *mclmc, dt: 6, length: 10}
    gaussian-100:
      target: {potential: gaussian, dimension: 100, condition: 100, temperature: 1}
      start: 0
      methods:
        heun: {<<: *heun, dt: 0.011, gamma: 4, mass: 1}
        split: {<<: *split, dt: 0.177, gamma: 4, mass: 300, vary: *heavy}
        hmc: {<<: *hmc, dt: 0.25, waiting-time: 5}
        nuts: *nuts
        baoab: {<<: *baoab, dt: 0.5, friction: 0.25}
        mclmc: {<<: *mclmc, dt: 2.8, length: 40}
    rosenbrock-36:
      target: {potential: rosenbrock, dimension: 36, temperature: 1}
      start: 0
      methods:
        heun: {<<: *heun, dt: 0.001, gamma: 16, mass: 0.3}
        split: {<<: *split, dt: 0.0028, gamma: 32, mass: 10}
        hmc: {<<: *hmc, dt: 0.05, waiting-time: 5}
        nuts: *nuts
        baoab: {<<: *baoab, dt: 0.06, friction: 0.25}
        mclmc: {<<: *mclmc, dt: 0.3, length: 80}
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
      methods:
        heun: {<<: *heun, dt: 0.004, gamma: 4, mass: 0.1}
        split: {<<: *split, dt: 0.01, gamma: 4, mass: 0.1}
        hmc: {<<: *hmc, dt: 0.1, waiting-time: 0.4}
        nuts: *nuts
        baoab: {<<: *baoab, dt: 0.13, friction: 2}
        mclmc: {<<: *mclmc, dt: 0.25, length: 5}

# A search can miss the best setting, and the error bars do not include that. So no ratio below 2 counts.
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
