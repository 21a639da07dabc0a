# yaml-language-server: $schema=../experiments/study.schema.json
format: 1
title: Eight schools
description: >
  The effect in school j is μ + τ η_j, with η ~ N(0, 1), μ ~ N(0, 5²) and τ ~ half-Cauchy(5). The coordinates are log τ
  and m = μ/5, so that all have like scales. Integrating the η out leaves two variables, which quadrature can check.
seed: 1
replicas: 256
dt: 0.2
start: 0
observables: {mu: 5*m, tau: exp(log_tau)}

methods:
  ten-variables:
    dynamics: hmc
    waiting-time: 1.2
    target:
      potential: formula
      temperature: 1
      # The last term is the Jacobian of τ = exp(log_tau).
      formula: >
        (eta1^2 + eta2^2 + eta3^2 + eta4^2 + eta5^2 + eta6^2 + eta7^2 + eta8^2)/2
        + m^2/2 + log(1 + exp(2*log_tau)/25) - log_tau
      data:
        file: eight-schools.csv
        formula: >
          (effect - 5*m - exp(log_tau)*(s1*eta1 + s2*eta2 + s3*eta3 + s4*eta4 + s5*eta5 + s6*eta6 + s7*eta7 + s8*eta8))^2
          / (2*error^2)
  two-variables:
    dynamics: hmc
    waiting-time: 1.2
    target:
      potential: formula
      temperature: 1
      formula: m^2/2 + log(1 + exp(2*log_tau)/25) - log_tau
      data:
        file: eight-schools.csv
        formula: (effect - 5*m)^2 / (2*(error^2 + exp(2*log_tau))) + log(error^2 + exp(2*log_tau))/2

equilibrium: {observables: [mu, tau], burn-in: 120, duration: 4800, sample-every: 1.2}

checks:
  - method: [ten-variables, two-variables]
    quantity: average
    observable: mu
    reference: {value: 4.396821, source: an independent quadrature}
    tolerance: &precise {max-error: 0.01}
  - method: [ten-variables, two-variables]
    quantity: average
    observable: tau
    reference: {value: 3.597705, source: an independent quadrature}
    tolerance: *precise
  - {method: two-variables, quantity: average, observable: [mu, tau], reference: exact, tolerance: *precise}
