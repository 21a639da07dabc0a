# yaml-language-server: $schema=../experiments/study.schema.json
format: 1
title: A ring of radius 2, which a sampler must travel round

# compare --target reads only these two.
target: {potential: formula, formula: (x^2 + y^2 - 4)^2 / 4, temperature: 1}
start: {x: 2, y: 0}

seed: 1
replicas: 64
dt: 1
methods: {nuts: {dynamics: nuts}}
equilibrium: {observables: [energy], burn-in: 500, duration: 2000, sample-every: dt}
checks: [{method: nuts, quantity: average, observable: energy, reference: exact}]
