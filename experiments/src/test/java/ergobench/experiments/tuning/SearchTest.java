package ergobench.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ergobench.core.api.Estimate;
import ergobench.core.api.Sampler;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.part.Value;
import ergobench.experiments.run.Store;
import ergobench.experiments.service.Executions;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The search on real runs. */
class SearchTest {
    private static final Catalog CATALOG = Catalog.builtIn();

    @TempDir
    Path folder;

    private NamedTarget target(String name, String formula, double temperature, double start) throws IOException {
        Path file = Files.writeString(
                folder.resolve(name + ".yaml"),
                "target: {potential: formula, formula: %s, temperature: %s}\nstart: %s\n"
                        .formatted(formula, temperature, start));
        return new StudyLoader(CATALOG, false).targets(file).get(0);
    }

    private Pairing pair(PartSpec sampler, NamedTarget target, double effort) {
        return Executions.workshop(folder, CATALOG)
                .pair(
                        SearchSpace.of("mine", sampler, List.of()),
                        target,
                        new Terms(1, 0.02, effort, UnitChoice.EACH),
                        Store.in(folder, false));
    }

    private Estimate gain(PartSpec sampler, NamedTarget target) {
        Pairing pairing = pair(sampler, target, 0.1);
        return new Finals(pairing, new SamplesAim(pairing, 0.02), 1)
                .decide()
                .winner()
                .orElseThrow()
                .gain();
    }

    /** Oracle: the same target in plain units. This dynamics has a y that lives where x does. */
    @Test
    @Tag("long")
    void anotherOriginAndOtherUnitsGiveTheSameFigure() throws IOException {
        PartSpec sampler = PartSpec.of("ohzeki-ichiki").with("gamma", 2);
        Estimate plain = gain(sampler, target("plain", "x^4/4", 1, 0));
        Estimate moved = gain(sampler, target("moved", "7*((x - 3000)/100)^4/4", 7, 3000));
        assertThat(moved.value())
                .isCloseTo(plain.value(), within(4 * Math.hypot(plain.standardError(), moved.standardError())));
    }

    /** Oracle: a transition of 200 steps of MALA gives about one independent sample, and no more. */
    @Test
    @Tag("long")
    void aSamplerThatIsTooDearAtEveryStepGetsABound() throws IOException {
        Sampler mala = CATALOG.sampler(PartSpec.of("mala"));
        Sampler dear = (setting, state) -> {
            Sampler.Transition step = mala.bind(setting, state);
            return () -> IntStream.range(0, 200).forEach(i -> step.advance());
        };
        Workshop workshop = Executions.workshop(folder, CATALOG.with(PartType.fixed(Sampler.class, "dear", dear)));
        Search search = new Search(
                SearchSpace.of("dear", PartSpec.of("dear"), List.of()),
                target("plain", "x^4/4", 1, 0),
                new Terms(1, 0.02, 0.01, UnitChoice.EACH));
        Standing standing = workshop.obtain(search.task(workshop));
        assertThat(standing.best()).isNull();
        assertThat(standing.bound().atMost()).isGreaterThan(1.0 / 200);
        assertThat(standing.lowError()).isNotNull();
    }

    /** Oracle: the closed form of this linear recursion. Short sums take the coordinates for the slowest here, though their squares are many times slower. */
    @Test
    void aLongRunWatchesTheSquaresThoughTheCoordinatesSeemSlower() {
        NamedTarget round = new NamedTarget(
                "round", new Target(PartSpec.of("gaussian").with("dimension", new Value.Whole(8)), 1), Start.at(0, 0));
        Pairing pairing = pair(PartSpec.of("hybrid").with("gamma", 6).with("mass", 350), round, 1);
        Scoresheet first = pairing.run(Landscape.Probe.of(List.of(), 0.09, 0.25, "short"))
                .measured()
                .orElseThrow();
        Estimate calls = pairing.run(Landscape.Probe.of(List.of(), 0.09, 1, "long")
                        .like(first)
                        .toTheEnd(first.toWatch()))
                .measured()
                .orElseThrow()
                .callsOfTheSlowestWatched()
                .orElseThrow();
        double exact = 1
                / new ExactLandscape("heun", 8, 0, 0)
                        .exactly(0.09, 6, 350)
                        .orElseThrow()
                        .efficiency();
        assertThat(calls.value())
                .isCloseTo(exact, within(5 * calls.standardError()))
                .isCloseTo(exact, withinPercentage(15));
    }
}
