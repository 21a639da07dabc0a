package ergobench.experiments.yaml;

import ergobench.experiments.yaml.Node.FilePlace;
import java.util.Locale;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** A mistake after which a file cannot be read any further, in words for the file's author. */
final class Mistake extends Exception {
    private static final FilePlace TOP = new FilePlace(1, 1, "");

    private final FilePlace place;

    Mistake(FilePlace place, String explanation) {
        super(explanation);
        this.place = place;
    }

    static Mistake emptyFile() {
        return new Mistake(TOP, "the file is empty");
    }

    static Mistake beyondLimits(String problem) {
        return new Mistake(
                TOP,
                problem + ". The limits are " + DocumentReader.DEEPEST + " levels and " + DocumentReader.MOST_ALIASES
                        + " aliases");
    }

    static Mistake notYaml(FilePlace place, String problem) {
        return notYaml(place, problem, "");
    }

    private static Mistake notYaml(FilePlace place, String problem, String context) {
        if (problem.contains("TAB")) {
            return new Mistake(place, "a tab is not allowed here. Indent with spaces");
        }
        return new Mistake(
                place,
                "not valid YAML: " + problem + context
                        + ". Check the indentation and brackets, and put text that has \": \" in quotes");
    }

    /** Jackson's exception is placed at the last sound token. Its cause has the place of the mistake itself. */
    static Mistake behind(Exception refusal, String text) {
        Throwable cause = refusal.getCause() == null ? refusal : refusal.getCause();
        if (cause instanceof MarkedYAMLException marked) {
            Mark mark = marked.getProblemMark();
            return notYaml(
                    mark == null ? TOP : new FilePlace(mark.getLine() + 1, mark.getColumn() + 1, ""),
                    String.valueOf(marked.getProblem()),
                    context(marked));
        }
        if (cause instanceof ReaderException unreadable) {
            return controlCharacter(unreadable.getCodePoint(), text);
        }
        return beyondLimits(String.valueOf(cause.getMessage()));
    }

    private static String context(MarkedYAMLException marked) {
        return marked.getContext() == null || marked.getContextMark() == null
                ? ""
                : ", " + marked.getContext() + " from line "
                        + (marked.getContextMark().getLine() + 1);
    }

    private static Mistake controlCharacter(int codePoint, String text) {
        long linesBefore = text.chars()
                .limit(Math.max(0, text.indexOf(codePoint)))
                .filter(c -> c == '\n')
                .count();
        return new Mistake(
                new FilePlace(1 + (int) linesBefore, 1, ""),
                String.format(Locale.ROOT, "remove the control character U+%04X", codePoint));
    }

    void addTo(Complaints problems) {
        problems.add(place, String.valueOf(getMessage()));
    }
}
