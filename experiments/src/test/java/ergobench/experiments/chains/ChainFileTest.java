package ergobench.experiments.chains;

import static ergobench.experiments.chains.Analysis.shown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.text.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file is written here as its program writes it. Oracle: the same draws, written plainly. */
class ChainFileTest {
    private static final ReadOptions GUESSING = guessing();
    private static final Cut NO_CUT = new Cut(0, false);

    @TempDir
    Path folder;

    private static ReadOptions guessing(String... variables) {
        ReadOptions.Role guess = ReadOptions.Role.GUESS;
        return new ReadOptions(
                List.of(variables),
                guess,
                guess,
                guess,
                OptionalInt.empty(),
                Optional.empty(),
                false,
                Optional.empty());
    }

    private static PooledChains read(String text, ReadOptions options) throws IOException {
        Path file = Files.createTempFile("chain-", "-c.csv");
        try {
            return PooledChains.read(List.of(Files.writeString(file, text)), options, NO_CUT, NO_CUT);
        } finally {
            Files.delete(file);
        }
    }

    /** A slash ends a line. */
    private static PooledChains read(String text) throws IOException {
        return read(text.replace(" / ", "\n") + "\n", GUESSING);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\n1.5,-2\n3,4e-1\n5,6",
                "a\tb\r\n1.5\t-2\r\n3\t0.4\r\n5\t6\r\n",
                "  a    b\n 1.5  -2\n 3   .4\n 5 6\n",
                "# model = m\na,b\n# Adaptation terminated\n1.5,-2\n3,0.4\n5,6\n# Elapsed Time: 1 s\n",
                "# save_warmup = 1\n# num_warmup = 2\na,b\n9,9\n9,9\n1.5,-2\n3,0.4\n5,6\n",
                "# warmup=3\n# save_warmup=1\n# thin=2\na,b\n9,9\n9,9\n1.5,-2\n3,0.4\n5,6\n",
                "a,b\n9,9\n# Adaptation terminated\n1.5,-2\n3,0.4\n5,6\n",
                "# save_warmup = 1\n# num_warmup = 2\n# algorithm = fixed_param\na,b\n1.5,-2\n3,0.4\n5,6\n",
                "Run 7;;\n;;\na;b;\n1,5;−2;\n;;\n3;0,4;\n5;6;\n",
                "Temperature,300\na,b\n1.5,-2\n3,0.4\n5,6\n",
                "Run 7 of 12\na b\n1.5 -2\n3 0.4\n5 6\n",
                "\"\",\"a\",\"b\"\n\"1\",1.5,-2\n\"2\",3,0.4\n\"3\",5,6\n",
                "a,b\nm,s\n1.5,-2\n3,0.4\n5,6\n",
                "\"a\" \"b\"\n\"101\" 1.5D0 -2\n\"102\" 3 4d-01\n\"103\" 5 0.6+001\n",
                "# a b\n# -----\n1.5 -2\n3 0.4\n5 6\n",
                "# a b\n1.5  -2\t\n3  0.4\t\n5  6\t\n",
                "sep=,\na,b\n\"1,5\",-2\n3,\"0,4\"\n5,6\n",
                "a,b\n1.5,-2\n3,0.4\n5,6\n7",
                "a,b\n1.5,-2\n3,0.4\n5,6\n7,1e-",
                "a,b\n1.5,-2\n3,0.4\n5,6\nFinished\n",
                "a,b,day,ratio\n1.5,-2,2026-01-01,1\n3,0.4,2026-01-02,inf\n5,6,2026-01-03,1\n",
                // BEAST, MrBayes, GROMACS, PLUMED and OpenMM
                "# BEAST v1\nstate\ta\tb\t\n0\t1.5\t-2\t\n1000\t3\t0.4\t\n2000\t5\t6\t\n",
                "[ID: 9409050143]\nGen\ta\tb\n1\t1.5\t-2\n100\t3\t0.4\n200\t5\t6\n",
                "# gmx\n@    xaxis  label \"Time (ps)\"\n@TYPE xy\n@ s0 legend \"a\"\n@ s1 legend \"b\"\n 0.0 1.5 -2\n 0.2 3 0.4\n 0.4 5 6\n&\n",
                "#! FIELDS time a b\n#! SET min_a -pi\n 0.0 1.5 -2\n 0.2 3 0.4\n#! FIELDS time a b\n 0.4 5 6\n",
                "#\"Progress (%)\",\"Step\",\"a\",\"b\",\"Speed (ns/day)\",\"Time Remaining\"\n1.0%,10,1.5,-2,0,--\n2.0%,20,3,0.4,9,0:12\n3.0%,30,5,6,8,0:11\n"
            })
    void readsWhatOtherProgramsWrite(String text) throws IOException {
        assertThat(shown(read(text, GUESSING))).isEqualTo("a=1.5 3 5; b=-2 0.4 6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            quoteCharacter = '`',
            value = {
                ",0,1 / 0,1.5,2 / 1,3,4 -> 0=1.5 3; 1=2 4",
                "x / 1,5 / 2 / 0,25 -> x=1.5 2 0.25",
                "`# time (ps)   energy (kJ/mol) / 3 1 / 1 2 / 0 4` -> time (ps)=3 1 0; energy (kJ/mol)=1 2 4",
                "a,a,kept / 1,2,true / 4,3,FALSE -> a=1 4; a (2)=2 3; kept=1 0",
                ".chain,.iteration,x / 1,1,5 / 1,2,6 / 2,1,7 / 2,2,4 -> x=5 6 | 7 4",
                "walker,x / 0.0,5 / 1.0,7 / 0.0,6 / 1.0,4 -> x=5 6 | 7 4",
                "chain,x / left,5 / right,7 / left,6 / right,4 -> x=5 6 | 7 4",
                "step,x / 1,5 / 1,7 / 2,6 / 2,4 -> x=5 6 | 7 4",
                "lp__,x / 1,5 / 0,6 / lp__,x / 3,7 / 1,4 -> lp__=1 0 | 3 1; x=5 6 | 7 4",
                "step,x / 1,5 / 2,6 / 3,1 / 1,7 / 2,4 / 3,2 -> x=5 6 1 | 7 4 2",
                "0 5 / 1 7 / 0 6 / 1 4 / 0 1 / 1 2 -> column-2=5 6 1 | 7 4 2",
                "`# weight x / 2.0 5 / 1.0 7 / 3.0 6` -> x=5 5 7 6 6 6",
                "2  0.5\t5 / 1  0.1\t7 -> column-1=2 1; column-2=0.5 0.1; column-3=5 7",
                "lp__,x,.chain / 1,5,1 / 0,6,1 / 3,7,2 / 1,4,2 -> lp__=1 0 | 3 1; x=5 6 | 7 4",
                "weights[0],<E> / 0.5,2 / 0.2,1 -> weights[0]=0.5 0.2; <E>=2 1",
                "a,b,note / 1,5 / 0,6,odd -> a=1 0; b=5 6",
                "1.5 **** 2 / 0.5 3 1 -> column-1=1.5 0.5; column-3=2 1",
                "x / 2 / 1 / Finished -> x=2 1",
                "0 / 0.5 / 0 / 0.2 -> 0=0.5 0 0.2",
                "Iteration,Chain,Parameter,value / 1,1,a,2 / 2,1,a,1 / 1,2,a,4 / 2,2,a,3 / 1,1,b,7 / 2,1,b,5 / 1,2,b,9 / 2,2,b,6 -> a=2 1 | 4 3; b=7 5 | 9 6",
                "i,.chain,.iteration,.draw,.variable,.value / NA,1,1,1,mu,5 / NA,1,2,2,mu,4 / 1,1,1,1,b,9 / 1,1,2,2,b,8 / 2,1,1,1,b,3 / 2,1,2,2,b,1 -> mu=5 4; b[1]=9 8; b[2]=3 1",
                "chain,draw,z,i,mu / 0,0,0,0,7 / 0,0,1,1,7 / 0,1,1,0,6 / 0,1,1,1,6 / 0,2,0,0,2 / 0,2,0,1,2 -> z[0]=0 1 0; z[1]=1 1 0; mu=7 6 2",
                "chain,draw,time,h / 0,0,0.5,9 / 0,0,1.5,3 / 0,1,0.5,8 / 0,1,1.5,2 -> h[0.5]=9 8; h[1.5]=3 2",
                "chain,draw,name,value / 0,0,a,9 / 0,0,b,NA / 0,1,a,8 / 0,1,b,2 -> a=9 8",
                "chain,draw,i,mu,x / 0,0,a,7,1 / 0,0,b,NA,2 / 0,1,a,6,0 / 0,1,b,6,1 / 0,2,a,9,3 / 0,2,b,9,0 -> mu=7 6 9; x[a]=1 0 3; x[b]=2 1 0",
                "run,draw,x / 0,1,5 / 0,2,6 / 0,3,1 / 1,1,7 / 1,2,4 / 1,3,2 -> run=0 0 0 | 1 1 1; x=5 6 1 | 7 4 2",
                "iteration,school,mu,x / 1,a,7,1 / 1,b,7,2 / 2,a,6,0 / 2,b,6,1 -> mu=7 6; x[a]=1 0; x[b]=2 1",
                "chain,draw,x / 0,2,5 / 1,1,7 / 0,0,6 / 1,0,4 / 0,1,1 / 1,2,3 -> x=6 1 5 | 4 7 3",
                "chain,x,steps / 0,5,3 / 0,7,1 / 0,1,3 / 0,2,1 / 0,0,0 -> x=5 7 1 2 0; steps=3 1 3 1 0",
                "chain,iteration,draw / 0,1,1 / 0,2,1 / 0,3,0 -> draw=1 1 0",
                "chain,draw,rank,param,x / 0,0,2,1,9 / 0,0,1,2,3 / 0,1,1,1,0 / 0,1,2,2,5 -> rank[1]=2 1; rank[2]=1 2; x[1]=9 0; x[2]=3 5",
                "chain,draw,region,x / 0,0,NA,9 / 0,0,EU,3 / 0,1,NA,0 / 0,1,EU,2 -> x[NA]=9 0; x[EU]=3 2",
                ".chain,.draw,.row,p / NA,1,1,9 / NA,2,1,3 / NA,1,2,4 / NA,2,2,2 -> p[1]=9 3; p[2]=4 2",
                ",variable,value / 0,a,9 / 1,a,3 / 0,b,4 / 1,b,2 -> a=9 3; b=4 2",
                "sigma_log__,stepsize__ / 2,1 / 1,1 -> sigma_log__=2 1",
                "time,name,value / 1,e,5 / 2,e,4 / 3,e,6 -> value=5 4 6",
                "step,replica,t0,x / 1,0,7,1 / 1,1,7,2 / 2,0,6,0 / 2,1,6,1 -> replica=0 0 | 1 1; t0=7 6 | 7 6; x=1 0 | 2 1",
                "step,replica,x / 1,A,5 / 1,B,7 / 2,A,6 / 2,B,4 -> x=5 6 | 7 4",
                "lp__,stepsize__,divergent__,energy / 2,0.1,0,5 / 1,0.1,1,4 -> lp__=2 1; energy=5 4",
                "x,tree_depth,numerical_error / 2,3,0 / 1,2,0 -> x=2 1",
                "`#$LABELS step a_x / 0 3 / 100 2 / 200 4` -> a_x=3 2 4",
                "`# :-) GROMACS - gmx mdrun (-: / @ s0 legend \"dH/d\\xl\\f{} nm\\S2\\N\" / 0 3 / 1 2 / 2 4` -> dH/dλ nm^2=3 2 4",
                "`a / 9 / # After 1 accepted steps: update proposal / 8 / # After 2 accepted steps: update proposal / 2 / 1` -> a=2 1",
                "lp__,weight,chain / 1,0.5,2 / 0,0.7,1 -> lp__=1 0; weight=0.5 0.7; chain=2 1",
                "state,x / 1,5 / 0,6 / 0,1 / 1,2 -> state=1 0 0 1; x=5 6 1 2"
            })
    void findsTheChainsAndTheVariables(String text, String expected) throws IOException {
        assertThat(shown(read(text))).isEqualTo(expected);
    }

    @Test
    void aFlagOverrulesEachGuess() throws IOException {
        String text = "chain,step,weight,x\n1,1,2,5\n2,1,1,7\n1,3,1,6\n2,3,1,4\n";
        ReadOptions.Role none = ReadOptions.Role.of("none");
        assertThat(read(text, GUESSING).understood())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("2 chains of 2 to 3 draws, with 1 variable."),
                        line -> assertThat(line).startsWith("\"chain\" says which chain"),
                        line -> assertThat(line).startsWith("\"step\" is a step or a time, 2 apart"),
                        line -> assertThat(line).startsWith("\"weight\" is the weight"));
        assertThat(shown(read(
                        text,
                        new ReadOptions(
                                List.of(),
                                none,
                                none,
                                none,
                                OptionalInt.empty(),
                                Optional.empty(),
                                false,
                                Optional.empty()))))
                .isEqualTo("chain=1 2 1 2; step=1 1 3 3; weight=2 1 1 1; x=5 7 6 4");
        PooledChains spaced = read(
                text,
                new ReadOptions(
                        List.of("x"),
                        ReadOptions.Role.GUESS,
                        ReadOptions.Role.GUESS,
                        none,
                        OptionalInt.of(2),
                        Optional.of("step"),
                        false,
                        Optional.empty()));
        assertThat(shown(spaced)).isEqualTo("x=5 6 | 7 4");
        assertThat(spaced.spacing()).hasValue(2);
    }

    @Test
    void readsPackedFilesNamesBesideThemAndDropsOnlyWhatIsAsked() throws IOException {
        Files.writeString(folder.resolve("run.paramnames"), "omega  \\Omega\nage*\tt_0\n");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("run_1.txt.gz")))) {
            out.write("3 10.5 0.3 13\n1 10.1 0.4 14\n1 10.2 0.2 12\n".getBytes(UTF_8));
        }
        assertThat(shown(PooledChains.read(
                        List.of(folder.resolve("run_1.txt.gz")), GUESSING, Cut.parse("", "40%"), Cut.parse("", "1"))))
                .isEqualTo("minuslogpost=10.5 10.1; omega=0.3 0.4; age=13 14");
    }

    @Test
    void aCounterSplitsTheChainsAlsoWhenOneVariableIsAskedFor() throws IOException {
        String text = IntStream.range(0, 40)
                .mapToObj(row -> row * row % 7 + "," + row % 20 + "\n")
                .collect(Collectors.joining("", "# a: 1\n".repeat(3000) + "x,n\n", ""));
        assertThat(read(text, guessing("x")).understood()).contains("2 chains of 20 draws, with 1 variable.");
    }

    @Test
    void findsAVectorOrOneElementOfALongTable() throws IOException {
        String text = IntStream.range(0, 60)
                .mapToObj(row -> "0," + row / 20 + "," + row % 20 * 7 % 20 + "," + (9 - row / 20) + "," + row * row % 11
                        + ".123456\n")
                .collect(Collectors.joining("", "chain,draw,i,mu,theta\n", ""));
        assertThat(shown(read(text, guessing("mu")))).isEqualTo("mu=9 8 7");
        assertThat(shown(read(text, guessing("theta[7]")))).isEqualTo("theta[7]=1.123456 1.123456 9.123456");
        assertThat(read(text, guessing("theta")).variables()).hasSize(20);
    }

    @Test
    void opensWithTheDivergentDrawsThatAreLeftAfterTheBurnIn() throws IOException {
        Path file = Files.writeString(folder.resolve("c.csv"), "divergent__,x\n1,5\n1,3\n0,4\n1,2\n");
        assertThat(PooledChains.read(List.of(file), guessing("x"), Cut.parse("", "1"), NO_CUT)
                        .understood()
                        .get(0))
                .startsWith("Warning: 2 of 3 draws diverged.");
    }

    @Test
    void suspectsATableOnItsSide() throws IOException {
        assertThat(read("1.5 ".repeat(21) + "/ " + "0.5 ".repeat(21)).hasFarMoreVariablesThanDraws())
                .isTrue();
        assertThat(read("1.5 ".repeat(20) + "/ " + "0.5 ".repeat(20)).hasFarMoreVariablesThanDraws())
                .isFalse();
    }

    @Test
    void namesABadColumnWithItsRow() throws IOException {
        assertThat(read("a,b / 1,2 / 3,NaN / 2,6").understood())
                .contains("\"b\" is left out: row 3, column 2 (\"b\"): \"NaN\" is not a finite number.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            quoteCharacter = '`',
            value = {
                "a b / 1 2 / 3 / 5 6 -> c.csv: row 3, the number of cells is 1",
                "a\tb / 1.5\t2\t3 -> row 2, the number of cells is 3",
                "a,b / 1,2 / Restarting / 5,6 -> row 3, \"Restarting\" stands among the rows",
                "a / 1 / 2 / \"\" / 5 / 6 -> row 4, column 1",
                "a / nan / 1 -> row 2, column 1",
                "1,5 / 2,25 -> may be two columns",
                "x / 1,5 / NaN / 2,5 -> row 3, column 1",
                "a,b / 1,2 / 3,4,5 -> row 3, the number of cells is 3",
                "a,b -> no rows of numbers",
                "weight,x / 1,2 / 0.5,3 -> row 3: the weight 0.5",
                "time,x / 0,1 / 1,2 / 2,1 / 3,5 / 2,3 / 3,1 -> row 6: \"time\" runs back from 3 to 2",
                "1 5 / 2 1 / 3 4 / 4 1 / 5 9 / 6 2 / 7 6 / 1 5 / 2 3 / 3 5 / 4 8 / 5 9 / 6 7 / 7 9 -> CODA output",
                "`#! FIELDS time a / 0 1 / #! FIELDS time b / 1 2` -> row 3: the columns change",
                "`# method = optimize / lp__,a / 1,2` -> Stan's optimiser",
                "`# method = variational / lp__,a / 1,2` -> approximations",
                "name,Mean,MCSE,StdDev / lp__,1,2,3 -> a summary of a chain",
                "LAMMPS (2 Aug 2023) / Step Temp / 0 1 -> a log of LAMMPS",
                "`#NEXUS / Begin trees;` -> a file of trees",
                "@ xaxis label \"r (nm)\" / 0 1 / 1 2 -> whose x is not time",
                "iteration,x / 0,1 / 10,2 / 20,1 / 30,5 / 15,3 / 25,1 -> runs back from 30 to 15",
                "Parameter,value / a,2 / b,1 -> no column numbers its draws",
                "chain,draw,x / 1,1,5 / 1,1,7 / 1,2,6 / 1,2,4 -> row 3: it has the same chain and \"draw\" as row 2",
                "chain,step,x / 1,1,5 / 1,2,7 / 1,3,6 / 1,2,4 / 1,3,1 -> no column tells the two apart",
                "draw,name,value / 1,a,5 / 1,b,7 / 1,a,6 / 2,a,4 -> no column tells the two apart",
                "variable,value / 0,2 / 0,1 / 1,5 -> no column numbers its draws",
                "chain,draw,name,value / 1,1,a,5 / 1,1,b,7 / 1,2,a,6 -> row 4: this draw has no row for \"b\"",
                ",,a,b / labels,,$a$,$b$ / ,weights,, / 0,0.58,0.17,0.8 / 1,1.05,0.6,1.4 -> the weight 0.58",
                "Info: NAMD 2.14 / ETITLE: TS BOND / ENERGY: 0 40.3 -> a log of NAMD",
                "   :-) GROMACS - gmx mdrun, 2022 (-: / 0 1 -> a log of GROMACS",
                "{\"a\": [1, 2]} -> JSON"
            })
    void saysWhatIsWrongOrWhatTheFileSeemsToBe(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of(
                        "1", "0", "2.5", "-", "e", "a", "step", "chain", "weight", "draw", "name", ",", ";", "\t", " ",
                        "\n", "\n", "\n", "\r", "\"", "#", "@ ", "NaN", "1e999", "\u00A0")
                .list()
                .ofMaxSize(25);
    }

    @Property(seed = "1", tries = 5000)
    void anyTextGivesFiniteDrawsOrAClearError(@ForAll("pieces") List<String> pieces) throws IOException {
        try {
            assertThat(read(String.join("", pieces), GUESSING).variables().values().stream()
                            .flatMap(List::stream))
                    .isNotEmpty()
                    .allMatch(draws -> draws.length > 0 && Arrays.stream(draws).allMatch(Double::isFinite));
        } catch (InputException e) {
            assertThat(e).hasMessageMatching("(?s).*?-c\\.csv: .*");
        }
    }
}
