package ergobench.experiments.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.conformance.Examination;
import ergobench.experiments.conformance.TestTarget;
import ergobench.experiments.load.Baseline;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Store;
import ergobench.experiments.run.Task;
import ergobench.experiments.service.Executions;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.InputException;
import ergobench.experiments.tuning.Knob;
import ergobench.experiments.tuning.Search;
import ergobench.experiments.tuning.SearchSpace;
import ergobench.experiments.tuning.Terms;
import ergobench.experiments.tuning.UnitChoice;
import ergobench.experiments.tuning.Workshop;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineupTest {
    /** Stands for a new built-in sampler. It draws x afresh with the chance {@code share}, which is right for a spring at T = 1. */
    public record Redraw(double share) implements Sampler {
        public Redraw() {
            this(0.5);
        }

        @Override
        public Transition bind(Setting setting, State state) {
            double[] fresh = new double[state.x().length];
            double[] dice = new double[fresh.length];
            return () -> {
                setting.potential().gradient(state.x(), fresh);
                setting.noise().gaussian(fresh, 1);
                setting.noise().uniform(dice);
                Arrays.setAll(state.x(), i -> dice[i] <= share ? fresh[i] : state.x()[i]);
            };
        }
    }

    private static final Catalog CATALOG = Catalog.builtIn().with(PartType.of(Sampler.class, Redraw.class));

    private static List<Entrant> entrants(List<Baseline> baselines, String named, String... lists) {
        return new Lineup(CATALOG, baselines)
                .of(new Request(
                        List.of(named),
                        List.of(lists),
                        List.of(),
                        List.of(),
                        Request.USUAL_TERMS,
                        Optional.empty(),
                        false,
                        false));
    }

    @Test
    void aNewSamplerIsACandidateWithNoFurtherChange() {
        List<Entrant> all = entrants(Baseline.shipped(), "redraw", "share=0.2,0.8");

        assertThat(all)
                .hasSize(Baseline.shipped().size() + 1)
                .filteredOn(Entrant::candidate)
                .extracting(Entrant::name)
                .containsExactly("redraw");
    }

    /** Oracle: ρ = (1 − share)ᵗ, so an effective sample takes (2 − share)/share calls, and the largest share is the best. */
    @Test
    @Tag("long")
    void oneEntryMakesItABaselineThatIsSearched(@TempDir Path folder) {
        List<Baseline> baselines =
                Baseline.parse("redraw: {dynamics: redraw, share: 0.2, vary: {share: [0.1, 0.2, 0.4, 0.8]}}", CATALOG);
        Entrant baseline = entrants(baselines, "mala").get(1);
        NamedTarget spring = NamedTarget.of("spring", new Target(PartSpec.of("harmonic"), 1), List.of(0.0));
        Task<Standing> search = new Search(baseline.space(), spring, new Terms(1, 0.02, 0.05, UnitChoice.EACH))
                .task(Executions.workshop(folder, CATALOG));

        Optimum best = Store.in(folder, false)
                .obtain(search, Progress.NONE)
                .optimum(Optimum.Goal.EFFECTIVE_SAMPLE)
                .orElseThrow();
        assertThat(baseline.candidate()).isFalse();
        assertThat(best.setting().parametersInWords()).isEqualTo("share=0.8");
        assertThat(best.calls().value())
                .isCloseTo(1.5, within(4 * Math.min(0.1, best.calls().standardError())));
    }

    /** Oracle: baselines/methods.yaml. */
    @ParameterizedTest
    @CsvSource({
        "split, split, hybrid, gamma mass",
        "omelyan, hmc-omelyan, hmc, waiting-time",
        "obabo, OBABO, underdamped, friction",
        "nuts, nuts, nuts, adapt max-depth",
        "ohzeki-ichiki, ohzeki-ichiki, ohzeki-ichiki, gamma"
    })
    void aCandidateIsSearchedLikeTheBaselineWhosePlaceItCanTake(
            String typed, String name, String dynamics, String searched) {
        Entrant candidate = entrants(Baseline.shipped(), typed).get(0);

        assertThat(List.of(candidate.name(), candidate.dynamics(CATALOG))).containsExactly(name, dynamics);
        assertThat(candidate.space().knobs()).extracting(Knob::key).containsExactly(searched.split(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "heun; gamma=3..1; must rise from above 0",
                "heun; gamma=0..1; must rise from above 0",
                "nuts; max-depth=1.5..4; whole number",
                "hmc; mass=1,2; has no default for \"waiting-time\"",
                "generalized; gamma=1,2; Tune it in a study",
                "heun; integrator=shark; no candidate has"
            })
    void aListThatCannotBeSearchedIsRefused(String named, String list, String message) {
        assertThatThrownBy(() -> entrants(Baseline.shipped(), named, list))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void listsThatLookAlikeDoNotShareStoredWork(@TempDir Path folder) {
        Workshop workshop = Executions.workshop(folder, CATALOG);
        List<SearchSpace> spaces = Stream.of("jitter=0.5", "mass=1")
                .map(list ->
                        entrants(Baseline.shipped(), "leapfrog", list).get(0).space())
                .toList();
        List<TestTarget> targets = TargetChoice.forCorrectness();

        assertThat(spaces)
                .extracting(space -> new Search(space, targets.get(1).target(), Request.USUAL_TERMS)
                        .task(workshop)
                        .key())
                .doesNotHaveDuplicates();
        assertThat(spaces)
                .extracting(space -> new Examination(space, targets, Request.USUAL_TERMS)
                        .task(workshop)
                        .key())
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyTheNamedBaselinesTakePart() {
        Function<List<String>, List<Entrant>> with = names -> new Lineup(CATALOG, Baseline.shipped())
                .of(new Request(
                        List.of("heun"),
                        List.of(),
                        List.of(),
                        names,
                        Request.USUAL_TERMS,
                        Optional.empty(),
                        false,
                        false));
        assertThat(with.apply(List.of("NUTS", "baoab")))
                .extracting(Entrant::name)
                .containsExactly("heun", "BAOAB", "nuts");
        assertThatThrownBy(() -> with.apply(List.of("mla"))).hasMessageContaining("Did you mean \"mala\"?");
    }
}
