package ergobench.experiments.reference;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.dynamics.AuxiliaryEnergy;
import ergobench.core.formula.Formula;
import ergobench.core.markov.Gradient;
import ergobench.core.markov.Hmc;
import ergobench.core.markov.Hybrid;
import ergobench.core.markov.Langevin;
import ergobench.core.markov.OhzekiIchiki;
import ergobench.core.model.Model;
import ergobench.core.simulation.Start;
import ergobench.exact.HmcChain;
import ergobench.exact.Lag;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.Problem;
import ergobench.exact.Quadrature;
import ergobench.exact.SlowRotation;
import ergobench.exact.Spectral;
import ergobench.exact.Windows;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.quantity.ExactAnswers;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.text.Names;
import ergobench.experiments.truth.ExactMoments;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The exact answers for one method. Each throws {@link NoExactAnswer} rather than give a doubtful number. */
public final class MethodSolver implements ExactAnswers {
    private static final String WHAT_CAN_BE_SOLVED =
            "Averages need a target in one or two variables, or one with known moments; times and curves need one variable, and the gradient, ohzeki-ichiki, hybrid or generalized dynamics with no exchange or scales. τ_int and the relaxation are also solved for hmc with leapfrog, the Metropolis test and no jitter";

    static final String SOURCE_FOR_HMC = "transition matrix of HMC";

    private final Method method;
    private final Catalog catalog;
    private final Model model;
    private final Sampler sampler;
    /** Whether the chain is a case of the generalised dynamics, with no swaps in between and in the target's units. */
    private final boolean followsItsEquation;

    private final Optional<Hmc> hmc;
    private final double temperature;
    private final ExactMoments moments;

    /** For a method that has not been run. */
    public MethodSolver(Method method, Catalog catalog) {
        this(method, catalog, List.of());
    }

    /** {@code visited} are points that the method reached. The solver looks for weight there, and at the start. */
    public MethodSolver(Method method, Catalog catalog, List<List<Double>> visited) {
        this.method = method;
        this.catalog = catalog;
        model = catalog.model(method.target());
        sampler = catalog.sampler(method.sampler());
        followsItsEquation = sampler instanceof Langevin && method.isUnwrapped();
        hmc = sampler instanceof Hmc plain && method.isPlainHmc() ? Optional.of(plain) : Optional.empty();
        temperature = method.target().temperature();
        moments = visited.isEmpty()
                ? ExactMoments.of(method.target(), method.start(), catalog)
                : new ExactMoments(method.target(), catalog, visited);
    }

    /** What rules an answer out before any work. One that passes may yet fail to converge. */
    public Optional<String> obstacle(Route route, String observable) {
        if (route == Route.NONE) {
            return Optional.of("Give a value, or a file");
        }
        if (route == Route.AVERAGE && moments.hasClosedForms()) {
            try {
                average(observable);
                return Optional.empty();
            } catch (NoExactAnswer e) {
                return Optional.of("For " + Names.quote(observable) + ", " + e.getMessage());
            }
        }
        // A study with a large plug-in target still runs, and its check is inconclusive.
        boolean tooLarge = model.coordinates().dimension() > (route == Route.AVERAGE ? 2 : 1)
                && !catalog.isPlugIn(Model.class, method.target().potential());
        boolean unknownDynamics =
                !followsItsEquation && (route == Route.GENERATOR || (route == Route.GENERATOR_OR_HMC && hmc.isEmpty()));
        return tooLarge || unknownDynamics ? Optional.of(WHAT_CAN_BE_SOLVED) : Optional.empty();
    }

    boolean hasKnownMoments() {
        return moments.hasClosedForms();
    }

    /** Where an answer comes from, for the report. */
    public String source(Route route) {
        return switch (route) {
            case AVERAGE -> moments.hasClosedForms() ? "the target's known moments" : "quadrature";
            case DENSITY -> "quadrature";
            case NONE -> "nowhere";
            case GENERATOR, GENERATOR_OR_HMC -> hmc.isPresent() ? SOURCE_FOR_HMC : "spectral solution of the generator";
        };
    }

    @Override
    public Reference.Value average(String observable) {
        ObservableSpec spec = method.observable(Phase.EQUILIBRIUM, observable);
        Estimate mean = moments.mean(spec, () -> problem(spec));
        return new Reference.Value(mean.value(), mean.standardError(), source(Route.AVERAGE));
    }

    @Override
    public Reference.Value tauInt(String observable) {
        Estimate tau = hmc.map(plain -> chainOf(plain, Phase.EQUILIBRIUM)
                        .tauInt(
                                problem(method.observable(Phase.EQUILIBRIUM, observable)),
                                requireNonNull(method.equilibrium()).sampleEvery()))
                .orElseGet(() -> Spectral.tauInt(underTheGenerator(Phase.EQUILIBRIUM, observable)));
        return new Reference.Value(tau.value(), tau.standardError(), source(Route.GENERATOR));
    }

    @Override
    public Reference.Curve relaxation(String observable) {
        Start start = method.start();
        if (hmc.isPresent()) {
            List<Estimate> means = chainOf(hmc.get(), Phase.RELAXATION)
                    .relaxation(
                            problem(method.observable(Phase.RELAXATION, observable)),
                            windows(),
                            start.x().get(0));
            return curve(windows()::end, means, source(Route.GENERATOR_OR_HMC));
        }
        Problem problem = underTheGenerator(Phase.RELAXATION, observable);
        if (start.yIsUniform()) {
            throw new NoExactAnswer("y has no fixed start");
        }
        List<Estimate> means = Spectral.relaxation(
                problem, windows(), start.x().get(0), start.y().get(0));
        return curve(windows()::end, means, source(Route.GENERATOR));
    }

    @Override
    public Reference.Curve autocorrelation(String observable, List<Rows.Lag> lags) {
        List<Estimate> rho = Spectral.autocorrelation(
                underTheGenerator(Phase.EQUILIBRIUM, observable),
                lags.stream().map(row -> new Lag(row.lag(), row.span())).toList(),
                requireNonNull(method.equilibrium()).sampleEvery());
        return curve(i -> lags.get(i).lag(), rho, source(Route.GENERATOR));
    }

    @Override
    public Reference.Curve histogram(List<Rows.Bin> bins) {
        DoubleBinaryOperator density = Quadrature.density(model.potential(), temperature, moments.evidence());
        List<Estimate> means = bins.stream()
                .map(bin -> new Estimate(density.applyAsDouble(bin.from(), bin.to()), 0))
                .toList();
        return curve(i -> (bins.get(i).from() + bins.get(i).to()) / 2, means, source(Route.DENSITY));
    }

    /** Whether the closed form for the lattice's common rotation holds: it needs all spins, and the hybrid's y, to start alike. */
    public boolean hasASlowMode() {
        boolean dynamics = sampler instanceof Gradient
                || sampler instanceof OhzekiIchiki
                || (sampler instanceof Hybrid && method.start().y().size() == 1);
        return method.target().potential().is("xy") && method.start().x().size() == 1 && dynamics && followsItsEquation;
    }

    public Reference.Curve slowMode(Reference.SlowMode reference) {
        int sites = model.coordinates().dimension();
        double startX = method.start().x().get(0);
        List<Double> magnetization = sampler instanceof Hybrid hybrid
                ? new SlowRotation(sites, temperature, hybrid.gamma(), hybrid.mass())
                        .curve(
                                windows(),
                                reference.amplitude(),
                                startX,
                                method.start().y().get(0))
                : new SlowRotation(sites, temperature, 0, 1).curve(windows(), reference.amplitude(), startX, 0);
        return curve(
                windows()::end,
                magnetization.stream().map(value -> new Estimate(value, 0)).toList(),
                reference.source());
    }

    private HmcChain chainOf(Hmc plain, Phase phase) {
        return new HmcChain(plain.mass(), method.dt(phase), plain.stepsPerTransition(method.dt(phase)));
    }

    private Problem underTheGenerator(Phase phase, String observable) {
        if (!followsItsEquation) {
            throw new NoExactAnswer("the spectral solution does not cover this dynamics");
        }
        return problem(method.observable(phase, observable));
    }

    private Problem problem(ObservableSpec spec) {
        Potential target = model.potential();
        Observable observable = catalog.observable(spec, model);
        boolean readsY = spec instanceof ObservableSpec.OfFormula written
                && model.coordinates().usesY(new Formula(written.formula(), model.constants()));
        if (spec instanceof ObservableSpec.OfPlugIn && sampler.hasAuxiliary() && target.dimension() <= 2) {
            readsY = PlugInObservables.dependsOnY(observable, target.dimension());
            observable = PlugInObservables.withAnAuxiliary(observable);
        }
        return new Problem(
                target,
                AuxiliaryEnergy.of(catalog.samplerOf(method), target).orElse(null),
                temperature,
                sampler instanceof Langevin langevin ? langevin.gamma() : 0,
                observable,
                readsY,
                moments.evidence());
    }

    private Windows windows() {
        Relaxation run = requireNonNull(method.relaxation());
        return new Windows(run.windows(), run.window(), run.samplesPerWindow(), run.sampleEvery());
    }

    private static Reference.Curve curve(IntToDoubleFunction at, List<Estimate> values, String source) {
        return new Reference.Curve(
                IntStream.range(0, values.size())
                        .mapToObj(i -> Reference.OnCurve.of(at.applyAsDouble(i), values.get(i)))
                        .toList(),
                source);
    }
}
