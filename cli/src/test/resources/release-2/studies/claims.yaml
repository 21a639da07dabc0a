title: Claims of each outcome
seed: 5
replicas: 256
dt: 0.01
start: 2
target: {potential: harmonic, temperature: 1}
methods:
  gradient: {dynamics: gradient}
  hybrid: {dynamics: hybrid, gamma: [1, 2]}
  twin: {dynamics: hybrid, gamma: 0}
relaxation: {observables: [x], duration: 1, window: 0.1, sample-every: 0.05}
equilibrium: {observables: [x], burn-in: 10, duration: 400, sample-every: 0.05}
checks:
  - {method: [gradient, hybrid], quantity: tau-int, observable: x, reference: exact}
claims:
  - {number: 1, section: I, statement: Coupling shortens τ_int, rule: tau-int-order, method: ["hybrid[gamma=2]", "hybrid[gamma=1]", gradient], observable: x}
  - {number: 2, section: I, statement: τ_int is 2 without it, rule: tau-int-values, method: gradient, observable: x, values: [2], slack: 0.1}
  - {number: 3, statement: No coupling is the gradient method, rule: tau-int-equal, method: twin, against: gradient, observable: x, max-error: 0.1}
  - {number: 4, statement: No coupling is faster than the gradient method, rule: tau-int-order, method: [twin, gradient], observable: x}
  - {number: 5, statement: The coupling matters, rule: tau-int-spread, method: hybrid, observable: x, factor: 2}
  - {number: 6, statement: The exact times agree, rule: shorter-exact-tau-int, method: hybrid, against: gradient, observable: x, margin: 1.5}
  - {number: 7, statement: Averages vary less, rule: lower-variance, method: "hybrid[gamma=2]", against: gradient, observable: x, against-observable: x, factor: 2}
  - {number: 8, statement: The mean falls further, rule: nearer-zero-at-the-end, method: "hybrid[gamma=1]", against: gradient, observable: x}
  - {number: 9, statement: The runs are right, rule: checks-hold, method: [gradient, hybrid]}
