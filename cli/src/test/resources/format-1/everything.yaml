# This study and its results are as format 1 wrote them. Every later version must open both. Never edit them.
format: 1
title: Every key of format 1
description: A fixture.
choices: [One choice.]
seed: 1
replicas: 64
dt: 0.02
target: {potential: formula, formula: x^4/4 - x^2/2, temperature: 1}
start: 1
observables: {cube: x^3}
relaxation: {observables: [x, cube], duration: 4, window: 1, sample-every: dt}
quick: {replicas: 8}

methods:
  hybrid:
    dynamics: hybrid
    gamma: 2
    mass: 1
    start-y: 0
    integrator: heun
    equilibrium: {observables: [x], burn-in: 5, duration: 100, sample-every: 0.1, histogram: {from: -1, to: 1, bins: 2}}
  general: {dynamics: generalized, gamma: [1, 2], auxiliary: {formula: y^4/4}}
  hmc:
    dynamics: hmc
    waiting-time: 0.5
    metropolis: true
    integrator: omelyan
    relaxation: none
    equilibrium: {observables: [energy], burn-in: 0, duration: 2, sample-every: 0.5}
  split: {dynamics: underdamped, splitting: BAOAB, friction: 2}
  wild: {dynamics: gradient, start: 50, may-diverge: true}
  lattice:
    dynamics: ohzeki-ichiki
    gamma: 1
    start-y: uniform
    target: {potential: xy, side: 2, temperature: 0.2}
    relaxation: {observables: [magnetization]}

checks:
  - {method: hybrid, quantity: tau-int, observable: x, reference: {value: 0.34484, standard-error: 1.0e-5, source: spectral}}
  - {method: hybrid, quantity: tau-int, observable: x, reference: {value: 1}, expect: differs, tolerance: {sigmas: 3, max-error: 0.1}}
  - {method: hybrid, quantity: average, observable: x, reference: {file: reference.csv}, tolerance: {absolute: 0.01, relative: 0.01}}
  - {method: hybrid, quantity: relaxation, observable: x, reference: {file: reference.csv}, from: 3}
  - {method: hybrid, quantity: convergence-time, observable: x, threshold: 0.9, towards: 0.1, reference: {value: 1}}
  - {method: hybrid, quantity: histogram, observable: x, reference: exact}
  - {method: lattice, quantity: relaxation, observable: magnetization, reference: {slow-mode: 0.98}, tolerance: {absolute: 0.1}}
