package ergobench.experiments.truth;

import ergobench.core.api.Estimate;
import ergobench.core.api.Sampler;
import ergobench.core.api.TauInt;
import ergobench.core.kernel.Kernels;
import ergobench.core.markov.InOtherUnits;
import ergobench.core.model.Coordinates;
import ergobench.core.model.Model;
import ergobench.core.nuts.Nuts;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Scales;
import ergobench.core.simulation.Simulation;
import ergobench.core.statistics.Autocorrelation;
import ergobench.core.statistics.Series;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartType;
import ergobench.experiments.run.Job;
import ergobench.experiments.run.Pools;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The truth about a target for which nothing exact is known, from long runs of NUTS, which has no bias. The chains start
 * in four places that a hot run has found, so that they disagree if the target has wells that they cannot leave.
 */
final class LongRuns {
    private static final int STARTS = 4;
    private static final int CHAINS_PER_START = Kernels.LANE_MULTIPLE;
    private static final int BURN_IN = 1000;
    private static final int PILOT_DRAWS = 250;

    /** Their means are then right to about a quarter of the bias that a method is usually allowed. */
    private static final int FEWEST_DRAWS = 2000;

    private static final int MOST_DRAWS = 16_000;
    private static final double HEAT = 16;
    private static final int MOST_COORDINATES = 1000;

    /** By the guess of {@link Model#gradientNanos}. */
    private static final double NANOS = 8e9;

    /** What a round trip adds to a call, in a block of so few chains. */
    private static final double NANOS_IN_PYTHON = 5000;

    /** More divergent transitions than this share mean a region that NUTS cannot enter. */
    private static final double MOST_DIVERGENT = 1e-3;

    /** Of U's standard deviation. */
    private static final double LARGEST_ERROR = 0.01;

    /** Relative. A variance that is infinite is set by a few draws however long the run, and so keeps a large error. One that is only just infinite can pass. */
    private static final double LARGEST_ERROR_OF_A_VARIANCE = 0.2;

    /** A square is taken about a mean that is right to this share of the coordinate's standard deviation. */
    private static final double OFF_CENTRE = 0.1;

    /** NUTS adapts its masses to a coordinate this many times wider or narrower than its unit. It gives none a variance below about 1e-5. */
    private static final double ADAPTED_AWAY = 100;

    private static final int MOST_CHANGES_OF_UNITS = 8;

    private final NamedTarget target;
    private final Catalog catalog;
    private final Model model;
    private final Coordinates coordinates;

    /** In which NUTS sees the target. */
    private final Scales units;

    LongRuns(NamedTarget target, Catalog withPlugIns) {
        this(target, withPlugIns.with(PartType.of(Sampler.class, Nuts.class)), Scales.NONE);
    }

    private LongRuns(NamedTarget target, Catalog catalog, Scales units) {
        this.target = target;
        this.catalog = catalog;
        this.units = units;
        model = catalog.model(target.target());
        coordinates = model.coordinates();
        if (coordinates.dimension() > MOST_COORDINATES && !target.isTheLattice()) {
            throw new InputException(target.name() + " has more than " + MOST_COORDINATES
                    + " coordinates, which is too many to find its true values by long runs");
        }
    }

    /** Short runs come first, until the units suit the target. */
    Truth run(int threads) {
        LongRuns runs = this;
        for (int changes = 0; ; changes++) {
            BlockResult pilot = runs.chains(target, blockOfStart(0), BURN_IN / 4, PILOT_DRAWS, observed(atTheStart()));
            Optional<Scales> better = runs.betterUnits(pilot);
            if (better.isEmpty() || changes == MOST_CHANGES_OF_UNITS) {
                return runs.after(pilot, threads);
            }
            runs = new LongRuns(target, catalog, better.get());
        }
    }

    private List<Double> atTheStart() {
        return target.isTheLattice() ? List.of() : target.start().point(coordinates.dimension());
    }

    private Truth after(BlockResult pilot, int threads) {
        List<List<Double>> starts = starts();
        double callsPerDraw = pilot.divergence() == null
                ? (double) pilot.measuredCost().calls()
                        / (double) pilot.measuredCost().transitions()
                : 1;
        double affordable = NANOS
                / (STARTS
                        * CHAINS_PER_START
                        * callsPerDraw
                        * (80
                                + 4 * coordinates.dimension()
                                + 2 * model.gradientNanos()
                                + (isInPython() ? NANOS_IN_PYTHON : 0)));
        int draws = (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, Numbers.round(affordable, 1)));
        List<Double> centres = pilot.divergence() == null ? meansOf(pilot) : atTheStart();
        BlockResult all = fromEach(starts, draws, observed(centres), Math.min(STARTS, threads));
        if (all.divergence() == null && isOffCentre(all, centres)) {
            centres = meansOf(all);
            all = fromEach(starts, draws, observed(centres), Math.min(STARTS, threads));
        }
        String runs = "Nothing exact is known, so its true values are from " + STARTS * CHAINS_PER_START
                + " chains of NUTS with " + Numbers.count(draws) + " draws each";
        return all.divergence() == null
                ? summarise(all, centres, runs)
                : unknown(runs + ". They did not converge: they ran away, so the density may have no finite weight.");
    }

    /** If some coordinate is far wider or narrower than its unit, each gets its standard deviation as its unit. One that has not moved keeps its own. */
    private Optional<Scales> betterUnits(BlockResult pilot) {
        if (target.isTheLattice() || pilot.divergence() != null) {
            return Optional.empty();
        }
        double[] old = units.ofABlock(coordinates.dimension(), 1);
        List<Double> deviations = IntStream.range(0, old.length)
                .mapToObj(row -> {
                    double deviation = deviationOf(pilot.series().get(row));
                    return deviation > 0 && Double.isFinite(deviation) ? deviation : old[row];
                })
                .toList();
        boolean isFarOff = IntStream.range(0, old.length)
                .anyMatch(
                        row -> Math.max(deviations.get(row) / old[row], old[row] / deviations.get(row)) > ADAPTED_AWAY);
        return isFarOff ? Optional.of(new Scales(deviations, target.target().temperature())) : Optional.empty();
    }

    /** Of the coordinates. A lattice has none. */
    private List<Double> meansOf(BlockResult result) {
        return result.series().stream()
                .limit(target.isTheLattice() ? 0 : coordinates.dimension())
                .map(series -> Truth.centre(series.timeAverages().mean(), deviationOf(series)))
                .toList();
    }

    private static boolean isOffCentre(BlockResult result, List<Double> centres) {
        return IntStream.range(0, centres.size()).anyMatch(row -> {
            Series series = result.series().get(row);
            return Math.abs(series.timeAverages().mean() - centres.get(row)) > OFF_CENTRE * deviationOf(series);
        });
    }

    private static double deviationOf(Series series) {
        return Math.sqrt(series.correlations().analyse(1).variance());
    }

    private boolean isInPython() {
        return catalog.interpreterOf(Model.class, target.target().potential()).isPresent();
    }

    private BlockResult fromEach(List<List<Double>> starts, int draws, List<ObservableSpec> observed, int threads) {
        if (isInPython()) {
            // One wide block takes no longer than each of four narrow ones. Its lanes take the starts in turn.
            List<Double> all = starts.stream().flatMap(List::stream).toList();
            return chains(
                    NamedTarget.of(target.name(), target.target(), all),
                    new Block(0, STARTS * CHAINS_PER_START),
                    BURN_IN,
                    draws,
                    observed);
        }
        ExecutorService pool = Pools.of(threads);
        try {
            List<Future<BlockResult>> parts = IntStream.range(0, STARTS)
                    .mapToObj(k -> pool.submit(() -> chains(
                            NamedTarget.of(target.name(), target.target(), starts.get(k)),
                            blockOfStart(k),
                            BURN_IN,
                            draws,
                            observed)))
                    .toList();
            return parts.stream().map(Pools::await).reduce(BlockResult::plus).orElseThrow();
        } finally {
            pool.shutdownNow();
        }
    }

    /** The user's own start, and the ends of a short run at a higher temperature. */
    private List<List<Double>> starts() {
        Conditions hot = new Conditions(HEAT * target.target().temperature(), 1, target.start(), 200);
        Block block = new Block(0, 4 * STARTS);
        Simulation simulation = new Simulation(
                new InOtherUnits(new Nuts(true, 0.8, 7), units),
                model.potential(),
                hot,
                block.replicas(),
                block.noise(0, "hot"));
        simulation.advance(300);
        Set<Integer> diverged = simulation.divergedLanes();
        List<List<Double>> ends = IntStream.range(0, block.replicas())
                .filter(lane -> !diverged.contains(lane))
                .mapToObj(lane -> IntStream.range(0, coordinates.dimension())
                        .mapToObj(row -> simulation.state().x()[row * simulation.lanes() + lane])
                        .toList())
                .toList();
        List<List<Double>> starts = new ArrayList<>(List.of(target.start().point(coordinates.dimension())));
        while (starts.size() < STARTS) {
            starts.add(ends.stream()
                    .max(Comparator.comparingDouble(end -> distanceToTheNearest(end, starts)))
                    .orElse(starts.get(0)));
        }
        // On the lattice a hot start leaves vortices, which say nothing about the runs that are compared.
        return target.isTheLattice() ? Collections.nCopies(STARTS, starts.get(0)) : starts;
    }

    private double distanceToTheNearest(List<Double> point, List<List<Double>> others) {
        double[] unit = units.ofABlock(point.size(), 1);
        return others.stream()
                .mapToDouble(other -> IntStream.range(0, point.size())
                        .mapToDouble(i -> Math.abs(point.get(i) - other.get(i)) / unit[i])
                        .reduce(0, Double::sum))
                .min()
                .orElseThrow();
    }

    /** As in {@link Truth#quantities}. On the lattice the magnetization is left out, since its moments follow from those of its length. */
    private List<ObservableSpec> observed(List<Double> centres) {
        if (target.isTheLattice()) {
            return Truth.ON_A_LATTICE.stream()
                    .skip(1)
                    .<ObservableSpec>map(ObservableSpec.BuiltIn::new)
                    .toList();
        }
        Stream<ObservableSpec> formulas = Stream.concat(
                        IntStream.range(0, centres.size()).mapToObj(coordinates::nameOf),
                        IntStream.range(0, centres.size())
                                .mapToObj(row -> Truth.squareOf(coordinates.nameOf(row), centres.get(row))))
                .map(text -> new ObservableSpec.OfFormula(text, text));
        return Stream.concat(formulas, Stream.of(new ObservableSpec.BuiltIn("energy")))
                .toList();
    }

    private static Block blockOfStart(int index) {
        return new Block(index * CHAINS_PER_START, CHAINS_PER_START);
    }

    private BlockResult chains(NamedTarget from, Block block, int burnIn, int draws, List<ObservableSpec> observed) {
        ReferenceSampler nuts = ReferenceSampler.of(target, coordinates.dimension());
        Method method = from.method("reference", nuts.spec(), nuts.dt(), STARTS * CHAINS_PER_START)
                .with(units)
                .with(Method.Runs.of(new Equilibrium(observed, burnIn * nuts.dt(), draws * nuts.dt(), nuts.dt())));
        return Job.of(method, Phase.EQUILIBRIUM, 0, catalog).evaluate(block, catalog, steps -> Pools.stopIfAsked());
    }

    private Truth summarise(BlockResult all, List<Double> centres, String runs) {
        List<ObservableSpec> observed = observed(centres);
        List<Truth.Known> known = new ArrayList<>();
        double longestTau = 0;
        for (int i = 0; i < observed.size(); i++) {
            Autocorrelation rho = all.series().get(i).correlations().analyse(1);
            if (rho.tauInt().status() != TauInt.Status.OK) {
                return unknown(runs + ". They did not converge: the chains disagree about "
                        + observed.get(i).name() + ", or are too short for it.");
            }
            if (rho.errorOfTheVariance() > LARGEST_ERROR_OF_A_VARIANCE * rho.variance()) {
                return unknown(
                        runs + ". They did not converge: the tails are so heavy that "
                                + observed.get(i).name()
                                + " may have no variance, and so no effective samples. Write the target in variables with lighter tails.");
            }
            longestTau = Math.max(longestTau, rho.tauInt().estimate().value());
            known.add(new Truth.Known(
                    observed.get(i).name(), all.series().get(i).timeAverages().estimate(), Math.sqrt(rho.variance())));
        }
        Truth.Known energy = known.get(known.size() - 1);
        double divergent = all.statistics().stream()
                .filter(each -> each.name().equals("divergent"))
                .findFirst()
                .orElseThrow()
                .total();
        double error = energy.mean().standardError() / energy.deviation();
        boolean converged =
                divergent <= MOST_DIVERGENT * (double) all.measuredCost().transitions() && error <= LARGEST_ERROR;
        String source = runs + ": ⟨U⟩ per coordinate is " + Numbers.withError(energy.mean()) + ", the longest τ_int is "
                + Numbers.brief(longestTau, 2)
                + " draws, and " + Numbers.count(Math.round(divergent)) + " transitions diverged."
                + (converged
                        ? ""
                        : " They did not converge: "
                                + (error > LARGEST_ERROR ? "that error is too large." : "those are too many."));
        if (target.isTheLattice()) {
            // The magnetization's vector points every way alike.
            known.add(
                    0,
                    new Truth.Known(
                            Truth.ON_A_LATTICE.get(0),
                            new Estimate(0, 0),
                            Math.sqrt(known.get(0).mean().value() / 2)));
        }
        return new Truth(source, converged, known, centres);
    }

    private static Truth unknown(String why) {
        return new Truth(why, false, List.of(), List.of());
    }
}
