format: 1
title: The bias of BAOAB and OBABO
description: >
  Papers on integrators claim that one scheme has a smaller bias than another, or a bias of some order. This study judges both for two splittings
  of underdamped Langevin dynamics, on a spring. With the step h, BAOAB has the right ⟨x²⟩ and a ⟨p²⟩ that is too low by h²/4.
  OBABO has the right ⟨p²⟩, and a ⟨x²⟩ of 1/(1 − h²/4).
seed: 2021
replicas: 1024
dt: [0.25, 0.4, 0.5, 0.625]
target: {potential: harmonic, temperature: 1}
start: 0
observables: {p-squared: y^2}
equilibrium: {observables: [x-squared, p-squared], burn-in: 50, duration: 10000, sample-every: dt}

methods:
  BAOAB: {dynamics: underdamped, splitting: BAOAB, friction: 1}
  OBABO: {dynamics: underdamped, splitting: OBABO, friction: 1}

claims:
  - number: 1
    statement: At each step, OBABO has more than three times the bias of BAOAB in ⟨x²⟩
    rule: smaller-bias
    method: BAOAB
    against: OBABO
    observable: x-squared
    reference: exact
    factor: 3
  - number: 2
    statement: In ⟨p²⟩ it is the other way round
    rule: smaller-bias
    method: OBABO
    against: BAOAB
    observable: p-squared
    reference: {value: 1}
    factor: 3
  - number: 3
    statement: The bias of OBABO in ⟨x²⟩ falls with the square of the step
    rule: bias-order
    method: OBABO
    observable: x-squared
    reference: exact
    order: 2
    slack: 0.5
  - number: 4
    statement: So does that of BAOAB in ⟨p²⟩
    rule: bias-order
    method: BAOAB
    observable: p-squared
    reference: {value: 1}
    order: 2
    slack: 0.5
