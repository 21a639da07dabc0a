package ergobench.experiments.results;

import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.Locale;

/** A tuned method in manifest.json. */
record StoredTuning(String target, StoredMethod first, List<StoredVaried> varied, double bias, double effort) {
    record StoredVaried(String key, String owner, List<Double> values) {}

    static StoredTuning of(Tuning tuning) {
        return new StoredTuning(
                tuning.target(),
                StoredMethod.of(tuning.first()),
                tuning.varied().stream()
                        .map(each -> new StoredVaried(each.key(), Names.of(each.owner()), each.values()))
                        .toList(),
                tuning.bias(),
                tuning.effort());
    }

    Tuning open() {
        return new Tuning(
                target,
                first.open(),
                varied.stream()
                        .map(each -> new Tuning.Varied(
                                each.key, Tuning.Owner.valueOf(each.owner.toUpperCase(Locale.ROOT)), each.values))
                        .toList(),
                bias,
                effort);
    }
}
