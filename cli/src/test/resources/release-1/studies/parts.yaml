format: 1
title: Every built-in dynamics, integrator and potential
seed: 3
replicas: 32
dt: 0.01
target: {potential: double-well, temperature: 1}
start: 0.5
relaxation: {observables: [x, energy], duration: 1, window: 0.5, sample-every: 0.1}

methods:
  gradient-heun: {dynamics: gradient}
  gradient-euler: {dynamics: gradient, integrator: euler-maruyama}
  gradient-lm: {dynamics: gradient, integrator: leimkuhler-matthews}
  ohzeki-ichiki: {dynamics: ohzeki-ichiki, gamma: 2, start-y: -1, integrator: euler-maruyama}
  hybrid: {dynamics: hybrid, gamma: 2, mass: 3, integrator: leimkuhler-matthews}
  named-auxiliary: {dynamics: generalized, gamma: 2, auxiliary: double-well}
  formula-auxiliary: {dynamics: generalized, gamma: 2, auxiliary: {formula: cosh(y)}, start-y: 1}
  leapfrog: {dynamics: hmc, waiting-time: 0.1, dt: 0.05}
  omelyan: {dynamics: hmc, waiting-time: 0.1, mass: 2, metropolis: false, integrator: omelyan}
  baoab: {dynamics: underdamped}
  obabo: {dynamics: underdamped, splitting: OBABO, friction: 2, mass: 0.5, start-y: 1}
  harmonic:
    dynamics: mala
    dt: 1
    target: {potential: harmonic}
    relaxation: none
    equilibrium: {observables: [x-squared], burn-in: 50, duration: 2000, sample-every: dt}
  xy: {dynamics: ohzeki-ichiki, gamma: 1, start-y: uniform, target: {potential: xy, side: 3}}
  ill-conditioned: {dynamics: gradient, dt: 0.001, target: {potential: ill-conditioned-gaussian}}
  banana:
    dynamics: hmc
    waiting-time: 1
    dt: 0.1
    target: {potential: banana}
    relaxation: none
    equilibrium: {observables: [energy], burn-in: 100, duration: 2000, sample-every: 1}
  muller-brown: {dynamics: underdamped, target: {potential: muller-brown, temperature: 20}, start: {x: -0.5, y: 1.4}}
  formula: {dynamics: hybrid, gamma: 1, target: {potential: formula, formula: x^2/2 + q^4/4 + sin(x*q)/4}, start: {x: 1, q: -1}}

checks:
  - {method: harmonic, quantity: average, observable: x-squared, reference: exact}
  - {method: banana, quantity: average, observable: energy, reference: exact}
