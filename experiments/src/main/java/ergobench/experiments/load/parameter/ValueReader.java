package ergobench.experiments.load.parameter;

import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.Value;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.Map;
import java.util.TreeMap;

/** Reads the value of a parameter that is a number, a truth value, a word or a set of constants. */
public final class ValueReader {
    private ValueReader() {}

    public static Value real(Declaration parameter, Field field) {
        Range range = parameter.positive() ? Range.POSITIVE : parameter.least() == 0 ? Range.NOT_NEGATIVE : Range.ANY;
        double number = range.read(field);
        if (number < parameter.least()) {
            field.complain("must be " + Numbers.exact(parameter.least()) + " or more, not " + field.text());
        } else if (number > parameter.most()) {
            field.complain("must be " + Numbers.exact(parameter.most()) + " or less, not " + field.text());
        }
        return new Value.Real(number);
    }

    static Value whole(Declaration parameter, Field field) {
        double least = parameter.positive() ? Math.max(1, parameter.least()) : parameter.least();
        return new Value.Whole(Range.whole(field, (long) Math.ceil(least), (long) Math.floor(parameter.most())));
    }

    public static Value choice(Declaration parameter, Field field) {
        return new Value.Text(field.choice(parameter.key(), parameter.choices()).orElse(""));
    }

    /** Their names are those of a formula, so they are taken as they are written. */
    static Value constants(Field mapping, Sweep sweep) {
        Map<String, Double> numbers = new TreeMap<>();
        mapping.entries().forEach(entry -> numbers.put(entry.key(), Range.ANY.read(sweep.pick(entry))));
        return new Value.NamedNumbers(numbers);
    }
}
