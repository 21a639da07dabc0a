package ergobench.experiments.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.experiments.text.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: the same two columns, written plainly. */
class ChainFileTest {
    private static Map<String, double[]> read(String text) throws IOException {
        return ChainFile.read("c.csv", new StringReader(text), List.of());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\n1.5,-2\n3,4e-1\n5,6",
                "a\tb\r\n1.5\t-2\r\n3\t0.4\r\n5\t6\r\n",
                "  a    b\n 1.5  -2\n 3   .4\n 5 6\n",
                "# model = m\na,b\n# Adaptation terminated\n1.5,-2\n3,0.4\n5,6\n# Elapsed Time: 1 s\n",
                "# save_warmup = 1\n# num_warmup = 2\na,b\n9,9\n9,9\n1.5,-2\n3,0.4\n5,6\n",
                "Run 7;;\n;;\na;b;\n1,5;−2;\n;;\n3;0,4;\n5;6;\n",
                "\"\",\"a\",\"b\"\n\"1\",1.5,-2\n\"2\",3,0.4\n\"3\",5,6\n",
                "a,b\nm,s\n1.5,-2\n3,0.4\n5,6\n",
                "\"a\" \"b\"\n\"1\" 1.5D0 -2\n\"2\" 3 4D-01\n\"3\" 5 6\n",
                "# a b\n1.5 -2\n3 0.4\n5 6\n",
                "sep=,\na,b\n\"1,5\",-2\n3,\"0,4\"\n5,6\n"
            })
    void readsWhatOtherProgramsWrite(String text) throws IOException {
        assertThat(read(text))
                .containsOnlyKeys("a", "b")
                .containsEntry("a", new double[] {1.5, 3, 5})
                .containsEntry("b", new double[] {-2, 0.4, 6});
    }

    @Test
    void takesPandasColumnNumbersAsAHeading() throws IOException {
        assertThat(read(",0,1\n0,1.5,2\n1,3,4\n")).containsOnlyKeys("0", "1").containsEntry("1", new double[] {2, 4});
    }

    @Test
    void readsOneColumnWithDecimalCommas() throws IOException {
        assertThat(read("x\n1,5\n2\n0,25\n")).containsEntry("x", new double[] {1.5, 2, 0.25});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b/1,2/3,NaN/5,6 | c.csv: row 3, column 2 (\"b\"): \"NaN\" is not a finite number",
                "a,b/1,2/,4/5,6 | c.csv: row 3, column 1 (\"a\"): the cell is empty",
                "a,b/1,2/3,4/5 | row 4, column 2",
                "a/1/2/\"\"/5/6 | row 4, column 1",
                "a/nan/1 | row 2, column 1",
                "1,5/2,25 | may be two columns",
                "x/1,5/NaN/2,5 | row 3, column 1",
                "a,b/1,\"1,052\"/2,987 | decimals or thousands",
                "a,b/#NUM!,1/1,2 | row 2, column 1",
                "a,b/1,2/3,4,5 | row 3, column 3",
                "a,a/1,2 | two columns are named",
                "a,b | no rows of numbers"
            })
    void namesTheFileRowAndColumnOfAMistake(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of(
                        "1", "2.5", "-", "e", "a", ",", ";", "\t", " ", "\n", "\n", "\r", "\"", "#", "NaN", "1e999",
                        "\u00A0")
                .list()
                .ofMaxSize(25);
    }

    @Property(seed = "1", tries = 5000)
    void anyTextGivesFiniteDrawsOrAClearError(@ForAll("pieces") List<String> pieces) throws IOException {
        try {
            assertThat(read(String.join("", pieces)).values())
                    .isNotEmpty()
                    .allMatch(draws -> draws.length > 0 && Arrays.stream(draws).allMatch(Double::isFinite));
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith("c.csv: ");
        }
    }
}
