package ergobench.reports.page;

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

    List<Part> answerInWords() {
        return answer.stream().filter(part -> !(part instanceof Part.Picture)).toList();
    }
}
