title: Gradient calls to low error, and replica exchange
seed: 4
replicas: 32
dt: 0.25
start: 0
methods:
  scored:
    dynamics: mala
    target: {potential: gaussian, dimension: 3, condition: 4, temperature: 1}
    accuracy: {burn-in: 25, duration: 500, sample-every: dt}
  ladder:
    dynamics: mala
    dt: 0.125
    target: {potential: double-well, temperature: 0.1}
    exchange: {temperatures: [0.3, 1], every: 0.5}
    equilibrium: {observables: [x, x-squared], burn-in: 50, duration: 1000, sample-every: 0.5}
checks:
  - {method: ladder, quantity: average, observable: [x, x-squared], reference: exact}
