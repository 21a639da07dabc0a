format: 1
title: Exact references for every quantity
seed: 1
replicas: 128
dt: 0.01
target: {potential: double-well, temperature: 1}
start: 1
observables: {x-times-y: x*y, y-squared: y^2}
relaxation: {observables: [x], duration: 4, window: 0.5, sample-every: 0.1}
equilibrium: {observables: [x], burn-in: 20, duration: 400, sample-every: 0.2}

methods:
  gradient: {dynamics: gradient, equilibrium: {histogram: {from: -2, to: 2, bins: 8}}}
  hybrid:
    dynamics: hybrid
    gamma: 2
    equilibrium: {observables: [x, y-squared], sample-every: 0.05}
    relaxation: {observables: [x, x-times-y]}
  tilted:
    dynamics: ohzeki-ichiki
    gamma: 1
    target: {potential: formula, formula: x^4/4 + 0.3*x, temperature: 0.5}

checks:
  - {method: [gradient, hybrid, tilted], quantity: tau-int, observable: x, reference: exact, tolerance: {relative: 0.01}}
  - {method: [gradient, hybrid, tilted], quantity: average, observable: x, reference: exact}
  - {method: [gradient, hybrid, tilted], quantity: relaxation, observable: x, reference: exact}
  - {method: gradient, quantity: relaxation, observable: x, from: 2, reference: exact}
  - {method: gradient, quantity: convergence-time, observable: x, threshold: [0.7, 0.5], reference: exact}
  - {method: hybrid, quantity: autocorrelation, observable: x, reference: exact}
  - {method: gradient, quantity: histogram, observable: x, reference: exact}
  - {method: hybrid, quantity: average, observable: y-squared, reference: {value: 1, source: equipartition}}
