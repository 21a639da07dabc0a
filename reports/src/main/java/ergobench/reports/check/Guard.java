package ergobench.reports.check;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.simulation.Cost;
import ergobench.experiments.quantity.Observation;
import ergobench.experiments.quantity.Subject;
import ergobench.experiments.results.Notes;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Prose;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Decides whether a run can support a verdict. Every check and every claim passes through it, whatever its quantity or its rule. */
public record Guard(Results results) {
    /** Values that differ by less than this many units of their last place differ by rounding alone. */
    private static final double ROUNDING_ULPS = 64;

    /** The early samples shift an average by chance too. This is far enough out that chance is no longer the cause. */
    private static final Check.Tolerance BEYOND_CHANCE = Check.Tolerance.of(4);

    /** One observable of one run, on which a verdict is to rest. */
    public record Witness(Method method, Phase phase, String observable) {}

    /** Why the run supports no claim. A claim has no reference that could show a flaw to be harmless, so every flaw counts. */
    public Optional<String> flaw(Witness witness, double sigmas) {
        Check.Tolerance tolerance = Check.Tolerance.of(sigmas);
        return obstacle(witness, tolerance)
                .or(() -> AllowedGap.isTooWide(tolerance, independentValues(witness), 1)
                        ? Optional.of(Observation.Unusable.TOO_FEW_REPLICAS.reason())
                        : Optional.empty())
                .or(() -> doubtAboutAGap(witness));
    }

    /** How many of its standard errors are as rare as so many of a Gaussian. They are more, since the error is itself estimated. */
    public double standardErrors(Witness witness, double sigmas) {
        return AllowedGap.of(Check.Tolerance.of(sigmas), independentValues(witness), 1)
                .standardErrors();
    }

    private int independentValues(Witness witness) {
        return witness.phase == Phase.EQUILIBRIUM
                ? new Subject(witness.method, witness.observable, results).jackknifeGroups()
                : witness.method.replicas();
    }

    /** Why the run as a whole is no evidence, whatever is observed in it. */
    public Optional<String> failure(Method method, Phase phase) {
        return results.measurements().run(method.name(), phase).diverged() > 0
                ? Optional.of("the run diverged")
                : undefinedPotential(method).or(() -> stuck(method, phase).map(how -> "stuck: " + how));
    }

    /** Why the run supports no verdict at all. */
    Optional<String> obstacle(Witness witness, Check.Tolerance tolerance) {
        return failure(witness.method, witness.phase).or(() -> switch (witness.phase) {
            case EQUILIBRIUM ->
                unmixed(witness)
                        .or(() -> shortBurnIn(
                                witness.method, speakingFor(witness), harmlessShift(witness.method, tolerance)));
            case RELAXATION ->
                neverScatters(witness.method, witness.observable)
                        ? Optional.of("stuck: the replicas never differ in " + witness.observable)
                        : Optional.empty();
            case ACCURACY -> Optional.empty();
        });
    }

    /**
     * Why a gap between the run and its reference proves nothing: the run shows a flaw that could have made it. One that
     * agrees in spite of that keeps its verdict, since the flaw need not touch this observable.
     */
    Optional<String> doubtAboutAGap(Witness witness) {
        if (witness.phase != Phase.EQUILIBRIUM) {
            return Optional.empty();
        }
        Method method = witness.method;
        Optional<Notes.OnRun> run = notes().onRun(method.name(), witness.phase);
        Optional<String> slow = observed(method).stream()
                .filter(name ->
                        results.measurements().tauInt(method.name(), name).status() == TauInt.Status.TOO_SHORT)
                .findFirst()
                .or(() -> run.map(Notes.OnRun::slowCoordinate));
        boolean outlier = run.map(found -> found.observables().get(witness.observable))
                .filter(Notes.OnObservable::outlier)
                .isPresent();
        return shortBurnIn(method, observed(method), observable -> 0)
                .or(() -> slow.map(name -> Prose.of("check.short-run", name)))
                .or(() -> outlier ? Optional.of(Prose.of("check.outlier", witness.observable)) : Optional.empty());
    }

    /** Samples Δ apart give about Δ/2 however short the true time is, unless they miss no transition. From 2Δ on, the excess is 2% at most. */
    public Optional<String> hiddenTauInt(Witness witness) {
        double spacing = requireNonNull(witness.method.equilibrium()).sampleEvery();
        Notes.OnSampler sampler = results.manifest().samplerOf(witness.method, witness.phase);
        boolean hidden = spacing > sampler.timePerTransition()
                && results.measurements()
                                .tau(witness.method.name(), witness.observable)
                                .value()
                        < 2 * spacing;
        return hidden ? Optional.of(Prose.of("check.hidden-tau-int", witness.observable)) : Optional.empty();
    }

    /** For each observable, the gap that the tolerance would allow its average. If the early samples shift it by more, even an agreement proves nothing. */
    private ToDoubleFunction<String> harmlessShift(Method method, Check.Tolerance tolerance) {
        return observable -> {
            Estimate average = results.measurements().average(method.name(), observable);
            return AllowedGap.of(tolerance, method.replicas(), 1).between(average, new Estimate(average.value(), 0));
        };
    }

    /** {@code harmless} gives, for an observable, the shift of its average that is let pass. */
    private Optional<String> shortBurnIn(Method method, List<String> observables, ToDoubleFunction<String> harmless) {
        double byChance = AllowedGap.of(BEYOND_CHANCE, method.replicas(), 1).standardErrors();
        for (String observable : observables) {
            Estimate shift = notes().onRun(method.name(), Phase.EQUILIBRIUM)
                    .map(run -> run.observables().get(observable))
                    .map(Notes.OnObservable::earlyShift)
                    .orElse(null);
            if (shift != null
                    && Math.abs(shift.value())
                            > Math.max(byChance * shift.standardError(), harmless.applyAsDouble(observable))) {
                return Optional.of(Prose.of("check.short-burn-in", observable, Numbers.withError(shift)));
            }
        }
        return Optional.empty();
    }

    /** How a run that did not diverge has failed to move. */
    Optional<String> stuck(Method method, Phase phase) {
        Cost cost = results.measurements().run(method.name(), phase).cost();
        int unmoved =
                notes().onRun(method.name(), phase).map(Notes.OnRun::unmoved).orElse(0);
        if (cost.transitions() > 0 && cost.rejections() >= cost.transitions() && unmoved == method.replicas()) {
            return Optional.of(Prose.of("check.all-rejected"));
        }
        if (unmoved == method.replicas()) {
            return Optional.of("the chains never moved");
        }
        if (neverChanges(method, phase)) {
            return Optional.of("the chains never moved, as far as any observable shows");
        }
        // In a short relaxation some replicas may well be rejected throughout, but not in a run of many τ_int.
        return phase == Phase.EQUILIBRIUM && unmoved > 0
                ? Optional.of(unmoved + " of " + method.replicas() + " replicas never moved after the burn-in")
                : Optional.empty();
    }

    /** A trajectory that returns to its start, but for rounding, leaves every observable as it was. */
    private boolean neverChanges(Method method, Phase phase) {
        Stream<String> observed = method.observables(phase).stream().map(ObservableSpec::name);
        return switch (phase) {
            case EQUILIBRIUM ->
                observed.allMatch(name ->
                        results.measurements().tauInt(method.name(), name).status() == TauInt.Status.CONSTANT);
            case RELAXATION -> observed.allMatch(name -> neverScatters(method, name));
            case ACCURACY -> false;
        };
    }

    private Optional<String> undefinedPotential(Method method) {
        return notes().onTargetOf(method.name())
                .map(Notes.OnTarget::edge)
                .filter(edge -> !edge.mayBeAWall())
                .map(Notes.NotFinite::description);
    }

    /** A chain that is too short for its τ_int gives no sure average either. */
    private Optional<String> unmixed(Witness witness) {
        for (String observable : speakingFor(witness)) {
            TauInt tau = results.measurements().tauInt(witness.method.name(), observable);
            if (tau.status() != TauInt.Status.OK) {
                return Optional.of(
                        tau.status() == TauInt.Status.CONSTANT
                                ? "stuck: " + observable + " never changes"
                                : Observation.Unusable.of(tau).reason());
            }
        }
        return Optional.empty();
    }

    /** The observables whose chains speak for this one. A histogram's x need not have been observed, and then all do. */
    private static List<String> speakingFor(Witness witness) {
        List<String> observed = observed(witness.method);
        return observed.contains(witness.observable) ? List.of(witness.observable) : observed;
    }

    private static List<String> observed(Method method) {
        return method.observables(Phase.EQUILIBRIUM).stream()
                .map(ObservableSpec::name)
                .toList();
    }

    private boolean neverScatters(Method method, String observable) {
        return results.measurements().curve(method.name(), observable).stream()
                .allMatch(window -> Math.sqrt(window.variance())
                        <= ROUNDING_ULPS * Math.ulp(window.mean().value()));
    }

    private Notes notes() {
        return results.manifest().notes();
    }
}
