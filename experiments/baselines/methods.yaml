# The baselines of compare, and what is searched for each besides its step. After a change, see scripts/record.sh baselines.
#
# An entry is written as a tuned method is in a study. Every target is met in units in which its coordinates have the standard deviation 1, and
# T is 1, so one range serves them all. The values outside "vary" are those at which the method's correctness is tested. An entry may also have:
#
#   scheme     the parameter that a candidate can take the place of. The candidate is then searched like the first such baseline.
#   otherwise  the dynamics, with nothing to search, that these baselines run beside an integrator that does not apply to their own.

heun: &hybrid
  dynamics: hybrid
  integrator: heun
  gamma: 3
  mass: 1
  vary: {gamma: 0.125..64, mass: 0.001..1000}
  scheme: integrator
  otherwise: gradient
euler-maruyama: {<<: *hybrid, integrator: euler-maruyama}
leimkuhler-matthews: {<<: *hybrid, integrator: leimkuhler-matthews}
shark: {<<: *hybrid, integrator: shark}
split: {<<: *hybrid, integrator: split}

# Here and under HMC another mass is only another step, which is searched anyway.
BAOAB:
  dynamics: underdamped
  splitting: BAOAB
  friction: 1
  vary: {friction: 0.02..20}
  scheme: splitting

hmc-leapfrog: &hmc
  dynamics: hmc
  integrator: leapfrog
  waiting-time: 1.5
  jitter: 0.5
  vary: {waiting-time: 0.3..30}
  scheme: integrator
hmc-omelyan: {<<: *hmc, integrator: omelyan}
hmc-bcss3: {<<: *hmc, integrator: bcss3}

mala: {dynamics: mala}

# A searched step takes the place of a tuned target acceptance.
nuts:
  dynamics: nuts
  adapt: true
  target-acceptance: 0.8
  max-depth: 10
  vary: {adapt: [false, true], max-depth: 1..10}

mclmc: {dynamics: mclmc, length: 2, vary: {length: 0.5..500}}
mams: {dynamics: mams, length: 2, vary: {length: 0.5..200}}
