format: 1
title: The hybrid method and Wolff's cluster moves
description: >
  The paper's summary says that the hybrid method can be combined with "coarse-grained dynamics", which its introduction uses for cluster updates.
  Here it runs with Wolff moves at the paper's own settings, and must keep the energy right. Then the hybrid method, Wolff moves and both together
  are compared by their work, at the paper's temperature and at the transition that it quotes.
choices:
  - The work is the calls of the gradient and of the energy. A Wolff move costs the share of a call that its cluster has of the spins.
  - >
    The hybrid method has Heun's scheme, and a step at which its energy is right to 1%. That is far more bias than a comparison allows, and so favours it,
    since Wolff moves have none. Alone it runs with two frictions, of which the better counts.
  - Beside the hybrid method, a Wolff move follows every step. Fewer moves were dearer in every trial on sides 4 and 16.
seed: 2021
replicas: 32
dt: 0.09
target: {potential: xy, side: [4, 8, 16, 32], temperature: [0.5, 0.975]}
start: 0
equilibrium: {observables: &all [energy, magnetization, magnetization-length-squared], burn-in: 450, duration: 3600, sample-every: dt}
quick: {replicas: 16, equilibrium: {burn-in: 180, duration: 450}}

methods:
  as-in-the-paper:
    dynamics: hybrid
    gamma: 5
    dt: 0.002
    cluster: {every: 0.1}
    target: {side: 10, temperature: 0.5}
    equilibrium: {burn-in: 10, duration: 200, sample-every: 0.1}
  wolff: {dynamics: wolff, dt: 1, equilibrium: {burn-in: 1000, duration: 8000}}
  # The three settings turn x and y by the same angle in a step. The heavier y has the lower friction.
  hybrid: {dynamics: hybrid, gamma: 7.93, mass: 17.6}
  hybrid-heavy: {dynamics: hybrid, gamma: 13.7, mass: 52.9}
  both: {dynamics: hybrid, gamma: 4.35, mass: 5.29, cluster: {every: dt}, equilibrium: {burn-in: 45, duration: 360}}

checks:
  - method: as-in-the-paper
    quantity: average
    observable: energy
    reference: {value: -1.73244, standard-error: 0.00007, source: &peer benchmarks/peers/metropolis.c}
    tolerance: {max-error: 0.0005}
  - &exactly {quantity: average, observable: energy, method: "wolff[side=4,temperature=0.5]", reference: &e4-cold {value: -1.74799, standard-error: 0.00006, source: *peer}}
  - &roughly {<<: *exactly, method: ["hybrid[side=4,temperature=0.5]", "hybrid-heavy[side=4,temperature=0.5]", "both[side=4,temperature=0.5]"], reference: *e4-cold, tolerance: {relative: 0.01}}
  - {<<: *exactly, method: "wolff[side=8,temperature=0.5]", reference: &e8-cold {value: -1.73398, standard-error: 0.00008, source: *peer}}
  - {<<: *roughly, method: ["hybrid[side=8,temperature=0.5]", "hybrid-heavy[side=8,temperature=0.5]", "both[side=8,temperature=0.5]"], reference: *e8-cold}
  - {<<: *exactly, method: "wolff[side=16,temperature=0.5]", reference: &e16-cold {value: -1.73069, standard-error: 0.00009, source: *peer}}
  - {<<: *roughly, method: ["hybrid[side=16,temperature=0.5]", "hybrid-heavy[side=16,temperature=0.5]", "both[side=16,temperature=0.5]"], reference: *e16-cold}
  - {<<: *exactly, method: "wolff[side=32,temperature=0.5]", reference: &e32-cold {value: -1.72976, standard-error: 0.00008, source: *peer}}
  - {<<: *roughly, method: ["hybrid[side=32,temperature=0.5]", "hybrid-heavy[side=32,temperature=0.5]", "both[side=32,temperature=0.5]"], reference: *e32-cold}
  - {<<: *exactly, method: "wolff[side=4,temperature=0.975]", reference: &e4-warm {value: -1.43323, standard-error: 0.00019, source: *peer}}
  - {<<: *roughly, method: ["hybrid[side=4,temperature=0.975]", "hybrid-heavy[side=4,temperature=0.975]", "both[side=4,temperature=0.975]"], reference: *e4-warm}
  - {<<: *exactly, method: "wolff[side=8,temperature=0.975]", reference: &e8-warm {value: -1.38376, standard-error: 0.00035, source: *peer}}
  - {<<: *roughly, method: ["hybrid[side=8,temperature=0.975]", "hybrid-heavy[side=8,temperature=0.975]", "both[side=8,temperature=0.975]"], reference: *e8-warm}
  - {<<: *exactly, method: "wolff[side=16,temperature=0.975]", reference: &e16-warm {value: -1.36521, standard-error: 0.00043, source: *peer}}
  - {<<: *roughly, method: ["hybrid[side=16,temperature=0.975]", "hybrid-heavy[side=16,temperature=0.975]", "both[side=16,temperature=0.975]"], reference: *e16-warm}
  - {<<: *exactly, method: "wolff[side=32,temperature=0.975]", reference: &e32-warm {value: -1.35948, standard-error: 0.00054, source: *peer}}
  - {<<: *roughly, method: ["hybrid[side=32,temperature=0.975]", "hybrid-heavy[side=32,temperature=0.975]", "both[side=32,temperature=0.975]"], reference: *e32-warm}

claims:
  - {number: 17, section: VI, statement: The hybrid method can be combined with cluster updates, rule: checks-hold, method: as-in-the-paper}
  - &by-work
    number: N
    statement: Wolff moves make the hybrid method cheaper on every lattice
    rule: cheaper-on-lattices
    method: both
    against: [hybrid, hybrid-heavy]
    observable: *all
    # The settings of the hybrid method are not searched.
    margin: 2
  - {<<: *by-work, number: O, statement: The hybrid method is cheaper than Wolff moves on every lattice, method: [hybrid, hybrid-heavy], against: wolff}
  - {<<: *by-work, number: P, statement: The hybrid method with a Wolff move after each step is cheaper than Wolff moves alone on every lattice, against: wolff}
