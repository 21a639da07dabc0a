package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The archive, unpacked away from the checkout, and run as a user runs it. */
record Installation(Path home, Path work) {
    static Installation unpack(Path folder) throws IOException, InterruptedException {
        Path parent = Files.createDirectory(folder.resolve("with space"));
        assertThat(new ProcessBuilder("tar", "-xzf", System.getProperty("ergobench.archive"), "-C", parent.toString())
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();
        return new Installation(parent.toFile().listFiles()[0].toPath(), folder);
    }

    /** Starts a shell line in the work folder, where "$E" is the launcher. */
    Process start(String line, Path log) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", line)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        shell.environment().put("E", home.resolve("bin/ergobench").toString());
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        shell.environment().remove("GITHUB_ACTIONS");
        return shell.start();
    }

    /** Runs a shell line to its end, asserts its exit code, and returns what it printed. */
    String run(int code, String line) throws IOException, InterruptedException {
        Path log = Files.createTempFile(work, "shell", ".log");
        int exit = start(line, log).waitFor();
        String printed = Files.readString(log);
        assertThat(exit).as(printed).isEqualTo(code);
        assertThat(printed).doesNotContain("\tat ");
        return printed;
    }
}
