package ergobench.core.model;

import java.util.List;

/** A part refuses the value of one of its parameters. */
public final class ParameterException extends IllegalArgumentException {
    private final List<String> keys;

    /** {@code keys} lead from the part to the value, as they do in a study file. */
    public ParameterException(String cause, String... keys) {
        super(cause);
        this.keys = List.of(keys);
    }

    public List<String> keys() {
        return keys;
    }
}
