# The notes and the caption of analyze.
units: >-
  τ_int = Δ (½ + Σρ) with Δ = {{0}}, so independent draws give Δ/2. ESS = draws × Δ / (2 τ_int).
stray-start: >-
  The start of {{0}} does not belong to the rest. If that is a burn-in, drop it with --burn-in {{1}}.
stray-end: >-
  The end of {{0}} does not belong to the rest. If the file was cut or the run broke down, drop it with
  --drop-last {{1}}. Otherwise the chain has found a new region, and must run longer.
unsettled: >-
  The draws of {{0}} change far into the run, as after a long burn-in, a spike or a jump to another region.
  Look at the trace with --out, or run longer.
walkers: >-
  A draw resembles the one {{0}} rows before it far more than its neighbours, as in emcee's flat chains.
  If the rows of {{0}} walkers take turns, give --walkers {{0}}.
disagree: >-
  The chains disagree about {{0}}. A longer run helps only if they can reach the same region. --out draws their traces.
spike: >-
  Warning: one draw carries most of the variance of {{0}}, as under a heavy tail or after a garbled row.
  The sample sizes then say little about the other draws.
rings: >-
  The autocorrelation of {{0}} swings below zero. ess_mean leaves those negative parts out, so our ESS is {{1}} times as large.
unequal-lengths: The chains differ in length, so for ess_mean and rhat they are cut to the shortest.
caption: Each variable's trace, thinned for drawing, and its autocorrelation.
first-variables: The first {{0}} variables are drawn; choose others with --variable.
first-chains: The first {{0}} chains are drawn.
swapped: "Warning: there are far more variables than draws. If each row of the file is a variable, swap its rows and columns."
