format: 1
title: Plug-ins of every kind
seed: 6
replicas: 64
dt: 0.02
target: {potential: double-well, temperature: 1}
start: 1
relaxation: {observables: [x, energy], duration: 2, window: 1, sample-every: 0.2}

methods:
  integrator: {dynamics: hybrid, gamma: 1, integrator: midpoint}
  hamiltonian: {dynamics: hmc, waiting-time: 0.2, integrator: position-verlet}
  sampler: {dynamics: nuts}
  potential:
    dynamics: gradient
    target: {potential: gaussian}
    equilibrium: {observables: [x, x-squared], burn-in: 10, duration: 200, sample-every: 0.1}
  auxiliary: {dynamics: generalized, gamma: 1, auxiliary: gaussian}
  two-variables: {dynamics: mala, target: {potential: funnel}}
  record: {dynamics: gradient, target: {potential: springs}}
  splitting: {dynamics: OBABO}

checks:
  - {method: potential, quantity: tau-int, observable: x, reference: exact, tolerance: {relative: 0.01}}
  - {method: potential, quantity: average, observable: x-squared, reference: exact}
  - {method: [potential, integrator, auxiliary], quantity: relaxation, observable: x, reference: exact}
