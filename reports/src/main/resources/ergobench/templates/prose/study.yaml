# The sentences of the report on a study. The program fills the blanks {{0}}, {{1}} and so on.

bias-order-figure: >-
  The error of an average against the step, with one standard error. The grey line has the claimed power, and passes
  through the last point.

work-on-lattices-figure: >-
  The calls for an effective sample, of the gradient and the energy together, with one standard error. Lower is better.
  Each point is the method of its kind whose slowest observable is cheapest on that lattice.

divergent: >-
  {{0}} transitions diverged after the burn-in, so its averages may be biased. Try a higher target-acceptance, a burn-in
  of 150 draws or more, or other coordinates.

depth-limit: >-
  {{0}} transitions reached the depth limit, which costs efficiency but adds no bias.

idle-jitter: >-
  The jitter of {{0}} has no effect: it rounds to no whole step. Raise it, or use a smaller dt.

left-the-domain: >-
  {{1}} left the target's domain: the energy is not defined at {{0}}. If it was thrown that far, try a smaller dt.
  Otherwise sample a coordinate that has no bounds, as docs/formulas.md shows under "Positive and bounded parameters"

unconfined: >-
  Nothing confines {{0}}. If that is meant to be a constant, give it under "parameters"

grey-lines: >-
  Grey lines are references that are exact, or at least ten times as precise as the run.

grey-bands: >-
  Grey bands are references with noise of their own, and reach one standard error to each side.

autocorrelation-figure: >-
  Autocorrelation in equilibrium. Beyond a lag of 32 samples, it is computed from the means of ever longer stretches of samples.

claims: >-
  Each verdict follows from the results by the rule beside it, which its study declares. Verdicts on claims do not
  change the exit code.

observable-not-finite: >-
  The coordinates were sound, but an observable was not a finite number there

maybe-an-angle: >-
  nothing confines {{0}}. That suits an angle, but a constant belongs under "parameters".

pooled-histogram: >-
  the histogram pools all coordinates, since none of them alone is x.

stuck: >-
  {{0}} stuck: chains never moved, so their numbers mean nothing.

differing: >-
  {{0}} {{1}} that a value which was expected to differ, such as a published one, does differ.

accuracy-figure: >-
  The squared error of a chain's running means, in units of the variance, against its calls after the burn-in:
  those of the gradient, or of the energy if they are more.
  Each curve is the median over the chains, and the score is where it falls below the dashed line for good.

lines-left-out: >-
  At most {{0}} lines are drawn; the CSV files have all.

sweep-figure: >-
  τ_int across the sweeps, in {{0}}. Error bars are one standard error.

long-bars: >-
  An error bar that runs off its panel is about as large as its value, or larger.

misfit: >-
  {{0}}: its manifest and its tables do not fit together, so run it again ({{1}})

relaxation-figure: >-
  Ensemble means over time, averaged in windows.

histogram-figure: >-
  The density of x in equilibrium.

methods-left-out: >-
  {{0}} of {{1}} methods are drawn; the CSV files have all.
