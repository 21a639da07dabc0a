# Short runs of the paper's double well, for "benchmarks/run.sh calibrate" to repeat with many seeds.
seed: 1
replicas: 512
dt: 0.001
target: {potential: double-well, temperature: 1}
start: 1
equilibrium: {observables: [x, energy], burn-in: 10, duration: 100, sample-every: 0.01}

methods:
  ohzeki-ichiki: {dynamics: ohzeki-ichiki, gamma: 10}
  hybrid: {dynamics: hybrid, gamma: 10}
  gradient: {dynamics: gradient, dt: 0.01}

checks:
  - method: [ohzeki-ichiki, hybrid, gradient]
    quantity: tau-int
    observable: [x, energy]
    reference: {stored: double-well}
