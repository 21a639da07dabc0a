package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.simulation.Cost;
import ergobench.experiments.quantity.Measurement;
import ergobench.experiments.results.Notes;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Decides whether a run can support a verdict. Every check passes through it, whatever its quantity and its reference. */
public record Guard(Results results) {
    /** Values that differ by less than this many units of their last place differ by rounding alone. */
    private static final double ROUNDING_ULPS = 64;

    /** The early samples shift an average by chance too. This is far enough out that chance is no longer the cause. */
    private static final Check.Tolerance BEYOND_CHANCE = new Check.Tolerance(4, 0, 0, Double.POSITIVE_INFINITY);

    /** Why the run supports no verdict at all. */
    Optional<String> obstacle(Check check) {
        Method method = results.study().method(check.method());
        if (results.measurements().run(method.name(), check.phase()).diverged() > 0) {
            return Optional.of("the run diverged");
        }
        return undefinedPotential(method)
                .or(() -> stuck(method, check.phase()).map(how -> "stuck: " + how))
                .or(() -> switch (check.phase()) {
                    case EQUILIBRIUM ->
                        unmixed(method, check.observable()).or(() -> shortBurnIn(check, harmlessShift(check)));
                    case RELAXATION ->
                        neverScatters(method, check.observable())
                                ? Optional.of("stuck: the replicas never differ in " + check.observable())
                                : Optional.empty();
                    case ACCURACY -> Optional.empty();
                });
    }

    /**
     * Why a gap between the run and its reference proves nothing: the run shows a flaw that could have made it. One that
     * agrees in spite of that keeps its verdict, since the flaw need not touch this observable.
     */
    Optional<String> doubtAboutAGap(Check check) {
        if (check.phase() != Phase.EQUILIBRIUM) {
            return Optional.empty();
        }
        Method method = results.study().method(check.method());
        Optional<Notes.OnRun> run = notes().onRun(method.name(), check.phase());
        Optional<String> slow = method.observables(check.phase()).stream()
                .map(ObservableSpec::name)
                .filter(name ->
                        results.measurements().tauInt(method.name(), name).status() == TauInt.Status.TOO_SHORT)
                .findFirst()
                .or(() -> run.map(Notes.OnRun::slowCoordinate));
        Optional<String> outlier = run.map(found -> found.observables().get(check.observable()))
                .filter(Notes.OnObservable::outlier)
                .map(any -> "a few replicas carry the average of " + check.observable()
                        + ", so its error bar is too small. Use a longer duration");
        return shortBurnIn(check, observable -> 0)
                .or(() -> slow.map(name -> "the run is too short for " + name + ". Use a longer duration"))
                .or(() -> outlier);
    }

    /** For each observable, the gap that the check would allow its average. If the early samples shift it by more, even an agreement proves nothing. */
    private ToDoubleFunction<String> harmlessShift(Check check) {
        return observable -> {
            Estimate average = results.measurements().average(check.method(), observable);
            return AllowedGap.of(
                            check.tolerance(),
                            results.study().method(check.method()).replicas(),
                            1)
                    .between(average, new Estimate(average.value(), 0));
        };
    }

    /** {@code harmless} gives, for an observable, the shift of its average that is let pass. */
    private Optional<String> shortBurnIn(Check check, ToDoubleFunction<String> harmless) {
        Method method = results.study().method(check.method());
        double byChance = AllowedGap.of(BEYOND_CHANCE, method.replicas(), 1).standardErrors();
        for (String observable : witnesses(method, check.observable())) {
            Estimate shift = notes().onRun(method.name(), check.phase())
                    .map(run -> run.observables().get(observable))
                    .map(Notes.OnObservable::earlyShift)
                    .orElse(null);
            if (shift != null
                    && Math.abs(shift.value())
                            > Math.max(byChance * shift.standardError(), harmless.applyAsDouble(observable))) {
                return Optional.of("the burn-in is too short: the first samples shift the average of " + observable
                        + " by " + Numbers.withError(shift) + ". Use a longer burn-in");
            }
        }
        return Optional.empty();
    }

    /** How a run that did not diverge has failed to move. */
    public Optional<String> stuck(Method method, Phase phase) {
        Cost cost = results.measurements().run(method.name(), phase).cost();
        int unmoved =
                notes().onRun(method.name(), phase).map(Notes.OnRun::unmoved).orElse(0);
        if (cost.transitions() > 0 && cost.rejections() >= cost.transitions() && unmoved == method.replicas()) {
            return Optional.of("the chains never moved, since every proposal was rejected. Try a smaller dt");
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

    public Optional<String> undefinedPotential(Method method) {
        return notes().onTargetOf(method.name())
                .map(Notes.OnTarget::edge)
                .filter(edge -> !edge.mayBeAWall())
                .map(Notes.NotFinite::description);
    }

    /** A chain that is too short for its τ_int gives no sure average either. */
    private Optional<String> unmixed(Method method, String observable) {
        for (String witness : witnesses(method, observable)) {
            TauInt tau = results.measurements().tauInt(method.name(), witness);
            if (tau.status() != TauInt.Status.OK) {
                return Optional.of(
                        tau.status() == TauInt.Status.CONSTANT
                                ? "stuck: " + witness + " never changes"
                                : Measurement.Unusable.of(tau).reason());
            }
        }
        return Optional.empty();
    }

    /** The observables whose chains speak for this one. A histogram's x need not have been observed, and then all do. */
    private static List<String> witnesses(Method method, String observable) {
        List<String> observed = method.observables(Phase.EQUILIBRIUM).stream()
                .map(ObservableSpec::name)
                .toList();
        return observed.contains(observable) ? List.of(observable) : observed;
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
