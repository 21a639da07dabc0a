title: Plug-ins with parameters
seed: 7
replicas: 32
dt: 0.05
start: 1
target: {potential: spring, stiffness: [1, 4], rest-length: 1, temperature: 1}
observables:
  tail: {observable: beyond, level: [1, 2], side: above}
methods:
  walk: {dynamics: walk, reach: 30}
  blend: {dynamics: hybrid, gamma: 1, integrator: blend, weight: 0.5}
  stages: {dynamics: hmc, waiting-time: 0.4, integrator: stages, count: 2}
equilibrium: {observables: [x, tail], burn-in: 20, duration: 600, sample-every: 0.4}
checks:
  - {method: [walk, blend, stages], quantity: average, observable: x, reference: {value: 1, source: the rest length}}
