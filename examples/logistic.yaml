# yaml-language-server: $schema=../experiments/study.schema.json
format: 1
title: A logistic regression
description: >
  300 synthetic outcomes, 8 features and no intercept. Each coefficient has a Gaussian prior of standard deviation 2.
seed: 1
replicas: 96
dt: 0.08
start: 0

target:
  potential: formula
  temperature: 1
  parameters: {scale: 2}
  formula: (b1^2 + b2^2 + b3^2 + b4^2 + b5^2 + b6^2 + b7^2 + b8^2) / (2*scale^2)
  data:
    file: logistic.csv
    formula: >
      log(1 + exp(b1*f1 + b2*f2 + b3*f3 + b4*f4 + b5*f5 + b6*f6 + b7*f7 + b8*f8))
      - outcome*(b1*f1 + b2*f2 + b3*f3 + b4*f4 + b5*f5 + b6*f6 + b7*f7 + b8*f8)

methods:
  hmc: {dynamics: hmc, waiting-time: 0.4}

equilibrium: {observables: &all [b1, b2, b3, b4, b5, b6, b7, b8], burn-in: 80, duration: 1000, sample-every: 0.4, draws: 4}

checks:
  - {method: hmc, quantity: average, observable: *all, reference: {file: logistic-means.csv}, tolerance: {max-error: 0.002}}
