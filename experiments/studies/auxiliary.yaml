format: 1
title: τ_int across masses and shapes of H_y
description: >
  The double well at T = 1 and γ = 10. A lighter or steeper H_y shortens τ_int in simulated time, but it also
  needs a smaller step, so this is not a ranking by cost. The study "best-auxiliary" has one.
seed: 2021
replicas: 1024
dt: 2.0e-4
target: {potential: double-well, temperature: 1}
start: 1
equilibrium: {observables: [x], burn-in: 20, duration: 200, sample-every: 0.004}
quick: {replicas: 256, dt: 5.0e-4}

methods:
  harmonic: {dynamics: hybrid, gamma: 10, mass: [0.1, 0.3, 1, 3, 10]}
  double-well: {dynamics: generalized, gamma: 10, auxiliary: double-well}
  quartic: {dynamics: generalized, gamma: 10, auxiliary: {formula: y^4/4}}
  sextic: {dynamics: generalized, gamma: 10, auxiliary: {formula: y^6/6}}
  cosh: {dynamics: generalized, gamma: 10, auxiliary: {formula: cosh(y)}}

checks:
  - method: [harmonic, double-well, quartic, sextic, cosh]
    quantity: tau-int
    observable: x
    reference: exact
    tolerance: {relative: 0.002, max-error: 0.02}

claims:
  - number: 15
    section: VI
    statement: The performance depends on H_y
    rule: tau-int-spread
    method: ["harmonic[mass=1]", double-well, quartic, sextic, cosh]
    observable: x
    factor: 1.1
