# The baselines of compare, and what is searched for each besides its step. After a change, run scripts/record.sh baselines.
#
# An entry is written as a tuned method is in a study, and its search begins at the values that it gives. It may also have:
#
#   units      for a parameter, the size of the target that its numbers are multiples of: stiffness, inverse-stiffness or radius.
#              The stiffness is T over the largest variance of a coordinate, and the radius is the root of the sum of the variances.
#   scheme     the parameter that a candidate can take the place of. The candidate is then searched like the first such baseline.
#   otherwise  the dynamics, with nothing to search, that these baselines run beside an integrator that does not apply to their own.

heun: &hybrid
  dynamics: hybrid
  integrator: heun
  gamma: 2
  mass: 1
  vary:
    gamma: [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64]
    mass: [0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100]
  units: {mass: inverse-stiffness}
  scheme: integrator
  otherwise: gradient
euler-maruyama: {<<: *hybrid, integrator: euler-maruyama}
leimkuhler-matthews: {<<: *hybrid, integrator: leimkuhler-matthews}
shark: {<<: *hybrid, integrator: shark}

# Here and under HMC another mass is only another step, which is searched anyway.
BAOAB:
  dynamics: underdamped
  splitting: BAOAB
  friction: 1
  mass: 1
  vary: {friction: [0.03, 0.06, 0.12, 0.25, 0.5, 1, 2, 4, 8, 16]}
  units: {mass: stiffness}
  scheme: splitting

hmc-leapfrog: &hmc
  dynamics: hmc
  integrator: leapfrog
  waiting-time: 1.5
  jitter: 0.5
  mass: 1
  vary: {waiting-time: [0.1, 0.2, 0.4, 0.7, 1, 1.5, 2.2, 3.3, 5, 8, 13, 20]}
  units: {mass: stiffness}
  scheme: integrator
hmc-omelyan: {<<: *hmc, integrator: omelyan}
hmc-bcss3: {<<: *hmc, integrator: bcss3}

mala: {dynamics: mala}

nuts:
  dynamics: nuts
  target-acceptance: 0.8
  vary: {target-acceptance: [0.5, 0.65, 0.8, 0.9, 0.95]}

mclmc:
  dynamics: mclmc
  length: 1
  vary: {length: [0.06, 0.12, 0.25, 0.5, 1, 2, 4, 8, 16, 32]}
  units: {length: radius}
