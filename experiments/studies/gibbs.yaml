format: 1
title: The steady state, for any γ and H_y
description: Histograms of x in the double well at T = 1, against the density exp(−U/T).
seed: 2021
replicas: 1024
dt: 2.5e-4
target: {potential: double-well, temperature: 1}
start: 1
equilibrium:
  observables: [x, x-squared]
  burn-in: 20
  duration: 200
  sample-every: 0.02
  histogram: {from: -2.4, to: 2.4, bins: 24}
quick: {replicas: 256, dt: 1.0e-3}

methods:
  gradient: {dynamics: gradient}
  ohzeki-ichiki: {dynamics: ohzeki-ichiki, gamma: [1, 10]}
  hybrid: {dynamics: hybrid, gamma: [1, 10]}
  quartic: {dynamics: generalized, gamma: 3, auxiliary: {formula: y^4/4}}
  lopsided: {dynamics: generalized, gamma: 3, auxiliary: {formula: y^2/2 + sin(2*y)}}
  # With so large a step, only the Metropolis test keeps the density right.
  hmc: {dynamics: hmc, waiting-time: 1, dt: 0.5, equilibrium: {duration: 2000, sample-every: 1}}

checks:
  - method: &all [gradient, ohzeki-ichiki, hybrid, quartic, lopsided, hmc]
    quantity: histogram
    observable: x
    reference: exact
    tolerance: {absolute: 1.0e-4, max-error: 0.004}
  - {method: *all, quantity: average, observable: x-squared, reference: exact, tolerance: {max-error: 0.005}}

claims:
  - {number: 6, section: IV, statement: The steady state is the Gibbs distribution for any γ and H_y, rule: checks-hold, method: [ohzeki-ichiki, hybrid, quartic, lopsided]}
