package ergobench.reports.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A report.
 *
 * @param tone that of the headline
 * @param answer what the terminal and the summary show too, but for its pictures
 */
public record Page(String title, Part.Tone tone, String headline, List<Part> answer, List<Section> sections) {
    /** A heading and what stands under it. */
    public record Section(String heading, List<Part> parts) {}

    /** Whether the command succeeds. */
    public boolean holds() {
        return tone != Part.Tone.BAD;
    }

    /** Without these runs of parts in its answer. */
    public Page without(List<List<Part>> runs) {
        List<Part> rest = new ArrayList<>(answer);
        for (List<Part> run : runs) {
            int start = Collections.indexOfSubList(rest, run);
            if (start >= 0) {
                rest.subList(start, start + run.size()).clear();
            }
        }
        return new Page(title, tone, headline, rest, sections);
    }

    List<Part> answerInWords() {
        return answer.stream().filter(part -> !(part instanceof Part.Picture)).toList();
    }
}
