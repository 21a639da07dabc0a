title: A straight line, with draws
seed: 3
replicas: 16
dt: 0.1
start: {a: 1, b: 1}
target:
  potential: formula
  temperature: 1
  parameters: {scale: 10}
  formula: (a^2 + b^2) / (2*scale^2)
  data: {file: line.csv, formula: (y - a - b*t)^2 / 2}
observables: {end: a + 3*b}
methods:
  nuts: {dynamics: nuts, dt: 0.4}
  jittered: {dynamics: hmc, waiting-time: 0.8, jitter: 0.5, integrator: bcss3, equilibrium: {sample-every: 0.8}}
  mclmc: {dynamics: mclmc, length: 2}
  split: {dynamics: hybrid, gamma: 1, integrator: split, dt: 0.01}
equilibrium: {observables: [a, end], burn-in: 120, duration: 240, sample-every: 0.8, draws: 1}
checks:
  - {method: [nuts, jittered, mclmc, split], quantity: average, observable: [a, end], reference: exact}
