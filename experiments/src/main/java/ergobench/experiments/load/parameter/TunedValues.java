package ergobench.experiments.load.parameter;

import ergobench.experiments.load.DataFiles;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.Value;
import ergobench.experiments.text.InputException;
import ergobench.experiments.yaml.Complaints;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.YamlParser;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** Reads the values of {@code --tune NAME=V1,V2} as a study's list for that parameter would be read. */
public final class TunedValues {
    private static final int MOST = 32;

    private TunedValues() {}

    /** Numbers are put in rising order. */
    public static List<Value> read(Declaration parameter, List<String> typed) {
        Complaints problems = new Complaints("--tune " + parameter.key());
        Field place = YamlParser.parse("{}", problems);
        List<Value> values = typed.stream()
                .map(text -> read(parameter, place.withText(text.strip())))
                .distinct()
                .toList();
        if (values.size() > MOST) {
            place.complain("at most " + MOST + " values can be tried");
        }
        try {
            problems.throwIfAny();
        } catch (InputException e) {
            throw new InputException(String.valueOf(e.getMessage()).replace(":1:1:", ":"), e);
        }
        return values.stream()
                .sorted(Comparator.comparingDouble(value -> value.asNumber().orElse(0)))
                .toList();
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
