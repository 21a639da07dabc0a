target: {potential: formula, formula: x^4/4 + 0.5*x, temperature: 1}
start: 0
