package ergobench.experiments.study;

import java.util.List;

/** {@code formula} is empty for a built-in observable. */
public record ObservableSpec(String name, String formula) {
    public static final List<String> BUILT_IN = List.of("x", "x-squared", "energy", "magnetization");

    public static ObservableSpec builtIn(String name) {
        return new ObservableSpec(name, "");
    }
}
