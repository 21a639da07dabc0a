format: 1
title: "Fig. 1: the double well"
description: >
  U = x⁴/4 − x²/2 at T = 1, from x = 1, with γ = 10, m = 1 and a waiting time of 0.01 for HMC. τ_int is the
  integral of the normalised autocorrelation of x from 0 to ∞, in simulated time, as the paper defines it.
choices:
  - y starts where x does under Ohzeki-Ichiki, and at 0 under the hybrid method.
  - The "time average during 0.1" is the mean of ten samples, 0.01 apart, and is drawn at the window's end.
  - Heun's predictor and corrector use the same noise.
  - One HMC transition takes one waiting time, and ends with a Metropolis step.
  - The relaxation runs to t = 10. τ_int comes from separate, longer runs.
  - The paper's error bars "indicate variances". Ours are standard errors; relaxation.csv has both.

seed: 2021
replicas: 1000
dt: 1.0e-4
target: {potential: double-well, temperature: 1}
start: 1

relaxation: {observables: [x, energy], duration: 10, window: 0.1, sample-every: 0.01}
equilibrium: {observables: [x, x-squared, energy], burn-in: 20, duration: 1000, sample-every: 0.01}
quick: {dt: 1.0e-3, equilibrium: {duration: 200}}

methods:
  gradient:
    dynamics: gradient
    equilibrium: {duration: 2500}
    quick: {equilibrium: {duration: 300}}
  hmc:
    dynamics: hmc
    mass: 1
    waiting-time: 0.01
    # The paper gives no τ_int for HMC. That of x is near 250, and a chain must last 50 times as long.
    # One leapfrog step a trajectory changes it by under 0.001%.
    equilibrium: {dt: 0.01, burn-in: 1000, duration: 20000, sample-every: 1}
    quick: {dt: 0.01, replicas: 256, equilibrium: {duration: 30000}}
  ohzeki-ichiki: {dynamics: ohzeki-ichiki, gamma: 10}
  hybrid: {dynamics: hybrid, gamma: 10, mass: 1}

# Each max-error is 1% of τ_int, and 5% for HMC. The paper's values are allowed one unit of their last digit.
checks:
  - method: gradient
    quantity: tau-int
    observable: x
    reference: &exact {stored: double-well}
    tolerance: {max-error: 0.0123, quick: {max-error: 0.037}}
  - method: hmc
    quantity: tau-int
    observable: x
    reference: *exact
    tolerance: {max-error: 12.3, quick: {max-error: 25}}
  - method: ohzeki-ichiki
    quantity: tau-int
    observable: x
    reference: *exact
    tolerance: {max-error: 0.00099, quick: {max-error: 0.003}}
  - method: hybrid
    quantity: tau-int
    observable: x
    reference: *exact
    tolerance: {max-error: 0.00073, quick: {max-error: 0.0022}}
  - method: &langevin [gradient, ohzeki-ichiki, hybrid]
    quantity: tau-int
    observable: x
    reference: {stored: paper}
    tolerance: {absolute: 0.01}
    expect: differs

  - method: *langevin
    quantity: average
    observable: [x, x-squared, energy]
    reference: *exact
    tolerance: {max-error: 0.005}
  - method: hmc
    quantity: average
    observable: [x-squared, energy]
    reference: *exact
    tolerance: {max-error: 0.01}

  - method: &all [gradient, hmc, ohzeki-ichiki, hybrid]
    quantity: relaxation
    observable: x
    reference: *exact
    tolerance: {max-error: 0.04}
  # The energy has a long tail, so its mean over 1,000 replicas is skewed. Four sigmas would raise false alarms.
  - method: *all
    quantity: relaxation
    observable: energy
    reference: *exact
    tolerance: {sigmas: 5, max-error: 0.04}
  # The noise of 1,000 replicas hides smaller thresholds. The study "ranking" has those.
  - method: *langevin
    quantity: convergence-time
    observable: x
    threshold: [0.7, 0.5, 0.35]
    reference: *exact

claims:
  - number: 1
    section: V
    statement: The hybrid method has the shortest τ_int, then Ohzeki-Ichiki, then the gradient method
    rule: tau-int-order
    method: [hybrid, ohzeki-ichiki, gradient]
    observable: x
  - number: 2
    section: V
    statement: τ_int is 2.00, 0.19 and 0.14 for the gradient, Ohzeki-Ichiki and hybrid methods
    rule: tau-int-values
    method: *langevin
    observable: x
    values: [2.00, 0.19, 0.14]
    slack: 0.01
  - number: 3
    section: V
    statement: HMC with a waiting time of 0.01 needs more simulated time than even the gradient method
    rule: tau-int-order
    method: [gradient, hmc]
    observable: x
  - number: A
    statement: The printed 0.19 and 0.14 fit an integral over negative lags too
    rule: tau-int-values
    method: [ohzeki-ichiki, hybrid]
    observable: x
    values: [0.19, 0.14]
    times: 2
    slack: 0.01
  - number: B
    statement: The printed 2.00 fits that reading too
    rule: tau-int-values
    method: gradient
    observable: x
    values: [2.00]
    times: 2
    slack: 0.01
