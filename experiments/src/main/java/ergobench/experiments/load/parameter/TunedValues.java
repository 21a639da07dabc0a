package ergobench.experiments.load.parameter;

import ergobench.experiments.load.DataFiles;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.ParameterKind;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.InputException;
import ergobench.experiments.yaml.Complaints;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.YamlParser;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the values that a search may try, under {@code vary} or after {@code --tune}: a list, or a range such as 0.1..10. */
public final class TunedValues {
    private static final int MOST = 32;
    private static final Pattern RANGE = Pattern.compile("\\s*(.+?)\\s*\\.\\.(?!\\.)\\s*(.+?)\\s*");

    private TunedValues() {}

    /** For the text after the equals sign. */
    public static Tuning.Varied read(Declaration parameter, Tuning.Owner owner, String typed) {
        Complaints problems = new Complaints("--tune " + parameter.key());
        Field place = YamlParser.parse("{}", problems);
        Tuning.Varied varied = read(
                parameter,
                owner,
                Stream.of(typed.split(",", -1))
                        .map(text -> place.withText(text.strip()))
                        .toList());
        try {
            problems.throwIfAny();
        } catch (InputException e) {
            throw new InputException(String.valueOf(e.getMessage()).replace(":1:1:", ":"), e);
        }
        return varied;
    }

    /** There is one item or more. Numbers are put in rising order. */
    public static Tuning.Varied read(Declaration parameter, Tuning.Owner owner, List<Field> items) {
        boolean numeric = parameter.kind() == ParameterKind.REAL || parameter.kind() == ParameterKind.WHOLE;
        List<Field> ends = numeric && items.size() == 1 ? endsOf(items.get(0)) : List.of();
        if (!ends.isEmpty()) {
            List<Value> values = ends.stream().map(end -> read(parameter, end)).toList();
            double low = values.get(0).asNumber().orElseThrow();
            if (low <= 0 || values.get(1).asNumber().orElseThrow() <= low) {
                items.get(0)
                        .complain("a range is searched in its logarithm, so it must rise from above 0, as in 0.1..10");
            }
            double least = Math.max(parameter.least(), parameter.kind() == ParameterKind.WHOLE ? 1 : 0);
            return new Tuning.Varied(
                    parameter.key(),
                    owner,
                    values,
                    Optional.of(new Tuning.Allowed(least, Math.min(parameter.most(), Double.MAX_VALUE))));
        }
        List<Value> values = items.stream()
                .map(item -> read(parameter, item))
                .distinct()
                .sorted(Comparator.comparingDouble(value -> value.asNumber().orElse(0)))
                .toList();
        if (values.size() > MOST) {
            items.get(0).complain("at most " + MOST + " values can be tried");
        }
        return new Tuning.Varied(parameter.key(), owner, values, Optional.empty());
    }

    /** Its two ends, if it is a range. Otherwise none. */
    public static List<Field> endsOf(Field item) {
        if (item.isMapping() || item.isList()) {
            return List.of();
        }
        Matcher range = RANGE.matcher(item.text());
        return range.matches() ? List.of(item.withText(range.group(1)), item.withText(range.group(2))) : List.of();
    }

    private static Value read(Declaration parameter, Field field) {
        return switch (parameter.kind()) {
            case REAL -> ValueReader.real(parameter, field);
            case WHOLE -> ValueReader.whole(parameter, field);
            case FLAG -> new Value.Flag(field.flag());
            case TEXT -> new Value.Text(field.text());
            case CHOICE -> ValueReader.choice(parameter, field);
            case FILE -> DataFiles.read(Path.of(field.text()), field.text());
            case PART, CONSTANTS, DATA ->
                throw new InputException(
                        "--tune " + parameter.key() + ": only numbers, truth values, words and files can be tuned");
        };
    }
}
