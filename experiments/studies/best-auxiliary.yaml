format: 1
title: Which H_y is best, and for which H_x
description: >
  Four shapes of H_y, each stretched by a mass m, on a single well (b = −3), the paper's double well (b = 1) and a deep one (b = 3). The first
  part solves τ_int exactly at γ = 10, and checks each value against a run. A lighter mass shortens τ_int there, but needs a smaller step. So the
  second part tunes γ, m and the step for each shape, and counts gradient calls of U. It adds a fifth shape, and the banana in two variables.
seed: 2021
replicas: 128
dt: 2.0e-4
target: {potential: formula, formula: x^4/4 - b*x^2/2, parameters: {b: [-3, 1, 3]}, temperature: 1}
start: 1
equilibrium: {observables: [x], burn-in: 20, duration: 200, sample-every: 0.002}
quick: {replicas: 32, dt: 5.0e-4, tuning: {effort: 0.05, only: [double-well]}}

methods:
  harmonic: {dynamics: generalized, gamma: 10, auxiliary: {formula: y^2/(2*m), parameters: &masses {m: [0.1, 1, 10]}}}
  quartic: {dynamics: generalized, gamma: 10, auxiliary: {formula: y^4/(4*m^2), parameters: *masses}}
  cosh: {dynamics: generalized, gamma: 10, auxiliary: {formula: cosh(y/sqrt(m)), parameters: *masses}}
  two-wells: {dynamics: generalized, gamma: 10, auxiliary: {formula: y^4/(4*m^2) - y^2/(2*m), parameters: *masses}}

checks:
  - {method: [harmonic, quartic, cosh, two-wells], quantity: tau-int, observable: x, reference: exact, tolerance: {relative: 0.01}}

# The fifth shape is the relativistic kinetic energy, whose speed is bounded.
tuning:
  bias: 0.02
  effort: 0.5
  targets:
    single-well:
      target: {potential: formula, formula: x^4/4 + 3*x^2/2, temperature: 1}
      start: 0
      methods: &shapes
        harmonic: &any {dynamics: generalized, auxiliary: {formula: y^2/(2*m), parameters: {m: 1}}, vary: {gamma: 0.125..64, m: 0.001..1000}}
        quartic: {<<: *any, auxiliary: {formula: y^4/(4*m^2), parameters: {m: 1}}}
        cosh: {<<: *any, auxiliary: {formula: cosh(y/sqrt(m)), parameters: {m: 1}}}
        two-wells: {<<: *any, auxiliary: {formula: y^4/(4*m^2) - y^2/(2*m), parameters: {m: 1}}}
        relativistic: {<<: *any, auxiliary: {formula: sqrt(1 + y^2/m), parameters: {m: 1}}}
    double-well:
      target: {potential: double-well, temperature: 1}
      start: 0
      methods: *shapes
    deep-well:
      target: {potential: formula, formula: x^4/4 - 3*x^2/2, temperature: 1}
      start: 0
      methods: *shapes
    banana:
      target: {potential: banana, temperature: 1}
      start: 0
      methods: *shapes

claims:
  - number: K
    statement: At equal γ and mass, the harmonic H_y has the shortest exact τ_int for every H_x
    rule: shorter-exact-tau-int
    method: harmonic
    against: [quartic, cosh, two-wells]
    observable: x
    margin: 1.01
  - number: L
    statement: Once tuned, the harmonic H_y needs the fewest calls for every H_x
    rule: cheaper-when-tuned
    method: harmonic
    against: [quartic, cosh, two-wells, relativistic]
    margin: 1
