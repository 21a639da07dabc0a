target: {potential: formula, formula: a^4/4 + a/2 + (b - a)^2, temperature: 1}
start: 0
