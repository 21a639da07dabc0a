# A target outside the suite, whose true values must come from long runs. Its coordinates are skewed, coupled and of unlike widths.
target: {potential: formula, formula: exp(a) - 3*a + (b - 2*a)^2 + log(cosh(c/4 + b/3))*3 + c^2/50, temperature: 1}
start: 0
