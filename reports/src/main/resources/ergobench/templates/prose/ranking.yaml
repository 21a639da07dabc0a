# The sentences of the report on a comparison. The program fills the blanks {{0}}, {{1}} and so on.

overview-figure: >-
  Each cell is the calls that a tuned method needs, over those of the best on that target, with one standard error.
  Darker is cheaper, and † marks a method that none surely beats. A call is one of the gradient, or of the energy if those are
  more. ">" is a bound, and "–" a method that was not run there. The rows are sorted by their geometric means.

latex-note: >-
  A call is one of the gradient, or of the energy if those are more. Each method is tuned for each column, and the
  errors are one standard error. The best figure is bold, and $\dagger$ marks those that none beats by four standard errors.
  $*$ marks a setting at the edge of its range, and $<$ or $>$ a method that was too slow to be measured.

units-each: >-
  Every method meets a target in the same units: each coordinate over its true standard deviation, and U over T. A
  lattice's angles stay as they are. The settings are given in these units, and the studies in the folder "winners" run
  them.
units-common: >-
  Every method meets a target in the same units: all coordinates over the root of their mean variance, and U over T. A
  lattice's angles stay as they are. The settings are given in these units, and the studies in the folder "winners" run
  them.
samples: >-
  Effective samples per call are those of the slowest among U, each coordinate and its square about the true
  mean. On a lattice they are U, the magnetization and its squared length. A setting counts if the mean of each is right
  to {{0}}% of its standard deviation, at that step and at smaller ones.
low-error: >-
  Calls to low error are the calls that a typical chain needs, after its burn-in, until the squared error of
  its worst average is below 1% of that quantity's variance. U counts only on a lattice, so its bias is shown, in
  standard deviations. Each method is tuned again for this measure, with no limit on the bias.
budget: >-
  The budget is the same for all. Each method is searched twice for each target and measure, on independent noise, and a
  third time if the two disagree. A search climbs from two starts, each for the work of up to {{0}} trials, and then
  refines its best setting. Each winner is measured again on fresh noise, with the work of {{1}} trials or more. The best
  result is reported, and its error bar is widened by half of its lead over the next. A method that is too slow for this budget gets a
  bound and no rank. A plug-in's parameters keep their defaults unless --tune names them.{{2}}
cost: >-
  A call is one of the gradient, or of the energy for a method that asks for that more often. No burn-in is charged.
  A sampler that adapts its step is given a burn-in of 1,000 transitions to do so.
edge: >-
  A value marked "edge" is the first or the last of its list, or lies a hundred times beyond its range. A better one may
  lie further out.
earlier-samples: >-
  Effective samples per call: each method runs at its own best setting, among those where ⟨U⟩ is right to
  {{0}}% of U's standard deviation. They are counted for the slowest of U and the target's slow observables. The best step is itself known
  only roughly, and the error bar allows for that.

only-the-step: >-
  Only the step was tuned: γ is {{0}}, the friction 1, and HMC's trajectory the whole number of steps nearest to a time
  of 1.5.

earlier-low-error: >-
  Calls to low error: the calls that a typical chain needs, after its burn-in, until the squared error of its
  worst average is below 1% of that quantity's variance. A bias counts against it by itself, so each method is tuned
  again, with no limit on the bias. It scores the squares of the coordinates, so it cannot see whether a chain crosses
  between symmetric wells.

earlier-budget: >-
  The budget is the same for all: at most {{0}} trials for each method, target and measure, though a list given with
  --tune is always tried whole. A plug-in's other parameters keep their defaults. The winner is measured again on
  fresh noise, in a run {{1}} times as long.{{2}}

earlier-cost: >-
  A method that calls the energy more often than the gradient is charged for those calls instead. No burn-in is charged.
  NUTS uses a burn-in of 1,000 draws to adapt its step and a mass for each coordinate. No other baseline has more than
  one mass.

earlier-edge: >-
  A value marked "edge" is the first or the last of its range, so a wider range might do better. The search is local,
  and the errors do not include a better setting that it missed. That matters most where a method is barely fast enough
  to be measured.

with-energies: >-
  "With energy calls" charges a call of the energy like one of the gradient, at the same setting.

rank: >-
  A method's rank is its place by its figure. Two figures tie if they are within four standard errors, so the places
  that a method could have are given too. A method wins only if it is also that far ahead when energy calls are charged,
  and no best value of the loser is at an edge. A method that is wrong is not ranked. The interval of a geometric mean
  covers the errors of its figures, and not the choice of the targets.

troubles: >-
  A run diverged if it ran away or left the target's domain. It is inaccurate if it stayed finite with too large a bias,
  and stuck if nine proposals in ten were rejected. Rejections hide an instability, so for a Hamiltonian scheme see its
  limit on hω.

all-run: >-
  Every method was run for this comparison.

stored: >-
  Stored results, which ship with ergobench, were used for {{0}}{{1}}. Wall times are never stored.

orders-figure: >-
  Errors at t = 0.5 in the double well (t = 1 for Hamiltonian schemes). Every step size follows the same Brownian path.
  The strong error is that of a single path, and the weak error that of averages. A candidate stands beside its nearest rivals for the
  same equation. Steps that diverged have no point.

bias-figure: >-
  Stationary bias at the parameters at which each method is tested: the error of the mean that is most clearly off, in standard deviations of its
  quantity. The grey line is two standard errors of a typical run. A bias below its own standard error
  is drawn at that error. Each curve ends on the right where its method diverges, sticks or is far off. A correct method
  with a Metropolis test shows a bias only at steps where some of its chains stay put. A sampler that adapts its
  step is not shown.

work-figure: >-
  Error against cost in the double well, with untuned parameters; lower and further left is better. A path runs to t =
  0.5. Calls are counted by the harness. Wall time is for one replica in a full block, on the machine of this
  comparison, and is shown if the double well was timed. A curve that rises to the right is that of a method with a
  Metropolis test, at steps so large that some of its chains stay put.

efficiency-figure: >-
  Effective samples per call at each step whose bias is allowed and whose figure is known to within a third, with each
  method's best parameters. The three baselines nearest to a candidate are shown, and the best. Heights can be compared between
  dynamics, but steps cannot. All points but the one at the best step are single short trials, so only the tables say
  which setting held up, and a deep dip is a trial in which a chain was stuck for long. A method that adapts its step has one point, at the mean step that it chose.

always-stable: >-
  With no Metropolis step it was stable on a harmonic oscillator at every step that was tried.

stable-below: >-
  With no Metropolis step it is stable for hω below {{0}}, where h is the step and ω the frequency of a harmonic
  oscillator.
