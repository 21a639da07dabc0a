# A target for compare: a ring of radius 2, which a sampler must travel round.
target: {potential: formula, formula: (x^2 + y^2 - 4)^2 / 4, temperature: 1}
start: {x: 2, y: 0}
