package ergobench.reports.rule;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.simulation.Cost;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Notes;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.results.Results;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Study;
import ergobench.reports.Studies;
import ergobench.reports.check.Assessment;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A study with one claim, and results that a test writes down so that the verdict is plain. */
final class MadeUp {
    private static final String WELL = "{potential: double-well, temperature: 1}";

    private final Study study;
    private final Measurements made = Measurements.empty();
    private final Map<Check, Reference.Known> solved = new HashMap<>();
    private Notes notes = Notes.NONE;

    private MadeUp(Study study) {
        this.study = study;
        for (Method method : study.methods()) {
            method.phases()
                    .forEach(phase -> made.runs()
                            .add(new Rows.Run(method.name(), phase, 0, Optional.empty(), new Cost(1, 0, 1, 0))));
        }
    }

    /** The methods a, b and c in the double well. {@code phase} is the one run that they have. */
    static MadeUp inTheWell(Phase phase, String claim) {
        return of(phase, WELL, "methods: {a: &any {dynamics: gradient}, b: *any, c: *any}", claim);
    }

    static MadeUp of(Phase phase, String target, String rest, String claim) {
        String run = phase == Phase.RELAXATION
                ? "relaxation: {observables: [x], duration: 4, window: 1, sample-every: 1}"
                : "equilibrium: {observables: [x, x-squared], burn-in: 0, duration: 100, sample-every: dt}";
        return new MadeUp(new StudyLoader(Studies.CATALOG, false)
                .parse(
                        "seed: 1\nreplicas: 801\ndt: 0.1\nstart: 1\ntarget: " + target + "\n" + run + "\n" + rest
                                + "\nclaims: [{number: 1, statement: s, " + claim + "}]",
                        Path.of("test.yaml")));
    }

    static MadeUp shipped(String name) {
        return new MadeUp(new StudyLoader(Studies.CATALOG, false).builtIn(name));
    }

    Study study() {
        return study;
    }

    /** Gives both observables this τ_int, and an average that has this error. */
    MadeUp equilibrium(String method, Estimate tau, Estimate average) {
        for (String observable : List.of("x", "x-squared")) {
            observe(method, observable, tau, average);
        }
        return this;
    }

    MadeUp observe(String method, String observable, Estimate tau, Estimate average) {
        made.taus().add(new Rows.Tau(method, observable, new TauInt(TauInt.Status.OK, tau, Double.NaN)));
        made.averages().add(new Rows.Average(method, observable, average));
        return this;
    }

    MadeUp taus(double error, double... values) {
        for (int i = 0; i < values.length; i++) {
            equilibrium(study.methods().get(i).name(), new Estimate(values[i], error), new Estimate(0, 0.01));
        }
        return this;
    }

    /** The mean and the variance of x as functions of time. */
    MadeUp curve(String method, double error, DoubleUnaryOperator mean, DoubleUnaryOperator variance) {
        for (double time : requireNonNull(study.method(method).relaxation()).ends()) {
            made.windows()
                    .add(new Rows.Window(
                            method,
                            "x",
                            time,
                            new Estimate(mean.applyAsDouble(time), error),
                            variance.applyAsDouble(time)));
        }
        return this;
    }

    MadeUp run(String method, int diverged, Cost cost) {
        made.runs()
                .replaceAll(run -> run.method().equals(method)
                        ? new Rows.Run(method, run.phase(), diverged, Optional.of(1.0), cost)
                        : run);
        return this;
    }

    MadeUp tuned(String method, Optimum.Goal goal, @Nullable Optimum best) {
        made.tuned().add(new Rows.Tuned(method, goal, true, Optional.ofNullable(best), Optional.empty()));
        return this;
    }

    MadeUp withAPotentialThatIsNotFinite(String method) {
        Notes.NotFinite edge = new Notes.NotFinite("made up", false);
        notes = new Notes(
                List.of(new Notes.OnTarget(List.of(method), List.of(), List.of(), List.of(), false, edge)),
                List.of(),
                null);
        return this;
    }

    MadeUp withOneCallInEachStep(boolean exact) {
        notes = new Notes(
                List.of(),
                study.methods().stream()
                        .map(method -> new Notes.OnRun(
                                method.name(),
                                Phase.EQUILIBRIUM,
                                0,
                                false,
                                null,
                                new TreeMap<>(),
                                null,
                                new Notes.OnSampler(exact, true, method.dt(), 1.0)))
                        .toList(),
                null);
        return this;
    }

    MadeUp solved(int check, double value) {
        solved.put(study.checks().get(check), new Reference.Value(value, 0, "made up"));
        return this;
    }

    Decision outcome() {
        return judgement().outcome();
    }

    Judgement judgement() {
        study.methods().stream()
                .filter(method -> method.equilibrium() != null
                        && made.taus().stream().noneMatch(row -> row.method().equals(method.name())))
                .forEach(method -> equilibrium(method.name(), new Estimate(1, 0.1), new Estimate(0, 0.01)));
        Results plain = Results.of(study, made, new Manifest.Work(0, 0, 0, 0, 0, 0), "", Map.of(), Optional.empty());
        Hearing at = new Hearing(
                study.claims().get(0),
                Assessment.of(new Results(plain.manifest().withSolved(solved).withNotes(notes), made)));
        // A figure that cannot be made would stop the whole report.
        at.figure().ifPresent(figure -> {
            assertThat(figure.panels()).isNotEmpty();
            assertThat(RuleBook.figures()).contains(figure.name());
        });
        return at.judgement();
    }
}
