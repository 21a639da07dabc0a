package ergobench.experiments.service;

import static ergobench.experiments.Samples.WELL;
import static ergobench.experiments.Samples.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.core.api.Integrator;
import ergobench.core.integrator.Heun;
import ergobench.experiments.Samples;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.ProgramCode;
import ergobench.experiments.part.PartType;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Results;
import ergobench.experiments.run.Shard;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Oracle: an undisturbed run on one thread. The sample study has 12 blocks: three for each method and phase. */
class StudyRunTest {
    @TempDir
    Path folder;

    private Results run(String text, Catalog catalog, int threads, boolean reuse) {
        return Executions.results(
                Samples.parse(text), catalog, Executions.in(folder, threads, reuse, Optional.empty()));
    }

    private static Catalog withHeunAsAPlugIn(String digest) {
        return Catalog.builtIn().with(PartType.of(Integrator.class, Heun.class).asPlugIn(digest));
    }

    private Manifest run(String text) {
        return run(text, Catalog.builtIn(), 2, true).manifest();
    }

    @Test
    void threadsAndOtherMethodsChangeNoBit() {
        String text = edited("replicas: 1000", "replicas: 1001");
        Results one = run(text, Catalog.builtIn(), 1, false);
        assertThat(run(text, Catalog.builtIn(), 3, false).measurements()).isEqualTo(one.measurements());
        Measurements crowded = run(
                        text.replace("methods:", "methods:\n  new: {dynamics: mala}"), Catalog.builtIn(), 2, false)
                .measurements();
        assertThat(crowded.curve("oi", "x"))
                .hasSize(3)
                .isEqualTo(one.measurements().curve("oi", "x"));
    }

    @Test
    void reusesExactlyTheBlocksThatAnEditLeavesAlone() {
        String fingerprint = run(WELL).fingerprint();
        Manifest again = run(edited("sigmas: 4", "sigmas: 5"));
        assertThat(again.cost().reused()).isEqualTo(12);
        assertThat(again.fingerprint()).isEqualTo(fingerprint);
        assertThat(run(edited("gamma: 10", "gamma: 9")).cost().reused()).isEqualTo(6);
        assertThat(run(edited("burn-in: 0", "burn-in: 0.1")).cost().reused()).isEqualTo(6);
        assertThat(run(edited("seed: 10", "seed: 11")).cost().reused()).isZero();
        assertThat(run(WELL, Catalog.builtIn(), 2, false).manifest().cost().reused())
                .isZero();
    }

    @Test
    void aChangeOfCodeOutdatesItsBlocks() throws IOException {
        run(WELL, withHeunAsAPlugIn("first"), 2, true);
        assertThat(run(WELL, withHeunAsAPlugIn("second"), 2, true)
                        .manifest()
                        .cost()
                        .reused())
                .isEqualTo(6);
        Files.writeString(folder.resolve("A.class"), "one");
        String before = ProgramCode.digest(folder);
        Files.writeString(folder.resolve("A.class"), "two");
        assertThat(ProgramCode.digest(folder)).isNotEqualTo(before);
    }

    @Test
    void damagedBlocksAreComputedAgain() throws IOException {
        String fingerprint = run(WELL).fingerprint();
        File[] blocks = folder.resolve(Samples.parse(WELL).name())
                .resolve("blocks")
                .toFile()
                .listFiles();
        byte[] flipped = Files.readAllBytes(blocks[0].toPath());
        flipped[flipped.length / 2] ^= 1;
        Files.write(blocks[0].toPath(), flipped);
        Files.write(blocks[1].toPath(), new byte[0]);
        Files.copy(blocks[2].toPath(), blocks[3].toPath(), StandardCopyOption.REPLACE_EXISTING);
        Manifest mended = run(WELL);
        assertThat(mended.cost().damaged()).isEqualTo(3);
        assertThat(mended.fingerprint()).isEqualTo(fingerprint);
    }

    @Test
    void shardsTogetherHoldEveryBlockOnce() {
        Catalog catalog = Catalog.builtIn();
        int computed = IntStream.rangeClosed(1, 3)
                .map(index -> (int) Executions.run(
                        Samples.parse(WELL), catalog, Executions.in(folder, 1, true, Optional.of(new Shard(index, 3)))))
                .sum();
        Manifest merged = run(WELL);
        assertThat(List.of(computed, merged.cost().reused())).containsOnly(12);
        assertThat(merged.fingerprint())
                .isEqualTo(StudyRun.inMemory(Samples.parse(WELL), catalog)
                        .manifest()
                        .fingerprint());
    }

    @Test
    void resultsReadBackWholeAndAnEditIsNoticed() throws IOException {
        Results results = StudyRun.inMemory(Samples.parse(edited("  hmc:", "  \"=a,\\\"b\\\"\":")), Catalog.builtIn());
        results.write(folder);
        assertThat(Results.read(folder)).isEqualTo(results);
        Files.writeString(folder.resolve("averages.csv"), "\n", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> Results.read(folder))
                .hasMessageContaining("averages.csv: not the file that the manifest describes");
    }
}
