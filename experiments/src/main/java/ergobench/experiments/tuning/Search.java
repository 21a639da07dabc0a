package ergobench.experiments.tuning;

import ergobench.core.api.Estimate;
import ergobench.core.api.Sampler;
import ergobench.core.model.Model;
import ergobench.core.simulation.Scales;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.run.Definition;
import ergobench.experiments.run.Encoding;
import ergobench.experiments.run.Task;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.standings.Trial;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Json;
import ergobench.experiments.truth.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The searches for one method on one target, for each of the two measures. */
public record Search(SearchSpace space, NamedTarget target, Terms terms) {
    /** A rough guess at the full trials that both measures take, with their long runs, and at those that each tuned parameter adds. */
    private static final double USUAL_TRIALS = 180;

    private static final double TRIALS_FOR_A_KNOB = 115;

    /** A call in a trial takes about this many times the guess of {@link Terms#nanosPerCall}, and these nanoseconds more. */
    private static final double WITH_THE_SCORING = 1.8;

    private static final double NANOS_BESIDES = 14;

    /** What a method in Python adds to each call. */
    private static final double NANOS_IN_PYTHON = 200;

    /** Setting trials up and fitting them takes about this long for the step and for each tuned parameter, however short they are. */
    private static final double SECONDS_BESIDES = 3;

    /** A run that only looks for a divergence is this share of a trial. */
    private static final double STABILITY_RUN = 0.05;

    private static final int MOST_STABILITY_RUNS = 16;

    /** As shares of a winner's. */
    private static final List<Double> SMALLER_STEPS = List.of(0.7, 0.5, 0.25, 0.125);

    /** After so many independent samples, one mean has a low error in half of all chains. */
    private static final double SAMPLES_TO_LOW_ERROR = 45;

    /** For a method under a study's key {@code tuning}. */
    public static Search of(Tuning tuning, long seed) {
        Method first = tuning.first();
        return new Search(
                SearchSpace.of(tuning),
                NamedTarget.of(tuning.target(), first.target(), first.start().x()),
                new Terms(seed, tuning.bias(), tuning.effort(), UnitChoice.EACH));
    }

    /** The method as it is written, with its times rounded to whole steps. */
    public static Method rehearsal(Tuning tuning, Catalog catalog) {
        Method first = tuning.first();
        NamedTarget named =
                NamedTarget.of(first.name(), first.target(), first.start().x());
        return SearchSpace.of(tuning).untunedSpace().method(named, List.of(), first.dt(), Optional.empty(), catalog);
    }

    /** A rough guess, on one core. */
    public double seconds(Catalog catalog) {
        Model model = catalog.model(target.target());
        double trials = USUAL_TRIALS + TRIALS_FOR_A_KNOB * space.knobs().size();
        return trials
                        * (double) terms.callsPerTrial(model)
                        * (NANOS_BESIDES
                                + WITH_THE_SCORING * Terms.nanosPerCall(model)
                                + (space.isInPython(catalog) ? NANOS_IN_PYTHON : 0))
                        / 1e9
                + SECONDS_BESIDES * (1 + space.knobs().size());
    }

    /** It is not if the target's true values could not be found, or the sampler does not suit the target. */
    public boolean isPossible(Workshop workshop) {
        return workshop.truthOf(target).converged() && space.suits(target, workshop.catalog());
    }

    /** Under which its result is stored. */
    public String key(Catalog catalog) {
        return terms.key(space.definition(catalog) + Definition.of(target, catalog) + Json.oneLine(target.name()));
    }

    public Task<Standing> task(Workshop workshop) {
        Catalog catalog = workshop.catalog();
        String key = key(catalog);
        String what = space.name() + " (" + space.written().name() + ") on " + target.name();
        return new Task<>(key, Encoding.asALine(what, key, Standing.class), seconds(catalog), (blocks, progress) -> {
            Pairing pairing = workshop.pair(space, target, terms, blocks);
            Searched forSamples = search(pairing, trials -> new SamplesAim(trials, terms.bias()));
            progress.advance(seconds(catalog) / 2, true);
            Searched forLowError = search(pairing, LowErrorAim::new);
            progress.advance(seconds(catalog) / 2, true);
            return standing(forSamples, forLowError, catalog);
        });
    }

    /** What was found for one measure, and the trials that found it. */
    private record Searched(Pairing pairing, Finals.Decided decided) {}

    /** If nothing is found, the steps that were passed over as too dear are tried too, so that the method gets at least a bound. */
    private Searched search(Pairing pairing, Function<Pairing, Aim> aim) {
        // The seed of the starts differs between methods too, so that two copies of one are searched independently.
        long seed = terms.seed() + space.name().hashCode();
        Finals.Decided decided = new Finals(pairing, aim.apply(pairing), seed).decide();
        Optional<Pairing> dearer = pairing.payingAnyPrice();
        if (decided.winner().isPresent() || dearer.isEmpty()) {
            return new Searched(pairing, decided);
        }
        return new Searched(dearer.get(), new Finals(dearer.get(), aim.apply(dearer.get()), seed).decide());
    }

    /** The units in which the method meets the target. */
    public Scales scales(Workshop workshop) {
        return space.scales()
                .or(() -> terms.scaling().of(target, workshop.truthOf(target)))
                .orElse(Scales.NONE);
    }

    /** The method at a winner's setting, with no run yet. */
    public Method winner(String name, Optimum.Setting setting, Workshop workshop) {
        Ground ground = workshop.groundOf(target);
        Start start = ground.draws()
                .startOf(
                        1,
                        0,
                        workshop.catalog().model(target.target()).coordinates().dimension());
        return space.method(
                new NamedTarget(name, target.target(), start),
                setting,
                terms.scaling().of(target, ground.truth()),
                workshop.catalog());
    }

    private Standing standing(Searched samples, Searched lowError, Catalog catalog) {
        Pairing pairing = samples.pairing();
        Finals.Decided forSamples = samples.decided();
        Optional<Aim.Confirmed> winner = forSamples.winner();
        winner.filter(found -> !pairing.adaptsItsStep(found.setting()))
                .ifPresent(found -> surveyOtherSteps(pairing, found));
        List<Trial> trials = winner.stream()
                .flatMap(found -> pairing.attemptsAt(found.setting()).stream())
                .map(attempt -> attempt.asATrial(terms.bias()))
                .toList();
        return new Standing(
                target.name(),
                false,
                null,
                null,
                trials,
                forSamples.trials(),
                winner.filter(found -> found.doubt().isEmpty())
                        .map(found -> best(found, errorOfTheRun(forSamples), pairing.truth(), catalog))
                        .orElse(null),
                winner.flatMap(found -> found.doubt().map(doubt -> bound(found, doubt, pairing, catalog)))
                        .orElse(null),
                lowError.decided()
                        .winner()
                        .map(found -> lowError(found, lowError.decided(), lowError.pairing(), catalog))
                        .orElse(null));
    }

    private Standing.Best best(Aim.Confirmed winner, double errorOfTheRun, Truth truth, Catalog catalog) {
        Scoresheet scores = winner.scores();
        String slowest = truth.quantities()
                .get(scores.slowestWatched().orElseThrow().getKey())
                .name();
        return new Standing.Best(
                printed(winner, catalog),
                scores.worstBias(terms.bias()).bias(),
                winner.gain(),
                scores.effort().growthWithEnergies(),
                new Standing.Particulars(
                        slowest, scores.biasOfTheEnergy(), scores.effort().callsPerTransition(), errorOfTheRun));
    }

    private Standing.Bound bound(Aim.Confirmed winner, Standing.Doubt doubt, Pairing pairing, Catalog catalog) {
        double atMost = winner.gain().value() + 2 * winner.gain().standardError();
        List<Scoresheet> measured = pairing.attemptsAt(winner.setting()).stream()
                .flatMap(attempt -> attempt.measured().stream())
                .filter(Scoresheet::longEnough)
                .toList();
        boolean allAreOff = !measured.isEmpty()
                && measured.stream()
                        .allMatch(scores -> scores.worstBias(terms.bias()).size() > terms.bias());
        return new Standing.Bound(
                printed(winner, catalog),
                Math.max(atMost, pairing.allowance().leastBound()),
                doubt == Standing.Doubt.TOO_SHORT && allAreOff ? Standing.Doubt.INACCURATE_WHERE_FAST : doubt);
    }

    private Standing.LowError lowError(Aim.Confirmed winner, Finals.Decided decided, Pairing pairing, Catalog catalog) {
        Scoresheet scores = winner.scores();
        Estimate calls = Standing.inverse(winner.gain());
        double atLeast = calls.value() / (1 + 2 * calls.standardError() / calls.value());
        double perTransition = scores.effort().callsPerTransition();
        return new Standing.LowError(
                printed(winner, catalog),
                winner.doubt().isEmpty() ? calls : null,
                winner.doubt().isEmpty()
                        ? atLeast
                        : Math.min(
                                atLeast,
                                SAMPLES_TO_LOW_ERROR / pairing.allowance().leastBound()),
                perTransition * (double) pairing.burnInForErrors(winner.setting(), scores),
                scores.effort().growthWithEnergies(),
                decided.trials(),
                new Standing.Particulars(
                        pairing.truth().quantities().get(scores.slowest()).name(),
                        scores.biasOfTheEnergy(),
                        perTransition,
                        errorOfTheRun(decided)));
    }

    private static double errorOfTheRun(Finals.Decided decided) {
        return decided.asMeasured().orElseThrow().relativeError();
    }

    /** Short runs for the curve of the efficiency, at some smaller steps. Then at ever larger ones, since a step that is inaccurate need not be unstable. */
    private static void surveyOtherSteps(Pairing pairing, Aim.Confirmed winner) {
        for (double share : SMALLER_STEPS) {
            pairing.run(Landscape.Probe.of(
                    winner.setting(), StepSearch.rounded(share * winner.step()), 2 * StepSearch.TRIAL, "smaller"));
        }
        double step = winner.step();
        for (int i = 0;
                i < MOST_STABILITY_RUNS
                        && pairing.attemptsAt(winner.setting()).stream().noneMatch(Attempt::isUnstable);
                i++) {
            step = StepSearch.rounded(step * Math.sqrt(2));
            pairing.run(Landscape.Probe.of(winner.setting(), step, STABILITY_RUN, "stability"));
        }
    }

    /** The knobs, and then every other number that is not the sampler's default. A time may have been rounded to whole steps. */
    private Optimum.Setting printed(Aim.Confirmed winner, Catalog catalog) {
        PartSpec sampler = SearchSpace.fittedTo(winner.step(), space.at(winner.setting()), catalog);
        List<Optimum.Chosen> chosen = new ArrayList<>();
        List<String> atTheEdge = new ArrayList<>();
        for (int i = 0; i < space.knobs().size(); i++) {
            Knob knob = space.knobs().get(i);
            chosen.add(new Optimum.Chosen(
                    knob.key(),
                    Declaration.text(
                            knob.varied().owner().find(sampler, knob.key()).orElseThrow())));
            if (knob.isAtTheEdge(winner.setting().get(i))) {
                atTheEdge.add(knob.key());
            }
        }
        for (Declaration parameter : catalog.type(Sampler.class, sampler.name()).parameters()) {
            Value value = sampler.parameters().get(parameter.key());
            boolean isAKnob = space.knobs().stream()
                    .anyMatch(knob ->
                            knob.key().equals(parameter.key()) && knob.varied().owner() == Tuning.Owner.SAMPLER);
            if (value != null
                    && value.asNumber().isPresent()
                    && !isAKnob
                    && !parameter.fallback().equals(Optional.of(value))) {
                chosen.add(new Optimum.Chosen(parameter.key(), Declaration.text(value)));
            }
        }
        return new Optimum.Setting(
                Objects.requireNonNullElse(winner.scores().effort().adaptedStep(), winner.step()), chosen, atTheEdge);
    }
}
