package ergobench.cli;

import ergobench.experiments.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder with Python files and a study, for the tests of those. */
record PythonFolder(Path path) {
    static final Path MALA = Path.of("src/test/resources/python/numpy_mala.py");

    Path write(String name, String text) throws IOException {
        Files.createDirectories(path.resolve(name).getParent());
        return Files.writeString(path.resolve(name), text);
    }

    /** A short run from x = 1, at T = 1 and with dt = 0.25. */
    Path study(String potential, String method, int replicas) throws IOException {
        return write("s.yaml", """
                {seed: 1, replicas: %d, dt: 0.25, start: 1, target: {temperature: 1, potential: %s}, methods: {m: {%s}},
                 equilibrium: {observables: [x, x-squared], burn-in: 5, duration: 25, sample-every: dt}}""".formatted(replicas, potential, method));
    }

    Cli run(Path study, Path plugIn, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("run", study, "--plugin", plugIn, "--out", path.resolve("out")), Stream.of(more))
                .toArray());
    }

    Results results() {
        return Results.read(path.resolve("out/s"));
    }

    /** A command's children last as long as its process, which here is that of all the tests. */
    static void endTheChildren() {
        ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
    }
}
