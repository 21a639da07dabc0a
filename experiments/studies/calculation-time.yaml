format: 1
title: The hybrid method against tuned rivals, by calculation time
description: >
  The targets are those of the suite, and the methods and their searches are those of compare, so the figures are those of the stored ranking.
  With the shipped seed they are read from there, unless --fresh asks to search again. The hybrid dynamics runs with Heun's scheme, as in the paper,
  and with the split scheme, which is the best that we have.
seed: 2021
quick: {tuning: {effort: 0.02, only: [double-well, xy-10x10]}}

# A stored search is found only if the target and the method are named and written as in suite.yaml and baselines/methods.yaml.
# A test holds this file to that.
tuning:
  targets:
    double-well: &one-variable
      target: {potential: double-well, temperature: 1}
      start: 0
      methods: &five
        heun: &hybrid {dynamics: hybrid, integrator: heun, gamma: 3, mass: 1, vary: {gamma: 0.125..64, mass: 0.001..1000}}
        split: {<<: *hybrid, integrator: split}
        hmc-leapfrog: {dynamics: hmc, integrator: leapfrog, waiting-time: 1.5, jitter: 0.5, vary: {waiting-time: 0.3..30}}
        nuts: {dynamics: nuts, adapt: true, target-acceptance: 0.8, max-depth: 10, vary: {adapt: [false, true], max-depth: 1..10}}
        BAOAB: {dynamics: underdamped, splitting: BAOAB, friction: 1, vary: {friction: 0.02..20}}
    cold-double-well: {<<: *one-variable, target: {potential: double-well, temperature: 0.1}}
    correlated-2: &more-variables
      target: {potential: gaussian, dimension: 2, correlation: 0.98, temperature: 1}
      start: 0
      methods:
        <<: *five
        mclmc: {dynamics: mclmc, length: 2, vary: {length: 0.5..500}}
    banana: {<<: *more-variables, target: {potential: banana, temperature: 1}}
    muller-brown: {<<: *more-variables, target: {potential: muller-brown, temperature: 40}, start: {x: -0.5, y: 1.4}}
    xy-4x4: {<<: *more-variables, target: {potential: xy, side: 4, temperature: 1}}
    gaussian-100: {<<: *more-variables, target: {potential: gaussian, dimension: 100, condition: 100, temperature: 1}}
    correlated-100: {<<: *more-variables, target: {potential: gaussian, dimension: 100, correlation: 0.8, temperature: 1}}
    rosenbrock-36: {<<: *more-variables, target: {potential: rosenbrock, dimension: 36, temperature: 1}}
    logistic:
      <<: *more-variables
      target:
        potential: formula
        temperature: 1
        formula: (b1^2 + b2^2 + b3^2 + b4^2 + b5^2 + b6^2 + b7^2 + b8^2) / 8
        data:
          file: logistic.csv
          formula: >
            log(1 + exp(b1*f1 + b2*f2 + b3*f3 + b4*f4 + b5*f5 + b6*f6 + b7*f7 + b8*f8))
            - outcome*(b1*f1 + b2*f2 + b3*f3 + b4*f4 + b5*f5 + b6*f6 + b7*f7 + b8*f8)
    xy-10x10: {<<: *more-variables, target: {potential: xy, side: 10, temperature: 0.5}}

# The errors include those of the searches, so the rule needs no margin beyond them. It is then the rule by which compare says who wins.
claims:
  - number: 9
    section: VI
    statement: The hybrid method needs less calculation time than HMC, here on the paper's two targets
    rule: cheaper-when-tuned
    method: ["heun[target=double-well]", "heun[target=xy-10x10]"]
    against: hmc-leapfrog
    margin: 1
  - &against-hmc
    number: G
    statement: With Heun's scheme, the hybrid method needs fewer calls than tuned HMC on every target
    rule: cheaper-when-tuned
    method: heun
    against: hmc-leapfrog
    margin: 1
  - <<: *against-hmc
    number: H
    statement: With the split scheme, it needs fewer calls than tuned HMC on every target
    method: split
  - <<: *against-hmc
    number: I
    statement: With Heun's scheme, it needs fewer calls than NUTS, underdamped Langevin and MCLMC on every target
    against: [nuts, BAOAB, mclmc]
  - <<: *against-hmc
    number: J
    statement: With the split scheme, it needs fewer calls than those three on every target
    method: split
    against: [nuts, BAOAB, mclmc]
