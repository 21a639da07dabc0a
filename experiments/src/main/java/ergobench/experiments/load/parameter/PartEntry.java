package ergobench.experiments.load.parameter;

import ergobench.experiments.load.Keys;
import ergobench.experiments.load.Reading;
import ergobench.experiments.load.parameter.PartReader.ReadPart;
import ergobench.experiments.part.PartType;
import ergobench.experiments.yaml.Field;
import java.util.List;
import java.util.Optional;

/** A kind of entry, such as a check, that names one of {@code types} under {@code key}. Its parameters stand beside {@code ownKeys}. */
public record PartEntry<T>(String key, List<String> ownKeys, List<PartType<T>> types) {
    /** The part at each point of a {@link Sweep}; none after a problem. */
    public List<ReadPart<T>> read(Field entry, Reading reading, int room, String limit) {
        Field name = entry.get(key);
        Optional<PartType<T>> type =
                name.choice(key, PartType.names(types)).flatMap(chosen -> PartType.find(types, chosen));
        if (type.isEmpty()) {
            entry.allowOnly(Keys.join(ownKeys, Keys.of(types)));
            return List.of();
        }
        return Sweep.expand(room, limit, sweep -> {
            SharedKeys keys = new SharedKeys(entry, ownKeys);
            Optional<ReadPart<T>> part = new PartReader(reading, sweep).read(type.get(), name, keys);
            keys.refuseTheRest(Keys.of(types), "this " + key);
            return part;
        });
    }
}
