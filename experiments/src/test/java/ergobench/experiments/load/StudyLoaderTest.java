package ergobench.experiments.load;

import static ergobench.experiments.Samples.WELL;
import static ergobench.experiments.Samples.edited;
import static ergobench.experiments.Samples.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.run.Job;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: the plainly written study. */
class StudyLoaderTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dt: 0.001 | dt: 1e-3", "replicas: 1000 | replicas: 1e3", "replicas: 1000 | replicas: 1_000",
                        "gamma: 10 | gamma: \"10\"", "seed: 10 | seed: 010",
                "dynamics: hmc | Dynamics: HMC", "waiting-time | waiting_time", "ohzeki-ichiki | Ohzeki–Ichiki",
                        "observables: [x] | observables: x", "start: 1 | start:\u00A0+1.",
                "{dynamics: ohzeki-ichiki, gamma: 10} | {<<: {dynamics: ohzeki-ichiki, Gamma: 3}, gamma: 10}"
            })
    void readsWhatIsMeant(String plain, String typed) {
        assertThat(parse(edited(plain, typed))).isEqualTo(parse(WELL));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void readsAFileHoweverItWasSaved(String charset, boolean mark, @TempDir Path folder) throws IOException {
        String text = WELL + "title: Müller–Brown\n";
        Path file = Files.write(
                folder.resolve("well.yaml"),
                ((mark ? "\uFEFF" : "") + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
        assertThat(new StudyLoader(Catalog.builtIn(), false).load(file.toString()))
                .isEqualTo(parse(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dt: 0.001 | dt: 0,001 | well.yaml:4:5: dt: \"0,001\" is not a finite decimal number. Write decimals with a point",
                "temperature: 1 | temperature: 0,5 | well.yaml:5:49: target: unknown key \"5\". Between braces a comma starts a new key",
                "duration: 1, | duration: 1:30, | well.yaml:11:60: equilibrium.duration: \"1:30\" is not a finite",
                "temperature: 1 | temperature: .nan | well.yaml:5:47: target.temperature: \".nan\" is not a finite",
                "dt: 0.001 | dt: 1e999 | well.yaml:4:5: dt: 1e999 is out of range",
                "replicas: 1000 | replicas: 2.5 | well.yaml:3:11: replicas: must be a whole number",
                "start: 1 | seed: 1 | well.yaml:6:1: \"seed\" is given twice, first on line 2",
                "gamma: 10 | gama: 10 | well.yaml:8:33: methods.oi: unknown key \"gama\". Did you mean \"gamma\"?",
                "method: oi | method: hmcc | well.yaml:13:14: checks[1].method: unknown method \"hmcc\". Did you mean \"hmc\"?",
                "waiting-time: 0.01 | waiting-time: 0.01, gamma: 1 | \"gamma\" does not apply to hmc",
                "temperature: 1 | temperature: 1, side: 3 | \"side\" does not apply to this potential",
                "waiting-time: 0.01 | waiting-time: 0.0015 | 0.0015 is not a whole multiple of dt, 0.001. The nearest that fit are 0.001 and 0.002",
                "duration: 1, sample-every: 0.01 | duration: 1, sample-every: 0.0025 | equilibrium.sample-every: 0.0025 is not a whole multiple of dt, 0.001",
                "gamma: 10 | gamma: 10, start-y: [] | well.yaml:8:53: methods.oi.start-y: the list is empty",
                "waiting-time: 0.01 | waiting-time: 0.01, start-y: 1 | well.yaml:9:44: methods.hmc: \"start-y\" does not apply to hmc",
                "waiting-time: 0.01 | mass: 2 | well.yaml:9:8: methods.hmc: \"waiting-time\" is missing: hmc takes mass, waiting-time, metropolis, jitter, integrator",
                "dynamics: hmc, waiting-time: 0.01 | dynamics: underdamped, splitting: BAB | well.yaml:9:43: methods.hmc.splitting: a splitting has",
                "double-well | rosenbrock, dimension: 3 | target.dimension: must be even",
                "double-well | gaussian, dimension: 3, condition: 0.5 | target.condition: must be 1 or more",
                "double-well | formula, formula: a*x^2, parameters: {A: 1} | target.parameters.A: the formula does not use A. Its names are a, x",
                "double-well | formula, formula: pi*x^2, parameters: {pi: 3} | target.parameters.pi: pi already has a meaning",
                "gamma: 10 | gamma: [1, 2], target: {potential: formula, formula: gamma*x^2, parameters: {gamma: [1, 2]}} | is swept too",
                "[x] | [x2] | unknown observable \"x2\"",
                "[x] | [x*x1] | It cannot be both",
                "burn-in: 0 | burn-in: 0, draws: 1001 | equilibrium.draws: this counts the replicas whose samples are kept",
                "duration: 1, | duration: 1000, draws: 101, | 10,100,000 numbers for one method",
                "[energy] | [enrgy] | Did you mean \"energy\"?",
                "[x] | [x*z] | unknown variable \"z\"",
                "observable: energy | observable: x | unknown observable of the equilibrium run",
                "{value: 0} | {file: absent.csv} | absent.csv: cannot be read: no such file",
                "potential: double-well | potential: formula, formula: 2x | target.formula: at character 2 of the formula",
                "gamma: 10 | gamma: 10, target: {potential: formula, formula: T*x^2} | every name in a formula is a coordinate",
                "format: 1 | format: 2 | Upgrade ergobench",
                "format: 1 | quick: {dt: 0.003} | is not a whole multiple of dt, 0.003",
                "format: 1 | plugin: Code.java | unknown key \"plugin\"",
                "dt: 0.001 | dt: 1e-15 | steps of dt, and the limit is 1e12",
                "replicas: 1000 | replicas: 1e9 | must be from 1 to 10,000,000",
                "format: 1 | title: &a [*a] | passes the limit"
            })
    void namesThePlaceAndTheCause(String plain, String typed, String message) {
        assertThatThrownBy(() -> parse(edited(plain, typed)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesAnEncodingThatItCannotTell(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("well.yaml"), (WELL + "title: Двойная яма").getBytes(Charset.forName("windows-1251")));
        assertThatThrownBy(() -> new StudyLoader(Catalog.builtIn(), false).load(file.toString()))
                .hasMessageContaining("well.yaml:14: this is not UTF-8");
    }

    @Test
    void listsAllMistakesAtOnce() {
        assertThatThrownBy(() -> parse(edited("seed: 10", "seed: x")
                        .replace("gamma: 10", "gamma: y")
                        .replace("sigmas: 4", "sigmas: -4")))
                .hasMessageMatching("well.yaml:2:.*\nwell.yaml:8:.*\nwell.yaml:13:.*");
    }

    @Test
    void refusesBombsAndHugeSweeps() {
        String bomb = "a0: &a0 [x]\n"
                + IntStream.range(1, 20)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n")
                        .collect(Collectors.joining());
        String hundred = IntStream.rangeClosed(1, 100).boxed().toList().toString();
        assertThatThrownBy(() -> parse(bomb)).hasMessageContaining("limit of 100,000 values");
        assertThatThrownBy(() -> parse("a: " + "[".repeat(5000))).hasMessageContaining("32 levels");
        assertThatThrownBy(() -> parse(edited("gamma: 10", "gamma: " + hundred + ", start-y: " + hundred)))
                .hasMessageContaining("limit of 1000 methods");
    }

    @Test
    void expandsSweepsAndFillsInDefaults() {
        Study study = parse(edited(
                        "oi: {dynamics: ohzeki-ichiki, gamma: 10}",
                        "no: {dynamics: hybrid, gamma: [1, 2.5], dt: [0.01, 1e-3], relaxation: none}")
                .replace("method: oi", "method: no"));
        assertThat(study.methods())
                .extracting(Method::name)
                .containsExactly(
                        "no[gamma=1,dt=0.01]",
                        "no[gamma=1,dt=0.001]",
                        "no[gamma=2.5,dt=0.01]",
                        "no[gamma=2.5,dt=0.001]",
                        "hmc");
        assertThat(study.checks()).hasSize(4);
        assertThat(study.methods().get(0).phases()).containsExactly(Phase.EQUILIBRIUM);
        assertThat(study.methods().get(0).start()).isEqualTo(Start.at(1, 0));
        assertThat(parse(WELL).method("oi").start()).isEqualTo(Start.at(1, 1));
    }

    @Test
    void sweepsConstantsWordsAndParts() {
        Study study = parse(edited("double-well", "formula, formula: a*x^2 + A*x^4, parameters: {a: [1, -2], A: 3}")
                .replace(
                        "waiting-time: 0.01",
                        "waiting-time: 0.01, integrator: [leapfrog, omelyan], target: {parameters: {a: 5}}"));

        assertThat(study.methods())
                .extracting(Method::name)
                .containsExactly("oi[a=1]", "oi[a=-2]", "hmc[integrator=leapfrog]", "hmc[integrator=omelyan]");
        assertThat(Catalog.builtIn().model(study.method("oi[a=-2]").target()).constants())
                .isEqualTo(Map.of("a", -2.0, "A", 3.0));
        assertThat(Catalog.builtIn()
                        .model(study.method("hmc[integrator=leapfrog]").target())
                        .constants())
                .isEqualTo(Map.of("a", 5.0, "A", 3.0));
        assertThatThrownBy(() -> study.method("oi[a=2]")).hasMessageEndingWith("has no method oi[a=2]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{<<: {a: 1, A: 1}, A: 2}", "{A: 2}"})
    void constantsThatDifferInCaseStayTwo(String ofTheMethod) {
        Study study = parse(edited("double-well", "formula, formula: a*x^2, parameters: {a: 1}")
                .replace("gamma: 10", "gamma: 10, target: {formula: a*x^2 + A*x^4, parameters: " + ofTheMethod + "}"));

        assertThat(Catalog.builtIn().model(study.method("oi").target()).constants())
                .isEqualTo(Map.of("a", 1.0, "A", 2.0));
    }

    @Test
    void numberedCoordinatesMayStartApart() {
        Study study = parse(edited("double-well", "funnel, dimension: 3").replace("start: 1", "start: {x: 1, x2: -4}"));

        assertThat(study.method("hmc").start().x()).containsExactly(1.0, -4.0, 1.0);
    }

    @Provide
    Arbitrary<String> pieces() {
        return Arbitraries.of(
                "",
                " ",
                "\n",
                "\t",
                ":",
                ",",
                "[",
                "]",
                "{}",
                "[]",
                "&a ",
                "*a",
                "<<",
                "!!set ",
                "!x ",
                "? ",
                "\"",
                "\"\\x0\"",
                "-",
                "~",
                "none",
                "exact",
                "1e100",
                "0",
                "-1",
                "xy",
                "formula",
                "generalized",
                "histogram",
                "quick",
                "😀",
                "\0",
                "\n---\n");
    }

    @Property(seed = "1", tries = 3000)
    void anyEditGivesAStudyOrAnErrorWithAPlace(
            @ForAll @IntRange(max = 999) int first,
            @ForAll("pieces") String one,
            @ForAll @IntRange(max = 999) int second,
            @ForAll("pieces") String other) {
        String[] words = WELL.split("(?<=[\\s,{}\\[\\]:])|(?=[\\s,{}\\[\\]:])", -1);
        words[first % words.length] = one;
        words[second % words.length] = other;
        try {
            assertThat(Job.of(parse(String.join("", words)), Catalog.builtIn())).isNotEmpty();
        } catch (InputException e) {
            assertThat(e).hasMessageMatching("(?s)well.yaml:\\d+:\\d+: .+");
        }
    }
}
