package ergobench.experiments.yaml;

import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The mistakes of one file, gathered so that all can be shown at once. */
public final class Complaints {
    private static final int MOST_SHOWN = 50;

    private record Complaint(Node.FilePlace place, String cause) {}

    private final String source;
    private final Set<Complaint> problems = new LinkedHashSet<>();
    private List<Complaint> told = List.of();
    private int noted;

    public Complaints(String source) {
        this.source = source;
    }

    void add(Node.FilePlace place, String cause) {
        noted++;
        if (problems.size() <= MOST_SHOWN && told.stream().noneMatch(earlier -> earlier.place.equals(place))) {
            problems.add(new Complaint(place, cause));
        }
    }

    /** Before the file is read a second time, with other settings: a place that has had its complaint gets no other. */
    public void passOverRepeats() {
        told = List.copyOf(problems);
    }

    /** For a key that is not there, and so has the place of whatever mapping it was sought in. */
    void addOfAnAbsentKey(Node.FilePlace place, String cause) {
        add(
                told.stream()
                        .filter(earlier -> earlier.cause.equals(cause))
                        .map(Complaint::place)
                        .findFirst()
                        .orElse(place),
                cause);
    }

    /** Rises with every mistake, so a reader can tell whether a part was sound. */
    public int count() {
        return noted;
    }

    public void throwIfAny() {
        if (noted > 0) {
            throw exception();
        }
    }

    InputException exception() {
        return new InputException(problems.stream()
                        .limit(MOST_SHOWN)
                        .sorted(Comparator.comparingInt((Complaint problem) -> problem.place.line())
                                .thenComparingInt(problem -> problem.place.column()))
                        .map(this::describe)
                        .collect(Collectors.joining("\n"))
                + (problems.size() > MOST_SHOWN ? "\n" + source + ": there are more mistakes after these" : ""));
    }

    private String describe(Complaint problem) {
        Node.FilePlace place = problem.place;
        return Names.printable(source + ":" + place.line() + ":" + place.column() + ": "
                + (place.path().isEmpty() ? "" : place.path() + ": ") + problem.cause);
    }
}
