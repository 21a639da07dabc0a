package ergobench.experiments.tuning;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.run.Definition;
import ergobench.experiments.run.Encoding;
import ergobench.experiments.run.Task;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Json;
import java.util.List;
import java.util.Optional;

/** The two searches for one method on one target. Without a {@code firstStep} they come down from the largest step. */
public record Search(SearchSpace space, NamedTarget target, Terms terms, Optional<Double> firstStep) {
    /** A rough guess on one core, at an effort of 1, in one or two variables. More take about three times as long. */
    private static final double SECONDS = 4;

    /** For a method under a study's key {@code tuning}. */
    public static Search of(Tuning tuning, long seed) {
        Method first = tuning.first();
        return new Search(
                SearchSpace.of(tuning),
                NamedTarget.of(tuning.target(), first.target(), first.start().x()),
                new Terms(seed, tuning.bias(), tuning.effort()),
                Optional.of(first.dt()));
    }

    public double seconds(Catalog catalog) {
        return SECONDS
                * terms.effort()
                * (catalog.model(target.target()).coordinates().dimension() > 2 ? 3 : 1);
    }

    /** It is not if the target's true values could not be found, or the sampler does not suit the target. */
    public boolean isPossible(Workshop workshop) {
        return workshop.truthOf(target).converged() && space.suits(target, workshop.catalog());
    }

    public Task<Standing> task(Workshop workshop) {
        Catalog catalog = workshop.catalog();
        String key = terms.key(space.definition(catalog)
                + Definition.of(target, catalog)
                + Json.oneLine(List.of(target.name(), firstStep.stream().toList())));
        String what = space.name() + " (" + space.written().name() + ") on " + target.name();
        return new Task<>(key, Encoding.asALine(what, key, Standing.class), seconds(catalog), (blocks, progress) -> {
            Pairing pairing = workshop.pair(space, target, terms, blocks);
            Standing standing = new TunedPairing(pairing)
                    .measureFrom(firstStep.map(StepSearch::nearestRung).orElse(pairing.coarsestRung()));
            progress.advance(seconds(catalog), true);
            return standing;
        });
    }
}
