# A list of one value is a sweep too, and shows in the method's name. That keeps the number of methods small.
format: 1
title: Every key that can be swept
seed: 4
replicas: [8]
dt: [0.01]
target: {potential: xy, side: [2], temperature: [0.5]}
start: [1]
relaxation: {observables: [magnetization], duration: 0.2, window: 0.2, sample-every: 0.1}

methods:
  hybrid:
    dynamics: hybrid
    replicas: [8]
    start-y: [0.25]
    mass: [2]
    gamma: [1, 2.5]
    target: {side: [2, 3]}
  hmc: {dynamics: hmc, waiting-time: [0.05, 0.1], mass: [2], dt: [1.0e-2, 0.025]}
  underdamped: {dynamics: underdamped, friction: [0.5, 2], mass: [2], start-y: [1], target: {temperature: [0.5, 1]}}
  gradient: {dynamics: gradient, replicas: [8, 16], start: [-1, 1]}
  rotor: {dynamics: hybrid, gamma: 1, mass: [1, 2], start-y: [0, uniform]}
  well: {dynamics: hybrid, gamma: [1, 2], replicas: 64, target: {potential: double-well}, relaxation: {observables: [x]}}

checks:
  - {method: well, quantity: relaxation, observable: x, reference: exact}
