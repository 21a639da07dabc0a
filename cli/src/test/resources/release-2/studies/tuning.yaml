title: Two tuned methods
seed: 6
tuning:
  effort: 0.1
  targets:
    well:
      target: {potential: double-well, temperature: 1}
      start: 0
      methods:
        hybrid: {dynamics: hybrid, integrator: split, dt: 0.1, gamma: 4, mass: 10, vary: {gamma: [2, 4, 8]}}
        gradient: {dynamics: gradient, integrator: euler-maruyama, dt: 0.05}
claims:
  - {number: A, statement: The hybrid method is cheaper, rule: cheaper-when-tuned, method: hybrid, against: gradient, margin: 1.25, low-error: false}
