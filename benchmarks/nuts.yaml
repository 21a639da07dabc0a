format: 1
title: NUTS on the targets of peers/nuts.R
seed: 1
replicas: 64
start: 0
dt: 1
equilibrium: {observables: [x1], burn-in: 1000, duration: 1000, sample-every: dt}
methods:
  normal: {dynamics: nuts, adapt: false, dt: 0.4, target: {potential: gaussian, dimension: 100, temperature: 1}, equilibrium: {burn-in: 40, duration: 400}}
  well: {dynamics: nuts, adapt: false, dt: 0.3, target: {potential: double-well, temperature: 1}, equilibrium: {burn-in: 30, duration: 3000}}
  gaussian: {dynamics: nuts, target: {potential: gaussian, dimension: 100, condition: 100, temperature: 1}}
  rosenbrock: {dynamics: nuts, target: {potential: rosenbrock, dimension: 36, temperature: 1}}
  logistic:
    dynamics: nuts
    equilibrium: {observables: [b1]}
    target:
      potential: formula
      temperature: 1
      formula: (b1^2 + b2^2 + b3^2 + b4^2 + b5^2 + b6^2 + b7^2 + b8^2) / 8
      data:
        file: ../examples/logistic.csv
        formula: log(1 + exp(b1*f1 + b2*f2 + b3*f3 + b4*f4 + b5*f5 + b6*f6 + b7*f7 + b8*f8)) - outcome*(b1*f1 + b2*f2 + b3*f3 + b4*f4 + b5*f5 + b6*f6 + b7*f7 + b8*f8)
