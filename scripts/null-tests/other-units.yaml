# The target of plain.yaml, with a = (p - 500)/40, b = 2000 q and an energy unit 30 times smaller.
target: {potential: formula, formula: 30*(((p - 500)/40)^4/4 + (p - 500)/80 + (2000*q - (p - 500)/40)^2), temperature: 30}
start: {p: 500, q: 0}
