# Run with: bin/ergobench run examples/persistent-hmc.yaml --plugin examples/PersistentHmc.java
format: 1
title: A sampler of your own, with a sweep over its parameter
seed: 1
replicas: 64
dt: 0.25
target: {potential: formula, formula: (x^2 + y^2 - 4)^2 / 4, temperature: 1}
start: {x: 2, y: 0}

methods:
  persistent: {dynamics: persistent-hmc, friction: [0.1, 3]}

equilibrium: {observables: [x, energy], burn-in: 100, duration: 4000, sample-every: dt}

checks:
  - {method: persistent, quantity: average, observable: [x, energy], reference: exact}

claims:
  - {number: 1, statement: Less friction carries it round the ring sooner, rule: tau-int-order, method: persistent, observable: x, per: gradient-call}
