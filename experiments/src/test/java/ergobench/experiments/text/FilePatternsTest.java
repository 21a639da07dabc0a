package ergobench.experiments.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oracle: what bash finds with its option globstar, but that a link to a folder is followed. */
class FilePatternsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            value = {
                "s/*.yaml -> s/a.yaml",
                "s/**/*.yaml -> s/a.yaml s/b/c/d.yaml s/b/e.yaml s/link/f.yaml",
                "s/**.yaml -> s/a.yaml s/b/c/d.yaml s/b/e.yaml s/link/f.yaml",
                "s/b/** -> s/b/c/d.yaml s/b/e.yaml s/b/e.yml",
                "s/?/e.{yml,json} -> s/b/e.yml",
                "s/.*/*.yaml -> s/.hidden/g.yaml",
                "**/[cd].yaml -> s/b/c/d.yaml"
            })
    void findsTheFilesAtEveryDepth(String pattern, String expected) throws IOException {
        for (String file :
                List.of("s/a.yaml", "s/b/c/d.yaml", "s/b/e.yaml", "s/b/e.yml", "s/.hidden/g.yaml", "other/f.yaml")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.createFile(folder.resolve(file));
        }
        Files.createSymbolicLink(folder.resolve("s/link"), folder.resolve("other"));
        Files.createSymbolicLink(folder.resolve("other/loop"), folder.resolve("other"));
        assertThat(String.join(" ", FilePatterns.expand(folder + "/" + pattern)).replace(folder + "/", ""))
                .isEqualTo(expected);
    }

    @Test
    void aPatternThatFindsNothingIsAnErrorAndAFileIsNoPattern() throws IOException {
        assertThatThrownBy(() -> FilePatterns.expand(folder + "/**/*.yaml"))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("matches no file");
        assertThatThrownBy(() -> FilePatterns.expand(folder + "/[a"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("neither a file nor a pattern");
        assertThat(FilePatterns.isOne(
                        Files.createFile(folder.resolve("a[1].yaml")).toString()))
                .isFalse();
    }
}
