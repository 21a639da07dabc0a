package ergobench.experiments.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProgramCodeTest {
    /** Oracle: the class path, on which Maven puts every module that this one uses. */
    @Test
    void coversEveryModuleThatABlockOrATrueValueCanRun() {
        List<Path> ours = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.replace('\\', '/')
                        .matches(".*(/target/(classes|[^/]*\\.jar)|/ergobench/[^/]*/[^/]*/[^/]*\\.jar)"))
                .map(Path::of)
                .toList();

        assertThat(ProgramCode.locations()).containsExactlyInAnyOrderElementsOf(ours);
    }
}
