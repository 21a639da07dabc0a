package ergobench.experiments.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import ergobench.experiments.text.InputException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Oracle: YAML 1.1 for the values, the manual for the limits, and the first release for the messages and their places. */
class YamlParserTest {
    private static final String ADVICE = ". Check the indentation and brackets, and put text that has \": \" in quotes";
    private static final String LIMITS = ". The limits are 32 levels and 1000 aliases";
    private static final String TOO_LARGE =
            "with its aliases written out, the file passes the limit of 100,000 values or 32 levels";

    private static Field parse(String text) {
        Complaints problems = new Complaints("s.yaml");
        Field root = YamlParser.parse(text, problems);
        problems.throwIfAny();
        return root;
    }

    private static String refusal(String text) {
        return assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> parse(text))
                .actual()
                .getMessage();
    }

    private static String show(Field field) {
        if (field.isMapping()) {
            return field.entries().stream()
                    .map(entry -> entry.key() + "=" + show(entry))
                    .collect(Collectors.joining(" ", "{", "}"));
        }
        if (field.isList()) {
            return field.items().stream().map(YamlParserTest::show).collect(Collectors.joining(" ", "[", "]"));
        }
        return field.text();
    }

    static Stream<Arguments> values() {
        return Stream.of(
                arguments("a: [010, 1_000, 1.50, 0x1F, no, null, 1:30]", "{a=[010 1_000 1.50 0x1F no null 1:30]}"),
                arguments("a: [!!binary x%, !!int 0b2, !!str 1, ! 2]", "{a=[x% 0b2 1 2]}"),
                arguments("a:\u00A0'  one '", "{a=one}"),
                arguments("{a: &n 1, b: *n, c: '*n'}", "{a=1 b=1 c=*n}"),
                arguments("{&k a: 1, b: *k}", "{a=1 b=a}"),
                arguments("{a: &k b, *k : 2}", "{a=b b=2}"),
                arguments("a: &m\n  &k b: &l [&n 1]\nc: [*m, *k, *l, *n]", "{a={b=[1]} c=[{b=[1]} b [1] 1]}"),
                arguments("{a: &n 1, b: &l [*n], c: &n 2, d: [*n, *l]}", "{a=1 b=[1] c=2 d=[2 [1]]}"),
                arguments("{a: &n [&n 1], b: *n}", "{a=[1] b=1}"),
                arguments("{a: &m {x: 1, y: 2}, b: {<<: *m, X: 3}}", "{a={x=1 y=2} b={X=3 y=2}}"),
                arguments("{<<: [{x: 1, <<: {z: 4}}, {x: 2, y: 3}]}", "{x=1 z=4 y=3}"),
                arguments("{\"<<\": {x: 1}}", "{<<={x=1}}"),
                arguments("---\n---\na: 1\n---\n", "{a=1}"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void resolvesAliasesAndMergesAndLeavesScalarsAsTyped(String text, String expected) {
        assertThat(show(parse(text))).isEqualTo(expected);
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("# nothing\n", "1:1: the file is empty"),
                arguments("\n- 1", "2:1: expected keys with values, such as \"replicas: 1000\""),
                arguments("a: 1\n---\nb: 2", "3:1: a second document starts here. Keep one study in a file"),
                arguments("a: &n 1\n---\n*n", "3:1: not valid YAML: found undefined alias n" + ADVICE),
                arguments("a:\n\tb: 1", "2:1: a tab is not allowed here. Indent with spaces"),
                arguments("a: 1\nb: \u0007", "2:1: remove the control character U+0007"),
                arguments(
                        "a: [1\nb: 2",
                        "2:2: not valid YAML: expected ',' or ']', but got :, while parsing a flow sequence from line 1"
                                + ADVICE),
                arguments("a:\n  b: 1\n  b: 2", "3:3: a: \"b\" is given twice, first on line 2. Keep one"),
                arguments("a: {[1]: 2, b: 3}", "1:5: a: a key must be plain text of at most 200 characters"),
                arguments("k".repeat(201) + ": 1", "1:1: a key must be plain text of at most 200 characters"),
                arguments("a: {<<: 1}", "1:9: a: << must be followed by an alias of keys with values"),
                arguments(
                        "a:\n  !mine b: 1",
                        "2:3: a: tags such as \"!mine\" have no meaning here. Remove it, or put the text in quotes"),
                arguments(
                        "a: !!java.io.File [x]",
                        "1:4: not valid YAML: Global tag is not allowed: tag:yaml.org,2002:java.io.File" + ADVICE),
                arguments("a: &l [*l]", "1:4: a" + "[1]".repeat(32) + ": " + TOO_LARGE));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void saysWhereAMistakeIs(String text, String expected) {
        assertThat(refusal(text)).isEqualTo("s.yaml:" + expected);
    }

    @Test
    void anAliasHasThePlaceOfItsAnchorAndThePathOfItsUse() {
        Complaints problems = new Complaints("s.yaml");
        YamlParser.parse("a: &n 1\nb: [0, *n]", problems)
                .get("b")
                .items()
                .get(1)
                .complain("wrong");
        assertThat(problems.exception()).hasMessage("s.yaml:1:4: b[2]: wrong");
    }

    @Test
    void allowsThirtyTwoLevels() {
        String deepest = "[".repeat(31) + "1" + "]".repeat(31);
        assertThat(show(parse("a: " + deepest).get("a"))).isEqualTo(deepest);
        assertThat(refusal("a: [" + deepest + "]")).isEqualTo("s.yaml:1:1: the values are nested too deeply" + LIMITS);
    }

    @Test
    void allowsAThousandAliasesOfListsAndMoreOfScalars() {
        String thousand = "a: &l [&n 1]\nb: [" + "*l, ".repeat(1000);
        assertThat(parse(thousand + "*n]").get("b").items()).hasSize(1001);
        assertThat(refusal(thousand + "*l]")).endsWith("too many aliases of lists and mappings" + LIMITS);
    }

    @Test
    void stopsAliasesThatWouldMakeABillionValues() {
        String text = IntStream.range(0, 9)
                .mapToObj(i -> "k" + (i + 1) + ": &a" + (i + 1) + " [" + ("*a" + i + ", ").repeat(10) + "]\n")
                .collect(Collectors.joining("", "k0: &a0 x\n", ""));
        assertThat(refusal(text)).endsWith(TOO_LARGE);
    }
}
